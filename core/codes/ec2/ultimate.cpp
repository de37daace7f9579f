#include "core/codes/ec2/ec2.hpp"

namespace lajedo::ec2 {

// 5.3.2.2
Term<Length> Code::span_allowance(Term<Length> support_width, Term<Length> thickness) const {
    return least(support_width / 2, thickness / 2);
}

Term<double> Code::cantilever_factor(const Steps& steps, Term<Length> /*thickness*/) const {
    return steps.known("γ_n", unit::none, 1);
}

Term<double> Code::floors_of_live_load(const Steps& steps, int floors) const {
    const auto n = steps.known("n", unit::none, floors);
    return steps.let(phrase("Floors of live load, after reduction"), "n_q", unit::none,
                     floors > 2 ? 2 + steps.known("ψ_0", unit::none, 0.7) * (n - 2) : n, "EN 1991-1-1, 6.3.1.2");
}

Term<double> Code::redistribution_limit(const Steps& steps, Term<double> kept) const {
    return steps.let(phrase("Ductility limit of x/d"), "β_lim", unit::none,
                     (kept - (high_strength() ? 0.54 : 0.44)) / (1.25 * (0.6 + 0.0014 / basis_.block.ultimate_strain)),
                     "5.5");
}

Term<double> Code::plastic_limit(const Steps& steps) const {
    return steps.given(phrase("Limit of x/d for a plastic method"), "β_lim", unit::none, high_strength() ? 0.15 : 0.25,
                       "5.6.2");
}

// The code has no such rule. This is IST's.
bool Code::opening_is_small(const SmallOpening& opening) const {
    return opening.size <= opening.span / 5.0 + unit::mm(1) && opening.gap_to_the_next >= opening.size;
}

std::optional<Moment> Code::edge_column_moment(Length width, Length depth) const {
    return 0.17 * width * depth * depth * fck_.value; // I.1.2(5)
}

// The code leaves this to fire design. These are the values of Portuguese practice.
Term<Length> Code::least_thickness(const Steps& steps, Duty duty, SlabKind kind) const {
    const double on_beams =
        kind == SlabKind::cantilever || duty == Duty::vehicles || duty == Duty::heavy_vehicles ? 10 : 7;
    return steps.given(phrase("Least thickness"), "h_min", unit::cm,
                       unit::cm(kind == SlabKind::flat || kind == SlabKind::mushroom ? 15 : on_beams), "REBAP");
}

RibRules Code::rib_rules(const Steps& steps, const RibSection& ribs) const {
    return {.least_topping = steps.let(phrase("Least topping"), "h_f,min", unit::cm,
                                       greatest((ribs.spacing - ribs.width) / 10, constant(5, unit::cm)), "5.3.1"),
            .least_width = steps.given(phrase("Least width of a rib"), "b_w,min", unit::cm, unit::cm(5)),
            .greatest_spacing =
                steps.given(phrase("Greatest spacing of the ribs"), "s_max", unit::cm, unit::cm(150), "5.3.1"),
            .greatest_height = steps.let(phrase("Greatest height of a rib under the topping"), "h_w,max", unit::cm,
                                         4 * ribs.width, "5.3.1"),
            .links = std::nullopt};
}

Term<SteelArea> Code::minimum_steel(const Steps& steps, SteelRole role, const Section& section,
                                    Term<SteelArea> main) const {
    const Text title = phrase("Least steel");
    if (role == SteelRole::secondary || role == SteelRole::distribution) {
        return steps.let(title, "A_s,min", unit::cm2_m, 0.2 * main, "9.3.1.1");
    }
    // The second is 7.3.2's, with kc = 0.4 and half of the section in tension.
    const auto ductile = greatest(0.26 * fctm_ / fyk_, 0.0013) * section.depth;
    const auto area = section.of_the_tension_face(greatest(ductile, 0.2 * fctm_ / fyk_ * section.thickness));
    return role == SteelRole::simple_edge && main.value > SteelArea{}
               ? steps.let(title, "A_s,min", unit::cm2_m, greatest(area, 0.25 * main), "9.3.1.2")
               : steps.let(title, "A_s,min", unit::cm2_m, area, "9.3.1.1, 7.3.2");
}

SteelArea Code::strict_minimum_steel(SteelRole /*role*/, const Section& /*section*/) const {
    return {};
}

Term<SteelArea> Code::maximum_steel(const Steps& steps, const Section& section) const {
    return steps.let(phrase("Greatest steel"), "A_s,max", unit::cm2_m,
                     constant(4, unit::percent) * concrete_area(section), "9.2.1.1");
}

Term<SlabMoment> Code::plain_moment(const Steps& steps, Term<Length> thickness) const {
    return steps.let(phrase("Moment that plain concrete carries"), "m_ct", unit::kNm_m,
                     0.8 * fctd_ * power<2>(thickness) / 6, "12.3.1");
}

Term<Stress> Code::shear_strength(const Steps& steps, Term<Length> depth, Term<double> steel_ratio,
                                  const char* clause) const {
    using unit::MPa;
    const auto k = steps.let(phrase("Size factor"), "k", unit::none,
                             least(1 + root(200 / greatest(bare(depth, unit::mm), 1)), 2), clause);
    const auto fck = bare(fck_, MPa);
    const auto minimum = steps.let(phrase("Least shear strength"), "v_min", MPa,
                                   read_in(MPa, 0.035 * power(k, 1.5) * root(fck)), clause);
    return greatest(read_in(MPa, 0.18 / gamma_c_ * k * power(100 * steel_ratio * fck, 1, 3)), minimum);
}

Term<SlabShear> Code::shear_resistance(const Steps& steps, const Section& section, Term<SteelArea> steel,
                                       bool /*curtailed*/) const {
    const auto web = section.of_the_web(section.depth);
    const auto steel_ratio = steps.let(phrase("Ratio of tension steel"), "ρ_l", unit::none,
                                       web.value > Length{} ? least(steel / web, 0.02) : Term<double>{}, "6.2.2");
    return steps.let(phrase("Shear resistance without links"), "v_Rd,c", unit::kN_m,
                     shear_strength(steps, section.depth, steel_ratio, "6.2.2") * web, "6.2.2");
}

} // namespace lajedo::ec2
