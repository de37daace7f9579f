#include "ui/panels/problems_list.hpp"

#include "ui/language/words.hpp"
#include "ui/paint/icons.hpp"

#include <QPainter>

namespace lajedo {

QString severity_icon(Severity severity) {
    return std::array{"note", "warning", "error", "error"}.at(static_cast<std::size_t>(severity));
}

class ProblemsList::Model : public QAbstractListModel {
public:
    using QAbstractListModel::QAbstractListModel;

    [[nodiscard]] const Problems& problems() const { return solution_->problems; }
    [[nodiscard]] bool has_floor() const { return !solution_->floor.slabs.empty(); }
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(problems().size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Problem& problem = problems().at(index.row());
        switch (role) {
        case Qt::DisplayRole: return words(problem.text);
        case Qt::ToolTipRole: return plain_tooltip(words(problem.text));
        case Qt::DecorationRole: return themed_icon(severity_icon(problem.severity));
        default: return {};
        }
    }

    void set(std::shared_ptr<const Solution> solution) {
        beginResetModel();
        solution_ = std::move(solution);
        endResetModel();
    }

private:
    std::shared_ptr<const Solution> solution_ = std::make_shared<const Solution>();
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
        Q_EMIT chosen(Problem(model_->problems().at(index.row())));
    };
    connect(this, &QListView::clicked, this, choose);
    connect(this, &QListView::activated, this, choose);
}

void ProblemsList::show_solution(std::shared_ptr<const Solution> solution) {
    model_->set(std::move(solution));
}

void ProblemsList::paintEvent(QPaintEvent* event) {
    QListView::paintEvent(event);
    if (model_->problems().empty() && model_->has_floor()) {
        QPainter painter(viewport());
        painter.drawText(viewport()->rect(), Qt::AlignCenter, tr("Every check passes."));
    }
}

} // namespace lajedo
