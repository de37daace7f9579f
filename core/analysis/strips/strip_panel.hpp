#pragma once

#include "core/analysis/tables/isolated.hpp"

namespace lajedo {

/// Parallel strips that carry the same loads. Distances are in the panel's axes, measured on its outline.
struct StripSet {
    enum class Role : std::uint8_t { base, cut_short, strong_band };
    /// The reaction of an earlier set, along a stretch of this one.
    struct Carried {
        std::size_t set;
        int end;
    };

    Role role = Role::base;
    int axis = 0;
    std::vector<Interval> across;
    Interval along; ///< from support to support; an end short of the outline rests on a strong band
    Interval loaded;
    Term<double> share; ///< of the uniform load
    std::vector<Carried> carried{};
};

/// Shares a panel's load among strips and strong bands. Strips that rest on a strong band are listed before it.
std::vector<StripSet> lay_out_strips(const Slab& slab, const Panel& panel, const PanelForces& forces,
                                     const Steps& steps);
/// The part of the load along x that makes the two strips deflect equally.
Term<double> even_share(const Panel& panel, const Steps& steps);
/// Sets how a panel carries its load by strips.
void classify_strips(const Slab& slab, const Panel& panel, const Settings& settings, PanelForces& forces);

/// A rectangle by Hillerborg's strip method: also a stair, and a ribbed slab.
class StripPanel final : public PanelModel {
public:
    /// The panel and the forces must outlive this.
    StripPanel(const Slab& slab, const Panel& panel, const PanelForces& forces, const DesignCode& code,
               CoefficientSource& source, const Steps& steps);

    [[nodiscard]] IsolatedMoments moments(Term<Pressure> uniform, const Combination& factors,
                                          const Steps& steps) const override;
    [[nodiscard]] Term<Length> uniform_deflection(Term<Pressure> uniform, Term<Stress> modulus) const override;
    [[nodiscard]] std::optional<Term<Length>> line_deflection(const Combination& factors, Term<Stress> modulus,
                                                              const Steps& steps) const override;
    [[nodiscard]] bool has_line_loads() const override { return !line_loads_.empty(); }

    /// Marcus: half of the live load acts as if every support were simple.
    void apply_pattern(const DesignCode& code, const Steps& steps, PanelForces& forces) const;
    void find_reactions(const IsolatedMoments& design, const Steps& steps, PanelForces& forces) const;
    [[nodiscard]] std::vector<LoadPath> load_paths() const;

private:
    [[nodiscard]] Strip strip_for(const StripSet& set, bool all_simple) const;
    [[nodiscard]] std::vector<StripForces> solve_sets(Term<Pressure> uniform, bool all_simple,
                                                      const Steps& steps) const;
    [[nodiscard]] std::vector<std::array<Length, 2>> widths_borne() const;
    void add_flight(const DesignCode& code, const Steps& steps);
    void find_deflection(CoefficientSource& source, const Steps& steps);

    const Panel* panel_;
    const PanelForces* forces_;
    std::vector<StripSet> sets_;
    std::vector<StripLoad> line_loads_;
    std::vector<StripZone> zones_; ///< empty without line loads
    Term<Length> bending_span_;
    Term<double> deflection_divisor_;
    double slope_factor_ = 1; ///< a stair's length along its slope, over that on the plan
};

} // namespace lajedo
