#pragma once

#include "core/drawing/drawing.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

/// The floor's own cuts, or else one across its middle. Empty for a floor without slabs.
std::vector<Cut> cuts_to_draw(const Solution& solution);

/// The concrete along a cut, with its bars, hooks and covers. x runs along the cut, and y is the level.
Drawing draw_section(const Solution& solution, const Cut& cut, const Language& language, double scale);

} // namespace lajedo
