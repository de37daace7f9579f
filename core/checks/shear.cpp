#include "core/checks/sections.hpp"

namespace lajedo {

namespace {

using unit::cm;

void check_side(const PanelCheck& on, int side, const Steps& steps) {
    const int axis = on.panel.axis_into(side);
    const bool fixed = on.panel.sides[side].fixed();
    if (steps.recording()) {
        steps.remark((fixed ? phrase("At the %1, with the top bars:") : phrase("At the %1, with the bottom bars:"))
                         .with(on.panel.side_title(side)));
    }
    const std::optional<ReinforcedSection> bars = fixed ? top_section(on, side, steps) : bottom_section(on, axis);
    const Section section = bars ? Section{*bars}
                                 : section_at({on.panel.thickness, on.slab.depth, fixed},
                                              on.code.greatest_diameter(steps, on.panel.thickness), on.code, steps);
    const auto steel = bars ? bars->steel : steps.known("A_s", unit::cm2_m, {});
    const bool curtailed = on.design.staggered[axis];
    ShearCheck& result = on.design.shear[side];
    result.resisting = on.code.shear_resistance(
        steps,
        {section.thickness, section.depth.value > Length{} ? section.depth : steps.known("d", cm, {}),
         on.panel.ribs.get(), fixed},
        curtailed && !fixed ? steel / 2 : steel, curtailed);
    const auto acting = on.forces.edges[side].greatest_shear();
    result.passes = steps.check(phrase("No links are needed"), acting, result.resisting);
    if (result.passes) {
        return;
    }
    const bool solid = !on.panel.ribs && section.depth.value > Length{};
    if (const auto links = solid ? on.code.slab_links(steps, section, acting) : std::nullopt) {
        on.fail("shear",
                phrase("%1: the shear of %2 at its %3 is more than the %4 that it resists without links. Thicken it, "
                       "or add links of %5 there, which are not drawn."),
                measure(acting.value, unit::kN_m), on.panel.side_title(side),
                measure(result.resisting.value, unit::kN_m), measure(links->value, links_unit, 1));
    } else {
        on.fail("shear",
                phrase("%1: the shear of %2 at its %3 is more than the %4 that it resists without links. Thicken it."),
                measure(acting.value, unit::kN_m), on.panel.side_title(side),
                measure(result.resisting.value, unit::kN_m));
    }
}

/// Where a beam ends at a free edge, the twisting of the slab gathers its shear at that corner. In a shallow panel,
/// plate elements give up to half as much again there as the hand methods do.
bool may_fail_at_a_free_corner(const PanelCheck& on, int side) {
    const Panel& panel = on.panel;
    const ShearCheck& shear = on.design.shear[side];
    if (panel.zoned() || !panel.rectangular || panel.cantilever() || panel.flight || panel.ribs || !shear.passes) {
        return false;
    }
    const bool twists = std::ranges::count_if(panel.sides, &Side::free) == 1 &&
                        (panel.sides[(side + 1) % 4].free() || panel.sides[(side + 3) % 4].free());
    return twists && 1.5 * on.forces.edges[side].greatest_shear().value > shear.resisting.value;
}

} // namespace

Coverage check_shear(const PanelCheck& on) {
    const Steps steps = on.passage(Chapter::shear, phrase("Shear"));
    on.design.shear.resize(on.panel.sides.size());
    bool borne = false;
    bool in_doubt = false;
    for (int side = 0; side < on.panel.side_count(); ++side) {
        const bool held = !on.panel.sides[side].bearings.empty() || on.panel.run_end_at(side) != nullptr;
        if (held && on.panel.rib_axis != axis_along(side)) {
            check_side(on, side, steps);
            borne = true;
            in_doubt = in_doubt || may_fail_at_a_free_corner(on, side);
        }
    }
    if (in_doubt) {
        return Coverage::left_out(phrase("In %1, the shear where a beam meets the free edge is too near its limit for "
                                         "a hand method to confirm. Use the plate method."));
    }
    return Coverage::made_if(borne);
}

} // namespace lajedo
