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

Term<Length> Code::least_thickness(const Steps& steps, Duty duty, bool cantilever) const {
    const double centimetres = cantilever ? 10 : std::array{8, 7, 10}.at(static_cast<std::size_t>(duty));
    return steps.given(phrase("Least thickness"), "h_min", unit::cm, unit::cm(centimetres), "13.2.4.1");
}

int Code::domain_at(double relative_depth) const {
    if (relative_depth <= domain_2_limit_.value) {
        return 2;
    }
    return relative_depth <= domain_3_limit_.value ? 3 : 4;
}

Flexure Code::flexure(const Steps& steps, const Section& section, Term<SlabMoment> moment) const {
    const auto d = section.depth;
    const auto relative =
        steps.let(phrase("Relative moment"), "μ", unit::none, moment / (block_stress_ * power<2>(d)), "17.2.2");
    if (relative.value > 0.5) {
        steps.check(phrase("The concrete can balance the moment"), relative, steps.known("μ_max", unit::none, 0.5));
        return {};
    }
    const auto x =
        steps.let(phrase("Neutral axis"), "x", unit::cm, d / block_depth_ * (1 - root(1 - 2 * relative)), "17.2.2");
    const auto depth_ratio = steps.let(phrase("Relative depth of the neutral axis"), "β_x", unit::none, x / d);
    Flexure result{x, domain_at(depth_ratio.value), std::nullopt, false};
    if (steps.recording()) {
        steps.remark(phrase("The section is in strain domain %1.").with(result.domain), "17.2.2");
    }
    result.ductile = steps.check(phrase("Ductility"), depth_ratio, ductility_limit_, "14.6.4.3");
    if (result.domain < 4) {
        const auto z = steps.let(phrase("Lever arm"), "z", unit::cm, d - block_depth_ * x / 2);
        result.steel = steps.let(phrase("Steel for the moment"), "A_s,req", unit::cm2_m, moment / (z * fyd_), "17.2.2");
    }
    return result;
}

Resistance Code::resistance(const Steps& steps, const Section& section, Term<SteelArea> steel) const {
    const auto d = section.depth;
    auto axis = steel * fyd_ / (block_depth_ * block_stress_);
    if (domain_at(ratio(axis.value, d.value)) == 4) {
        // The steel stays elastic, so its force follows from the strains.
        const auto k = steps.let(phrase("Steel in its elastic range"), "k_s", unit::cm,
                                 steel * steel_modulus_ * ultimate_strain_ / (block_depth_ * block_stress_));
        axis = k / 2 * (root(1 + 4 * d / k) - 1);
    }
    const auto x = steps.let(phrase("Neutral axis"), "x", unit::cm, axis, "17.2.2");
    const auto depth_ratio = steps.let(phrase("Relative depth of the neutral axis"), "β_x", unit::none, x / d);
    const auto moment = steps.let(phrase("Resisting moment"), "m_Rd", unit::kNm_m,
                                  block_stress_ * block_depth_ * x * (d - block_depth_ * x / 2), "17.2.2");
    return {moment, x, domain_at(depth_ratio.value),
            steps.check(phrase("Ductility"), depth_ratio, ductility_limit_, "14.6.4.3")};
}

Term<double> Code::ratio_for_minimum_moment(const Steps& steps, const Section& section) const {
    const auto& [h, d] = section;
    const auto moment = steps.let(phrase("Least design moment"), "m_d,min", unit::kNm_m,
                                  0.8 * power<2>(h) / 6 * fctk_sup_, "17.3.5.2.1");
    const auto relative = least(2 * moment / (block_stress_ * power<2>(d)), 1);
    return steps.let(phrase("Least ratio of steel"), "ρ_min", unit::percent,
                     greatest(block_stress_ * d / (fyd_ * h) * (1 - root(1 - relative)), constant(0.15, unit::percent)),
                     "17.3.5.2.1");
}

Term<SteelArea> Code::minimum_steel(const Steps& steps, SteelRole role, const Section& section,
                                    Term<SteelArea> main) const {
    Term<SteelArea> area = greatest(0.2 * main, constant(0.9, unit::cm2_m));
    if (role != SteelRole::distribution) {
        // Table 17.3 was made for CA-50. Textbooks also use it for CA-60, which is safe, but it is not for CA-25.
        const auto least_ratio = basis_.plain_bars ? ratio_for_minimum_moment(steps, section) : tabled_ratio_;
        const double share = share_of_minimum(role);
        const auto by_ratio = (share == 1 ? least_ratio : share * least_ratio) * section.thickness;
        area = role == SteelRole::secondary ? greatest(area, by_ratio) : by_ratio;
    }
    return steps.let(phrase("Least steel"), "A_s,min", unit::cm2_m, area, "19.3.3.2");
}

SteelArea Code::strict_minimum_steel(SteelRole role, const Section& section) const {
    return share_of_minimum(role) * ratio_for_minimum_moment({}, section).value * section.thickness.value;
}

Term<SteelArea> Code::maximum_steel(const Steps& steps, const Section& section) const {
    return steps.let(phrase("Greatest steel"), "A_s,max", unit::cm2_m, constant(4, unit::percent) * section.thickness,
                     "17.3.5.2.4");
}

Term<SlabMoment> Code::plain_moment(const Steps& steps, Term<Length> thickness) const {
    return steps.let(phrase("Moment that plain concrete carries"), "m_ct", unit::kNm_m,
                     0.85 * fctd_ / 1.2 * power<2>(thickness) / 6, "24.5.2");
}

Term<SlabShear> Code::shear_resistance(const Steps& steps, const Section& section, Term<SteelArea> steel,
                                       bool curtailed) const {
    const auto d = section.depth;
    const auto steel_ratio =
        steps.let(phrase("Ratio of tension steel"), "ρ_1", unit::none, least(steel / d, 0.02), "19.4.1");
    const auto k = steps.let(phrase("Size factor"), "k", unit::none,
                             curtailed ? Term<double>{1} : greatest(1.6 - bare(d, unit::m), 1), "19.4.1");
    return steps.let(phrase("Shear resistance without links"), "v_Rd1", unit::kN_m,
                     shear_strength_ * k * (1.2 + 40 * steel_ratio) * d, "19.4.1");
}

} // namespace lajedo::nbr6118
