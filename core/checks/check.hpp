#pragma once

#include "core/checks/checks.hpp"

namespace lajedo {

/// Whether a check was made, on a panel or on a floor. A check that was made and failed reports that as a problem.
struct Coverage {
    Outcome outcome = Outcome::not_checked;
    Text why{}; ///< the reason for `not_checked`; in a panel's check, %1 stands for the slabs' names

    static Coverage made() { return {Outcome::passed}; }
    static Coverage not_needed() { return {Outcome::does_not_apply}; }
    static Coverage made_if(bool applies) { return applies ? made() : not_needed(); }
    static Coverage left_out(Text why) { return {Outcome::not_checked, std::move(why)}; }
};

inline Coverage deflection_unknown() {
    return Coverage::left_out(phrase("The deflection of %1 is not known, since no bars pass there."));
}

/// What a check of the whole floor works on.
struct FloorCheck {
    const Floor& floor;
    const Layout& layout;
    const Forces& forces;
    const DesignCode& code;
    const Steps& steps;
    Design& design;
    Problems& problems;
};

/// What a check of one panel works on.
struct PanelCheck {
    PanelCheck(const FloorCheck& whole, int panel_index)
        : floor(whole.floor), layout(whole.layout), index(panel_index), panel(whole.layout.panels[index]),
          slab(floor.slabs[panel.slab]), forces(whole.forces.panels[index]), code(whole.code), steps(whole.steps),
          all_forces(whole.forces), all_designs(whole.design), design(whole.design.panels[index]),
          problems(whole.problems) {}

    const Floor& floor;
    const Layout& layout;
    int index;
    const Panel& panel;
    const Slab& slab;
    const PanelForces& forces;
    const DesignCode& code;
    const Steps& steps;
    const Forces& all_forces;
    const Design& all_designs;
    PanelDesign& design;
    Problems& problems;

    [[nodiscard]] Steps passage(Chapter chapter, const Text& heading) const {
        return steps.passage({Owner::Kind::panel, index}, chapter, heading);
    }

    /// Fails the panel and adds a problem. The text starts with the panel's name as %1.
    template <class... Arguments>
    void fail(const char* key, const Text& text, Arguments&&... arguments) const {
        design.passes = false;
        problems.push_back(panel_problem(panel, Severity::failure, key, text, std::forward<Arguments>(arguments)...));
    }
};

// The checks of the list in checks.cpp.

Coverage check_thickness(const PanelCheck& on);
Coverage check_overhangs(const PanelCheck& on);
Coverage check_shear(const PanelCheck& on);
Coverage check_deflection(const PanelCheck& on);
/// These three follow check_deflection(), which works out what they compare.
Coverage check_tips(const PanelCheck& on);
Coverage check_live_deflection(const PanelCheck& on);
Coverage check_deflection_under_walls(const PanelCheck& on);
/// So do these, on the camber, on what is fixed to a slab, and on its stresses in service.
Coverage check_camber(const PanelCheck& on);
Coverage check_deflection_under_fittings(const PanelCheck& on);
Coverage check_stresses(const PanelCheck& on);
/// This follows check_shear(), which works out what the ribs resist.
Coverage check_concentrated_load(const PanelCheck& on);
Coverage check_conduits(const PanelCheck& on);
Coverage check_cross_ribs(const PanelCheck& on);
Coverage check_member_sizes(const FloorCheck& on);
Coverage check_slab_in_fire(const PanelCheck& on);
Coverage check_supports_in_fire(const FloorCheck& on);
Coverage check_frequency(const FloorCheck& on);
Coverage check_punching(const FloorCheck& on);

} // namespace lajedo
