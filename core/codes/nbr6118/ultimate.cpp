#include "core/codes/nbr6118/nbr6118.hpp"

namespace lajedo::nbr6118 {
namespace {

/// Table 19.1: the share of ρmin that a run of bars takes.
double share_of_minimum(SteelRole role) {
    switch (role) {
    case SteelRole::one_way:
    case SteelRole::hogging: return 1;
    case SteelRole::two_way:
    case SteelRole::simple_edge: return 0.67;
    case SteelRole::secondary: return 0.5;
    case SteelRole::distribution: return 0;
    }
    return 1;
}

} // namespace

// 14.6.2.4
Term<Length> Code::span_allowance(Term<Length> support_width, Term<Length> thickness) const {
    return least(support_width / 2, 0.3 * thickness);
}

Term<double> Code::cantilever_factor(const Steps& steps, Term<Length> thickness) const {
    return steps.let(phrase("Additional factor for cantilevers"), "γ_n", unit::none,
                     greatest(1.95 - 0.05 * bare(thickness, unit::cm), 1), "13.2.4.1");
}

Term<double> Code::floors_of_live_load(const Steps& steps, int floors) const {
    const auto n = steps.known("n", unit::none, floors);
    auto sum = least(n, 3);
    sum = floors >= 4 ? sum + 0.8 : sum;
    sum = floors >= 5 ? sum + 0.6 : sum;
    sum = floors >= 6 ? sum + 0.4 * (n - 5) : sum;
    return steps.let(phrase("Floors of live load, after reduction"), "n_q", unit::none, sum, "NBR 6120, 6.12");
}

Term<double> Code::redistribution_limit(const Steps& steps, Term<double> kept) const {
    return steps.let(phrase("Ductility limit of x/d"), "β_lim", unit::none,
                     (kept - (high_strength() ? 0.56 : 0.44)) / 1.25, "14.6.4.3");
}

Term<double> Code::plastic_limit(const Steps& steps) const {
    return steps.given(phrase("Limit of x/d for a plastic method"), "β_lim", unit::none, high_strength() ? 0.15 : 0.25,
                       "14.7.4");
}

// 13.2.5.2
bool Code::opening_is_small(const SmallOpening& opening) const {
    return opening.two_way && opening.size < opening.span / 10.0 && opening.clearance >= 0.25 &&
           opening.gap_to_the_next > opening.span / 2.0;
}

std::optional<Moment> Code::edge_column_moment(Length /*width*/, Length /*depth*/) const {
    return std::nullopt;
}

Term<Length> Code::least_thickness(const Steps& steps, Duty duty, SlabKind kind) const {
    const int on_beams = std::array{8, 7, 10, 12}.at(static_cast<std::size_t>(duty));
    return steps.given(
        phrase("Least thickness"), "h_min", unit::cm,
        unit::cm(std::array{on_beams, std::max(on_beams, 10), 16, 14}.at(static_cast<std::size_t>(kind))), "13.2.4.1");
}

RibRules Code::rib_rules(const Steps& steps, const RibSection& ribs) const {
    using unit::cm;
    RibRules rules{steps.let(phrase("Least topping"), "h_f,min", cm,
                             greatest((ribs.spacing - ribs.width) / 15, constant(4, cm)), "13.2.4.2"),
                   steps.given(phrase("Least width of a rib"), "b_w,min", cm, cm(5), "13.2.4.2"),
                   steps.given(phrase("Greatest spacing of the ribs"), "s_max", cm, cm(110), "13.2.4.2"), std::nullopt,
                   std::nullopt};
    if (ribs.spacing.value > (ribs.width.value > cm(12.01) ? cm(90.01) : cm(65.01))) {
        rules.links = steps.let(phrase("The ribs count as beams. Least links in each"), "A_sw,min", unit::cm2_m,
                                0.2 * fctm_ / fyk_ * ribs.width, "17.4.1.1.1");
    }
    return rules;
}

Term<double> Code::ratio_for_minimum_moment(const Steps& steps, const Section& section) const {
    const auto h = section.thickness;
    const auto d = section.depth;
    const auto moment = steps.let(phrase("Least design moment"), "m_d,min", unit::kNm_m,
                                  0.8 * power<2>(h) / 6 * fctk_sup_, "17.3.5.2.1");
    const auto relative = least(2 * moment / (basis_.block.stress * power<2>(d)), 1);
    return steps.let(phrase("Least ratio of steel"), "ρ_min", unit::percent,
                     greatest(basis_.block.stress * d / (basis_.block.yield_stress * h) * (1 - root(1 - relative)),
                              constant(0.15, unit::percent)),
                     "17.3.5.2.1");
}

Term<SteelArea> Code::minimum_steel(const Steps& steps, SteelRole role, const Section& section,
                                    Term<SteelArea> main) const {
    Term<SteelArea> area = greatest(0.2 * main, constant(0.9, unit::cm2_m));
    if (role != SteelRole::distribution) {
        // Table 17.3 was made for CA-50. Textbooks also use it for CA-60, which is safe, but it is not for CA-25.
        const auto least_ratio = basis_.plain_bars ? ratio_for_minimum_moment(steps, section) : tabled_ratio_;
        const double share = share_of_minimum(role);
        const auto by_ratio = (share == 1 ? least_ratio : share * least_ratio) * concrete_area(section);
        area = role == SteelRole::secondary ? greatest(area, by_ratio) : by_ratio;
    }
    return steps.let(phrase("Least steel"), "A_s,min", unit::cm2_m, area, "19.3.3.2");
}

SteelArea Code::strict_minimum_steel(SteelRole role, const Section& section) const {
    return section.ribs != nullptr
               ? SteelArea{}
               : share_of_minimum(role) * ratio_for_minimum_moment({}, section).value * section.thickness.value;
}

Term<SteelArea> Code::maximum_steel(const Steps& steps, const Section& section) const {
    return steps.let(phrase("Greatest steel"), "A_s,max", unit::cm2_m,
                     constant(4, unit::percent) * concrete_area(section), "17.3.5.2.4");
}

Term<SlabMoment> Code::plain_moment(const Steps& steps, Term<Length> thickness) const {
    // Plain concrete stops at C40 (24.3).
    const auto strength = fck_.value > unit::MPa(40.5)
                              ? 0.21 * read_in(unit::MPa, power(least(bare(fck_, unit::MPa), 40), 2, 3)) / gamma_c_
                              : fctd_;
    return steps.let(phrase("Moment that plain concrete carries"), "m_ct", unit::kNm_m,
                     0.85 * strength / 1.2 * power<2>(thickness) / 6, "24.5.2");
}

Term<SlabShear> Code::shear_resistance(const Steps& steps, const Section& section, Term<SteelArea> steel,
                                       bool curtailed) const {
    const auto d = section.depth;
    const auto steel_ratio = steps.let(phrase("Ratio of tension steel"), "ρ_1", unit::none,
                                       least(steel / section.of_the_web(d), 0.02), "19.4.1");
    const auto k = steps.let(phrase("Size factor"), "k", unit::none,
                             curtailed ? Term<double>{1} : greatest(1.6 - bare(d, unit::m), 1), "19.4.1");
    return steps.let(phrase("Shear resistance without links"), "v_Rd1", unit::kN_m,
                     shear_strength_ * k * (1.2 + 40 * steel_ratio) * section.of_the_web(d), "19.4.1");
}

} // namespace lajedo::nbr6118
