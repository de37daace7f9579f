#include "core/codes/nbr6118/nbr6118.hpp"

namespace lajedo::nbr6118 {
namespace {

bool large_bar(Length diameter) {
    return diameter > unit::mm(19.99);
}

} // namespace

Term<Length> Code::greatest_diameter(const Steps& steps, Term<Length> thickness) const {
    return steps.let(phrase("Greatest diameter"), "ø_max", unit::mm, thickness / 8, "20.1");
}

Term<Length> Code::greatest_spacing(const Steps& steps, SteelRole role, Term<Length> thickness,
                                    Term<Length> diameter) const {
    Term<Length> spacing = least(2 * thickness, constant(20, unit::cm));
    if (role == SteelRole::secondary || role == SteelRole::distribution) {
        spacing = {unit::cm(33)};
    } else if (edition_.wide_spacing_of_large_bars && large_bar(diameter.value)) {
        spacing = greatest(spacing, 15 * diameter);
    }
    return steps.let(phrase("Greatest spacing"), "s_max", unit::cm, spacing, "20.1");
}

Term<Length> Code::anchorage(const Steps& steps, Term<Length> diameter, bool good_bond) const {
    auto strength = good_bond ? bond_ * fctd_ : 0.7 * bond_ * fctd_;
    if (diameter.value > unit::mm(32)) {
        strength = strength * (132 - bare(diameter, unit::mm)) / 100;
    }
    const auto fbd = steps.let(phrase("Bond strength"), "f_bd", unit::MPa, strength, "9.3.2.1");
    return steps.let(phrase("Basic anchorage length"), "l_b", unit::cm,
                     greatest(diameter * basis_.block.yield_stress / (4 * fbd), 25 * diameter), "9.4.2.4");
}

// 9.3.1
bool Code::top_bars_bond_well(Length thickness) const {
    return thickness < unit::cm(30.01);
}

Term<Length> Code::lap(const Steps& steps, Term<Length> diameter, bool good_bond) const {
    const auto basic = anchorage(steps, diameter, good_bond);
    return steps.let(phrase("Lap length"), "l_0t", unit::cm, greatest(2 * basic, constant(20, unit::cm)), "9.5.2.2");
}

// The wires run half of a pitch past the last cross wire of each sheet.
Term<Length> Code::fabric_lap(const Steps& steps, Term<Length> /*diameter*/, Term<Length> pitch, bool main,
                              bool /*good_bond*/) const {
    return steps.let(main ? phrase("Lap of the main wires") : phrase("Lap of the cross wires"), "l_0t", unit::cm,
                     (main ? 3 : 2) * pitch, "20.5.2");
}

// 18.3.2.4.1
Length Code::end_anchorage(Length diameter) const {
    return std::max(pin_diameter(diameter) / 2.0 + 5.5 * diameter, unit::mm(60));
}

// Table 9.1
Length Code::pin_diameter(Length diameter) const {
    return (large_bar(diameter) ? pin_diameters_[1] : pin_diameters_[0]) * diameter;
}

// 9.4.2.3
Length Code::hook_tail(Length diameter, int degrees) const {
    if (degrees == 90) {
        return 8.0 * diameter;
    }
    return (degrees == 135 ? 4.0 : 2.0) * diameter;
}

// 19.4.1
Term<Length> Code::shift(Term<Length> depth) const {
    return 1.5 * depth;
}

// 19.3.3.2
Term<Length> Code::edge_bar_reach(Term<Length> short_span) const {
    return 0.15 * short_span;
}

} // namespace lajedo::nbr6118
