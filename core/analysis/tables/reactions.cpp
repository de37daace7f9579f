#include "core/analysis/tables/reactions.hpp"
#include "core/actions/case_steps.hpp"

namespace lajedo {
namespace {

/// The distance from a side of a rectangle, over that side's weight in the rule of the areas.
class WeightedDistance {
public:
    WeightedDistance(const Panel& panel, int side, double fixity = 1)
        : axis_(axis_across(side)), side_at_(at_far_end(side) ? panel.size[axis_] : Length{}),
          weight_((at_far_end(side) ? -1 : 1) *
                  (panel.sides[side].fixed() ? std::lerp(1.0, std::numbers::sqrt3, fixity) : 1)) {}

    Length operator()(Point local) const { return (coordinate(local, axis_) - side_at_) / weight_; }

private:
    int axis_;
    Length side_at_;
    double weight_;
};

/// The share of a line load that each side takes by the rule of the areas. Ties are split.
std::array<double, 4> shares_by_area(const Panel& panel, const Segment& place) {
    constexpr int pieces = 200;
    std::array<double, 4> shares{};
    for (int i = 0; i < pieces; ++i) {
        const Point at = place.from + (place.to - place.from) * ((i + 0.5) / pieces);
        std::array<Length, 4> gaps;
        for (int side = 0; side < 4; ++side) {
            gaps[side] = panel.sides[side].free() ? unit::m(1e9) : WeightedDistance(panel, side)(at);
        }
        const Length nearest = *std::min_element(gaps.begin(), gaps.end()) + unit::mm(0.01);
        const auto ties = static_cast<double>(std::ranges::count_if(gaps, [&](Length gap) { return gap <= nearest; }));
        for (int side = 0; side < 4; ++side) {
            shares[side] += gaps[side] <= nearest ? 1 / (ties * pieces) : 0;
        }
    }
    return shares;
}

std::array<double, 4> shares_of(const Panel& panel, const PanelForces& forces, const PlacedLoad& placed) {
    std::array<double, 4> shares{};
    if (panel.cantilever() || (placed.side >= 0 && !panel.sides[placed.side].free())) {
        shares[panel.cantilever() ? panel.root : placed.side] = 1;
        return shares;
    }
    if (panel.has_free_side() && !panel.by_strips()) {
        return shares_by_area(panel, placed.place);
    }
    PanelForces alone;
    alone.main_axis = forces.main_axis;
    alone.placed = {{placed.place, {{dead_case, {unit::kN_m(1)}}}}};
    const std::vector<StripLoad> loads = strip_loads(panel, alone, {});
    Strip strip = strip_of(panel, forces.main_axis);
    strip.loads = {loads.data()};
    const StripForces solved = solve_strip(strip, {}, {}, {});
    for (int end = 0; end < 2; ++end) {
        shares[ends_of(forces.main_axis)[end]] = ratio(solved.line_shear[end].value, loads[0].force.dead().value);
    }
    return shares;
}

/// How far the area that loads a side reaches into the panel.
Length depth_of_area(const Panel& panel, const PanelForces& forces, int side) {
    Length depth;
    const auto reach = [&](Point at) {
        depth = std::max(depth, dot(at - panel.sides[side].frame.origin, panel.inwards(side)));
    };
    if (panel.by_strips()) {
        std::ranges::for_each(loaded_area(panel, forces, side), [&](Point local) { reach(panel.frame.at(local)); });
    } else {
        std::ranges::for_each(forces.edges[side].area, reach);
    }
    return depth;
}

} // namespace

Polygon loaded_area(const Panel& panel, const PanelForces& forces, int side) {
    Polygon part = rectangle({}, {{}, panel.size[0]}, {{}, panel.size[1]});
    const WeightedDistance own(panel, side, forces.edges[side].fixity);
    for (int other = 0; other < 4; ++other) {
        if (other != side && !panel.sides[other].free()) {
            const WeightedDistance theirs(panel, other, forces.edges[other].fixity);
            part = clipped(part, [&](Point p) { return own(p) - theirs(p); });
        }
    }
    return part;
}

std::array<ByCase<Force>, 4> placed_reactions(const Panel& panel, const PanelForces& forces) {
    std::array<ByCase<Force>, 4> placed_on;
    for (const PlacedLoad& placed : forces.placed) {
        const std::array shares = shares_of(panel, forces, placed);
        for (int side = 0; side < 4; ++side) {
            const Length length = shares[side] * placed.place.length();
            placed_on[side] += values_of(placed.load).times(length);
        }
    }
    return placed_on;
}

Term<Area> state_reaction(const Panel& panel, int side, Area part, const ByCase<Force>& placed, const Steps& steps,
                          PanelForces& forces) {
    const auto loading = steps.given(
        steps.recording() ? phrase("Area that loads the %1").with(side_name(side)) : Text{}, "A", unit::m2, part);
    const auto length = steps.known("l", unit::m, panel.side_length(side));
    const ByCase<Term<Force>> lines = known_by_case(steps, "G", "Q", unit::kN, placed);
    const auto reaction = [&](LoadCase load_case, const Term<Pressure>& uniform) {
        const auto force = lines.at(load_case);
        return (force.value != Force{} ? uniform * loading + force : uniform * loading) / length;
    };
    forces.edges[side].reaction = let_by_case(steps, {phrase("Dead reaction"), "r_g", phrase("Live reaction"), "r_q"},
                                              unit::kN_m, forces.load.map(reaction));
    return loading;
}

// By plate theory, the middle of an edge takes from 0.34 p lx, at a simple end of a long slab with fixed sides, to
// 0.74 p lx, at a fixed end of one with simple sides. Between those, the depth of the loaded area follows it closely.
void find_peak_shear(const Panel& panel, int side, const std::optional<Term<SlabShear>>& of_lines,
                     SlabMoment end_twisting, const Steps& steps, PanelForces& forces) {
    if (panel.cantilever()) {
        return;
    }
    Length depth = depth_of_area(panel, forces, side);
    if (!panel.has_free_side()) {
        depth = std::clamp(depth, 0.35 * panel.lx.value, 0.75 * panel.lx.value);
    }
    EdgeForces& edge = forces.edges[side];
    const bool twisted = end_twisting > unit::kNm_m(1e-3);
    const SlabShear plain = forces.design_load.value * depth + of_lines.value_or(Term<SlabShear>{}).value;
    if (!twisted && plain <= 1.005 * edge.shear.value) {
        return;
    }
    auto peak =
        forces.design_load * steps.given(phrase("Depth of slab that loads its worst metre"), "l_v", unit::m, depth);
    peak = of_lines ? peak + *of_lines : peak;
    if (twisted) {
        const auto twisting =
            steps.given(phrase("Twisting moment where it meets a free edge, which adds a force there"), "m_xy",
                        unit::kNm_m, end_twisting);
        peak = peak + 2 * twisting / averaging_width(panel, steps);
    }
    edge.peak_shear = steps.let(phrase("Greatest shear along that edge"), "v_Sd,max", unit::kN_m, peak);
}

void find_reactions(const Panel& panel, const IsolatedMoments& design, const DesignCode& code,
                    const std::optional<Term<double>>& factor, const Steps& steps, PanelForces& forces) {
    using unit::kN;
    using unit::kN_m;
    const std::array placed_on = placed_reactions(panel, forces);
    std::array through_the_slab = placed_on;
    for (const PlacedLoad& placed : forces.placed) {
        if (placed.side >= 0 && !panel.sides[placed.side].free()) {
            through_the_slab[placed.side] -= values_of(placed.load).times(placed.place.length());
        }
    }

    // The outline may differ by a hair from the rectangle fitted to it, and it is the outline that is loaded.
    const double fit = ratio(area(panel.outline), panel.size[0] * panel.size[1]);
    for (int side = 0; side < 4; ++side) {
        if (panel.sides[side].free()) {
            continue;
        }
        EdgeForces& edge = forces.edges[side];
        edge.area = loaded_area(panel, forces, side);
        const auto part = state_reaction(panel, side, fit * area(edge.area), placed_on[side], steps, forces);
        std::ranges::for_each(edge.area, [&](Point& p) { p = panel.frame.at(p); });
        const auto length = steps.known("l", unit::m, panel.side_length(side));

        auto shear = forces.design_load * part / length;
        if (forces.spanning == Spanning::one_way && axis_across(side) == forces.main_axis) {
            // Away from its ends, a one-way panel brings the whole depth of that area to each metre of the side.
            shear = forces.design_load * steps.known("l_v", unit::m, fit * depth_of_area(panel, forces, side));
        }
        const Force lines = code.ultimate().greatest(through_the_slab[side]);
        std::optional<Term<SlabShear>> of_lines = design.line_shear[side];
        if (!of_lines && lines > kN(1e-9)) {
            of_lines = steps.known("P_d", kN, lines) / least(panel.lx / 2, length);
        }
        shear = of_lines ? shear + *of_lines : shear;
        edge.shear = steps.let(phrase("Design shear"), "v_Sd", kN_m, factor ? *factor * shear : shear);
        find_peak_shear(panel, side, of_lines, design.end_twisting[side], steps, forces);
    }
}

namespace {

/// By the rule of the areas, with a weight between those of a simple and a fixed side.
std::vector<ByCase<Force>> shifts_by_area(const Panel& panel, PanelForces& forces) {
    std::vector<ByCase<Force>> shifts(4);
    for (int side = 0; side < 4; ++side) {
        if (Polygon& part = forces.edges[side].area; !panel.sides[side].free()) {
            const Area before = area(part);
            part = loaded_area(panel, forces, side);
            shifts[side] = values_of(forces.load).times(area(part) - before);
            std::ranges::for_each(part, [&](Point& p) { p = panel.frame.at(p); });
        }
    }
    return shifts;
}

/// By statics: the moment that a side has lost, over the span, goes to the sides that face it, or else to all the
/// others.
std::vector<ByCase<Force>> shifts_by_statics(const Panel& panel, const PanelForces& forces) {
    std::vector<ByCase<Force>> shifts(panel.sides.size());
    for (int side = 0; side < panel.side_count(); ++side) {
        const auto borne = [&](int other, double facing) {
            return other != side && !panel.sides[other].bearings.empty() &&
                           -dot(panel.inwards(side), panel.inwards(other)) > facing
                       ? panel.side_length(other)
                       : Length{};
        };
        const auto total = [&](double facing) {
            Length sum;
            for (int other = 0; other < panel.side_count(); ++other) {
                sum += borne(other, facing);
            }
            return sum;
        };
        const double facing = total(0.5) > Length{} ? 0.5 : -2;
        if (forces.edges[side].fixity >= 1 || total(facing) <= Length{}) {
            continue;
        }
        const ByCase<Force> moved = forces.edges[side].by_case.by_action().times(
            (forces.edges[side].fixity - 1) * ratio(panel.side_length(side), panel.depth_from(side)));
        shifts[side] -= moved;
        for (int other = 0; other < panel.side_count(); ++other) {
            shifts[other] += moved.times(ratio(borne(other, facing), total(facing)));
        }
    }
    return shifts;
}

} // namespace

void shift_reactions(const Panel& panel, const DesignCode& code, const Steps& steps, PanelForces& forces) {
    const std::vector<ByCase<Force>> shifts =
        panel.analysis.solver == Solver::tables ? shifts_by_area(panel, forces) : shifts_by_statics(panel, forces);
    for (int side = 0; side < panel.side_count(); ++side) {
        const ByCase<LineLoad> shift = shifts[side].by_action().over(panel.side_length(side));
        if (magnitude(shift) < unit::kN_m(1e-9)) {
            continue;
        }
        EdgeForces& edge = forces.edges[side];
        const auto named = known_by_case(steps, "Δr_g", "Δr_q", unit::kN_m, shift);
        const Text title = steps.recording() ? phrase("Dead reaction on the %1").with(panel.side_title(side)) : Text{};
        edge.reaction = let_by_case(
            steps, {title, "r_g", phrase("Live reaction"), "r_q"}, unit::kN_m,
            edge.reaction.map([&](LoadCase load_case, const Term<LineLoad>& before) {
                return before + named.at(load_case.action == Action::other ? load_case : LoadCase{load_case.action});
            }));
        if (edge.parts.size() > 1) {
            edge.parts.push_back({{{}, panel.side_length(side)}, shift});
        }
        if (const LineLoad more = code.ultimate().greatest(shift); more > LineLoad{}) {
            edge.shear =
                steps.let(phrase("Design shear"), "v_Sd", unit::kN_m, edge.shear + steps.known("Δv", unit::kN_m, more));
            if (edge.peak_shear) {
                edge.peak_shear = steps.let(phrase("Greatest shear along that edge"), "v_Sd,max", unit::kN_m,
                                            *edge.peak_shear + steps.known("Δv", unit::kN_m, more));
            }
        }
    }
}

} // namespace lajedo
