#include "ui/panels/result_view.hpp"

#include "ui/language/words.hpp"
#include "ui/paint/theme.hpp"

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QKeyEvent>

namespace lajedo {

class ResultView::Model : public QAbstractTableModel {
public:
    Model(ResultKind kind, QObject* parent)
        : QAbstractTableModel(parent), kind_(kind), table_(*solution_, kind, ui_language()),
          headings_(table_.headings()) {}

    [[nodiscard]] const ResultTable& table() const { return table_; }
    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : table_.row_count();
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(headings_.size());
    }

    [[nodiscard]] const ResultRow& row(int index) const {
        const auto found = rows_.find(index);
        return found != rows_.end() ? found->second : rows_.emplace(index, table_.row(index)).first->second;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const ResultCell& cell = row(index.row()).cells.at(index.column());
        switch (role) {
        case Qt::DisplayRole: return qstring(cell.text);
        case Qt::TextAlignmentRole:
            return static_cast<int>(index.column() == 0 ? Qt::AlignLeft | Qt::AlignVCenter : Qt::AlignCenter);
        case Qt::ForegroundRole:
            return cell.failing ? QVariant(colour(Ink::failure, theme_for(QApplication::palette()))) : QVariant();
        default: return {};
        }
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override {
        if (role != Qt::DisplayRole || orientation != Qt::Horizontal) {
            return {};
        }
        return words(headings_.at(section).name) + '\n' + words(headings_.at(section).unit);
    }

    /// Returns whether the rows or the columns changed.
    bool set(std::shared_ptr<const Solution> solution) {
        ResultTable table(*solution, kind_, ui_language());
        const bool reshaped = table.row_count() != table_.row_count() || table.headings().size() != headings_.size() ||
                              solution->floor.settings.forces != solution_->floor.settings.forces;
        if (reshaped) {
            beginResetModel();
        }
        solution_ = std::move(solution);
        table_ = std::move(table);
        headings_ = table_.headings();
        rows_.clear();
        if (reshaped) {
            endResetModel();
        }
        return reshaped;
    }

private:
    ResultKind kind_;
    std::shared_ptr<const Solution> solution_ = std::make_shared<const Solution>();
    ResultTable table_;
    std::vector<ResultTable::Heading> headings_;
    mutable std::map<int, ResultRow> rows_;
};

ResultView::ResultView(ResultKind kind, QWidget* parent)
    : QTableView(parent), kind_(kind), model_(new Model(kind, this)) {
    setModel(model_);
    setFrameShape(QFrame::NoFrame);
    setAlternatingRowColors(true);
    setShowGrid(false);
    setWordWrap(false);
    verticalHeader()->hide();
    verticalHeader()->setMinimumSectionSize(fontMetrics().height());
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    horizontalHeader()->setHighlightSections(false);
    horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance("0000.00"));
    horizontalHeader()->setResizeContentsPrecision(60);
    connect(this, &QTableView::clicked, this, [this](const QModelIndex& index) {
        const std::vector<ElementIndex> elements = model_->row(index.row()).elements;
        Q_EMIT chosen(Selection(elements.begin(), elements.end()), index.row(), index.column(),
                      model_->row(index.row()).cells.at(index.column()).source.has_value());
    });
}

QString ResultView::title() const {
    return words(model_->table().title());
}

void ResultView::show_solution(std::shared_ptr<const Solution> solution) {
    if (model_->set(std::move(solution)) && isVisible()) {
        showEvent(nullptr);
    }
    viewport()->update();
}

void ResultView::showEvent(QShowEvent* /*event*/) {
    resizeColumnsToContents();
    for (int column = 0; column < model_->columnCount({}); ++column) {
        setColumnWidth(column, columnWidth(column) + 8);
    }
}

void ResultView::keyPressEvent(QKeyEvent* event) {
    if (!event->matches(QKeySequence::Copy)) {
        QTableView::keyPressEvent(event);
        return;
    }
    QModelIndexList cells = selectedIndexes();
    std::sort(cells.begin(), cells.end());
    QString text;
    for (qsizetype i = 0; i < cells.size(); ++i) {
        text +=
            cells[i].data().toString() + (i + 1 < cells.size() && cells[i + 1].row() == cells[i].row() ? '\t' : '\n');
    }
    QApplication::clipboard()->setText(text);
}

} // namespace lajedo
