#include "core/analysis/tables/strip.hpp"
#include "core/actions/case_steps.hpp"

namespace lajedo {
namespace {

using unit::kN_m;
using unit::kNm_m;
using unit::m;

Term<LineLoad> factored(const StripLoad& load, const Combination& factors, const Steps& steps) {
    const auto force = factors.of(load.force);
    // A formula needs its operands recorded, even a load that this combination leaves off.
    return force.value == LineLoad{} ? steps.known("P", kN_m, {})
                                     : steps.let(phrase("Load on the strip"), "P", kN_m, force);
}

bool spread(const StripLoad& load) {
    return load.extent.value > tolerance;
}

/// The end moments that one load causes.
std::array<Term<SlabMoment>, 2> end_moments(const Strip& strip, const StripLoad& load, Term<LineLoad> force,
                                            const Steps& steps) {
    std::array<Term<SlabMoment>, 2> ends{steps.known("m_A,P", kNm_m, {}), steps.known("m_B,P", kNm_m, {})};
    if (!strip.fixed[0] && !strip.fixed[1]) {
        return ends;
    }
    const auto l = strip.span;
    const auto a = load.at;
    const auto b = steps.let(phrase("Distance from the other end"), "b", m, l - a);
    const auto clamped = [&](Term<Length> near, Term<Length> far) {
        const auto point = near * power<2>(far);
        return force / power<2>(l) * (spread(load) ? point + power<2>(load.extent) * (l - 3 * far) / 12 : point);
    };
    const std::array both{steps.let(phrase("At the first end, if both were fixed"), "m_A,P", kNm_m, clamped(a, b)),
                          steps.let(phrase("At the second end, if both were fixed"), "m_B,P", kNm_m, clamped(b, a))};
    for (int end = 0; end < 2; ++end) {
        if (strip.fixed[end]) {
            ends[end] = strip.fixed[1 - end] ? both[end] : both[end] + both[1 - end] / 2;
        }
    }
    return ends;
}

/// Where the shear changes sign.
Length place_of_peak(const Strip& strip, Pressure uniform, LineLoad reaction,
                     const std::vector<Term<LineLoad>>& forces) {
    Interval search{{}, strip.span.value};
    for (int halving = 0; halving < 50; ++halving) {
        const Length x = search.middle();
        LineLoad shear = reaction - uniform * x;
        for (std::size_t i = 0; i < forces.size(); ++i) {
            const StripLoad& load = *strip.loads[i];
            const double passed = 0.5 + ratio(x - load.at.value, std::max(load.extent.value, unit::mm(1e-6)));
            shear -= forces[i].value * std::clamp(passed, 0.0, 1.0);
        }
        (shear > LineLoad{} ? search.from : search.to) = x;
    }
    return search.middle();
}

StripForces solve_cantilever(const Strip& strip, Term<Pressure> uniform, const Combination& factors,
                             const Steps& steps) {
    auto moment = uniform * power<2>(strip.span) / 2;
    Sum<LineLoad> shear;
    for (const StripLoad* load : strip.loads) {
        const auto force = factored(*load, factors, steps);
        shear.add(force);
        moment = moment + force * load->at;
        if (const auto couple = factors.of(load->couple); couple.value != SlabMoment{}) {
            moment = moment + couple;
        }
    }
    return {{}, {steps.let(phrase("Moment at the root"), "m_0", kNm_m, moment), {}}, {shear.total(), {}}};
}

} // namespace

Strip strip_of(const Panel& panel, int axis) {
    const auto [start, end] = ends_of(axis);
    return {called("l", panel.span[axis]), {panel.sides[start].fixed(), panel.sides[end].fixed()}, panel.cantilever()};
}

std::vector<StripLoad> strip_loads(const Panel& panel, const PanelForces& forces, const Steps& steps) {
    const int axis = forces.main_axis;
    const int start = panel.cantilever() ? panel.root : ends_of(axis)[0];
    const Length span = panel.span[axis].value;
    const Length width = panel.size[1 - axis];
    const auto on_span = [&](Point local) {
        const Length from_outline =
            at_far_end(start) ? panel.size[axis] - coordinate(local, axis) : coordinate(local, axis);
        return std::clamp(from_outline - panel.sides[start].span_inset, Length{}, span);
    };
    std::vector<StripLoad> loads;
    for (const PlacedLoad& placed : forces.placed) {
        if (placed.side >= 0 && !panel.sides[placed.side].free()) {
            continue;
        }
        const auto [from, to] = placed.place;
        const Interval along = between(on_span(from), on_span(to));
        Interval across = between(coordinate(from, 1 - axis), coordinate(to, 1 - axis));
        const bool banded = magnitude(coordinate(to - from, axis)) > across.length() + tolerance;
        if (banded) {
            const Length half = std::min(span / 2.0, width) / 2.0;
            const Length middle = std::min(std::max(across.middle(), half), width - half);
            across = {middle - half, middle + half};
        }
        ByCase<Term<LineLoad>> force = placed.load;
        if (magnitude(placed.place.length() - across.length()) > unit::mm(0.01) || banded) {
            const auto length = steps.known("l_w", m, placed.place.length());
            const auto over = steps.known("b_w", m, across.length());
            force =
                let_by_case(steps, {phrase("Per metre of strip, dead"), "G", phrase("Per metre of strip, live"), "Q"},
                            kN_m, force.times(length).over(over));
        }
        loads.push_back({across, banded, force, banded ? ByCase<Term<SlabMoment>>{} : placed.couple,
                         steps.given(phrase("Distance from the support to its centre"), "a", m, along.middle()),
                         steps.known("c", m, along.length() > tolerance ? along.length() : Length{})});
    }
    return loads;
}

StripForces solve_strip(const Strip& strip, Term<Pressure> uniform, const Combination& factors, const Steps& steps) {
    if (strip.cantilever) {
        return solve_cantilever(strip, uniform, factors, steps);
    }
    const auto l = strip.span;
    std::vector<Term<LineLoad>> forces;
    std::array<Sum<SlabMoment>, 2> from_lines;
    std::array<Sum<LineLoad>, 2> shares;
    for (const StripLoad* load : strip.loads) {
        const auto force = forces.emplace_back(factored(*load, factors, steps));
        const auto ends = end_moments(strip, *load, force, steps);
        from_lines[0].add(ends[0]);
        from_lines[1].add(ends[1]);
        shares[0].add(force * (l - load->at) / l);
        shares[1].add(force * load->at / l);
    }
    StripForces result;
    for (int end = 0; end < 2; ++end) {
        const char* symbol = end == 0 ? "m_A" : "m_B";
        const auto own = uniform * power<2>(l) / (strip.fixed[1 - end] ? 12 : 8);
        result.ends[end] = strip.fixed[end] ? steps.let(phrase("Moment at a fixed end"), symbol, kNm_m,
                                                        forces.empty() ? own : own + from_lines[end].total())
                                            : steps.known(symbol, kNm_m, {});
        const LineLoad shear =
            shares[end].total().value + (from_lines[end].total().value - from_lines[1 - end].total().value) / l.value;
        result.line_shear[end] = steps.known("v_P", kN_m, shear);
    }
    const bool restrained = strip.fixed[0] || strip.fixed[1];
    auto support = forces.empty() ? uniform * l / 2 : uniform * l / 2 + shares[0].total();
    support = restrained ? support + (result.ends[0] - result.ends[1]) / l : support;
    const auto reaction = steps.let(phrase("Reaction at the first end"), "r_A", kN_m, support);
    const auto x = steps.given(phrase("Place where the shear changes sign"), "x", m,
                               place_of_peak(strip, uniform.value, reaction.value, forces));
    auto moment = reaction * x - uniform * power<2>(x) / 2;
    moment = strip.fixed[0] ? moment - result.ends[0] : moment;
    for (std::size_t i = 0; i < forces.size(); ++i) {
        const StripLoad& load = *strip.loads[i];
        const Length past = x.value - load.at.value;
        if (past > load.extent.value / 2.0 + unit::mm(0.001)) {
            moment = moment - forces[i] * (x - load.at);
        } else if (spread(load) && past > -load.extent.value / 2.0) {
            moment = moment - forces[i] * power<2>(x - load.at + load.extent / 2) / (2 * load.extent);
        }
    }
    result.span = steps.let(phrase("Span moment of the strip"), "m", kNm_m, moment);
    return result;
}

Term<Length> strip_deflection(const Strip& strip, const Combination& factors,
                              Term<Product<Stress, SlabInertia>> rigidity, const Steps& steps) {
    const auto l = strip.span;
    Sum<Product<LineLoad, Volume>> bending;
    for (const StripLoad* load : strip.loads) {
        const auto force = factored(*load, factors, steps);
        const auto a = load->at;
        const auto c = load->extent;
        if (strip.cantilever) {
            const auto point = power<2>(a) * (3 * l - a);
            bending.add(force * (spread(*load) ? point + power<2>(c) * (l - a) / 4 : point) / 6);
            if (const auto couple = factors.of(load->couple); couple.value != SlabMoment{}) {
                bending.add(couple * power<2>(l) / 2);
            }
            continue;
        }
        // The closed form holds on one side of midspan, so a load across it is taken in two parts.
        const Interval covered{a.value - c.value / 2.0, a.value + c.value / 2.0};
        for (const Interval& half : {Interval{{}, l.value / 2.0}, Interval{l.value / 2.0, l.value}}) {
            const Interval part = spread(*load) ? common(covered, half) : covered;
            if (spread(*load) ? part.length() <= Length{} : half.from > Length{}) {
                continue;
            }
            const auto e = steps.known("e", m, std::min(part.middle(), l.value - part.middle()));
            const auto shape = 3 * power<2>(l) - 4 * power<2>(e);
            const auto length = steps.known("c_1", m, part.length());
            bending.add(spread(*load) ? force * length / c * e * (shape - power<2>(length)) / 48
                                      : force * e * shape / 48);
        }
        if (strip.fixed[0] || strip.fixed[1]) {
            const auto ends = end_moments(strip, *load, force, steps);
            const auto total = bending.total() - (ends[0] + ends[1]) * power<2>(l) / 16;
            bending = {};
            bending.add(total);
        }
    }
    return steps.let(phrase("Deflection from the other loads"), "a_P", unit::cm,
                     bending.empty() ? Term<Length>{} : bending.total() / rigidity);
}

std::vector<StripZone> strip_zones(const Strip& unloaded, const std::vector<StripLoad>& loads, Length width) {
    std::vector<Length> cuts{Length{}, width};
    std::vector<Interval> bands;
    for (const StripLoad& load : loads) {
        cuts.insert(cuts.end(), {load.across.from, load.across.to});
        if (load.banded) {
            bands.push_back(load.across);
        }
    }
    std::sort(cuts.begin(), cuts.end());
    std::vector<StripZone> zones(1);
    for (const Interval& band : merged(bands)) {
        zones.push_back({band, {}});
    }
    for (StripZone& zone : zones) {
        for (std::size_t i = 1; i < cuts.size(); ++i) {
            const Length at = (cuts[i - 1] + cuts[i]) / 2.0;
            if (cuts[i] - cuts[i - 1] <= tolerance || (zone.band && !zone.band->holds(at))) {
                continue;
            }
            Strip strip = unloaded;
            for (const StripLoad& load : loads) {
                if (load.across.holds(at) && (zone.band || !load.banded)) {
                    strip.loads.push_back(&load);
                }
            }
            if (std::ranges::find(zone.strips, strip.loads, &Strip::loads) == zone.strips.end()) {
                zone.strips.push_back(std::move(strip));
            }
        }
        if (zone.strips.empty()) {
            zone.strips.push_back(unloaded);
        }
    }
    return zones;
}

} // namespace lajedo
