#include "core/analysis/loads.hpp"

namespace lajedo {

namespace {

using unit::cm;
using unit::kN;
using unit::kN_m;
using unit::kN_m2;
using unit::kN_m3;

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

Loading::Loading(const Floor& floor, const Layout& layout, const DesignCode& code, const Steps& steps)
    : floor_(&floor), code_(&code) {
    for (int index = 0; index < std::ssize(floor.walls); ++index) {
        walls_.push_back(weight_of(floor.walls[index], steps.passage({Owner::Kind::wall, index}, Chapter::loads, {})));
    }
    for (const Slab& slab : floor.slabs) {
        heaviest_ =
            slab.use > heaviest_ ? std::max(heaviest_, code.category_of(slab.use, find_room(slab.room))) : heaviest_;
    }
    find_patterns(layout);
}

bool Loading::calls_for_pattern(Pressure dead, Pressure live) const {
    const PatternLoading setting = floor_->settings.pattern_loading;
    return setting == PatternLoading::on ||
           (setting == PatternLoading::automatic && code_->asks_for_pattern(dead, live));
}

/// The other loads count by their mean over the panel, or over one bay if that is more.
bool Loading::needs_pattern(const Panel& panel) const {
    const Area bay = std::min(panel.area, panel.lx.value * panel.lx.value);
    ByCase<Force> all;
    Pressure heaviest;
    for (const LoadPiece& piece : panel.loads) {
        all += of_piece(panel, piece).times(piece.area);
        heaviest = std::max(heaviest, piece.live * ratio(piece.area, std::max(piece.area, bay)));
    }
    for (const RailingPiece& piece : panel.railings) {
        all += values_of(of_railing(panel, piece, {}).load).times(piece.stretch.length());
    }
    return calls_for_pattern(dead_on(panel, {}).value + all.dead() / panel.area,
                             floor_->slabs[panel.slab].live + std::max(all.live() / panel.area, heaviest));
}

/// A beam is judged as a strip of slab one metre wide, by its own loads alone.
void Loading::find_patterns(const Layout& layout) {
    bool wanted = std::ranges::any_of(layout.panels,
                                      [this](const Panel& panel) { return !panel.refused() && needs_pattern(panel); });
    std::vector<bool> loaded(floor_->beams.size());
    for (int beam = 0; beam < std::ssize(loaded); ++beam) {
        ByCase<LineLoad> own = values_of(on_beam(beam, {}));
        for (const LoadOnBeam& point : layout.beam_points[beam]) {
            own += of_point_on_a_beam(point.load).over(std::min(layout.framing.beams[beam].axis.length(), unit::m(4)));
        }
        loaded[beam] = own.live() > LineLoad{};
        wanted = wanted || (loaded[beam] && calls_for_pattern(own.dead() / unit::m(1), own.live() / unit::m(1)));
    }
    if (wanted) {
        patterns_ = {*floor_, layout, loaded};
    }
}

Use Loading::category_of(const Panel& panel) const {
    const Slab& slab = floor_->slabs[panel.slab];
    return slab.use == Use::residential ? slab.use : code_->category_of(slab.use, find_room(slab.room));
}

Term<Pressure> Loading::dead_on(const Panel& panel, const Steps& steps) const {
    const Slab& slab = floor_->slabs[panel.slab];
    Sum<Pressure> dead;
    if (slab.self_weight) {
        panel.system->add_weight(slab, panel.thickness, *code_, steps, dead);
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

ByCase<Term<Pressure>> Loading::variable_on(const Panel& panel, const Steps& steps) const {
    const Slab& slab = floor_->slabs[panel.slab];
    const Room* room = steps.recording() ? find_room(slab.room) : nullptr;
    ByCase<Term<Pressure>> loads{
        {live_case(category_of(panel)),
         steps.given(room != nullptr ? phrase("Live load: %1").with(room->label) : phrase("Live load"), "q", kN_m2,
                     slab.live, room != nullptr ? room->source() : "")}};
    if (slab.partitions > LineLoad{}) {
        Term<Pressure>& live = loads[live_case(category_of(panel))];
        live = steps.let(phrase("Live load, with the partitions"), "q", kN_m2,
                         called("q_0", live) + code_->partition_allowance(steps, slab.partitions));
    }
    if (const auto added = on_slabs_.find(panel.slab); added != on_slabs_.end()) {
        for (const auto& [load_case, load] : added->second) {
            loads[load_case] =
                steps.given(phrase("Load of another action"), "w", kN_m2, load + loads.at(load_case).value);
        }
    }
    return loads;
}

ByCase<Pressure> Loading::uniform_on(const Panel& panel) const {
    ByCase<Pressure> loads = values_of(variable_on(panel, {}));
    loads[dead_case] += dead_on(panel, {}).value;
    return loads;
}

ByCase<Pressure> Loading::of_piece(const Panel& panel, const LoadPiece& piece) const {
    return {{dead_case, piece.dead}, {live_case(category_of(panel)), piece.live}};
}

PlacedLoad Loading::of_railing(const Panel& panel, const RailingPiece& piece, const Steps& steps) const {
    const Railing& railing = piece.railing;
    const LoadCase live = live_case(category_of(panel));
    const auto local = [&](Length at) { return panel.frame.local(panel.from_side(piece.side, at)); };
    PlacedLoad placed{{local(piece.stretch.from), local(piece.stretch.to)},
                      {{dead_case, steps.given(phrase("Railing: own weight"), "g_r", kN_m, railing.weight)},
                       {live, steps.given(phrase("Railing: vertical load"), "q_r", kN_m, railing.vertical)}}};
    placed.side = piece.side;
    if (panel.sides[piece.side].free()) {
        placed.couple[live] =
            steps.let(phrase("Railing: moment of the horizontal load"), "m_h", unit::kNm_m,
                      steps.known("q_h", kN_m, railing.horizontal) * steps.known("h_r", unit::m, railing.height));
    }
    return placed;
}

ByCase<Term<LineLoad>> Loading::on_beam(int beam, const Steps& steps) const {
    const Beam& own = floor_->beams[beam];
    Sum<LineLoad> dead;
    if (own.self_weight) {
        dead.add(code_->basis().concrete_weight * steps.known("b", cm, own.width) * steps.known("h", cm, own.height));
    }
    if (own.dead > LineLoad{} || dead.empty()) {
        dead.add(steps.known("g_1", kN_m, own.dead));
    }
    ByCase<Term<LineLoad>> loads{
        {dead_case, steps.let(phrase("Own weight and other dead load"), "g_0", kN_m, dead.total())}};
    if (own.live > LineLoad{}) {
        loads[live_case(heaviest_)] = steps.given(phrase("Live load"), "q_0", kN_m, own.live);
    }
    if (const auto added = on_beams_.find(beam); added != on_beams_.end()) {
        for (const auto& [load_case, load] : added->second) {
            loads[load_case] =
                steps.given(phrase("Load of another action"), "w", kN_m, load + loads.at(load_case).value);
        }
    }
    return loads;
}

ByCase<Force> Loading::of_point_on_a_beam(int load) const {
    return {{dead_case, floor_->point_loads[load].dead}, {live_case(heaviest_), floor_->point_loads[load].live}};
}

ByCase<Term<Force>> Loading::applied(const Layout& layout, const Steps& steps) const {
    ByCase<Force> slabs;
    ByCase<Force> beams;
    Force masonry;
    for (const Panel& panel : layout.panels) {
        if (panel.refused()) {
            continue;
        }
        slabs += uniform_on(panel).times(panel.loaded_area());
        for (const std::vector<LoadPiece>* pieces : {&panel.own_loads, &panel.loads}) {
            std::ranges::for_each(*pieces,
                                  [&](const LoadPiece& piece) { slabs += of_piece(panel, piece).times(piece.area); });
        }
        for (const RailingPiece& piece : panel.railings) {
            slabs += values_of(of_railing(panel, piece, {}).load).times(piece.stretch.length());
        }
    }
    for (int beam = 0; beam < std::ssize(floor_->beams); ++beam) {
        beams += values_of(on_beam(beam, {})).times(layout.framing.beams[beam].axis.length());
        std::ranges::for_each(layout.beam_points[beam],
                              [&](const LoadOnBeam& point) { beams += of_point_on_a_beam(point.load); });
    }
    for (std::size_t wall = 0; wall < walls_.size(); ++wall) {
        masonry += walls_[wall].value * floor_->walls[wall].axis().length();
    }
    const auto slab_dead =
        steps.given(phrase("Slabs, and the finishes, railings and loads on them"), "G_s", kN, slabs.dead());
    const auto beam_dead = steps.given(phrase("Beams and the dead load typed on them"), "G_b", kN, beams.dead());
    const auto wall_dead = steps.given(phrase("Walls"), "G_w", kN, masonry);
    const auto live = steps.known("Q_s", kN, slabs.live()) + steps.known("Q_b", kN, beams.live());
    ByCase<Term<Force>> all = (slabs += beams).by_action().map([](const Force& total) { return Term<Force>{total}; });
    all[dead_case] = slab_dead + beam_dead + wall_dead;
    all[live_case()] = live;
    return let_by_case(steps, {phrase("Dead load on the floor"), "G", phrase("Live load on the floor"), "Q"}, kN, all);
}

} // namespace lajedo
