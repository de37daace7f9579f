#pragma once

#include "core/codes/stress_block.hpp"

#include <algorithm>
#include <string>
#include <vector>

namespace lajedo {

/// What a run of bars is for, which sets its least area and its greatest spacing.
enum class SteelRole : std::uint8_t {
    two_way,      ///< bottom steel of a two-way slab
    one_way,      ///< main bottom steel of a one-way slab
    secondary,    ///< across the main steel of a one-way slab or a cantilever
    hogging,      ///< top steel over a support that carries a moment
    simple_edge,  ///< top steel at an edge that is designed as simple
    distribution, ///< holds top bars together
};

/// A value under each service combination, as a share of its characteristic or its design value.
struct ServiceShares {
    Term<double> frequent;
    Term<double> quasi_permanent;
};

/// The values that stay the same over a project.
struct CodeBasis {
    std::string title; ///< the standard and its edition, as cited
    Term<UnitWeight> concrete_weight;
    StressBlock block;
    Term<Stress> modulus;

    Term<double> creep; ///< long-term deflection over immediate deflection, less one
    Term<Length> cover;
    Term<Length> top_cover;
    Term<Length> beam_cover;
    Term<Length> crack_limit;
    std::vector<Length> diameters; ///< rising
    Length least_top_diameter;
    std::vector<Length> spacings; ///< that practical bars may have, rising; empty for the lightest bars

    SteelArea least_topping_steel = unit::cm2_m(0.9); ///< each way, in the topping over ribs
    bool plain_bars = false;
    bool stiffness_counts_fixed_ends = false; ///< in the deflection of a continuous span
    bool cantilever_needs_bottom_steel = false;
    bool cracks_under_lasting_load = false; ///< cracks are checked under the quasi-permanent load, not the frequent one
    bool limits_live_deflection = true;
    bool corners_need_steel = false;
    bool allows_plastic_analysis = true;
    bool counts_on_plain_concrete = true; ///< for small hogging moments away from the supports
    bool asks_for_ties = false;
    bool staggers_laps = false;
    double edge_bar_share = 0;      ///< of the span across a simple edge, that its top bars cover at least
    double least_plastic_ratio = 0; ///< of a fixed edge's moment to the span's, by a plastic method
    double least_redistribution = 0.75;
    const char* free_edge_clause = "20.2";
    Length cover_over_diameter; ///< what the cover must exceed a bar's diameter by

    [[nodiscard]] bool practical() const { return !spacings.empty(); }
    /// The widest listed spacing within a limit, or else that limit in whole centimetres.
    [[nodiscard]] Length spacing_within(Length limit) const {
        constexpr Length slack = unit::mm(0.01);
        const auto beyond = std::upper_bound(spacings.begin(), spacings.end(), limit + slack);
        return beyond != spacings.begin() ? beyond[-1] : round_down(limit, unit::cm(1), slack);
    }
    [[nodiscard]] Term<double> for_cracks(const ServiceShares& shares) const {
        return cracks_under_lasting_load ? shares.quasi_permanent : shares.frequent;
    }
    [[nodiscard]] Text crack_moment_title() const {
        return cracks_under_lasting_load ? phrase("Quasi-permanent moment") : phrase("Frequent moment");
    }
};

/// What every part of a design code's rules starts from.
class CodeRules {
public:
    CodeRules() = default;
    CodeRules(const CodeRules&) = delete;
    CodeRules(CodeRules&&) = delete;
    CodeRules& operator=(const CodeRules&) = delete;
    CodeRules& operator=(CodeRules&&) = delete;
    virtual ~CodeRules() = default;

    [[nodiscard]] virtual const CodeBasis& basis() const = 0;
};

} // namespace lajedo
