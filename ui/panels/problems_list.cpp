#include "ui/panels/problems_list.hpp"

#include "core/solve/like_problems.hpp"
#include "ui/language/words.hpp"
#include "ui/paint/icons.hpp"

#include <QKeyEvent>

#include <set>

namespace lajedo {

QString severity_icon(Severity severity) {
    return std::array{"note", "warning", "error", "error"}.at(static_cast<std::size_t>(severity));
}

class ProblemsList::Model : public QAbstractListModel {
public:
    /// `indent` stands in for the icon of a problem under its group's line.
    Model(QPixmap indent, QObject* parent) : QAbstractListModel(parent), indent_(std::move(indent)) {}

    /// What a row is about. Nothing if it is something that was not checked.
    [[nodiscard]] std::optional<Problem> problem(int row) const {
        if (row >= std::ssize(rows_)) {
            return std::nullopt;
        }
        return rows_[row].item != nullptr ? *rows_[row].item : rows_[row].group->together();
    }
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(rows_.size() + not_checked_.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const Row row = index.row() < std::ssize(rows_) ? rows_[index.row()] : Row{};
        switch (role) {
        case Qt::DisplayRole: return text_of(index.row());
        case Qt::ToolTipRole: return plain_tooltip(text_of(index.row()));
        case Qt::DecorationRole:
            if (row.item != nullptr) {
                return indent_;
            }
            return themed_icon(severity_icon(row.group != nullptr ? row.group->first().severity : Severity::note));
        default: return {};
        }
    }

    [[nodiscard]] bool is_open(int row) const { return row + 1 < std::ssize(rows_) && rows_[row + 1].item != nullptr; }

    /// Does nothing unless the row stands for several problems.
    void set_open(int row, bool open) {
        if (!is_group(row) || is_open(row) == open) {
            return;
        }
        const LikeProblems& group = *rows_[row].group;
        const int last = row + static_cast<int>(group.items.size());
        if (open) {
            beginInsertRows({}, row + 1, last);
            open_.insert(group.kind);
            list_rows();
            endInsertRows();
        } else {
            beginRemoveRows({}, row + 1, last);
            open_.erase(group.kind);
            list_rows();
            endRemoveRows();
        }
        Q_EMIT dataChanged(index(row), index(row));
    }

    void set(std::shared_ptr<const Solution> solution) {
        beginResetModel();
        solution_ = std::move(solution);
        groups_ = like_problems(solution_->problems);
        list_rows();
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
    struct Row {
        const LikeProblems* group = nullptr;
        const Problem* item = nullptr; ///< null on the group's own line
    };

    [[nodiscard]] bool is_group(int row) const {
        return row >= 0 && row < std::ssize(rows_) && rows_[row].item == nullptr && rows_[row].group->items.size() > 1;
    }

    [[nodiscard]] QString text_of(int row) const {
        constexpr std::size_t most_named = 3;
        if (row >= std::ssize(rows_)) {
            return words(not_checked_.at(row - rows_.size()));
        }
        if (rows_[row].item != nullptr) {
            return words(rows_[row].item->text);
        }
        const QString line = qstring(rows_[row].group->line(ui_language(), most_named));
        return is_group(row) ? (is_open(row) ? "▼ " : "► ") + line : line;
    }

    void list_rows() {
        rows_.clear();
        for (const LikeProblems& group : groups_) {
            rows_.push_back({&group});
            if (group.items.size() > 1 && open_.contains(group.kind)) {
                std::ranges::for_each(group.items, [&](const Problem* item) { rows_.push_back({&group, item}); });
            }
        }
    }

    std::shared_ptr<const Solution> solution_ = std::make_shared<const Solution>();
    std::vector<LikeProblems> groups_;
    std::set<std::string> open_; ///< kinds, which stay open while their problems are mended one by one
    std::vector<Row> rows_;
    std::vector<Text> not_checked_;
    QPixmap indent_;
};

namespace {

QPixmap blank_picture(QSize size) {
    QPixmap picture(size);
    picture.fill(Qt::transparent);
    return picture;
}

} // namespace

ProblemsList::ProblemsList(QWidget* parent)
    : QListView(parent), model_(new Model(blank_picture(QSize(3, 1) * fontMetrics().height()), this)) {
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
        if (const std::optional<Problem> problem = model_->problem(index.row())) {
            Q_EMIT chosen(*problem);
        }
    };
    connect(this, &QListView::clicked, this, choose);
    connect(this, &QListView::activated, this, choose);
    connect(this, &QListView::clicked, this,
            [this](const QModelIndex& index) { model_->set_open(index.row(), !model_->is_open(index.row())); });
}

void ProblemsList::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Right || event->key() == Qt::Key_Left) {
        model_->set_open(currentIndex().row(), event->key() == Qt::Key_Right);
    } else {
        QListView::keyPressEvent(event);
    }
}

void ProblemsList::show_solution(std::shared_ptr<const Solution> solution) {
    model_->set(std::move(solution));
}

} // namespace lajedo
