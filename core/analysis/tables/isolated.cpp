#include "core/analysis/tables/isolated.hpp"
#include "core/actions/case_steps.hpp"

namespace lajedo {
namespace {

using unit::kNm_m;

ByCase<RitzPeaks> solve_placed_loads(const Panel& panel, const PanelForces& forces, double poisson) {
    const auto on_spans = [&](Point local) {
        return std::array{raw(local.x - panel.sides[3].span_inset), raw(local.y - panel.sides[0].span_inset)};
    };
    ByCase<std::vector<RitzLine>> lines;
    for (const PlacedLoad& placed : forces.placed) {
        if (placed.side >= 0 && !panel.sides[placed.side].free()) {
            continue;
        }
        const auto from = on_spans(placed.place.from);
        const auto to = on_spans(placed.place.to);
        for (const auto& [load_case, load] : placed.load) {
            lines[load_case].push_back(
                {from, to, raw(load.value), raw(placed.couple.at(load_case).value), placed.side});
        }
    }
    const RitzPlate plate{{raw(panel.span[0].value), raw(panel.span[1].value)}, supports_of(panel), poisson};
    return lines.map([&](const std::vector<RitzLine>& own) { return solve_ritz(plate, 0, own); });
}

template <class Q>
void keep_greater(Term<Q>& kept, const Term<Q>& other) {
    if (other.value >= kept.value) {
        kept = other;
    }
}

/// Each value at its greatest over the strips of a zone.
StripForces envelope(const StripZone& zone, Term<Pressure> uniform, const Combination& factors, const Steps& steps) {
    if (steps.recording() && zone.band) {
        steps.remark(phrase("In the band from %1 to %2 across the span:")
                         .with(measure(zone.band->from, unit::m), measure(zone.band->to, unit::m)));
    }
    StripForces worst;
    for (const Strip& strip : zone.strips) {
        // A strip with fewer of the same loads cannot govern.
        if (std::ranges::any_of(zone.strips, [&](const Strip& other) {
                return &other != &strip && std::ranges::includes(other.loads, strip.loads);
            })) {
            continue;
        }
        const StripForces forces = solve_strip(strip, uniform, factors, steps);
        keep_greater(worst.span, forces.span);
        for (int end = 0; end < 2; ++end) {
            keep_greater(worst.ends[end], forces.ends[end]);
            keep_greater(worst.line_shear[end], forces.line_shear[end]);
        }
    }
    return worst;
}

} // namespace

IsolatedPanel::IsolatedPanel(const Panel& panel, const PanelForces& forces, CoefficientSource& source, double poisson,
                             const Steps& steps)
    : panel_(&panel), forces_(&forces), poisson_(poisson) {
    if (!panel.cantilever()) {
        divisors_ = source.divisors(panel, supports_of(panel), steps);
    }
    if (!panel.cantilever() && panel.has_free_side()) {
        line_peaks_ = solve_placed_loads(panel, forces, poisson);
    } else if (forces.spanning != Spanning::two_way) {
        strip_loads_ = strip_loads(panel, forces, steps);
    }
    if (panel.cantilever() || !strip_loads_.empty()) {
        zones_ = strip_zones(strip_of(panel, forces.main_axis), strip_loads_, panel.size[1 - forces.main_axis]);
    }
}

IsolatedMoments IsolatedPanel::moments(Term<Pressure> uniform, const Combination& factors, const Steps& steps) const {
    IsolatedMoments result;
    add_divided(uniform, factors, steps, result);
    for (int side = 0; side < 4; ++side) {
        result.end_twisting[side] = divisors_.end_twisting[side] * uniform.value * panel_->lx.value * panel_->lx.value;
    }
    add_strip_zones(*panel_, forces_->main_axis, zones_, uniform, factors, steps, result);
    return result;
}

void add_strip_zones(const Panel& panel, int axis, const std::vector<StripZone>& zones, Term<Pressure> uniform,
                     const Combination& factors, const Steps& steps, IsolatedMoments& result) {
    const std::array sides = panel.cantilever() ? std::array{panel.root, opposite(panel.root)} : ends_of(axis);
    SpanForces& span = result.spans[axis];
    for (const StripZone& zone : zones) {
        const StripForces worst = envelope(zone, uniform, factors, steps);
        if (!zone.band) {
            span.moment = span.isolated = worst.span;
        } else if (!panel.cantilever()) {
            span.bands.push_back({*zone.band, worst.span});
        }
        for (int end = 0; end < 2; ++end) {
            const int side = sides[end];
            if (!zone.band) {
                result.edges[side] = worst.ends[end];
            } else if (panel.sides[side].fixed()) {
                result.edge_bands[side].push_back({*zone.band, worst.ends[end]});
            }
            if (worst.line_shear[end].value > result.line_shear[side].value_or(Term<SlabShear>{}).value) {
                result.line_shear[side] = worst.line_shear[end];
            }
        }
    }
}

void IsolatedPanel::add_divided(Term<Pressure> uniform, const Combination& factors, const Steps& steps,
                                IsolatedMoments& result) const {
    // Peaks of the walls and railings are added to those of the uniform load, which errs on the safe side.
    const auto moment = [&](const Text& title, const char* symbol, const Divisors::Divisor& divisor, auto peak_of) {
        Sum<SlabMoment> sum;
        if (divisor) {
            sum.add(uniform * power<2>(panel_->lx) / *divisor);
        }
        if (!line_peaks_.empty()) {
            const auto peaks =
                line_peaks_.map([&](const RitzPeaks& own) { return from_raw<SlabMoment>(peak_of(own)); });
            sum.add(factors.of(known_by_case(steps, "m_G", "m_Q", kNm_m, peaks)));
        }
        return sum.empty() ? steps.known(symbol, kNm_m, {}) : steps.let(title, symbol, kNm_m, sum.total());
    };
    for (int axis = 0; axis < 2; ++axis) {
        if (!zones_.empty() && axis == forces_->main_axis) {
            continue;
        }
        SpanForces& span = result.spans[axis];
        span.moment = span.isolated =
            moment(axis == 0 ? phrase("Span moment along x") : phrase("Span moment along y"), "m", divisors_.span[axis],
                   [&](const RitzPeaks& peaks) { return peaks.sagging[axis]; });
        if (divisors_.twisting_bottom[axis]) {
            span.moment = moment(phrase("The same, with twisting"), "m_b", divisors_.twisting_bottom[axis],
                                 [&](const RitzPeaks& peaks) { return peaks.wood_armer_bottom[axis]; });
            span.top = moment(phrase("Moment on the top bars, with twisting"), "m_t", divisors_.twisting_top[axis],
                              [&](const RitzPeaks& peaks) { return peaks.wood_armer_top[axis]; });
        }
        const auto [start, end] = ends_of(axis);
        for (const int side : {start, end}) {
            if (side == end && panel_->sides[start].fixed() && panel_->sides[end].fixed() && line_peaks_.empty()) {
                result.edges[end] = result.edges[start];
            } else if (panel_->sides[side].fixed()) {
                result.edges[side] = moment(
                    axis == 0 ? phrase("Edge moment on the bars along x") : phrase("Edge moment on the bars along y"),
                    "m_e", divisors_.edge[side], [&](const RitzPeaks& peaks) { return peaks.hogging[side]; });
            }
        }
    }
}

Term<Length> IsolatedPanel::uniform_deflection(Term<Pressure> uniform, Term<Stress> modulus) const {
    const auto stiffness = modulus * power<3>(panel_->stiff_thickness);
    if (panel_->cantilever()) {
        return 1.5 * uniform * power<4>(called("l", panel_->span[forces_->main_axis])) / stiffness;
    }
    return uniform * power<4>(panel_->lx) / (stiffness * divisors_.deflection);
}

std::optional<Term<Length>> IsolatedPanel::line_deflection(const Combination& factors, Term<Stress> modulus,
                                                           const Steps& steps) const {
    const auto rigidity = modulus * power<3>(panel_->stiff_thickness) / 12;
    if (!line_peaks_.empty()) {
        const auto parts = line_peaks_.map([&](const RitzPeaks& peaks) {
            return unit::m(peaks.deflection * (1 - poisson_ * poisson_) / raw(rigidity.value));
        });
        const auto sum = factors.of(known_by_case(steps, "a_G", "a_Q", unit::cm, parts));
        return sum.value == Length{}
                   ? std::nullopt
                   : std::optional(steps.let(phrase("Deflection from walls and railings"), "a_P", unit::cm, sum));
    }
    return deepest_strip(zones_, factors, rigidity, steps);
}

std::optional<Term<Length>> deepest_strip(const std::vector<StripZone>& zones, const Combination& factors,
                                          Term<Product<Stress, SlabInertia>> rigidity, const Steps& steps) {
    const Strip* worst = nullptr;
    Length deepest;
    for (const StripZone& zone : zones) {
        for (const Strip& strip : zone.strips) {
            if (const Length sag = strip_deflection(strip, factors, rigidity, {}).value; sag > deepest) {
                deepest = sag;
                worst = &strip;
            }
        }
    }
    return worst != nullptr ? std::optional(strip_deflection(*worst, factors, rigidity, steps)) : std::nullopt;
}

} // namespace lajedo
