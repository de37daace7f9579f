#pragma once

#include "core/codes/code_basis.hpp"

namespace lajedo {

/// What a design code says of bars: their sizes, spacings, anchorages, laps and bends.
class BarRules : public virtual CodeRules {
public:
    [[nodiscard]] virtual Term<Length> greatest_diameter(const Steps& steps, Term<Length> thickness) const = 0;
    [[nodiscard]] virtual Term<Length> greatest_spacing(const Steps& steps, SteelRole role, Term<Length> thickness,
                                                        Term<Length> diameter) const = 0;
    /// The anchorage length of a straight bar at its full design stress.
    [[nodiscard]] virtual Term<Length> anchorage(const Steps& steps, Term<Length> diameter, bool good_bond) const = 0;
    [[nodiscard]] virtual bool top_bars_bond_well(Length thickness) const = 0;
    /// The lap length, with all bars lapped in one section.
    [[nodiscard]] virtual Term<Length> lap(const Steps& steps, Term<Length> diameter, bool good_bond) const = 0;
    /// The lap of two sheets of fabric, along their `main` or their secondary wires. `pitch` is the spacing of the
    /// wires that cross those.
    [[nodiscard]] virtual Term<Length> fabric_lap(const Steps& steps, Term<Length> diameter, Term<Length> pitch,
                                                  bool main, bool good_bond) const = 0;
    /// The least length of a hooked bar inside an end support.
    [[nodiscard]] virtual Length end_anchorage(Length diameter) const = 0;
    /// How far the bottom wires of a fabric must enter a support (NBR 6118, 20.5.1; EN 1992-1-1, 8.4.4).
    [[nodiscard]] virtual Length fabric_anchorage(Length diameter) const {
        return std::max(10.0 * diameter, unit::cm(10));
    }
    [[nodiscard]] virtual Length pin_diameter(Length diameter) const = 0;
    /// The straight end of a hook that turns through 90, 135 or 180 degrees.
    [[nodiscard]] virtual Length hook_tail(Length diameter, int degrees) const = 0;
    /// How far the tension in the bars is shifted along the moment diagram.
    [[nodiscard]] virtual Term<Length> shift(Term<Length> depth) const = 0;
    /// How far the top bars of a simple edge reach past the face of the support.
    [[nodiscard]] virtual Term<Length> edge_bar_reach(Term<Length> short_span) const = 0;
    /// What a 135° hook adds to a link. It is bent round a pin of three diameters, and its tail is five long, or 5 cm.
    [[nodiscard]] virtual Length link_hook(Length diameter) const {
        return 2.3 * diameter + std::max(5.0 * diameter, unit::cm(5));
    }
};

} // namespace lajedo
