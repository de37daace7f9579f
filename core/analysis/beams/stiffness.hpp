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

/// The state at an element's start under one kind of load. Sagging is positive.
struct ElementStart {
    Length deflection;
    double slope = 0;
    Force shear;
    Moment moment;
};

/// Solves beams without torsion by the stiffness method. The structure must be stable.
std::vector<DeadAndLive<ElementStart>> solve_elements(const std::vector<BeamElement>& elements, int unknown_count);

} // namespace lajedo
