#include "core/checks/in_service.hpp"

#include "core/analysis/panel_loads.hpp"
#include "core/layout/slab_system.hpp"

namespace lajedo {

namespace {

using unit::cm;
using unit::MPa;

bool stays_flat(const PanelCheck& on) {
    const Room* room = find_room(on.slab.room);
    return room != nullptr && on.code.must_stay_flat(*room);
}

/// The long-term deflection, less that of the uncracked slab under its own weight.
Term<Length> after_fitting(const PanelCheck& on, const Steps& steps) {
    const Deflections& uncracked = on.forces.deflections;
    const Pressure lasting = on.code.quasi_permanent().of(values_of(on.forces.load));
    auto later = on.design.deflection.total.value();
    // Under loads that are not uniform, the share of the slab's weight in the deflection is not known.
    if (on.slab.self_weight && on.forces.placed.empty() && on.panel.loads.empty() && lasting > Pressure{}) {
        const auto weight = steps.known(
            "g_0", unit::kN_m2, on.code.basis().concrete_weight.value * on.panel.system->mean_thickness(on.slab));
        later = later - steps.let(phrase("Under its own weight"), "a_g", cm,
                                  uncracked.elastic * weight / steps.known("p_qp", unit::kN_m2, lasting));
    }
    return steps.let(phrase("After the fittings are in place"), "a_f", cm,
                     uncracked.own_share ? *uncracked.own_share * later : later);
}

/// A run of bars under its quasi-permanent moment.
struct ServiceRun {
    const BarRun* run = nullptr;
    double share = 0; ///< of its design moment
    bool sets_deflection = false;
};

std::vector<ServiceRun> runs_in_service(const PanelCheck& on) {
    std::vector<ServiceRun> runs;
    const auto add = [&](const BarRun& run, double share, bool sets_deflection) {
        if (run.bars && run.moment.value > SlabMoment{}) {
            runs.push_back({&run, share, sets_deflection});
        }
    };
    const auto add_banded = [&](const BandedRun& run, double share, bool sets_deflection) {
        add(run, share, sets_deflection);
        std::ranges::for_each(run.bands, [&](const RunInBand& band) { add(band.steel, share, sets_deflection); });
    };
    const ServiceShares& shares = on.forces.service;
    const double lasting = shares.quasi_permanent.value;
    for (const std::optional<BandedRun>& bottom : on.design.bottom) {
        if (bottom && !on.forces.collapse_moment) {
            add_banded(*bottom, lasting, true);
        }
    }
    std::ranges::for_each(on.design.zones,
                          [&](const BarZone& zone) { add(zone.steel, lasting, zone.face == Face::bottom); });
    // A joint's own share undoes redistribution, which does not happen in service.
    const double to_lasting = lasting / std::max(on.code.basis().for_cracks(shares).value, 1e-9);
    for (const Side& side : on.panel.sides) {
        for (const int line : side.support_lines) {
            add_banded(on.all_designs.support_lines[line].top,
                       to_lasting * on.all_forces.support_lines[line].service_share.value, on.panel.cantilever());
        }
    }
    return runs;
}

struct Stresses {
    Term<Stress> steel;
    Term<Stress> concrete;
};

/// In the cracked section, under the quasi-permanent moment.
Stresses stresses_in(const ServiceRun& at, const Steps& steps) {
    const ReinforcedSection section = at.run->combined(steps);
    const auto moment =
        steps.given(phrase("Quasi-permanent moment"), "m_qp", unit::kNm_m, at.share * at.run->moment.value);
    const auto modular_ratio = steps.known("α_e", unit::none, 15);
    const auto x = cracked_axis(steps, section, modular_ratio);
    const auto inertia = cracked_inertia(steps, section, modular_ratio, x);
    return {modular_ratio * moment * (section.depth - x) / inertia, moment * x / inertia};
}

/// Writes the steps of the run in which a stress is greatest, and returns that stress.
Term<Stress> greatest_stress(const std::vector<ServiceRun>& runs, Term<Stress> Stresses::* which, const Steps& steps) {
    const ServiceRun worst =
        std::ranges::max(runs, {}, [&](const ServiceRun& at) { return raw((stresses_in(at, {}).*which).value); });
    return stresses_in(worst, steps).*which;
}

} // namespace

// The two service shares differ only by the live load, so they give its share in the moments, wherever it stands.
Term<double> peak_over_lasting(const PanelCheck& on, const Steps& steps) {
    const ServiceCombinations service =
        on.code.in_service({}, on.code.category_of(on.slab.use, find_room(on.slab.room)));
    const ByCase<double> live{{live_case(), 1}};
    const double often = service.frequent.of(live);
    const double always = service.quasi_permanent.of(live);
    const double lasting = on.forces.service.quasi_permanent.value;
    const double added = (on.forces.service.frequent.value - lasting) * (1 - always) / (often - always);
    return steps.given(phrase("Characteristic moment over quasi-permanent moment"), "k_k", unit::none,
                       lasting > 0 ? std::clamp(1 + added / lasting, 1.0, 1 / always) : 1);
}

Term<Length> limit_with_camber(const PanelCheck& on, Term<Length> usual, Term<Length> span, const Steps& steps) {
    if (stays_flat(on)) {
        const auto flat = on.code.deflection_limit(steps, DeflectionLimit::flatness, span);
        // Where the beams deflect too, the usual limit has been scaled for them, and so is this one.
        const double scale =
            ratio(usual.value, on.code.deflection_limit({}, DeflectionLimit::appearance, {span.value}).value);
        usual = std::abs(scale - 1) < 1e-9 ? flat
                                           : steps.let(phrase("Limit, with the beams' deflection"), "a_lim", cm,
                                                       steps.known("k_b", unit::none, scale) * flat);
    }
    if (on.slab.camber <= Length{}) {
        return usual;
    }
    const auto camber =
        steps.known("a_c", cm, std::min(on.slab.camber, on.code.greatest_camber({}, {span.value}).value));
    return steps.let(phrase("Limit, with the camber"), "a_lim,c", cm, usual + camber);
}

Coverage check_camber(const PanelCheck& on) {
    if (on.slab.camber <= Length{}) {
        return Coverage::not_needed();
    }
    if (!on.design.deflection.total) {
        return deflection_unknown();
    }
    const Steps steps = on.passage(Chapter::deflection, phrase("Camber"));
    const auto camber = steps.given(phrase("Camber"), "a_c", cm, on.slab.camber);
    const auto greatest_camber = on.code.greatest_camber(steps, on.design.deflection.span);
    if (!steps.check(phrase("Not too much camber"), camber, greatest_camber)) {
        on.fail("camber", phrase("%1 has a camber of %2, more than the %3 that its span allows. Lower it."),
                measure(camber.value, cm), measure(greatest_camber.value, cm));
    }
    return Coverage::made();
}

Coverage check_deflection_under_fittings(const PanelCheck& on) {
    std::vector<std::pair<Fitting, Text>> fittings;
    if (stays_flat(on)) {
        fittings.emplace_back(Fitting::sports_flooring, phrase("Sports flooring"));
    }
    if (on.slab.partitions > LineLoad{}) {
        fittings.emplace_back(Fitting::partitions, phrase("Movable partitions"));
    }
    if (on.slab.ceiling != Ceiling::none) {
        fittings.emplace_back(on.slab.ceiling == Ceiling::bonded ? Fitting::bonded_ceiling : Fitting::hung_ceiling,
                              phrase("Ceiling"));
    }
    if (fittings.empty()) {
        return Coverage::not_needed();
    }
    if (!on.design.deflection.total) {
        return deflection_unknown();
    }
    const Steps steps = on.passage(Chapter::deflection, phrase("Deflection at floorings, ceilings and partitions"));
    const auto later = after_fitting(on, steps);
    for (const auto& [fitting, title] : fittings) {
        const auto limit = on.code.fitting_limit(steps, fitting, on.design.deflection.span);
        if (!steps.check(title, later, limit)) {
            on.design.deflection.passes = false;
            on.fail(
                "fitting-deflection",
                phrase("%1. %2: the slab deflects %3 after this is in place, more than the limit of %4. Thicken it."),
                title, measure(later.value, cm), measure(limit.value, cm));
        }
    }
    return Coverage::made();
}

Coverage check_stresses(const PanelCheck& on) {
    if (!on.code.stress_limits({})) {
        return Coverage::not_needed();
    }
    std::vector<ServiceRun> runs = runs_in_service(on);
    if (runs.empty()) {
        return on.design.passes
                   ? Coverage::not_needed()
                   : Coverage::left_out(phrase("The stresses in %1 are not known, since no bars pass there."));
    }
    const Steps steps = on.passage(Chapter::deflection, phrase("Stresses in service"));
    const StressLimits limits = on.code.stress_limits(steps).value();
    const auto peak = peak_over_lasting(on, steps);
    // That ratio is the span's. At a joint it must not lift the moment past the elastic one without load factors.
    const double kept = on.floor.settings.whole_floor() ? 1 : 0.8 * on.floor.settings.redistribution;
    std::vector<ServiceRun> at_peak = runs;
    std::ranges::for_each(
        at_peak, [&](ServiceRun& at) { at.share = std::min(at.share, share_if_dead(on.code) / kept / peak.value); });
    const auto steel =
        steps.let(phrase("Stress in the steel"), "σ_s", MPa, peak * greatest_stress(at_peak, &Stresses::steel, steps));
    if (!steps.check(phrase("Steel, under the characteristic load"), steel, limits.steel)) {
        on.fail("service-stress",
                phrase("Under the characteristic load, bars of %1 reach %2, more than the limit of %3. Use more steel, "
                       "or redistribute less."),
                measure(steel.value, MPa, 0), measure(limits.steel.value, MPa, 0));
    }
    if (limits.concrete) {
        const auto concrete = steps.let(phrase("Stress in the concrete"), "σ_c", MPa,
                                        peak * greatest_stress(at_peak, &Stresses::concrete, steps));
        if (!steps.check(phrase("Concrete, under the characteristic load"), concrete, *limits.concrete)) {
            on.fail("service-stress",
                    phrase("Under the characteristic load, the concrete of %1 reaches %2, more than the %3 allowed in "
                           "this exposure. Thicken it."),
                    measure(concrete.value, MPa, 1), measure(limits.concrete->value, MPa, 1));
        }
    }
    std::erase_if(runs, [](const ServiceRun& at) { return !at.sets_deflection; });
    if (!runs.empty()) {
        const auto lasting =
            steps.let(phrase("Stress in the concrete"), "σ_qp", MPa, greatest_stress(runs, &Stresses::concrete, steps));
        if (!steps.check(phrase("Creep is linear"), lasting, limits.linear_creep)) {
            on.problems.push_back(
                panel_problem(on.panel, Severity::warning, "service-stress",
                              phrase("Under the quasi-permanent load, the concrete of %1 reaches %2. Above %3 it "
                                     "creeps more than its deflection allows for. Thicken it."),
                              measure(lasting.value, MPa, 1), measure(limits.linear_creep.value, MPa, 1)));
        }
    }
    return Coverage::made();
}

} // namespace lajedo
