#pragma once

#include "core/drawing/drawing.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

/// A beam's loads, shear and moment, in paper units. Each takes a cell of the given size: side by side, or stacked.
/// A bearing wall, and a beam that is not solved, have their loads alone.
Drawing draw_beam_diagrams(const Solution& solution, ElementIndex element, const Language& language, Point cell,
                           bool stacked);

} // namespace lajedo
