#include "core/edit/stretch.hpp"

#include "core/model/elements.hpp"

namespace lajedo {
namespace {

template <class Map>
void map_plan(Floor& floor, Map map) {
    const auto run_of = [](const Slab& slab) {
        return slab.stair && slab.outline.size() > 2 ? edge_of(slab.outline, 1).length() : unit::m(1);
    };
    std::vector<Length> runs(floor.slabs.size());
    std::ranges::transform(floor.slabs, runs.begin(), run_of);
    for_each_element(floor,
                     [&](ElementIndex, auto& element) { for_each_point(element, [&](Point& p) { p = map(p); }); });
    for (std::size_t index = 0; index < runs.size(); ++index) {
        if (auto& stair = floor.slabs[index].stair; stair && runs[index] > Length{}) {
            const double factor = ratio(run_of(floor.slabs[index]), runs[index]);
            stair =
                Stair{stair->rise * factor, stair->riser, stair->lower_landing * factor, stair->upper_landing * factor};
        }
    }
}

} // namespace

void set_thickness(Slab& slab, Length thickness) {
    if (slab.depth) {
        *slab.depth += thickness - slab.thickness;
    }
    slab.thickness = thickness;
}

void stretch(Floor& floor, const Frame& frame, Interval between, Length length) {
    map_plan(floor, [&](Point p) {
        const double share = std::clamp(ratio(frame.local(p).x - between.from, between.length()), 0.0, 1.0);
        return p + frame.along * (share * (length - between.length()));
    });
}

Floor scaled(Floor floor, double factor) {
    const Point corner = bounds(floor).low;
    map_plan(floor, [&](Point p) { return corner + (p - corner) * factor; });
    std::ranges::for_each(floor.beams, [factor](Beam& beam) { beam.bow *= factor; });
    for (Slab& slab : floor.slabs) {
        std::ranges::for_each(slab.bows, [factor](auto& entry) { entry.second *= factor; });
    }
    return floor;
}

} // namespace lajedo
