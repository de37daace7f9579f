#include "core/checks/sections.hpp"
#include "core/design/concentrated_load.hpp"

namespace lajedo {

namespace {

using unit::kNm_m;

/// Returns false if the run has no bars to check.
bool check_bending_under(const PanelCheck& on, const BarRun& run, Term<SlabMoment> moment, const Steps& steps) {
    if (!run.bars) {
        return false;
    }
    const auto resisted = steps.given(phrase("Moment that the bars resist"), "m_Rd", kNm_m,
                                      on.code.resistance({}, *run.bars, {run.provided()}).moment.value);
    if (!steps.check(phrase("The bars carry it"), moment, resisted)) {
        on.fail("concentrated-load",
                phrase("Its concentrated live load bends %1 by %2, and the bars resist %3. Use larger or closer bars."),
                measure(moment.value, kNm_m), measure(resisted.value, kNm_m));
    }
    return true;
}

/// Returns false if some bars are missing.
bool check_bending_under(const PanelCheck& on, const ConcentratedEffects& load, const Steps& steps) {
    bool complete = true;
    for (int axis = 0; axis < 2 && !on.panel.cantilever(); ++axis) {
        if (const auto& bottom = on.design.bottom[axis]) {
            complete = check_bending_under(on, *bottom, load.sagging(axis, steps), steps) && complete;
        }
    }
    for (int side = 0; side < on.panel.side_count(); ++side) {
        for (const int line : on.panel.sides[side].support_lines) {
            if (load.hogs_over(on.layout, line, side)) {
                const auto uniform = steps.known("m_d", kNm_m, on.all_forces.support_lines[line].moment.value);
                complete = check_bending_under(on, on.all_designs.support_lines[line].top,
                                               load.hogging(side, uniform, steps), steps) &&
                           complete;
            }
        }
    }
    return complete;
}

void check_local_punching(const PanelCheck& on, const ConcentratedEffects& load, Length depth, SteelArea steel,
                          const Steps& steps) {
    PunchingCase loaded;
    loaded.position = on.panel.has_free_side() && !on.panel.ribs ? ColumnPosition::edge : ColumnPosition::interior;
    loaded.sides = {load.side(), load.side()};
    loaded.depth = steps.given(phrase("Effective depth"), "d", unit::cm, depth);
    loaded.steel_ratio = steps.given(phrase("Ratio of tension steel"), "ρ", unit::percent, ratio(steel, depth));
    loaded.force = load.force();
    loaded.beta = steps.known("β", unit::none, 1);
    const auto acting = on.code.punching_stress(steps, loaded, 2 * loaded.depth).stress;
    const auto resisting = on.code.punching_resistance(steps, loaded);
    if (!steps.check(phrase("It does not punch through"), acting, resisting)) {
        on.fail(
            "concentrated-load",
            on.panel.ribs
                ? phrase(
                      "Its concentrated live load punches the topping of %1, with %2 against %3. Thicken the topping.")
                : phrase("Its concentrated live load punches %1, with %2 against %3. Thicken it."),
            measure(acting.value, unit::MPa), measure(resisting.value, unit::MPa));
    }
}

/// One layer of bars resists both the sagging under the load and the hogging around it, in a fan of yield lines.
bool check_topping_under(const PanelCheck& on, const ConcentratedEffects& load, const Steps& steps) {
    const RibSection& ribs = *on.panel.ribs;
    const auto& [first, second] = on.design.top_mat;
    if (!first || !second || !first->bars || !second->bars) {
        return false;
    }
    const auto gap = ribs.spacing - ribs.width;
    if (load.side().value >= gap.value) {
        return true;
    }
    steps.remark(phrase("On the topping, between the ribs:"));
    const SteelArea steel = std::min(first->provided(), second->provided());
    const Length from_top =
        std::min(on.code.basis().top_cover.value + first->bars->diameter.value / 2.0, ribs.topping.value);
    const Length from_bottom = ribs.topping.value - from_top;
    const auto resisted_at = [&](Length depth) {
        return depth > unit::mm(5) ? on.code.resistance({}, {{ribs.topping.value}, {depth}}, {steel}).moment.value
                                   : SlabMoment{};
    };
    const auto needed = steps.let(phrase("Sagging and hogging together, in a fan"), "m_Q", kNm_m,
                                  load.force() / (2 * steps.known("π", unit::none, std::numbers::pi)) *
                                      (1 - 2 * load.side() / (3 * gap)));
    const auto resisted = steps.given(phrase("Moment that the bars resist"), "m_Rd", kNm_m,
                                      resisted_at(from_top) + resisted_at(from_bottom));
    if (!steps.check(phrase("The bars carry it"), needed, resisted)) {
        on.fail(
            "concentrated-load",
            phrase(
                "Its concentrated live load bends the topping of %1 by %2, and that resists %3. Thicken the topping."),
            measure(needed.value, kNm_m), measure(resisted.value, kNm_m));
    }
    check_local_punching(on, load, std::max(from_top, from_bottom), steel, steps);
    return true;
}

void check_ribs_under(const PanelCheck& on, const ConcentratedEffects& load, const Steps& steps) {
    for (int side = 0; side < std::ssize(on.design.shear); ++side) {
        const ShearCheck& shear = on.design.shear[side];
        if (!shear.passes || shear.resisting.value <= SlabShear{}) {
            continue;
        }
        const auto acting = load.rib_shear(side, steps);
        if (!steps.check(phrase("No links are needed"), acting, shear.resisting)) {
            on.fail("concentrated-load",
                    phrase("Its concentrated live load shears a rib of %1 by %2, and the rib resists %3. Widen or "
                           "deepen the ribs."),
                    measure(acting.value * on.panel.ribs->spacing.value, unit::kN),
                    measure(shear.resisting.value * on.panel.ribs->spacing.value, unit::kN));
            return;
        }
    }
}

/// On its lightest bars. A cantilever has only its top ones.
bool check_solid_slab_under(const PanelCheck& on, const ConcentratedEffects& load, const Steps& steps) {
    std::array<const BarRun*, 2> runs{};
    if (on.panel.cantilever()) {
        runs.fill(top_steel(on, on.panel.root));
    } else if (on.design.bottom[0] && on.design.bottom[1]) {
        runs = {&*on.design.bottom[0], &*on.design.bottom[1]};
    }
    if (std::ranges::any_of(runs, [](const BarRun* run) { return run == nullptr || !run->bars; })) {
        return false;
    }
    const Length depth = std::min((runs[0]->section.depth.value + runs[1]->section.depth.value) / 2.0,
                                  on.panel.thickness.value - on.code.basis().cover.value);
    check_local_punching(on, load, depth,
                         from_raw<SteelArea>(std::sqrt(raw(runs[0]->provided()) * raw(runs[1]->provided()))), steps);
    return true;
}

} // namespace

Coverage check_concentrated_load(const PanelCheck& on) {
    if (!ConcentratedEffects::on(on.slab, on.panel, on.forces, on.code, {})) {
        const bool unknown =
            on.slab.room.empty() && !on.slab.concentrated_live && on.code.expects_concentrated_load(on.slab.use);
        return unknown ? Coverage::left_out(
                             phrase("The concentrated live load of %1 is not known. Choose a room, or type the load."))
                       : Coverage::not_needed();
    }
    const Steps steps = on.passage(Chapter::shear, phrase("Concentrated live load"));
    const ConcentratedEffects load = ConcentratedEffects::on(on.slab, on.panel, on.forces, on.code, steps).value();
    const bool bending = check_bending_under(on, load, steps);
    if (on.panel.ribs) {
        check_ribs_under(on, load, steps);
    }
    const bool local = on.panel.ribs ? check_topping_under(on, load, steps) : check_solid_slab_under(on, load, steps);
    if (!bending || !local) {
        return Coverage::left_out(phrase("%1 lacks some of the bars that would carry its concentrated live load."));
    }
    const bool overhang = !on.panel.cantilever() && (on.forces.hangs || !on.panel.overhangs.empty() ||
                                                     (!on.panel.columns.empty() && on.panel.has_free_side()));
    return overhang ? Coverage::left_out(phrase("The concentrated live load is not tried on the free edges of %1."))
                    : Coverage::made();
}

} // namespace lajedo
