#include "ui/tools/line_tools.hpp"

#include "core/edit/elements.hpp"
#include "ui/language/words.hpp"
#include "ui/tools/marks.hpp"

namespace lajedo {

QString LineTool::hint() const {
    return start_ ? tr("Click the next point.  Shift: ortho · Alt: no snap · Esc: stop")
                  : tr("Click the first point, or drag.  Alt: no snap · Esc: select");
}

void LineTool::go_to(Point p) {
    if (start_ && distance(*start_, p) < unit::cm(5)) {
        return;
    }
    if (const std::optional<Point> from = std::exchange(start_, p)) {
        make({*from, p});
    }
}

void LineTool::press(const Pointer& pointer) {
    move(pointer);
    first_press_ = start_ ? std::nullopt : std::optional(pointer.pixel);
    go_to(aim());
}

void LineTool::move(const Pointer& pointer) {
    aim_at(bench().snap(pointer, start_));
}

void LineTool::release(const Pointer& pointer) {
    move(pointer);
    if (first_press_ && start_ && dragged(*first_press_, pointer) && distance(*start_, aim()) > tolerance) {
        go_to(aim());
        cancel();
    }
    first_press_.reset();
}

bool LineTool::double_click(const Pointer& /*pointer*/) {
    return cancel();
}

bool LineTool::cancel() {
    return std::exchange(start_, std::nullopt).has_value();
}

void LineTool::paint(QPainter& painter, const Surface& surface) const {
    if (start_ && *start_ != aim()) {
        const Segment line{*start_, aim()};
        const Direction along = line.direction();
        paint_ghost(painter, surface, rectangle(line.frame(), {{}, line.length()}, {-width() / 2.0, width() / 2.0}));
        paint_tag(painter, surface, aim(),
                  words(measure(line.length(), unit::m)) + "   " +
                      words(brief(from_raw<Angle>(std::atan2(along.y, along.x)), unit::degree, 1)));
    }
    paint_snap(painter, surface, snapped());
}

void BeamTool::make(const Segment& line) {
    Beam beam = bench().patterns.floor().beams.front();
    beam.from = line.from;
    beam.to = line.to;
    document().edit(tr("Draw beam"), [&](Floor& floor) { add(floor, beam); });
}

Length BeamTool::width() const {
    return bench().patterns.floor().beams.front().width;
}

void WallTool::make(const Segment& line) {
    Wall wall = bench().patterns.floor().walls.front();
    wall.from = line.from;
    wall.to = line.to;
    document().edit(tr("Draw wall"), [&](Floor& floor) { add(floor, wall); });
}

Length WallTool::width() const {
    return drawn_thickness(bench().patterns.floor().walls.front());
}

void CutTool::make(const Segment& line) {
    Floor floor = document().floor();
    const ElementId cut = add(floor, Cut{{}, line.from, line.to});
    document().commit(tr("Draw cut"), std::move(floor), Selection{cut});
    Q_EMIT bench().finished();
}

} // namespace lajedo
