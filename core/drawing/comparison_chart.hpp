#pragma once

#include "core/drawing/drawing.hpp"
#include "core/solve/comparison.hpp"

namespace lajedo {

/// In paper units, side by side: each method's slab moments against those of the last, and each method's steel.
Drawing draw_comparison_chart(const Comparison& comparison, const Language& language);

} // namespace lajedo
