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
    std::array<SlabMoment, 4> end_twisting{};                 ///< by side, where it meets a free edge
};

/// A panel on rigid supports, with its loads in place.
class PanelModel {
public:
    PanelModel() = default;
    PanelModel(const PanelModel&) = delete;
    PanelModel(PanelModel&&) = delete;
    PanelModel& operator=(const PanelModel&) = delete;
    PanelModel& operator=(PanelModel&&) = delete;
    virtual ~PanelModel() = default;

    /// `uniform` is the combination's load per area. A cantilever's moments leave out the code's extra factor.
    [[nodiscard]] virtual IsolatedMoments moments(Term<Pressure> uniform, const Combination& factors,
                                                  const Steps& steps) const = 0;
    [[nodiscard]] virtual Term<Length> uniform_deflection(Term<Pressure> uniform, Term<Stress> modulus) const = 0;
    /// Empty where no wall or railing is taken where it stands.
    [[nodiscard]] virtual std::optional<Term<Length>> line_deflection(const Combination& factors, Term<Stress> modulus,
                                                                      const Steps& steps) const = 0;
    [[nodiscard]] virtual bool has_line_loads() const = 0;
};

/// Adds the moments of strips along an axis, with their walls and railings.
void add_strip_zones(const Panel& panel, int axis, const std::vector<StripZone>& zones, Term<Pressure> uniform,
                     const Combination& factors, const Steps& steps, IsolatedMoments& result);
/// The greatest deflection that walls and railings cause in any strip of the zones.
std::optional<Term<Length>> deepest_strip(const std::vector<StripZone>& zones, const Combination& factors,
                                          Term<Product<Stress, SlabInertia>> rigidity, const Steps& steps);

/// A panel solved by divisors (Czerny's or from plate theory), or strip by strip.
class IsolatedPanel final : public PanelModel {
public:
    /// `forces` holds the panel's action and loads. Both it and the panel must outlive this.
    IsolatedPanel(const Panel& panel, const PanelForces& forces, CoefficientSource& source, double poisson,
                  const Steps& steps);

    [[nodiscard]] IsolatedMoments moments(Term<Pressure> uniform, const Combination& factors,
                                          const Steps& steps) const override;
    [[nodiscard]] Term<Length> uniform_deflection(Term<Pressure> uniform, Term<Stress> modulus) const override;
    [[nodiscard]] std::optional<Term<Length>> line_deflection(const Combination& factors, Term<Stress> modulus,
                                                              const Steps& steps) const override;
    [[nodiscard]] bool has_line_loads() const override { return !strip_loads_.empty() || !line_peaks_.empty(); }
    [[nodiscard]] const Divisors& divisors() const { return divisors_; }

private:
    void add_divided(Term<Pressure> uniform, const Combination& factors, const Steps& steps,
                     IsolatedMoments& result) const;

    const Panel* panel_;
    const PanelForces* forces_;
    double poisson_;
    Divisors divisors_;
    std::vector<StripLoad> strip_loads_;
    std::vector<StripZone> zones_; ///< empty unless it is solved strip by strip
    ByCase<RitzPeaks> line_peaks_;
};

} // namespace lajedo
