#pragma once

#include "core/drawing/plan_sketch.hpp"

namespace lajedo {

/// The steps of the stairs. The formwork plan also gets their walking lines, their sizes and their landings' levels.
void draw_stairs(PlanSketch& sketch);

} // namespace lajedo
