#include "core/analysis/panel_loads.hpp"

#include "core/analysis/tables/coefficients.hpp"

namespace lajedo {

using unit::kN_m;
using unit::kN_m2;

void classify_rectangle(const Panel& panel, const Settings& settings, PanelForces& forces) {
    forces.table_case = table_case(panel, supports_of(panel));
    forces.main_axis = panel.short_axis;
    if (panel.cantilever()) {
        forces.spanning = Spanning::cantilever;
        forces.main_axis = axis_across(panel.root);
        return;
    }
    for (int axis = 0; axis < 2; ++axis) {
        const auto free_ends =
            std::ranges::count_if(ends_of(1 - axis), [&](int side) { return panel.sides[side].free(); });
        if (free_ends == 2) {
            forces.spanning = Spanning::one_way;
            forces.main_axis = axis;
        }
    }
    if (!panel.has_free_side() && settings.long_slabs == LongSlabs::one_way && is_long(panel)) {
        forces.spanning = Spanning::one_way;
    }
}

Term<Pressure> load_panel(const Floor& floor, const Panel& panel, const Loading& loading, const DesignCode& code,
                          const Steps& steps, PanelForces& forces) {
    const std::vector<Term<LineLoad>>& walls = loading.walls();
    auto dead = loading.dead_on(panel, steps);
    Sum<Force> spread;
    for (const WallPiece& piece : panel.walls) {
        if (!panel.zoned() && forces.spanning == Spanning::two_way && !panel.near_a_free_side(piece)) {
            spread.add(walls[piece.wall] * steps.known("l_w", unit::m, piece.length));
            continue;
        }
        const double overhang = ratio(piece.length, piece.place.length());
        const auto weight = std::abs(overhang - 1) < 1e-9
                                ? walls[piece.wall]
                                : steps.known("k_l", unit::none, overhang) * walls[piece.wall];
        const Text title =
            steps.recording() ? phrase("Wall %1, where it stands").with(floor.walls[piece.wall].name) : Text{};
        forces.placed.push_back({{panel.frame.local(piece.place.from), panel.frame.local(piece.place.to)},
                                 {{dead_case, steps.let(title, "g_w", kN_m, weight)}}});
    }
    std::optional<Term<Pressure>> without_walls;
    if (!spread.empty()) {
        without_walls = steps.let(phrase("Dead load without walls"), "g_s", kN_m2, dead);
        dead = *without_walls + steps.let(phrase("Walls, spread over the panel"), "g_w", kN_m2,
                                          spread.total() / steps.known("A", unit::m2, panel.loaded_area()));
    }
    for (const RailingPiece& piece : panel.railings) {
        forces.placed.push_back(loading.of_railing(panel, piece, steps));
    }
    for (const LoadPiece& piece : steps.recording() ? panel.loads : std::vector<LoadPiece>{}) {
        const std::string name = name_of(floor, piece.load);
        steps.given(phrase("%1, where it stands: dead").with(name), "G", unit::kN, piece.dead * piece.area);
        steps.given(phrase("%1, where it stands: live").with(name), "Q", unit::kN, piece.live * piece.area);
    }
    for (const LoadPiece& piece :
         steps.recording() && !panel.by_strips() ? panel.own_loads : std::vector<LoadPiece>{}) {
        steps.let(panel.flight ? phrase("More weight in the flight, from its slope and its steps")
                               : phrase("More concrete around %1").with(name_of(floor, piece.load)),
                  "G", unit::kN, steps.known("g_e", kN_m2, piece.dead) * steps.known("A", unit::m2, piece.area));
    }
    dead = steps.let(phrase("Dead load"), "g", kN_m2, dead);
    forces.load = loading.variable_on(panel, steps);
    forces.load[dead_case] = dead;
    forces.design_load = steps.let(phrase("Design load"), "p_d", kN_m2,
                                   code.ultimate().worst_for(values_of(forces.load)).of(forces.load));
    return without_walls.value_or(dead);
}

Term<Pressure> half_of_the_live_load(const PanelForces& forces, const DesignCode& code, const Steps& steps) {
    return steps.let(phrase("Half of the design live load"), "p_q", kN_m2,
                     code.ultimate().only(Action::live).of(forces.load) / 2);
}

double share_if_dead(const DesignCode& code) {
    return 1 / code.ultimate().of(ByCase<double>{{dead_case, 1}});
}

} // namespace lajedo
