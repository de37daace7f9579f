#include "ui/tools/outline_tools.hpp"

#include "core/edit/elements.hpp"
#include "ui/language/words.hpp"
#include "ui/tools/marks.hpp"

namespace lajedo {

QString OutlineTool::hint() const {
    if (points.empty()) {
        return tr("Click the first corner, or drag a rectangle.") + "  " + point_keys();
    }
    return typing() ? point_keys()
                    : tr("Click the next corner.  Enter: close · Backspace: take one back") + " · " + point_keys();
}

void OutlineTool::press(const Pointer& pointer) {
    first_press_ = points.empty() ? std::optional(pointer.pixel) : std::nullopt;
    PointTool::press(pointer);
}

Polygon OutlineTool::dragged_rectangle() const {
    const Point far = aim() - points.front();
    return rectangle({points.front(), {}}, between({}, far.x), between({}, far.y));
}

void OutlineTool::release(const Pointer& pointer) {
    move(pointer);
    if (const auto pressed = std::exchange(first_press_, std::nullopt);
        pressed && points.size() == 1 && dragged(*pressed, pointer)) {
        points = dragged_rectangle();
        close();
        points.clear();
    }
}

bool OutlineTool::double_click(const Pointer& /*pointer*/) {
    if (points.size() > 2) {
        close();
    }
    return true;
}

bool OutlineTool::wants(const QKeyEvent& event) const {
    return (!points.empty() &&
            (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter || event.key() == Qt::Key_Backspace)) ||
           PointTool::wants(event);
}

void OutlineTool::key(const QKeyEvent& event) {
    if (!typing() && event.key() == Qt::Key_Backspace) {
        points.pop_back();
    } else if (!typing() && (event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter)) {
        close();
    } else {
        PointTool::key(event);
    }
}

void OutlineTool::take(Point p) {
    if (points.size() > 2 && distance(p, points.front()) <= std::min(bench().reach() / 2.0, unit::cm(10))) {
        close();
    } else if (points.empty() || distance(points.back(), p) >= unit::cm(5)) {
        points.push_back(p);
    }
}

void OutlineTool::close() {
    if (points.size() < 3 || area(points) < unit::cm2(25) || crosses_itself(points)) {
        tell(tr("An outline needs three corners, and must not cross itself."));
    } else {
        make(std::exchange(points, {}));
    }
}

QString OutlineTool::readout() const {
    if (!first_press_ || points.size() != 1) {
        return PointTool::readout();
    }
    const Box box = bounds(dragged_rectangle());
    return words(measure(box.width(), unit::m)) + " × " + words(measure(box.height(), unit::m));
}

void OutlineTool::paint_preview(QPainter& painter, const Surface& surface) const {
    if (!points.empty()) {
        Polygon outline = points;
        outline.push_back(aim());
        paint_ghost(painter, surface, first_press_ ? dragged_rectangle() : outline);
    }
}

void PolygonSlabTool::make(const Polygon& outline) {
    Slab slab = bench().patterns.floor().slabs.front();
    slab.outline = outline;
    const std::vector<Slab>& slabs = document().floor().slabs;
    if (const auto there = std::ranges::find_if(slabs, [&](const Slab& other) { return coincide(other, slab); });
        there != slabs.end()) {
        tell(tr("%1 is already there.").arg(qstring(there->name)));
    } else {
        document().edit(tr("Draw slab"), [&](Floor& floor) {
            add(floor, slab);
            bench().size_new_slabs(floor);
        });
    }
}

void OpeningTool::make(const Polygon& outline) {
    if (std::ranges::none_of(document().floor().slabs, [&](const Slab& slab) {
            return slab.outline.size() > 2 && overlap(slab.outline, outline);
        })) {
        tell(tr("There is no slab here to open."));
    } else {
        document().edit(tr("Draw opening"), [&](Floor& floor) { add(floor, Opening{{}, outline}); });
    }
}

void PatchLoadTool::make(const Polygon& outline) {
    PatchLoad load = bench().patterns.floor().patch_loads.front();
    load.outline = outline;
    document().edit(tr("Draw patch load"), [&](Floor& floor) { add(floor, load); });
}

} // namespace lajedo
