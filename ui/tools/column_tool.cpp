#include "ui/tools/column_tool.hpp"

#include "core/edit/elements.hpp"
#include "ui/language/words.hpp"
#include "ui/tools/marks.hpp"

namespace lajedo {

QString ColumnTool::hint() const {
    return tr("Click to place a column.  R: turn it · A: one at every crossing of beams · Esc: select");
}

Column ColumnTool::aimed_column() const {
    Column column = bench().patterns.floor().columns.front();
    column.at = aim();
    return column;
}

void ColumnTool::press(const Pointer& pointer) {
    move(pointer);
    const Column column = aimed_column();
    const auto& columns = document().floor().columns;
    const auto there =
        std::ranges::find_if(columns, [&](const Column& other) { return overlap(other.outline(), column.outline()); });
    if (there != columns.end()) {
        tell(tr("%1 is already there.").arg(qstring(there->name)));
        return;
    }
    document().edit(tr("Place column"), [&](Floor& floor) { add(floor, column); });
}

void ColumnTool::move(const Pointer& pointer) {
    aim_at(bench().snap(pointer));
}

bool ColumnTool::wants(const QKeyEvent& event) const {
    return (event.modifiers() == Qt::NoModifier && (event.key() == Qt::Key_R || event.key() == Qt::Key_A)) ||
           Tool::wants(event);
}

void ColumnTool::key(const QKeyEvent& event) {
    if (event.key() == Qt::Key_R) {
        bench().patterns.edit(
            {}, [](Floor& floor) { std::swap(floor.columns.front().size_x, floor.columns.front().size_y); });
    } else if (event.key() == Qt::Key_A) {
        fill_crossings();
    } else {
        Tool::key(event);
    }
}

void ColumnTool::fill_crossings() {
    int added = 0;
    document().edit(tr("Place columns"),
                    [&](Floor& floor) { added = add_columns_at_crossings(floor, aimed_column()); });
    tell(tr("Columns placed: %1").arg(added));
}

void ColumnTool::paint(QPainter& painter, const Surface& surface) const {
    paint_ghost(painter, surface, aimed_column().outline());
    paint_snap(painter, surface, snapped());
}

} // namespace lajedo
