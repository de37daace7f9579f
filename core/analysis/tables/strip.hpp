#pragma once

#include "core/analysis/forces.hpp"

namespace lajedo {

/// A wall or a railing as it acts on a strip one metre wide.
struct StripLoad {
    Interval across; ///< the strips that it loads
    bool banded;     ///< it runs along the span and is spread over a band
    ByCase<Term<LineLoad>> force;
    ByCase<Term<SlabMoment>> couple;
    Term<Length> at;     ///< of its centre, from the start of the span or from a cantilever's root
    Term<Length> extent; ///< along the span
};

/// The placed loads of a one-way slab or a cantilever, as loads on its strips.
std::vector<StripLoad> strip_loads(const Panel& panel, const PanelForces& forces, const Steps& steps);

/// A strip between two supports, or a cantilever. Its end 0 is where distances start.
struct Strip {
    Term<Length> span;
    std::array<bool, 2> fixed{};
    bool cantilever = false;
    std::vector<const StripLoad*> loads{};
};

Strip strip_of(const Panel& panel, int axis);

struct StripForces {
    Term<SlabMoment> span;
    std::array<Term<SlabMoment>, 2> ends;
    std::array<Term<SlabShear>, 2> line_shear; ///< from the walls and railings alone
};

StripForces solve_strip(const Strip& strip, Term<Pressure> uniform, const Combination& factors, const Steps& steps);

/// From the walls and railings alone: at midspan, or at a cantilever's tip.
Term<Length> strip_deflection(const Strip& strip, const Combination& factors,
                              Term<Product<Stress, SlabInertia>> rigidity, const Steps& steps);

/// Strips of a panel that differ in their loads. The first zone leaves out the bands' loads, and each later zone is one
/// band.
struct StripZone {
    std::optional<Interval> band;
    std::vector<Strip> strips;
};

std::vector<StripZone> strip_zones(const Strip& unloaded, const std::vector<StripLoad>& loads, Length width);

} // namespace lajedo
