#include "core/codes/ec2/ec2.hpp"

namespace lajedo::ec2 {

// The code has no such limit. This is common practice.
Term<Length> Code::greatest_diameter(const Steps& steps, Term<Length> thickness) const {
    return steps.let(phrase("Greatest diameter"), "ø_max", unit::mm, thickness / 8);
}

// Bars keep one spacing across a panel, so it is the one for the greatest moment.
Term<Length> Code::greatest_spacing(const Steps& steps, SteelRole role, Term<Length> thickness,
                                    Term<Length> /*diameter*/) const {
    const bool main = role != SteelRole::secondary && role != SteelRole::distribution;
    return steps.let(phrase("Greatest spacing"), "s_max", unit::cm,
                     main ? least(2 * thickness, constant(25, unit::cm)) : least(3 * thickness, constant(40, unit::cm)),
                     "9.3.1.1");
}

// Every α is taken as 1. Above C60/75 the bond grows no more.
Term<Length> Code::anchorage(const Steps& steps, Term<Length> diameter, bool good_bond) const {
    const auto tension = fck_.value > unit::MPa(60.5) ? least(fctd_, constant(2.03, unit::MPa)) : fctd_;
    auto strength = (basis_.plain_bars ? 1.0 : 2.25) * (good_bond ? tension : 0.7 * tension);
    if (diameter.value > unit::mm(32)) {
        strength = strength * (132 - bare(diameter, unit::mm)) / 100;
    }
    const auto fbd = steps.let(phrase("Bond strength"), "f_bd", unit::MPa, strength, "8.4.2");
    return steps.let(
        phrase("Basic anchorage length"), "l_bd", unit::cm,
        greatest(greatest(diameter * basis_.block.yield_stress / (4 * fbd), 10 * diameter), constant(10, unit::cm)),
        "8.4.3");
}

// Figure 8.2
bool Code::top_bars_bond_well(Length thickness) const {
    return thickness < unit::cm(25.01);
}

Term<Length> Code::lap(const Steps& steps, Term<Length> diameter, bool good_bond) const {
    const auto basic = anchorage(steps, diameter, good_bond);
    return steps.let(phrase("Lap length"), "l_0", unit::cm, greatest(1.5 * basic, constant(20, unit::cm)), "8.7.3");
}

Term<Length> Code::fabric_lap(const Steps& steps, Term<Length> diameter, Term<Length> pitch, bool main,
                              bool good_bond) const {
    if (main) {
        const auto as_bars = lap(steps, diameter, good_bond);
        return steps.let(phrase("Lap of the main wires"), "l_0", unit::cm, greatest(as_bars, constant(25, unit::cm)),
                         "8.7.5.1");
    }
    const bool thin = diameter.value < unit::mm(6.01);
    const double thicker = diameter.value < unit::mm(8.51) ? 25 : 35;
    return steps.let(phrase("Lap of the cross wires"), "l_0", unit::cm,
                     greatest((thin ? 2 : 3) * pitch, constant(thin ? 15 : thicker, unit::cm)), "8.7.5.2");
}

// 8.4.4
Length Code::end_anchorage(Length diameter) const {
    return std::max(10.0 * diameter, unit::mm(100));
}

// Table 8.1N
Length Code::pin_diameter(Length diameter) const {
    return (diameter > unit::mm(16.01) ? 7.0 : 4.0) * diameter;
}

// Figure 8.1
Length Code::hook_tail(Length diameter, int /*degrees*/) const {
    return 5.0 * diameter;
}

// 9.3.1.1(4)
Term<Length> Code::shift(Term<Length> depth) const {
    return depth;
}

// This is IST's rule. The fifth of 9.3.1.2(2) is `edge_bar_share`.
Term<Length> Code::edge_bar_reach(Term<Length> short_span) const {
    return 0.25 * short_span;
}

} // namespace lajedo::ec2
