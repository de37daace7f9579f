#pragma once

#include "core/analysis/tables/coefficients.hpp"
#include "core/analysis/tables/strip.hpp"

namespace lajedo {

/// What one combination of loads does to a panel that stands alone.
struct IsolatedMoments {
    std::array<SpanForces, 2> spans; ///< `moment` takes in twisting, where `isolated` does not
    std::array<Term<SlabMoment>, 4> edges;
    std::array<std::vector<Band>, 4> edge_bands;
    std::array<std::optional<Term<SlabShear>>, 4> line_shear; ///< from walls and railings, where it is greatest
};

/// A panel on rigid supports, with its loads in place: by divisors, or strip by strip.
class IsolatedPanel {
public:
    /// `forces` holds the panel's action and loads. Both it and the panel must outlive this.
    IsolatedPanel(const Panel& panel, const PanelForces& forces, CoefficientSource& source, double poisson,
                  const Steps& steps);
    IsolatedPanel(const IsolatedPanel&) = delete;
    IsolatedPanel(IsolatedPanel&&) = delete;
    IsolatedPanel& operator=(const IsolatedPanel&) = delete;
    IsolatedPanel& operator=(IsolatedPanel&&) = delete;
    ~IsolatedPanel() = default;

    /// `uniform` is the combination's load per area. A cantilever's moments leave out the code's extra factor.
    [[nodiscard]] IsolatedMoments moments(Term<Pressure> uniform, const Combination& factors, const Steps& steps) const;
    [[nodiscard]] Term<Length> uniform_deflection(Term<Pressure> uniform, Term<Stress> modulus) const;
    /// Empty where no wall or railing is taken where it stands.
    [[nodiscard]] std::optional<Term<Length>> line_deflection(const Combination& factors, Term<Stress> modulus,
                                                              const Steps& steps) const;
    [[nodiscard]] bool has_line_loads() const { return !strip_loads_.empty() || line_peaks_; }
    [[nodiscard]] const Divisors& divisors() const { return divisors_; }

private:
    void add_strips(Term<Pressure> uniform, const Combination& factors, const Steps& steps,
                    IsolatedMoments& result) const;
    void add_divided(Term<Pressure> uniform, const Combination& factors, const Steps& steps,
                     IsolatedMoments& result) const;

    const Panel* panel_;
    const PanelForces* forces_;
    double poisson_;
    Divisors divisors_;
    std::vector<StripLoad> strip_loads_;
    std::vector<StripZone> zones_; ///< empty unless it is solved strip by strip
    std::optional<DeadAndLive<RitzPeaks>> line_peaks_;
};

} // namespace lajedo
