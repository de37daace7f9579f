#pragma once

#include "core/backwards/plastic_bounds.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

/// Bounds on the uniform design load at which a panel's bars make a mechanism.
struct Collapse {
    int panel = 0;
    Pressure lower; ///< by strips, and never above the upper bound
    Pressure strict_lower;
    YieldLines upper;
    bool ductile = true;      ///< whether the sections can rotate as far as the bounds assume
    bool other_loads = false; ///< whether the panel carries any load besides its uniform design load
};

/// Empty unless the panel is a rectangle on beams, with no opening, whose bars give strips something to carry.
std::optional<Collapse> find_collapse(const Solution& solution, int panel, const Steps& steps);

} // namespace lajedo
