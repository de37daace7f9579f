#pragma once

#include "core/drawing/drawing.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

/// In paper units, side by side: a panel with its edges, spans and isolated moments, and with its reactions.
Drawing draw_panel_sketch(const Solution& solution, int index, const Language& language);

} // namespace lajedo
