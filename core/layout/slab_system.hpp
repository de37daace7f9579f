#pragma once

#include "core/codes/design_code.hpp"
#include "core/layout/framing.hpp"
#include "core/layout/panel.hpp"
#include "core/model/system_inputs.hpp"

#include <span>

namespace lajedo {

class BarMaker;
class FloorRuns;
struct PanelDesign;

/// The second moments of area of a slab at one place, per metre of width.
struct SlabInertias {
    SlabInertia sheet;                     ///< of what bends and twists as a plate
    std::array<SlabInertia, 2> ribs{};     ///< what ribs along each of the panel's axes add in bending
    std::array<SlabInertia, 2> twisting{}; ///< their torsion constant, uncracked
};

/// A way of building a slab. It answers for its own weight, stiffness, section and bars, and holds no state.
///
/// The systems are in core/systems, each in a folder. Other code asks what a panel's section is, never which system
/// made it.
class SlabSystem {
public:
    SlabSystem() = default;
    SlabSystem(const SlabSystem&) = delete;
    SlabSystem(SlabSystem&&) = delete;
    SlabSystem& operator=(const SlabSystem&) = delete;
    SlabSystem& operator=(SlabSystem&&) = delete;
    virtual ~SlabSystem() = default;

    /// What the user says about it. A slab that has these inputs is of this system.
    [[nodiscard]] virtual const SystemInputs& inputs() const = 0;

    // Weight

    /// The thickness of a solid slab with as much concrete.
    [[nodiscard]] virtual Length mean_thickness(const Slab& slab) const = 0;
    /// Adds what it weighs all over the panel. What it weighs in places is among the panel's `own_loads`.
    virtual void add_weight(const Slab& slab, Term<Length> thickness, const DesignCode& code, const Steps& steps,
                            Sum<Pressure>& dead) const = 0;

    // Section. The layout calls these in order.

    /// The runs of a stair that turns, with their sides and supports, to take the place of the pieces of its slab.
    /// Empty if the pieces stay, which this may refuse.
    [[nodiscard]] virtual std::vector<Panel> runs_of(const Floor& floor, const Framing& framing,
                                                     std::span<Panel> pieces, Problems& problems) const = 0;
    /// Before the panel's supports are found: its slope, and whether it spans one way.
    virtual void shape(const Slab& slab, Panel& panel, Problems& problems) const = 0;
    /// Refuses a panel that is held or loaded in a way that this system cannot take.
    virtual void check_supports(Panel& panel, Problems& problems) const = 0;
    /// Once its spans are known: the rest of its PanelSection.
    virtual void measure_section(const Slab& slab, const DesignCode& code, const Steps& steps, Panel& panel) const = 0;
    /// Adds the concrete that it needs around a column that it rests on.
    virtual void thicken_at(int column, const Floor& floor, const DesignCode& code, Panel& panel) const = 0;

    // Stiffness

    /// Whether it is as stiff in twisting as the tables assume.
    [[nodiscard]] virtual bool twists_as_a_plate() const = 0;
    [[nodiscard]] virtual SlabInertias inertias_at(const Panel& panel, Point at) const = 0;

    // Bars

    /// Says which runs of bars a panel has, by asking `runs` for each.
    virtual void design_runs(int panel, FloorRuns& runs) const = 0;
    /// The code's rules for this system alone. Returns false if there are none.
    virtual bool check_section(const Panel& panel, Owner owner, const DesignCode& code, const Steps& steps,
                               PanelDesign& design, Problems& problems) const = 0;
    virtual void lay_bars(int panel, BarMaker& maker) const = 0;
    /// The top bars of a support line whose first side is on a panel of this system.
    virtual void lay_support_bars(int support_line, BarMaker& maker) const = 0;
};

/// A slab belongs to the first system in the list whose inputs it has, or else to the last.
using SlabSystems = std::vector<const SlabSystem*>;

inline const SlabSystem& system_of(const SlabSystems& systems, const Slab& slab) {
    return **std::find_if(systems.begin(), systems.end() - 1,
                          [&](const SlabSystem* system) { return system->inputs().given(slab); });
}

/// Refuses a panel, unless it is refused already. The text starts with its name as %1.
template <class... Arguments>
void refuse_panel(Panel& panel, Problems& problems, const char* code, const Text& text, Arguments&&... arguments) {
    if (panel.refuse()) {
        problems.push_back(panel_problem(panel, Severity::refusal, code, text, std::forward<Arguments>(arguments)...));
    }
}

/// Adds concrete of some depth under a part of a panel, with its weight.
void add_concrete(Panel& panel, const Slab& slab, ElementIndex owner, const Polygon& place, Length depth,
                  UnitWeight weight);

} // namespace lajedo
