#include "core/layout/stages.hpp"

namespace lajedo {
namespace {

using Shares = std::vector<std::pair<Panel*, Area>>;

Area share_among_panels(const Polygon& place, const SpatialIndex& panel_index, Layout& layout, Shares& shares) {
    Area total;
    for (const int index : panel_index.near(bounds(place))) {
        if (const Area part = layout.panels[index].area_within(place); part > unit::cm2(1)) {
            shares.emplace_back(&layout.panels[index], part);
            total += part;
        }
    }
    return total;
}

bool stand_on_a_beam(const Floor& floor, int load, Layout& layout) {
    const Point at = floor.point_loads[load].at;
    for (const int beam : layout.framing.beam_index.near(bounds(at).grown(unit::cm(75)))) {
        const Segment axis = layout.framing.concrete(beam);
        if (!layout.framing.beams[beam].apart && distance(at, axis) <= floor.beams[beam].width / 2.0 + unit::mm(1)) {
            layout.beam_points[beam].push_back({load, distance(axis.from, axis.nearest(at))});
            return true;
        }
    }
    return false;
}

void refuse_floating(const Floor& floor, ElementIndex load, Problems& problems) {
    problems.push_back(problem_about(floor, {load}, Severity::refusal, "load-unsupported",
                                     phrase("%1 has no slab under it. Move it, or delete it.")));
}

} // namespace

void place_loads(const Floor& floor, const SpatialIndex& panel_index, Layout& layout, Problems& problems) {
    layout.beam_points.resize(floor.beams.size());
    for (int index = 0; index < std::ssize(floor.point_loads); ++index) {
        if (stand_on_a_beam(floor, index, layout)) {
            continue;
        }
        const PointLoad& load = floor.point_loads[index];
        const ElementIndex id{ElementKind::point_load, index};
        Shares shares;
        // At an edge, all of the force goes on the part of its square that has slab under it.
        const Area total = share_among_panels(load.outline(), panel_index, layout, shares);
        for (const auto& [panel, part] : shares) {
            panel->loads.push_back({id, load.outline(), part, load.dead / total, load.live / total});
        }
        if (shares.empty()) {
            refuse_floating(floor, id, problems);
        }
    }
    for (int index = 0; index < std::ssize(floor.patch_loads); ++index) {
        const PatchLoad& load = floor.patch_loads[index];
        const ElementIndex id{ElementKind::patch_load, index};
        Shares shares;
        const Area total = share_among_panels(load.outline, panel_index, layout, shares);
        for (const auto& [panel, part] : shares) {
            panel->loads.push_back({id, load.outline, part, load.dead, load.live});
        }
        if (shares.empty()) {
            refuse_floating(floor, id, problems);
        } else if (total < 0.99 * area(load.outline)) {
            problems.push_back(problem_about(floor, {id}, Severity::warning, "load-overhangs",
                                             phrase("Part of %1 has no slab under it, and is left out of the loads.")));
        }
    }
}

} // namespace lajedo
