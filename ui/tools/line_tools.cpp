#include "ui/tools/line_tools.hpp"

#include "core/edit/arrange.hpp"
#include "core/edit/elements.hpp"
#include "ui/tools/marks.hpp"

namespace lajedo {

QString LineTool::hint() const {
    return (points.empty() ? tr("Click the first point, or drag.") : tr("Click the next point.")) + "  " + point_keys();
}

void LineTool::take(Point p) {
    if (!points.empty() && distance(points.back(), p) < unit::cm(5)) {
        return;
    }
    if (const std::vector<Point> before = std::exchange(points, {p}); !before.empty()) {
        make({before.back(), p});
    }
}

void LineTool::press(const Pointer& pointer) {
    first_press_ = points.empty() ? std::optional(pointer.pixel) : std::nullopt;
    PointTool::press(pointer);
}

void LineTool::release(const Pointer& pointer) {
    move(pointer);
    if (first_press_ && !points.empty() && dragged(*first_press_, pointer) &&
        distance(points.back(), aim()) > tolerance) {
        take(aim());
        cancel();
    }
    first_press_.reset();
}

bool LineTool::double_click(const Pointer& /*pointer*/) {
    return cancel();
}

void LineTool::paint_preview(QPainter& painter, const Surface& surface) const {
    if (!points.empty() && points.back() != aim()) {
        const Segment line{points.back(), aim()};
        paint_ghost(painter, surface, rectangle(line.frame(), {{}, line.length()}, breadth()));
    }
}

QString BeamTool::hint() const {
    const QString placed =
        std::array{tr("X: beam right of the line"), tr("X: beam on its axis"), tr("X: beam left of the line")}.at(
            side_ + 1);
    return LineTool::hint() + (typing() ? QString() : " · " + placed);
}

bool BeamTool::wants(const QKeyEvent& event) const {
    return (event.key() == Qt::Key_X && event.modifiers() == Qt::NoModifier) || LineTool::wants(event);
}

void BeamTool::key(const QKeyEvent& event) {
    if (event.key() == Qt::Key_X && !typing()) {
        side_ = (side_ + 2) % 3 - 1;
    } else {
        LineTool::key(event);
    }
}

void BeamTool::make(const Segment& line) {
    Beam beam = bench().patterns.floor().beams.front();
    beam.from = line.frame().at({}, breadth().middle());
    beam.to = line.frame().at(line.length(), breadth().middle());
    Floor floor = document().floor();
    const Selection added = add_where_free(floor, beam);
    if (added.empty()) {
        tell(tr("A beam is already there."));
    } else if (side_ != 0) {
        join_ends(floor.beams, added.begin()->index);
    }
    document().commit(tr("Draw beam"), std::move(floor));
}

Interval BeamTool::breadth() const {
    const Length half = bench().patterns.floor().beams.front().width / 2.0;
    return {half * (side_ - 1.0), half * (side_ + 1.0)};
}

void WallTool::make(const Segment& line) {
    Wall wall = bench().patterns.floor().walls.front();
    wall.from = line.from;
    wall.to = line.to;
    document().edit(tr("Draw wall"), [&](Floor& floor) { add(floor, wall); });
}

Interval WallTool::breadth() const {
    const Length half = drawn_thickness(bench().patterns.floor().walls.front()) / 2.0;
    return {-half, half};
}

void BearingWallTool::make(const Segment& line) {
    BearingWall wall = bench().patterns.floor().bearing_walls.front();
    wall.from = line.from;
    wall.to = line.to;
    document().edit(tr("Draw bearing wall"), [&](Floor& floor) {
        if (add_where_free(floor, wall).empty()) {
            tell(tr("A bearing wall is already there."));
        }
    });
}

Interval BearingWallTool::breadth() const {
    const Length half = bench().patterns.floor().bearing_walls.front().thickness / 2.0;
    return {-half, half};
}

void CutTool::make(const Segment& line) {
    Floor floor = document().floor();
    const ElementIndex cut = add(floor, Cut{{}, line.from, line.to});
    document().commit(tr("Draw cut"), std::move(floor), Selection{cut});
    Q_EMIT bench().finished();
}

} // namespace lajedo
