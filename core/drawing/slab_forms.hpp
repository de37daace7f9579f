#pragma once

#include "core/drawing/plan_sketch.hpp"

namespace lajedo {

/// The voids between a panel's ribs, each cut to its beams. Those that meet a solid zone or an opening are left out.
std::vector<Polygon> voids_of(const Panel& panel);

/// Steps, ribs, and the heads of columns.
void draw_slab_forms(PlanSketch& sketch);

} // namespace lajedo
