#include "core/codes/stress_block.hpp"

namespace lajedo {
namespace {

int domain_at(const StressBlock& block, double relative_depth) {
    if (relative_depth <= block.domain_2_limit.value) {
        return 2;
    }
    return relative_depth <= block.domain_3_limit.value ? 3 : 4;
}

/// All but the steel.
Flexure locate_axis(const StressBlock& block, const Steps& steps, Term<Length> d, Term<double> relative_moment,
                    const std::optional<Term<double>>& limit) {
    const auto relative = steps.let(phrase("Relative moment"), "μ", unit::none, relative_moment, block.clause);
    if (relative.value > 0.5) {
        steps.check(phrase("The concrete can balance the moment"), relative, steps.known("μ_max", unit::none, 0.5));
        return {};
    }
    const auto x =
        steps.let(phrase("Neutral axis"), "x", unit::cm, d / block.depth * (1 - root(1 - 2 * relative)), block.clause);
    const auto depth_ratio = steps.let(phrase("Relative depth of the neutral axis"), "β_x", unit::none, x / d);
    Flexure result{x, domain_at(block, depth_ratio.value), std::nullopt, false};
    if (steps.recording()) {
        steps.remark(phrase("The section is in strain domain %1.").with(result.domain), block.clause);
    }
    result.ductile = steps.check(phrase("Ductility"), depth_ratio,
                                 limit && limit->value < block.ductility_limit.value ? *limit : block.ductility_limit,
                                 block.ductility_clause);
    return result;
}

Term<Length> lever_arm(const StressBlock& block, const Steps& steps, Term<Length> d, const Flexure& found) {
    return steps.let(phrase("Lever arm"), "z", unit::cm, d - block.depth * found.neutral_axis.value() / 2);
}

/// One rib: a rectangle as wide as what is compressed, or a T where the block is deeper than the topping.
Flexure rib_flexure(const StressBlock& block, const Steps& steps, const Section& section, Term<SlabMoment> per_metre,
                    const std::optional<Term<double>>& limit) {
    const auto& [spacing, web, topping, flange] = *section.ribs;
    const auto d = section.depth;
    auto moment = steps.let(phrase("Moment on one rib"), "M_d", unit::kNm, per_metre * spacing);
    auto width = section.hogging ? web : flange;
    Sum<Area> steel;
    if (const auto arm = d - topping / 2;
        !section.hogging && moment.value > (block.stress * flange * topping * arm).value) {
        const auto wings = steps.let(phrase("The block passes the topping, whose wings take"), "M_f", unit::kNm,
                                     block.stress * (flange - web) * topping * arm);
        steel.add(wings / (arm * block.yield_stress));
        moment = steps.let(phrase("Moment left to the web"), "M_w", unit::kNm, moment - wings);
        width = web;
    }
    Flexure result = locate_axis(block, steps, d, moment / (block.stress * width * power<2>(d)), limit);
    if (result.domain < 4) {
        steel.add(moment / (lever_arm(block, steps, d, result) * block.yield_stress));
        const auto per_rib = steps.let(phrase("Steel for one rib"), "A_s,rib", unit::cm2, steel.total(), block.clause);
        result.steel = steps.let(phrase("Steel for the moment"), "A_s,req", unit::cm2_m, per_rib / spacing);
    }
    return result;
}

Resistance rib_resistance(const StressBlock& block, const Section& section, SteelArea steel) {
    const auto& [spacing, web, topping, flange] = *section.ribs;
    const Length d = section.depth.value;
    const Area compressed = steel * spacing.value * ratio(block.yield_stress.value, block.stress.value);
    const bool in_the_topping = !section.hogging && compressed <= flange.value * topping.value;
    const Area wings = section.hogging || in_the_topping ? Area{} : (flange.value - web.value) * topping.value;
    const Length width = in_the_topping ? flange.value : web.value;
    const Length depth = std::min((compressed - wings) / width, block.depth.value * block.domain_3_limit.value * d);
    const Length x = depth / block.depth.value;
    return {
        {block.stress.value * (wings * (d - topping.value / 2.0) + width * depth * (d - depth / 2.0)) / spacing.value},
        {x},
        domain_at(block, ratio(x, d)),
        ratio(x, d) <= block.ductility_limit.value};
}

} // namespace

void StressBlock::find_domains(const Steps& steps) {
    domain_2_limit = steps.let(phrase("x/d between domains 2 and 3"), "β_23", unit::none,
                               ultimate_strain / (ultimate_strain + constant(10, unit::per_mille)), clause);
    domain_3_limit = steps.let(phrase("x/d between domains 3 and 4"), "β_34", unit::none,
                               ultimate_strain / (ultimate_strain + yield_stress / steel_modulus), clause);
}

Flexure StressBlock::flexure(const Steps& steps, const Section& section, Term<SlabMoment> moment,
                             const std::optional<Term<double>>& limit) const {
    if (section.ribs != nullptr) {
        return rib_flexure(*this, steps, section, moment, limit);
    }
    Flexure result = locate_axis(*this, steps, section.depth, moment / (stress * power<2>(section.depth)), limit);
    if (result.domain < 4) {
        const auto z = lever_arm(*this, steps, section.depth, result);
        result.steel =
            steps.let(phrase("Steel for the moment"), "A_s,req", unit::cm2_m, moment / (z * yield_stress), clause);
    }
    return result;
}

Resistance StressBlock::resistance(const Steps& steps, const Section& section, Term<SteelArea> steel) const {
    if (section.ribs != nullptr) {
        Resistance found = rib_resistance(*this, section, steel.value);
        found.moment = steps.given(phrase("Resisting moment"), "m_Rd", unit::kNm_m, found.moment.value, clause);
        return found;
    }
    const auto d = section.depth;
    auto axis = steel * yield_stress / (depth * stress);
    if (domain_at(*this, ratio(axis.value, d.value)) == 4) {
        // The steel stays elastic, so its force follows from the strains.
        const auto k = steps.let(phrase("Steel in its elastic range"), "k_s", unit::cm,
                                 steel * steel_modulus * ultimate_strain / (depth * stress));
        axis = k / 2 * (root(1 + 4 * d / k) - 1);
    }
    const auto x = steps.let(phrase("Neutral axis"), "x", unit::cm, axis, clause);
    const auto depth_ratio = steps.let(phrase("Relative depth of the neutral axis"), "β_x", unit::none, x / d);
    const auto moment =
        steps.let(phrase("Resisting moment"), "m_Rd", unit::kNm_m, stress * depth * x * (d - depth * x / 2), clause);
    return {moment, x, domain_at(*this, depth_ratio.value),
            steps.check(phrase("Ductility"), depth_ratio, ductility_limit, ductility_clause)};
}

} // namespace lajedo
