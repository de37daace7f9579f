#include "ui/tools/stair_tool.hpp"

#include "core/edit/elements.hpp"
#include "core/edit/new_stairs.hpp"
#include "ui/tools/marks.hpp"

namespace lajedo {

QString StairTool::hint() const {
    return std::array{tr("Click one end of the stair's foot, on its beam."), tr("Click the other end of the foot."),
                      tr("Click the beam at its head.")}
               .at(points.size()) +
           "  " + point_keys();
}

Polygon StairTool::outline_to(Point head) const {
    const Frame foot = Segment{points[0], points[1]}.frame();
    const Point run = foot.along.left() * foot.local(head).y;
    return {points[0], points[1], points[1] + run, points[0] + run};
}

void StairTool::take(Point p) {
    if (points.size() < 2) {
        if (points.empty() || distance(points.back(), p) >= unit::cm(30)) {
            points.push_back(p);
        }
        return;
    }
    Slab slab = stair_slab(document().floor(), outline_to(p));
    const Length length = edge_of(slab.outline, 1).length();
    if (length < unit::cm(50)) {
        tell(tr("A stair must be at least 0.5 m long."));
        return;
    }

    slab.thickness = std::clamp(round_up(length / 20.0, unit::cm(1)), unit::cm(10), unit::cm(75));
    // Steps of about 28 cm, up to a storey. What is left becomes a landing.
    const double steps = std::clamp(std::round(ratio(length, unit::cm(28))), 1.0, 18.0);
    const Length landing = length - steps * unit::cm(28);
    slab.stair = {
        steps * unit::cm(17), unit::cm(17), {}, landing > unit::cm(60) ? round_down(landing, unit::cm(1)) : Length{}};
    Floor floor = document().floor();
    // It arrives level with a slab at its head, or else starts level with one at its foot.
    for (const std::size_t edge : {0, 2}) {
        for (const Slab& other : floor.slabs) {
            if (depth_in(other.outline, edge_of(slab.outline, edge).middle()) > -tolerance) {
                slab.level = std::max(other.level - (edge == 2 ? slab.stair->rise : Length{}), unit::m(-3));
            }
        }
    }
    const Selection added = add_where_free(floor, slab);
    points.clear();
    if (added.empty()) {
        tell(tr("A slab is already there."));
        return;
    }
    document().commit(tr("Draw stair"), std::move(floor), added);
    Q_EMIT bench().finished();
}

void StairTool::paint_preview(QPainter& painter, const Surface& surface) const {
    if (!points.empty()) {
        paint_ghost(painter, surface, points.size() == 1 ? Polygon{points[0], aim()} : outline_to(aim()));
    }
}

} // namespace lajedo
