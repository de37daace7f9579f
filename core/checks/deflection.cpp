#include "core/checks/in_service.hpp"
#include "core/checks/sections.hpp"

namespace lajedo {

namespace {

using unit::cm;

/// The shorter span, where a span with a free end counts twice and one with two does not count.
Term<Length> span_for_limits(const PanelCheck& on) {
    if (on.forces.deflections.span) {
        return *on.forces.deflections.span;
    }
    std::optional<Term<Length>> shortest;
    for (int axis = 0; axis < 2; ++axis) {
        const auto free_ends =
            std::ranges::count_if(ends_of(axis), [&](int side) { return on.panel.sides[side].free(); });
        const auto span = called("l", on.panel.span[axis]);
        const auto counted = free_ends == 1 ? 2 * span : span;
        if (free_ends < 2 && (!shortest || counted.value < shortest->value)) {
            shortest = counted;
        }
    }
    return shortest.value_or(on.panel.lx);
}

std::optional<LoadedSection> loaded(const PanelCheck& on, const std::optional<ReinforcedSection>& bars,
                                    Term<SlabMoment> moment, const Text& title, const Steps& steps) {
    if (!bars) {
        return std::nullopt;
    }
    return LoadedSection{*bars, steps.let(title, "m_a", unit::kNm_m, on.forces.service.quasi_permanent * moment)};
}

/// A panel that hangs from a fixed side, opposite a free one, cracks there first.
int hanging_side(const PanelCheck& on) {
    int hanging = -1;
    SlabMoment greatest = std::max(on.forces.spans[0].moment.value, on.forces.spans[1].moment.value);
    for (int side = 0; side < 4; ++side) {
        if (on.panel.sides[side].fixed() && on.panel.sides[opposite(side)].free() &&
            on.forces.edges[side].isolated.value >= greatest) {
            greatest = on.forces.edges[side].isolated.value;
            hanging = side;
        }
    }
    return hanging;
}

std::optional<LoadedSection> loaded(const PanelCheck& on, const BarRun* steel, const Text& title, const Steps& steps) {
    return steel != nullptr && steel->bars ? loaded(on, steel->combined(steps), steel->moment, title, steps)
                                           : std::nullopt;
}

int bending_axis(const PanelCheck& on) {
    const int main = on.forces.main_axis;
    return !on.panel.rib_axis &&
                   on.forces.spans[1 - main].moment.value > on.forces.spans[main].moment.value * (1 + 1e-6)
               ? 1 - main
               : main;
}

/// Where the edges hold less than the tables assume, the span cracks under the moment that it really has.
void raise_to_real(const PanelCheck& on, int axis, const Steps& steps, LoadedSection& span) {
    if (const SlabMoment real = on.forces.deflections.span_moments.at(axis); real > span.moment.value) {
        span.moment = steps.given(phrase("The same, with the real fixity"), "m_a", unit::kNm_m, real);
    }
}

/// Whether an edge has enough of its moment to count as a fixed end.
bool holds(const PanelCheck& on, int side) {
    return on.panel.sides[side].fixed() && on.forces.edges[side].fixity > 0.9;
}

/// With no four sides to go by, it cracks as its worst sections do.
std::optional<DeflectionCase> irregular_case(const PanelCheck& on, const Steps& steps) {
    const auto span = on.forces.hangs ? loaded(on, on.all_designs.heaviest_top(on.panel, on.index),
                                               phrase("Quasi-permanent moment at the root"), steps)
                                      : loaded(on, on.design.heaviest_bottom(bending_axis(on)),
                                               phrase("Quasi-permanent span moment"), steps);
    if (!span) {
        return std::nullopt;
    }
    DeflectionCase result{on.forces.deflections.elastic, *span, {}};
    result.span.section.ribs = on.panel.ribs.get();
    raise_to_real(on, bending_axis(on), steps, result.span);
    const bool continuous = !on.panel.columns.empty() || std::ranges::any_of(on.panel.sides, &Side::fixed);
    if (const auto end = continuous && !on.forces.hangs && on.code.basis().stiffness_counts_fixed_ends
                             ? loaded(on, on.all_designs.heaviest_top(on.panel, on.index),
                                      phrase("Quasi-permanent moment at a fixed end"), steps)
                             : std::nullopt) {
        result.fixed_ends.push_back(*end);
        result.fixed_ends.back().section.ribs = on.panel.ribs.get();
    }
    return result;
}

std::optional<DeflectionCase> deflection_case(const PanelCheck& on, const Steps& steps) {
    if (!on.panel.rectangular || !on.panel.columns.empty()) {
        return irregular_case(on, steps);
    }
    const auto over = [&](int side, const Text& title) {
        const BarRun* steel = top_steel(on, side);
        const bool own =
            steel == nullptr || on.panel.cantilever() || steel->moment.value > on.forces.edges[side].isolated.value;
        return loaded(on, top_section(on, side, steps), own ? on.forces.edges[side].isolated : steel->moment, title,
                      steps);
    };
    if (const int side = hanging_side(on); side >= 0) {
        const auto root = over(side, phrase("Quasi-permanent moment at the root"));
        return root ? std::optional(DeflectionCase{on.forces.deflections.elastic, *root, {}}) : std::nullopt;
    }
    const int axis = bending_axis(on);
    const auto& bottom = on.design.bottom[axis];
    if (!bottom) {
        return std::nullopt;
    }
    const BarRun* worst = on.design.heaviest_bottom(axis);
    for (const RunInBand& band : bottom->bands) {
        worst = band.steel.moment.value > worst->moment.value ? &band.steel : worst;
    }
    auto span = loaded(on, worst, phrase("Quasi-permanent span moment"), steps);
    if (!span) {
        return std::nullopt;
    }
    raise_to_real(on, axis, steps, *span);
    DeflectionCase result{on.forces.deflections.elastic, *span, {}};
    for (const int side : ends_of(axis)) {
        const bool counts = holds(on, side) && on.code.basis().stiffness_counts_fixed_ends;
        if (const auto end = counts ? over(side, phrase("Quasi-permanent moment at a fixed end")) : std::nullopt) {
            result.fixed_ends.push_back(*end);
        }
    }
    return result;
}

void describe_span(const PanelCheck& on, Term<Length> for_limits, const Steps& steps, DeflectionCase& loaded) {
    const ReinforcedSection& section = loaded.span.section;
    const SlabMoment design = loaded.span.moment.value / std::max(on.forces.service.quasi_permanent.value, 1e-6);
    loaded.required =
        std::min(on.code.flexure({}, section, {design}).steel.value_or(section.steel).value, section.steel.value);
    loaded.length = steps.known("l", unit::m, for_limits.value);
    if (section.hogging) {
        loaded.kind = SpanKind::cantilever;
        loaded.length = steps.known("l", unit::m, for_limits.value / 2.0);
    } else if (!on.panel.columns.empty()) {
        loaded.kind = SpanKind::flat;
    } else if (on.panel.rectangular) {
        loaded.kind = static_cast<SpanKind>(
            std::ranges::count_if(ends_of(on.forces.main_axis), [&](int side) { return holds(on, side); }));
    }
}

} // namespace

Coverage check_deflection(const PanelCheck& on) {
    const Steps steps = on.passage(Chapter::deflection, phrase("Deflection, with cracking and creep"));
    DeflectionCheck& result = on.design.deflection;
    const auto span = span_for_limits(on);
    result.limit = on.code.deflection_limit(steps, DeflectionLimit::appearance, span);
    const auto& own_share = on.forces.deflections.own_share;
    if (own_share) {
        const auto whole =
            on.code.deflection_limit(steps, DeflectionLimit::appearance, on.forces.deflections.between_columns);
        result.limit = steps.let(phrase("Limit, with the beams' deflection"), "a_lim", cm,
                                 least(called("a_1", result.limit) / *own_share, called("a_2", whole)));
    }
    result.limit = limit_with_camber(on, result.limit, span, steps);
    std::optional<DeflectionCase> loaded = deflection_case(on, steps);
    if (!loaded) {
        steps.remark(phrase("Not computed, because the slab has no bars that pass."));
        return deflection_unknown();
    }
    describe_span(on, span, steps, *loaded);
    loaded->peak = peak_over_lasting(on, steps);
    const LongTermDeflection found = on.code.deflection(steps, *loaded);
    result.slenderness = found.slenderness;
    result.total = found.total;
    result.span = span;
    result.cracking = found.cracking;
    if (!steps.check(phrase("Total deflection"), found.total, result.limit)) {
        result.passes = false;
        on.fail("deflection", phrase("%1 deflects %2 in the long term, more than the limit of %3. Thicken it."),
                measure(found.total.value, cm), measure(result.limit.value, cm));
    }
    return Coverage::made();
}

Coverage check_tips(const PanelCheck& on) {
    DeflectionCheck& result = on.design.deflection;
    const auto& tip = on.forces.deflections.tip;
    if (on.panel.cantilever() && !on.floor.settings.elastic_beams() && on.panel.sides[on.panel.root].continuity < 0.5 &&
        on.forces.deflections.freed <= Length{}) {
        return Coverage::left_out(phrase("The twist of the beam that holds %1 is not part of its deflection. Plate "
                                         "elements on elastic beams include it."));
    }
    if (std::ranges::none_of(on.panel.overhangs, [](const Overhang& overhang) { return overhang.side >= 0; })) {
        return Coverage::not_needed();
    }
    if (on.panel.framed()) {
        return Coverage::left_out(
            phrase("Frames do not give the deflection of the overhangs of %1. Use plate elements."));
    }
    if (!result.total || !tip) {
        return result.total ? Coverage::made() : deflection_unknown();
    }
    const Steps steps = on.passage(Chapter::deflection, phrase("Deflection of the overhangs"));
    const auto [elastic, span] = *tip;
    auto total = elastic * *result.total / on.forces.deflections.elastic;
    // Past a beam it cracks along all its root. Past a column it cracks as the rest of the slab does.
    if (const auto root = on.panel.columns.empty() ? loaded(on, on.all_designs.heaviest_top(on.panel, on.index),
                                                            phrase("Quasi-permanent moment at the root"), steps)
                                                   : std::nullopt) {
        DeflectionCase hanging{elastic, *root, {}};
        hanging.span.section.ribs = on.panel.ribs.get();
        describe_span(on, span, steps, hanging);
        hanging.peak = peak_over_lasting(on, steps);
        total = on.code.deflection(steps, hanging).total;
    }
    total = steps.let(phrase("At the tip, in the long term"), "a_c", cm, total);
    const auto limit = on.code.deflection_limit(steps, DeflectionLimit::appearance, span);
    if (!steps.check(phrase("Deflection of the overhangs"), total, limit)) {
        result.passes = false;
        on.fail("overhang-deflection",
                phrase("The overhang of %1 deflects %2 in the long term, more than the limit of %3. Thicken the slab."),
                measure(total.value, cm), measure(limit.value, cm));
    }
    return Coverage::made();
}

Coverage check_live_deflection(const PanelCheck& on) {
    DeflectionCheck& result = on.design.deflection;
    if (!on.code.basis().limits_live_deflection) {
        return Coverage::not_needed();
    }
    if (!result.total) {
        return deflection_unknown();
    }
    const Steps steps = on.passage(Chapter::deflection, phrase("Deflection under the live load"));
    const Deflections& uncracked = on.forces.deflections;
    const auto live =
        steps.let(phrase("Under the live load, cracked"), "a_q,r", cm,
                  (uncracked.own_share ? *uncracked.own_share * uncracked.live : uncracked.live) * result.cracking);
    const auto felt = on.code.deflection_limit(steps, DeflectionLimit::vibration, result.span);
    if (!steps.check(phrase("Felt vibration"), live, felt)) {
        result.passes = false;
        on.fail("vibration", phrase("%1 deflects %2 under its live load, more than the limit of %3. Thicken it."),
                measure(live.value, cm), measure(felt.value, cm));
    }
    return Coverage::made();
}

Coverage check_deflection_under_walls(const PanelCheck& on) {
    const DeflectionCheck& result = on.design.deflection;
    if (on.panel.walls.empty()) {
        return Coverage::not_needed();
    }
    if (!result.total) {
        return deflection_unknown();
    }
    const Steps steps = on.passage(Chapter::deflection, phrase("Deflection under walls"));
    const auto later =
        steps.let(phrase("After the walls are built"), "a_w", cm, *result.total - on.forces.deflections.before_walls);
    const auto allowed = on.code.deflection_limit(steps, DeflectionLimit::masonry, result.span);
    if (!steps.check(phrase("Masonry on the slab"), later, allowed)) {
        on.problems.push_back(panel_problem(on.panel, Severity::warning, "wall-deflection",
                                            phrase("%1 deflects %2 after its walls are built, and masonry may crack "
                                                   "beyond %3. Thicken it, or use flexible partitions."),
                                            measure(later.value, cm), measure(allowed.value, cm)));
    }
    return Coverage::made();
}

} // namespace lajedo
