#pragma once

#include "core/analysis/forces.hpp"

namespace lajedo {

/// What the concentrated live load of a slab does to one of its panels. It stands wherever it is worst, and acts with
/// the dead load but not with the uniform live load. Its moments come from effective widths, whatever the method.
class ConcentratedEffects {
public:
    /// Empty where the slab has no such load. The arguments must outlive the result.
    static std::optional<ConcentratedEffects> on(const Slab& slab, const Panel& panel, const PanelForces& forces,
                                                 const DesignCode& code, const Steps& steps);

    /// The design force on one square, and that square's side.
    [[nodiscard]] Term<Force> force() const { return force_; }
    [[nodiscard]] Term<Length> side() const { return side_; }
    /// What bottom bars along an axis must resist, all over the panel, to carry it.
    [[nodiscard]] Term<SlabMoment> sagging(int axis, const Steps& steps) const;
    /// Whether it adds to the moment of a support line on one of the panel's sides. Behind a cantilever it does not.
    [[nodiscard]] bool hogs_over(const Layout& layout, int support_line, int side) const;
    /// What the top bars over a side must resist, where they have `design_moment` from the uniform loads.
    [[nodiscard]] Term<SlabMoment> hogging(int side, Term<SlabMoment> design_moment, const Steps& steps) const;
    /// The shear at a side of a ribbed slab, as if every rib had that of the loaded one.
    [[nodiscard]] Term<SlabShear> rib_shear(int side, const Steps& steps) const;

private:
    ConcentratedEffects(const Panel& panel, const PanelForces& forces, const DesignCode& code)
        : panel_(&panel), forces_(&forces), code_(&code) {}

    [[nodiscard]] Term<double> dead_share(const ByCase<SlabMoment>& moments, const Steps& steps) const;
    [[nodiscard]] Term<SlabMoment> in_the_span(int axis, const Steps& steps) const;

    const Panel* panel_;
    const PanelForces* forces_;
    const DesignCode* code_;
    Term<Force> force_;
    Term<Length> side_;
    std::optional<Term<Length>> track_;
};

} // namespace lajedo
