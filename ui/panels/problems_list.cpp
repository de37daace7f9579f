#include "ui/panels/problems_list.hpp"

#include "ui/language/words.hpp"
#include "ui/paint/icons.hpp"
#include <set>

namespace lajedo {

QString severity_icon(Severity severity) {
    return std::array{"note", "warning", "error", "error"}.at(static_cast<std::size_t>(severity));
}

class ProblemsList::Model : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    /// The problem in a row, or null if the row is of something that was not checked.
    [[nodiscard]] const Problem* problem(int row) const {
        return row < std::ssize(solution_->problems) ? &solution_->problems[row] : nullptr;
    }
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(solution_->problems.size() + not_checked_.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Problem* found = problem(index.row());
        const Text& text = found != nullptr ? found->text : not_checked_.at(index.row() - solution_->problems.size());
        switch (role) {
        case Qt::DisplayRole: return words(text);
        case Qt::ToolTipRole: return plain_tooltip(words(text));
        case Qt::DecorationRole: return themed_icon(severity_icon(found != nullptr ? found->severity : Severity::note));
        default: return {};
        }
    }

    void set(std::shared_ptr<const Solution> solution) {
        beginResetModel();
        solution_ = std::move(solution);
        not_checked_.clear();
        std::set<QString> said; // a refused slab is left out of many checks for one reason
        for (const CheckResult& check : solution_->checks) {
            if (check.left_out && !solution_->floor.slabs.empty() && said.insert(words(*check.left_out)).second) {
                not_checked_.push_back(Text("%1: %2").with(phrase("Not checked"), *check.left_out));
            }
        }
        endResetModel();
    }

private:
    std::shared_ptr<const Solution> solution_ = std::make_shared<const Solution>();
    std::vector<Text> not_checked_;
};

ProblemsList::ProblemsList(QWidget* parent) : QListView(parent), model_(new Model(this)) {
    setObjectName("problems");
    setModel(model_);
    setFrameShape(QFrame::NoFrame);
    setWordWrap(true);
    setResizeMode(QListView::Adjust);
    setLayoutMode(QListView::Batched);
    setBatchSize(20);
    setSpacing(2);
    setIconSize(QSize(1, 1) * fontMetrics().height());
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    const auto choose = [this](const QModelIndex& index) {
        if (const Problem* problem = model_->problem(index.row())) {
            Q_EMIT chosen(Problem(*problem));
        }
    };
    connect(this, &QListView::clicked, this, choose);
    connect(this, &QListView::activated, this, choose);
}

void ProblemsList::show_solution(std::shared_ptr<const Solution> solution) {
    model_->set(std::move(solution));
}

} // namespace lajedo
