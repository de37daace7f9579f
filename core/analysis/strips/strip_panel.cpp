#include "core/analysis/strips/strip_panel.hpp"
#include "core/analysis/panel_loads.hpp"

namespace lajedo {
namespace {

using unit::kN_m;
using unit::kN_m2;
using unit::kNm_m;

/// The shear of `line_shear` is then the whole reaction.
StripForces evenly_loaded(const Strip& strip, Term<Pressure> load, const Steps& steps) {
    const auto fixed_ends = std::ranges::count(strip.fixed, true);
    const auto whole = load * power<2>(strip.span);
    StripForces found;
    found.span = steps.let(phrase("Span moment of the strip"), "m", kNm_m,
                           fixed_ends == 1 ? 9 * whole / 128 : whole / (fixed_ends == 0 ? 8 : 24));
    const auto hogging =
        fixed_ends > 0 ? steps.let(phrase("Moment at a fixed end"), "m_e", kNm_m, whole / (fixed_ends == 1 ? 8 : 12))
                       : Term<SlabMoment>{};
    for (int end = 0; end < 2; ++end) {
        found.ends[end] = strip.fixed[end] ? hogging : steps.known("m_e", kNm_m, {});
        found.line_shear[end] =
            fixed_ends == 1 ? (strip.fixed[end] ? 5 : 3) * load * strip.span / 8 : load * strip.span / 2;
    }
    return found;
}

Text title_of(const StripSet& set) {
    if (set.role == StripSet::Role::base) {
        return set.axis == 0 ? phrase("Strips along x:") : phrase("Strips along y:");
    }
    const Text band = set.axis == 0 ? phrase("The strong band along x, from %1 to %2 across:")
                                    : phrase("The strong band along y, from %1 to %2 across:");
    const bool is_band = set.role == StripSet::Role::strong_band;
    const Interval where = is_band ? set.across.front() : set.along;
    const Text cut = set.axis == 0 ? phrase("Strips along x that the opening cuts, from %1 to %2:")
                                   : phrase("Strips along y that the opening cuts, from %1 to %2:");
    return (is_band ? band : cut).with(measure(where.from, unit::m), measure(where.to, unit::m));
}

/// Of bands over the same stretch, the greater stays.
void add_band(std::vector<Band>& bands, const Band& band, Term<SlabMoment> base) {
    const auto same = std::ranges::find_if(
        bands, [&](const Band& other) { return common(other.stretch, band.stretch).length() > tolerance; });
    if (same != bands.end()) {
        same->moment = band.moment.value > same->moment.value ? band.moment : same->moment;
    } else if (band.moment.value > base.value * (1 + 1e-9)) {
        bands.push_back(band);
    }
}

} // namespace

StripPanel::StripPanel(const Slab& slab, const Panel& panel, const PanelForces& forces, const DesignCode& code,
                       CoefficientSource& source, const Steps& steps)
    : panel_(&panel), forces_(&forces), sets_(lay_out_strips(slab, panel, forces, steps)) {
    if (forces.spanning == Spanning::one_way) {
        line_loads_ = strip_loads(panel, forces, steps);
    }
    if (panel.flight) {
        add_flight(code, steps);
    }
    if (!line_loads_.empty()) {
        zones_ = strip_zones(strip_of(panel, forces.main_axis), line_loads_, panel.size[1 - forces.main_axis]);
    }
    find_deflection(source, steps);
}

void StripPanel::add_flight(const DesignCode& code, const Steps& steps) {
    const Flight& flight = panel_->flight.value();
    slope_factor_ = 1 + ratio(flight.sloping.length(), flight.length) * (1 / flight.pitch().x - 1);
    if (panel_->own_loads.empty()) {
        return;
    }
    const auto length =
        steps.given(phrase("Length of the flight, on the plan"), "l_f", unit::m, flight.sloping.length());
    const auto rise = steps.given(phrase("Rise"), "H", unit::m, flight.rise);
    const auto riser = steps.let(phrase("Riser"), "e", unit::cm, rise / steps.known("n", unit::none, flight.steps));
    const auto extra = steps.let(phrase("More weight in the flight, from its slope and its steps"), "g_e", kN_m2,
                                 code.basis().concrete_weight *
                                     (panel_->thickness * (root(1 + power<2>(rise / length)) - 1) + riser / 2));
    steps.let(phrase("Design load on the flight"), "p_d,f", kN_m2,
              forces_->design_load + code.ultimate().of(ByCase<Term<Pressure>>{{dead_case, extra}}));
    const int start = ends_of(forces_->main_axis)[0];
    const Interval from_start = start == flight.foot
                                    ? flight.sloping
                                    : Interval{flight.length - flight.sloping.to, flight.length - flight.sloping.from};
    const Length inset = panel_->sides[start].span_inset;
    const Interval along =
        common({from_start.from - inset, from_start.to - inset}, {{}, panel_->span[forces_->main_axis].value});
    const auto extent = steps.known("c", unit::m, along.length());
    line_loads_.push_back({{{}, flight.width},
                           false,
                           {{dead_case, steps.let(phrase("Per metre of strip, dead"), "G", kN_m, extra * extent)}},
                           {},
                           steps.given(phrase("Distance from the support to its centre"), "a", unit::m, along.middle()),
                           extent});
}

/// A solid slab deflects as the elastic plate that it is, however its load is shared. Ribs and bands deflect as beams.
void StripPanel::find_deflection(CoefficientSource& source, const Steps& steps) {
    if (panel_->system->twists_as_a_plate() && forces_->spanning == Spanning::two_way &&
        !panel_->has_holes(HoleTreatment::strong_bands)) {
        bending_span_ = panel_->lx;
        deflection_divisor_ = steps.given(phrase("Divisor for the deflection, as an elastic plate"), "α_a", unit::none,
                                          source.divisors(*panel_, supports_of(*panel_), {}).deflection.value);
        return;
    }
    const std::vector<StripForces> solved = solve_sets({kN_m2(1)}, false, {});
    double deepest = -1;
    double divisor = 1;
    for (std::size_t index = 0; index < sets_.size(); ++index) {
        const Strip strip = strip_for(sets_[index], false);
        const double as_even_load = ratio(solved[index].span.value, evenly_loaded(strip, {kN_m2(1)}, {}).span.value);
        const double softness =
            as_even_load * slope_factor_ * std::array{5.0, 2.08, 1.0}.at(std::ranges::count(strip.fixed, true)) / 32;
        if (const double sag = softness * std::pow(raw(strip.span.value), 4); sag > deepest) {
            deepest = sag;
            divisor = 1 / softness;
            bending_span_ = strip.span;
        }
    }
    bending_span_ = steps.known("l", unit::m, bending_span_.value);
    deflection_divisor_ =
        steps.given(phrase("Divisor for the deflection, from the strip that bends most"), "α_a", unit::none, divisor);
}

Strip StripPanel::strip_for(const StripSet& set, bool all_simple) const {
    Strip strip = strip_of(*panel_, set.axis);
    const std::array on_a_band{set.along.from > tolerance, set.along.to < panel_->size[set.axis] - tolerance};
    Length span = set.along.length();
    for (int end = 0; end < 2; ++end) {
        strip.fixed[end] = strip.fixed[end] && !on_a_band.at(end) && !all_simple;
        span -= on_a_band.at(end) ? Length{} : panel_->sides[ends_of(set.axis)[end]].span_inset;
    }
    if (on_a_band[0] || on_a_band[1]) {
        strip.span = Steps(strip.span.node != nullptr ? strip.span.node->record : nullptr).known("l", unit::m, span);
    }
    return strip;
}

std::vector<StripForces> StripPanel::solve_sets(Term<Pressure> uniform, bool all_simple, const Steps& steps) const {
    std::vector<StripForces> solved;
    solved.reserve(sets_.size());
    for (const StripSet& set : sets_) {
        if (steps.recording() && sets_.size() > 1) {
            steps.remark(title_of(set));
        }
        Strip strip = strip_for(set, all_simple);
        auto load = set.share.value == 1 ? uniform : set.share * uniform;
        std::optional<StripLoad> partial;
        for (const auto& [index, end] : set.carried) {
            const StripSet& resting = sets_[index];
            const Length past = resting.loaded.length() - resting.along.length();
            const auto reaction =
                steps.let(phrase("Reaction of the strips that rest on it"), "r", kN_m,
                          past > Length{} ? solved[index].line_shear[end] +
                                                resting.share * uniform * steps.known("a", unit::m, past)
                                          : solved[index].line_shear[end]);
            const auto spread = reaction / steps.known("b", unit::m, set.across.front().length());
            const Interval where = resting.across.front();
            if (resting.role == StripSet::Role::base) {
                load = load + spread;
            } else {
                const auto extent = steps.known("c", unit::m, where.length());
                partial = {{},
                           false,
                           {{dead_case, spread * extent}},
                           {},
                           steps.known("a", unit::m, where.middle() - panel_->sides[ends_of(set.axis)[0]].span_inset),
                           extent};
            }
        }
        load = sets_.size() > 1 ? steps.let(phrase("Load on it"), "p", kN_m2, load) : load;
        if (partial) {
            strip.loads = {&*partial};
        }
        solved.push_back(partial ? solve_strip(strip, load, {}, steps) : evenly_loaded(strip, load, steps));
    }
    return solved;
}

IsolatedMoments StripPanel::moments(Term<Pressure> uniform, const Combination& factors, const Steps& steps) const {
    IsolatedMoments result;
    std::ranges::for_each(result.spans,
                          [&](SpanForces& span) { span.moment = span.isolated = steps.known("m", kNm_m, {}); });
    const std::vector<StripForces> solved =
        zones_.empty() ? solve_sets(uniform, false, steps) : std::vector<StripForces>{};
    for (std::size_t index = 0; index < solved.size(); ++index) {
        const StripSet& set = sets_[index];
        SpanForces& span = result.spans[set.axis];
        const bool base = set.role == StripSet::Role::base;
        if (base) {
            span.moment = span.isolated = solved[index].span;
        } else {
            add_band(span.bands, {set.across.front(), solved[index].span}, span.moment);
        }
        for (int end = 0; end < 2; ++end) {
            const int side = ends_of(set.axis)[end];
            if (base) {
                result.edges[side] = solved[index].ends[end];
            } else {
                add_band(result.edge_bands[side], {set.across.front(), solved[index].ends[end]}, result.edges[side]);
            }
        }
    }
    add_strip_zones(*panel_, forces_->main_axis, zones_, uniform, factors, steps, result);
    for (const int side : ends_of(1 - forces_->main_axis)) {
        if (forces_->spanning == Spanning::one_way && panel_->sides[side].fixed()) {
            result.edges[side] = steps.let(phrase("At a fixed edge along the strips, which holds the slab near it"),
                                           "m_e", kNm_m, uniform * power<2>(panel_->lx) / 12);
        }
    }
    return result;
}

Term<Length> StripPanel::uniform_deflection(Term<Pressure> uniform, Term<Stress> modulus) const {
    return uniform * power<4>(bending_span_) / (modulus * power<3>(panel_->stiff_thickness) * deflection_divisor_);
}

std::optional<Term<Length>> StripPanel::line_deflection(const Combination& factors, Term<Stress> modulus,
                                                        const Steps& steps) const {
    const auto rigidity = modulus * power<3>(panel_->stiff_thickness) / 12;
    return deepest_strip(zones_, factors,
                         panel_->flight ? rigidity / steps.known("k_θ", unit::none, slope_factor_) : rigidity, steps);
}

void StripPanel::apply_pattern(const DesignCode& code, const Steps& steps, PanelForces& forces) const {
    const auto half = half_of_the_live_load(forces, code, steps);
    const std::vector<StripForces> real = solve_sets({half.value}, false, {});
    const std::vector<StripForces> freed = solve_sets({half.value}, true, {});
    for (int axis = 0; axis < 2; ++axis) {
        SpanForces& span = forces.spans[axis];
        const auto raise = [&](const Text& title, Term<SlabMoment>& moment, std::optional<Length> place) {
            std::size_t chosen = sets_.size();
            for (std::size_t index = 0; index < sets_.size(); ++index) {
                const StripSet& set = sets_[index];
                const bool there = set.role == StripSet::Role::base || (place && set.across.front().holds(*place));
                chosen = set.axis == axis && there ? index : chosen;
            }
            if (chosen < sets_.size() && freed[chosen].span.value > real[chosen].span.value) {
                const auto simple =
                    steps.given(phrase("Its moment with every support simple"), "m_s", kNm_m, freed[chosen].span.value);
                moment = steps.let(title, "m", kNm_m,
                                   moment + simple -
                                       steps.given(phrase("Its moment with the real supports"), "m_r", kNm_m,
                                                   real[chosen].span.value));
            }
        };
        raise(axis == 0 ? phrase("Span moment along x") : phrase("Span moment along y"), span.isolated, std::nullopt);
        span.moment = span.isolated;
        std::ranges::for_each(
            span.bands, [&](Band& band) { raise(phrase("The same, in a band"), band.moment, band.stretch.middle()); });
    }
}

std::vector<LoadPath> StripPanel::load_paths() const {
    std::vector<LoadPath> paths;
    for (const StripSet& set : sets_) {
        const BarAxes axes = axes_along(*panel_, set.axis);
        const Interval widest =
            set.across.empty() ? Interval{}
                               : std::ranges::max(set.across, {}, [](Interval part) { return raw(part.length()); });
        const bool band = set.role == StripSet::Role::strong_band;
        // Off the middle, where the moments are written.
        const Length y = widest.from + (set.role == StripSet::Role::base ? 0.2 : 0.5) * widest.length();
        if (set.share.value > 0 && widest.length() > tolerance) {
            paths.push_back({{axes.at(set.along.from, y), axes.at(set.along.to, y)}, set.share, band});
        }
    }
    return paths;
}

} // namespace lajedo
