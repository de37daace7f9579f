#include "core/layout/boundary.hpp"
#include "core/layout/stages.hpp"

namespace lajedo {
namespace {

using unit::cm;

/// A band narrower than this would not hold its bars.
constexpr Length narrowest_band = cm(29.93);

bool under_placed_loads(const Floor& floor, const Panel& panel) {
    const Box box = bounds(panel.outline);
    return std::ranges::any_of(floor.point_loads,
                               [&](const PointLoad& load) { return box.meets(bounds(load.outline())); }) ||
           std::ranges::any_of(floor.patch_loads, [&](const PatchLoad& load) {
               return box.meets(bounds(load.outline).grown(-tolerance));
           });
}

bool is_small(const Floor& floor, const DesignCode& code, const Panel& panel, const Hole& hole) {
    const Box box = panel.local_bounds(hole.outline);
    const auto [shorter, longer] = std::minmax(panel.size[0], panel.size[1]);
    SmallOpening opening{std::max(box.width(), box.height()), shorter, 1, unit::m(1e3),
                         longer <= 2.0 * shorter + tolerance || floor.settings.long_slabs == LongSlabs::two_way};
    for (int side = 0; side < 4; ++side) {
        const int axis = axis_across(side);
        const Length gap = at_far_end(side) ? panel.size[axis] - coordinate(box.high, axis) : coordinate(box.low, axis);
        opening.clearance = std::min(opening.clearance, ratio(gap + tolerance, panel.size[axis]));
        // The trimming bars are at the bottom, so the opening must miss the top bars.
        if (gap < shorter / 4.0 - tolerance) {
            return false;
        }
    }
    for (const Hole& other : panel.holes) {
        const Box next = panel.local_bounds(other.outline);
        const Point apart{std::max({next.low.x - box.high.x, box.low.x - next.high.x, Length{}}),
                          std::max({next.low.y - box.high.y, box.low.y - next.high.y, Length{}})};
        opening.gap_to_the_next =
            &other != &hole ? std::min(opening.gap_to_the_next, norm(apart)) : opening.gap_to_the_next;
    }
    return code.opening_is_small(opening);
}

/// One rectangle along the panel's axes, with room for a band on each side.
bool takes_bands(const Panel& panel) {
    const Box box = panel.local_bounds(panel.holes.front().outline);
    return panel.holes.size() == 1 && area(panel.holes.front().outline) > 0.98 * box.width() * box.height() &&
           box.low.x >= panel.clear(0).from + narrowest_band && box.high.x <= panel.clear(0).to - narrowest_band &&
           box.low.y >= panel.clear(1).from + narrowest_band && box.high.y <= panel.clear(1).to - narrowest_band;
}

/// Strips carry no twisting, and bands take only the uniform load.
bool suits_strips(const Panel& panel) {
    const auto free_sides = std::ranges::count_if(panel.sides, &Side::free);
    const bool railed =
        std::ranges::any_of(panel.railings, [&](const RailingPiece& piece) { return panel.sides[piece.side].free(); });
    if (free_sides == 1) {
        return !railed &&
               std::ranges::none_of(panel.walls, [&](const WallPiece& wall) { return panel.near_a_free_side(wall); });
    }
    return free_sides == 0 || (free_sides == 2 && !railed && panel.sides[0].free() == panel.sides[2].free());
}

AnalysisChoice choose_for_a_rectangle(const Floor& floor, const Panel& panel) {
    const bool strips_chosen = floor.settings.method == Method::strips;
    if (panel.cantilever()) {
        return {Solver::tables, phrase("It is a cantilever, so statics gives its forces.")};
    }
    if (panel.flight || panel.rib_axis) {
        return {Solver::strips, phrase("It can span only one way, so it is solved by strips.")};
    }
    if (panel.held_at_a_corner()) {
        return {Solver::mesh_alone, phrase("The tables do not cover a corner that overhangs its two beams.")};
    }
    if (!panel.system->twists_as_a_plate()) {
        return suits_strips(panel)
                   ? AnalysisChoice{Solver::strips, phrase("The tables count on a stiffness in twisting that this slab "
                                                           "does not have, so it is solved by strips.")}
                   : AnalysisChoice{Solver::mesh_alone,
                                    phrase("The tables do not cover ribs, and strips do not cover these free edges.")};
    }
    if (strips_chosen && !suits_strips(panel)) {
        return {Solver::tables,
                phrase("Strips cannot carry two free edges that meet, or a wall or a railing at a free edge. "
                       "This panel is solved as an elastic plate.")};
    }
    return {strips_chosen ? Solver::strips : Solver::tables};
}

void check_frames(const SpatialIndex& panel_index, const Layout& layout, Panel& panel, Problems& problems) {
    const bool touches = std::ranges::any_of(panel_index.near(bounds(panel.outline).grown(tolerance)), [&](int other) {
        return &layout.panels[other] != &panel && std::ranges::any_of(panel.columns, [&](int column) {
            return std::ranges::count(layout.panels[other].columns, column) > 0;
        });
    });
    const bool on_columns_alone =
        std::ranges::all_of(panel.sides, [](const Side& side) { return side.detected == Support::free; });
    const bool suitable = panel.rectangular && on_columns_alone && !touches && panel.grid &&
                          std::ranges::count(panel.grid->columns, -1) == 0;
    if (!suitable) {
        panel.refuse();
        problems.push_back(
            panel_problem(panel, Severity::refusal, "frames-unsuitable",
                          phrase("Equivalent frames need one rectangular slab on columns in rows, with no beam under "
                                 "it and no opening, and %1 is not that. Use plate elements.")));
        leave_to_plates(problems.back(), phrase("Equivalent frames need one rectangular slab on columns in rows, with "
                                                "no beam under it and no opening, and %1 is not that.")
                                             .with(panel.name));
    }
}

} // namespace

Remedy use_method(Method method) {
    return {choice(method).key, phrase("Use “%1”").with(choice(method).label),
            [method](Floor& floor) { floor.settings.method = method; }};
}

void leave_to_plates(Problem& problem, Text why) {
    problem.beyond_hand_methods = std::move(why);
    problem.remedies.push_back(use_method(Method::plate));
}

bool keep_as_rectangle(const Floor& floor, const DesignCode& code, const SpatialIndex& panel_index, int index,
                       Layout& layout) {
    Panel& panel = layout.panels[index];
    if (panel.holes.empty() || !panel.rectangular || panel.refused() || floor.settings.whole_floor() ||
        !panel.system->twists_as_a_plate() || under_placed_loads(floor, panel)) {
        return false;
    }
    const Panel before = panel;
    Problems problems;
    panel.holes.clear();
    form_sides(floor, panel_index, index, Division::at_corners, layout);
    const bool found = find_supports(floor, layout.framing, Division::at_corners, panel, problems);
    panel.holes = before.holes;
    if (found && problems.empty() && panel.rectangular && !panel.has_free_side() && panel.columns.empty() &&
        panel.piers.empty()) {
        const bool small =
            std::ranges::all_of(panel.holes, [&](const Hole& hole) { return is_small(floor, code, panel, hole); });
        if (small || (floor.settings.method == Method::strips && takes_bands(panel))) {
            for (Hole& hole : panel.holes) {
                hole.treatment = small ? HoleTreatment::trimmed : HoleTreatment::strong_bands;
                panel.area -= area(hole.outline);
            }
            std::ranges::copy_if(boundary_of(panel), std::back_inserter(panel.rims),
                                 [](const Side& side) { return side.kind == SideKind::opening; });
            std::ranges::for_each(panel.rims, [](Side& rim) { rim.clear = {{}, rim.length}; });
            return true;
        }
    }
    panel = before;
    return false;
}

AnalysisChoice choose_analysis(const Floor& floor, const Panel& panel) {
    if (panel.stair_run) {
        return {Solver::strips, phrase("It is one run of a stair that turns, so statics gives its forces.")};
    }
    if (floor.settings.whole_floor()) {
        return {Solver::whole_floor};
    }
    if (!panel.columns.empty()) {
        return floor.settings.method == Method::frames
                   ? AnalysisChoice{Solver::frames}
                   : AnalysisChoice{Solver::mesh_alone,
                                    phrase("The tables do not cover a panel that rests directly on %1.")
                                        .with(floor.columns[panel.columns.front()].name)};
    }
    if (!panel.piers.empty()) {
        return {Solver::mesh_alone, phrase("The tables do not cover a panel that %1 reaches into.")
                                        .with(floor.columns[panel.piers.front()].name)};
    }
    if (!panel.holes.empty() && (!panel.rectangular || !panel.loads.empty())) {
        return {Solver::mesh_alone, phrase("The tables do not cover a panel with an opening.")};
    }
    if (std::ranges::count(panel.sides, SideKind::inner, &Side::kind) > 0) {
        return {Solver::mesh_alone, phrase("The tables do not cover a panel with a support that ends inside it.")};
    }
    if (!panel.rectangular && panel.side_count() > std::ssize(corners_of(panel.outline))) {
        return {Solver::mesh_alone,
                phrase("The tables do not cover an edge that is supported along only a part of it.")};
    }
    if (!panel.rectangular) {
        return {Solver::mesh_alone, phrase("The tables cover only rectangles.")};
    }
    if (!panel.loads.empty()) {
        return {Solver::mesh_alone, phrase("The tables do not cover point and patch loads.")};
    }
    return choose_for_a_rectangle(floor, panel);
}

void settle_flat_slab(const Floor& floor, const SpatialIndex& panel_index, Layout& layout, int index,
                      Problems& problems) {
    Panel& panel = layout.panels[index];
    panel.grid = find_grid(floor, layout.framing, panel);
    if (panel.framed()) {
        check_frames(panel_index, layout, panel, problems);
    }
}

} // namespace lajedo
