#include "core/design/concentrated_load.hpp"

namespace lajedo {

using unit::kNm_m;

std::optional<ConcentratedEffects> ConcentratedEffects::on(const Slab& slab, const Panel& panel,
                                                           const PanelForces& forces, const DesignCode& code,
                                                           const Steps& steps) {
    const Room* room = find_room(slab.room);
    std::optional<ConcentratedLoad> load = room != nullptr ? code.concentrated_load(*room) : std::nullopt;
    if (slab.concentrated_live) {
        load = ConcentratedLoad{*slab.concentrated_live, load ? load->side : unit::cm(10)};
    }
    if (!load || load->force <= Force{}) {
        return std::nullopt;
    }
    ConcentratedEffects effects(panel, forces, code);
    const bool axle = load->track > Length{};
    const auto characteristic =
        steps.given(axle ? phrase("Load on each wheel of an axle") : phrase("Concentrated live load"), "Q_k", unit::kN,
                    load->force, load->clause);
    effects.force_ = steps.let(phrase("Design force"), "Q_d", unit::kN,
                               code.ultimate().of(ByCase<Term<Force>>{{live_case(), characteristic}}));
    effects.side_ = steps.given(phrase("Side of the loaded square"), "c_Q", unit::cm, load->side, load->clause);
    if (axle) {
        effects.track_ = steps.given(phrase("Distance between the wheels"), "s_Q", unit::m, load->track, load->clause);
    }
    return effects;
}

// The greater of the shares in the load and in the moment, since walls weigh more in the moment.
Term<double> ConcentratedEffects::dead_share(const ByCase<SlabMoment>& moments, const Steps& steps) const {
    const Combination design = code_->ultimate();
    const auto share_in = [&](const auto& values) {
        const double whole = raw(design.of(values));
        return whole != 0 ? std::clamp(raw(design.only(Action::dead).of(values)) / whole, 0.0, 1.0) : 0.0;
    };
    const bool uniform = forces_->placed.empty() && panel_->loads.empty() && panel_->own_loads.empty();
    return steps.given(phrase("Share of the dead load in the design forces"), "k_g", unit::none,
                       std::max(share_in(values_of(forces_->load)), uniform ? 0 : share_in(moments)));
}

// A simply supported strip carries the load at midspan on a width of t + 0.625 l. A free edge halves that spread, and
// so do ribs, which twist little.
Term<SlabMoment> ConcentratedEffects::in_the_span(int axis, const Steps& steps) const {
    const bool flat = !panel_->columns.empty();
    const bool one_way = forces_->spanning != Spanning::two_way;
    const int spanning = one_way ? forces_->main_axis : axis;
    const bool by_sides = panel_->rectangular && !flat;
    const bool free_edge =
        by_sides ? std::ranges::any_of(ends_of(1 - spanning), [&](int side) { return panel_->sides[side].free(); })
                 : !flat && panel_->has_free_side();
    Length length = by_sides && (one_way || free_edge) ? panel_->span[spanning].value : panel_->lx.value;
    if (flat && forces_->deflections.span) {
        length = std::min(length, forces_->deflections.span->value);
    }
    const auto span = steps.known("l", unit::m, length);
    const auto loaded = steps.let(phrase("Loaded width, at mid-depth"), "t", unit::cm, side_ + panel_->thickness);
    auto width = loaded + (free_edge || panel_->ribs ? 0.3125 : 0.625) * span;
    if (panel_->rib_axis) {
        width = panel_->ribs->spacing;
    } else if (by_sides && one_way) {
        width = least(width, steps.known("b", unit::m, panel_->size[1 - spanning]));
    }
    width = steps.let(phrase("Width that carries it"), "b_Q", unit::m, width);
    auto moment = force_ * span / (4 * width);
    if (track_) {
        moment = moment * steps.let(phrase("Effect of the second wheel"), "k_2", unit::none,
                                    greatest(greatest(2 * width / (width + *track_), 2 - 2 * *track_ / span), 1));
    }
    if (axis != spanning) {
        // Across a narrow slab the moment cannot be more than that of a beam as long as the slab is wide.
        moment = least(0.6 * moment, 0.25 * force_);
    }
    return steps.let(phrase("Moment of the concentrated load"), "m_Q", kNm_m, moment);
}

// Where the uniform live load gives more than the concentrated one, the bars for that are enough. So the dead load is
// taken no further than the place where the two give the same.
Term<SlabMoment> ConcentratedEffects::sagging(int axis, const Steps& steps) const {
    const SpanForces& span = forces_->spans[axis];
    SlabMoment peak = span.moment.value;
    std::ranges::for_each(span.bands, [&](const Band& band) { peak = std::max(peak, band.moment.value); });
    const auto own = in_the_span(axis, steps);
    const auto share = dead_share(span.by_case, steps);
    auto moment = share * steps.known("m_d", kNm_m, peak) + own;
    if (moment.value < peak) {
        steps.remark(phrase("The uniform live load governs the greatest moment. This one counts only away from it."));
        moment = own / (1 - share);
    }
    return steps.let(axis == 0 ? phrase("With the dead load, along x") : phrase("With the dead load, along y"), "m_d,Q",
                     kNm_m, moment);
}

bool ConcentratedEffects::hogs_over(const Layout& layout, int support_line, int side) const {
    bool at_a_root = false;
    layout.support_lines[support_line].for_each_side(
        [&](const SupportLineSide& each) { at_a_root = at_a_root || layout.panels[each.panel].cantilever(); });
    return panel_->sides[side].fixed() && (panel_->cantilever() || !at_a_root);
}

// Beside a clamped edge of a plate, a force gives Q/π wherever it stands. At the corner of a cantilever it spreads at
// 45° to one side.
Term<SlabMoment> ConcentratedEffects::hogging(int side, Term<SlabMoment> design_moment, const Steps& steps) const {
    auto moment = force_ / steps.known("π", unit::none, std::numbers::pi);
    auto reach = steps.known("l", unit::m, panel_->span_across(side).value);
    if (panel_->cantilever()) {
        const auto width = panel_->rib_axis ? panel_->ribs->spacing
                                            : least(side_ + panel_->thickness + reach,
                                                    steps.known("b", unit::m, panel_->side_length(side)));
        moment = code_->cantilever_factor(steps, panel_->thickness) * force_ * reach / width;
    } else if (panel_->rib_axis ||
               (panel_->rectangular && panel_->sides[(side + 1) % 4].free() && panel_->sides[(side + 3) % 4].free())) {
        // The most that a force gives at the fixed end of a propped beam.
        const auto width =
            panel_->rib_axis ? panel_->ribs->spacing : steps.known("b", unit::m, panel_->side_length(side));
        moment = greatest(moment, 0.1925 * force_ * reach / width);
    }
    if (track_) {
        moment = moment * steps.let(phrase("Effect of the second wheel"), "k_2", unit::none,
                                    1 + power<2>(reach) / (power<2>(reach) + 4 * power<2>(*track_)));
    }
    moment = steps.let(phrase("Moment of the concentrated load"), "m_Q", kNm_m, moment);
    return steps.let(phrase("With the dead load, at the %1").with(panel_->side_title(side)), "m_d,Q", kNm_m,
                     dead_share(forces_->edges[side].by_case, steps) * called("m_d", design_moment) + moment);
}

// The cross ribs of a waffle slab pass half of the load to the ribs beside the loaded one.
Term<SlabShear> ConcentratedEffects::rib_shear(int side, const Steps& steps) const {
    const auto own = force_ / panel_->ribs->spacing;
    return steps.let(phrase("With the dead load, at the %1").with(panel_->side_title(side)), "v_d,Q", unit::kN_m,
                     dead_share(forces_->spans[panel_->axis_into(side)].by_case, steps) * forces_->edges[side].shear +
                         (panel_->rib_axis ? own : own / 2));
}

} // namespace lajedo
