#include "ui/tools/turning_stair_tools.hpp"

#include "core/edit/elements.hpp"
#include "ui/tools/marks.hpp"

namespace lajedo {

QString TurningStairTool::hint() const {
    return std::array{tr("Click the corner of the stairwell where the stair starts."),
                      tr("Click the corner where it first turns."), tr("Click the side that it turns towards.")}
               .at(points.size()) +
           "  " + point_keys();
}

void TurningStairTool::take(Point p) {
    if (points.size() < 2) {
        if (points.empty() || distance(points.back(), p) >= unit::cm(30)) {
            points.push_back(p);
        }
        return;
    }
    const Stairwell well = Stairwell::through(points[0], points[1], p);
    if (!has_room(well, shape_)) {
        tell(tr("That stairwell is too small for two flights and a landing."));
        return;
    }
    Floor floor = document().floor();
    const Selection added = add_where_free(floor, turning_stair_in(floor, well, shape_));
    points.clear();
    if (added.empty()) {
        tell(tr("A slab is already there."));
        return;
    }
    bench().size_new_slabs(floor);
    document().commit(tr("Draw stair"), std::move(floor), added);
    Q_EMIT bench().finished();
}

void TurningStairTool::paint_preview(QPainter& painter, const Surface& surface) const {
    if (!points.empty()) {
        paint_ghost(painter, surface,
                    points.size() == 1 ? Polygon{points[0], aim()}
                                       : outline_in(Stairwell::through(points[0], points[1], aim()), shape_));
    }
}

} // namespace lajedo
