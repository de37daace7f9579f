#include "core/analysis/strips/strip_panel.hpp"
#include "core/analysis/tables/reactions.hpp"

namespace lajedo {
namespace {

/// What the ends of a strip on the outline take of an even load over a stretch, as lengths of that stretch.
std::array<Length, 2> ends_take(Strip strip, Interval along, Interval loaded) {
    const Interval within = common(along, loaded);
    const StripLoad load{{},
                         false,
                         {{dead_case, {unit::kN_m2(1) * within.length()}}},
                         {},
                         {within.middle() - along.from},
                         {within.length()}};
    strip.span = {along.length()};
    strip.loads = {&load};
    const StripForces solved = solve_strip(strip, {}, {}, {});
    return {solved.line_shear[0].value / unit::kN_m2(1) + within.from - loaded.from,
            solved.line_shear[1].value / unit::kN_m2(1) + loaded.to - within.to};
}

} // namespace

/// By set and by end: the reaction over the uniform load. They are found on the outline, so that they add up to the
/// load.
std::vector<std::array<Length, 2>> StripPanel::widths_borne() const {
    std::vector<std::array<Length, 2>> borne;
    borne.reserve(sets_.size());
    for (const StripSet& set : sets_) {
        std::array<Length, 2> ends{};
        const auto add = [&](Interval loaded, double share) {
            const auto [first, second] = ends_take(strip_for(set, false), set.along, loaded);
            ends = {ends[0] + share * first, ends[1] + share * second};
        };
        add(set.loaded, set.share.value);
        for (const auto& [index, end] : set.carried) {
            add(sets_[index].across.front(), ratio(borne[index].at(end), set.across.front().length()));
        }
        borne.push_back(ends);
    }
    return borne;
}

void StripPanel::find_reactions(const IsolatedMoments& design, const Steps& steps, PanelForces& forces) const {
    const Panel& panel = *panel_;
    const std::vector<std::array<Length, 2>> borne = widths_borne();
    std::array<ByCase<Force>, 4> placed = placed_reactions(panel, forces);
    for (const LoadPiece& steps_weight : panel.own_loads) {
        const Flight& flight = panel.flight.value();
        Strip strip = strip_for(sets_.front(), false);
        strip.fixed = {panel.sides[flight.foot].fixed(), panel.sides[opposite(flight.foot)].fixed()};
        const auto [foot, head] = ends_take(strip, {{}, flight.length}, flight.sloping);
        placed.at(flight.foot)[dead_case] += steps_weight.dead * steps_weight.area * ratio(foot, foot + head);
        placed.at(opposite(flight.foot))[dead_case] += steps_weight.dead * steps_weight.area * ratio(head, foot + head);
    }
    const double fit = ratio(area(panel.outline), panel.size[0] * panel.size[1]);
    for (int side = 0; side < 4; ++side) {
        if (panel.sides[side].free()) {
            continue;
        }
        EdgeForces& edge = forces.edges[side];
        const Length length = panel.side_length(side);
        const int end = at_far_end(side) ? 1 : 0;
        Area part;
        Length widest;
        for (std::size_t index = 0; index < sets_.size(); ++index) {
            const StripSet& set = sets_[index];
            const bool arrives =
                set.axis == axis_across(side) &&
                (end == 0 ? set.along.from <= tolerance : set.along.to >= panel.size[set.axis] - tolerance);
            for (const Interval& stretch : arrives ? set.across : std::vector<Interval>{}) {
                const Length width = fit * borne[index].at(end);
                part += width * stretch.length();
                widest = std::max(widest, width);
                edge.parts.push_back({stretch, values_of(forces.load).times(width)});
                edge.parts.back().load += placed.at(side).over(length);
            }
        }
        state_reaction(panel, side, part, placed.at(side), steps, forces);
        const auto shear =
            forces.design_load * steps.given(phrase("Greatest width of slab that it bears"), "t", unit::m, widest);
        edge.shear = steps.let(phrase("Design shear"), "v_Sd", unit::kN_m,
                               design.line_shear[side] ? shear + *design.line_shear[side] : shear);
        // Shear is brittle, so a solid slab must resist what it has before its bars yield and the strips take over.
        if (panel.system->twists_as_a_plate() && !panel.flight) {
            find_peak_shear(panel, side, design.line_shear[side], {}, steps, forces);
        }
    }
}

} // namespace lajedo
