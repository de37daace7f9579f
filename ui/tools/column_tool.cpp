#include "ui/tools/column_tool.hpp"

#include "core/edit/element_faces.hpp"
#include "core/edit/elements.hpp"
#include "ui/language/words.hpp"
#include "ui/tools/handle_key.hpp"
#include "ui/tools/marks.hpp"

namespace lajedo {

namespace {

void turn_by_a_quarter(Column& column) {
    if (column.shaped()) {
        column.angle = unit::degree(std::fmod(unit::degree.of(column.angle) + 90, 360));
    } else {
        std::swap(column.size_x, column.size_y);
    }
}

} // namespace

QString ColumnTool::hint() const {
    return typing() ? point_keys()
                    : tr("Click to place a column, or type x;y.  X: by a corner or a face · R: turn it · A: one at "
                         "every crossing of beams · Esc: select");
}

Column ColumnTool::column_at(Point p) const {
    Column column = bench().patterns.floor().columns.front();
    const std::vector<Point> handles = handles_of(column);
    column.at = p + (column.at - handles[handle_ < handles.size() ? handle_ : 0]);
    return column;
}

void ColumnTool::take(Point p) {
    points = {p};
    const Column column = column_at(p);
    const auto& columns = document().floor().columns;
    const auto there = std::ranges::find_if(columns, [&](const Column& other) { return coincide(other, column); });
    if (there != columns.end()) {
        tell(tr("%1 is already there.").arg(qstring(there->name)));
        return;
    }
    document().edit(tr("Place column"), [&](Floor& floor) { add(floor, column); });
}

bool ColumnTool::cancel() {
    PointTool::cancel();
    return false;
}

bool ColumnTool::wants(const QKeyEvent& event) const {
    return (event.modifiers() == Qt::NoModifier && (event.key() == Qt::Key_R || event.key() == Qt::Key_A)) ||
           is_handle_key(event) || PointTool::wants(event);
}

void ColumnTool::key(const QKeyEvent& event) {
    if (event.key() == Qt::Key_R && !typing()) {
        bench().patterns.edit({}, [](Floor& floor) { turn_by_a_quarter(floor.columns.front()); });
    } else if (is_handle_key(event) && !typing()) {
        handle_ = next_handle(handle_, event, handles_of(column_at({})).size());
    } else if (event.key() == Qt::Key_A && !typing()) {
        fill_crossings();
    } else {
        PointTool::key(event);
    }
}

void ColumnTool::fill_crossings() {
    int added = 0;
    document().edit(tr("Place columns"),
                    [&](Floor& floor) { added = add_columns_at_crossings(floor, column_at(aim())); });
    tell(tr("Columns placed: %1").arg(added));
}

void ColumnTool::paint_preview(QPainter& painter, const Surface& surface) const {
    paint_ghost(painter, surface, column_at(aim()).outline());
}

} // namespace lajedo
