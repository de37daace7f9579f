#include "core/analysis/loads.hpp"

#include "core/analysis/tables/coefficients.hpp"

namespace lajedo {
namespace {

using unit::cm;
using unit::kN_m;
using unit::kN_m2;
using unit::kN_m3;

PlacedLoad place_railing(const Panel& panel, const RailingPiece& piece, const Steps& steps) {
    const Railing& railing = piece.railing;
    const auto local = [&](Length at) { return panel.frame.local(panel.from_side(piece.side, at)); };
    PlacedLoad placed{{local(piece.stretch.from), local(piece.stretch.to)},
                      {steps.given(phrase("Railing: own weight"), "g_r", kN_m, railing.weight),
                       steps.given(phrase("Railing: vertical load"), "q_r", kN_m, railing.vertical)}};
    placed.side = piece.side;
    if (panel.sides[piece.side].free()) {
        placed.couple =
            steps.let(phrase("Railing: moment of the horizontal load"), "m_h", unit::kNm_m,
                      steps.known("q_h", kN_m, railing.horizontal) * steps.known("h_r", unit::m, railing.height));
    }
    return placed;
}

} // namespace

Term<LineLoad> weight_of(const Wall& wall, const Steps& steps) {
    Term<LineLoad> weight{wall.weight};
    if (const auto& made = wall.masonry) {
        weight = (steps.known("γ_m", kN_m3, made->unit_weight) * steps.known("t_m", cm, made->thickness) +
                  2 * steps.known("γ_r", kN_m3, made->render_unit_weight) * steps.known("t_r", cm, made->render)) *
                 steps.known("h_w", unit::m, made->height);
    }
    return steps.let(steps.recording() ? phrase("Weight of wall %1").with(wall.name) : Text{}, "w", kN_m, weight);
}

WallWeights weigh_walls(const Floor& floor, const Steps& steps) {
    WallWeights weights;
    for (int index = 0; index < std::ssize(floor.walls); ++index) {
        weights.push_back(weight_of(floor.walls[index], steps.passage({Owner::Kind::wall, index}, Chapter::loads, {})));
    }
    return weights;
}

Term<Pressure> slab_dead_load(const Slab& slab, const SlabSystem& system, Term<Length> thickness,
                              const DesignCode& code, const Steps& steps) {
    Sum<Pressure> dead;
    if (slab.self_weight) {
        system.add_weight(slab, thickness, code, steps, dead);
    }
    for (const Layer& layer : slab.layers) {
        Term<Pressure> weight{layer.weight};
        if (layer.thickness > Length{}) {
            weight = steps.known("γ", kN_m3, layer.unit_weight) * steps.known("t", cm, layer.thickness);
            weight = layer.weight > Pressure{} ? weight + steps.known("g_l", kN_m2, layer.weight) : weight;
        }
        dead.add(steps.let(steps.recording() ? phrase("Layer: %1").with(layer.name) : Text{}, "g_f", kN_m2, weight));
    }
    if (slab.dead > Pressure{} || dead.empty()) {
        dead.add(steps.given(phrase("Other dead load"), "g_1", kN_m2, slab.dead));
    }
    return dead.total();
}

bool needs_pattern(const Settings& settings, const DesignCode& code, const DeadAndLive<Pressure>& load) {
    return settings.pattern_loading == PatternLoading::on ||
           (settings.pattern_loading == PatternLoading::automatic && code.asks_for_pattern(load.dead, load.live));
}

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

Term<Pressure> load_panel(const Floor& floor, const Panel& panel, const WallWeights& walls, const DesignCode& code,
                          const Steps& steps, PanelForces& forces) {
    const Slab& slab = floor.slabs[panel.slab];
    auto dead = slab_dead_load(slab, *panel.system, panel.thickness, code, steps);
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
                                 {steps.let(title, "g_w", kN_m, weight), steps.known("q_w", kN_m, {})}});
    }
    std::optional<Term<Pressure>> without_walls;
    if (!spread.empty()) {
        without_walls = steps.let(phrase("Dead load without walls"), "g_s", kN_m2, dead);
        dead = *without_walls + steps.let(phrase("Walls, spread over the panel"), "g_w", kN_m2,
                                          spread.total() / steps.known("A", unit::m2, panel.loaded_area()));
    }
    for (const RailingPiece& piece : panel.railings) {
        forces.placed.push_back(place_railing(panel, piece, steps));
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
    const Room* room = steps.recording() ? find_room(slab.room) : nullptr;
    forces.load = {steps.let(phrase("Dead load"), "g", kN_m2, dead),
                   steps.given(room != nullptr ? phrase("Live load: %1").with(room->label) : phrase("Live load"), "q",
                               kN_m2, slab.live, room != nullptr ? room->source() : "")};
    forces.design_load = steps.let(phrase("Design load"), "p_d", kN_m2,
                                   code.basis().gamma_g * forces.load.dead + code.basis().gamma_q * forces.load.live);
    return without_walls.value_or(forces.load.dead);
}

DeadAndLive<Term<LineLoad>> own_load(const Beam& beam, const DesignCode& code, const Steps& steps) {
    Sum<LineLoad> dead;
    if (beam.self_weight) {
        dead.add(code.basis().concrete_weight * steps.known("b", cm, beam.width) * steps.known("h", cm, beam.height));
    }
    if (beam.dead > LineLoad{} || dead.empty()) {
        dead.add(steps.known("g_1", kN_m, beam.dead));
    }
    return {steps.let(phrase("Own weight and other dead load"), "g_0", kN_m, dead.total()),
            beam.live > LineLoad{} ? steps.given(phrase("Live load"), "q_0", kN_m, beam.live)
                                   : steps.known("q_0", kN_m, {})};
}

DeadAndLive<Term<Force>> applied_load(const Floor& floor, const Layout& layout, const WallWeights& walls,
                                      const DesignCode& code, const Steps& steps) {
    DeadAndLive<Force> slabs;
    DeadAndLive<Force> beams;
    Force masonry;
    for (const Panel& panel : layout.panels) {
        if (panel.refused()) {
            continue;
        }
        const Slab& slab = floor.slabs[panel.slab];
        slabs += {slab_dead_load(slab, *panel.system, {slab.thickness}, code, {}).value * panel.loaded_area(),
                  slab.live * panel.loaded_area()};
        std::ranges::for_each(panel.own_loads, [&](const LoadPiece& piece) { slabs.dead += piece.dead * piece.area; });
        std::ranges::for_each(
            panel.loads, [&](const LoadPiece& piece) { slabs += {piece.dead * piece.area, piece.live * piece.area}; });
        for (const RailingPiece& piece : panel.railings) {
            slabs += {piece.railing.weight * piece.stretch.length(), piece.railing.vertical * piece.stretch.length()};
        }
    }
    for (std::size_t beam = 0; beam < floor.beams.size(); ++beam) {
        const auto own = own_load(floor.beams[beam], code, {});
        const Length length = layout.framing.beams[beam].axis.length();
        beams += {own.dead.value * length, own.live.value * length};
        for (const LoadOnBeam& point : layout.beam_points[beam]) {
            beams += {floor.point_loads[point.load].dead, floor.point_loads[point.load].live};
        }
    }
    for (std::size_t wall = 0; wall < walls.size(); ++wall) {
        masonry += walls[wall].value * floor.walls[wall].axis().length();
    }
    using unit::kN;
    const auto slab_dead =
        steps.given(phrase("Slabs, and the finishes, railings and loads on them"), "G_s", kN, slabs.dead);
    const auto beam_dead = steps.given(phrase("Beams and the dead load typed on them"), "G_b", kN, beams.dead);
    const auto wall_dead = steps.given(phrase("Walls"), "G_w", kN, masonry);
    const auto dead = steps.let(phrase("Dead load on the floor"), "G", kN, slab_dead + beam_dead + wall_dead);
    return {dead, steps.let(phrase("Live load on the floor"), "Q", kN,
                            steps.known("Q_s", kN, slabs.live) + steps.known("Q_b", kN, beams.live))};
}

} // namespace lajedo
