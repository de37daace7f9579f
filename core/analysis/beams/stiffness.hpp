#pragma once

#include "core/analysis/forces.hpp"

namespace lajedo {

/// A prismatic piece of beam between two nodes. Deflections are positive downwards.
struct BeamElement {
    Length length;
    Rigidity rigidity;
    /// The unknowns for the deflection and slope of its start, then of its end; -1 where a column holds it.
    std::array<int, 4> unknowns{};
    std::vector<BeamLoad> loads; ///< by distance from its start, covering it
};

/// The state at a place on a beam, under one load case. Sagging is positive.
struct BeamState {
    Length deflection;
    double slope = 0;
    Force shear;
    Moment moment;

    friend BeamState operator+(const BeamState& a, const BeamState& b) {
        return {a.deflection + b.deflection, a.slope + b.slope, a.shear + b.shear, a.moment + b.moment};
    }
    friend BeamState operator*(const BeamState& a, double factor) {
        return {a.deflection * factor, a.slope * factor, a.shear * factor, a.moment * factor};
    }

    /// The state a distance farther on, under a uniform load.
    [[nodiscard]] BeamState after(Length x, LineLoad load, Rigidity rigidity) const {
        return {deflection + slope * x - (moment / 2.0 + shear * x / 6.0 - load * x * x / 24.0) * x * x / rigidity,
                slope - ratio((moment + shear * x / 2.0 - load * x * x / 6.0) * x, rigidity), shear - load * x,
                moment + (shear - load * x / 2.0) * x};
    }
};

/// Solves beams without torsion by the stiffness method. The structure must be stable. Returns the state at the start
/// of each element.
std::vector<ByCase<BeamState>> solve_elements(const std::vector<BeamElement>& elements, int unknown_count);

} // namespace lajedo
