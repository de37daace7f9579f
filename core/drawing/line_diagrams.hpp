#pragma once

#include "core/drawing/drawing.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

/// The moments on bars along a cut and across it, and the deflection, as the beams' diagrams are laid out. Empty if the
/// cut crosses no meshed panel.
Drawing draw_line_diagrams(const Solution& solution, const Cut& cut, const Language& language, Point cell,
                           bool stacked);

} // namespace lajedo
