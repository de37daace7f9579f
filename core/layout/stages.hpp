#pragma once

#include "core/layout/layout.hpp"

// The steps of lay_out(), in their order.

namespace lajedo {

/// A beam that runs no farther than this past a support, under a slab or along its edge, is an overshoot.
inline constexpr Length overshoot = unit::cm(25.0007);

/// Splits slabs along the beams that cross them, and gives each panel its axes and its openings.
std::vector<Panel> form_panels(const Floor& floor, const Validation& validation, const Framing& framing,
                               Problems& problems);

/// Gives a panel its sides, and settles whether it is a plain rectangle.
void form_sides(const Floor& floor, const SpatialIndex& panel_index, int index, Layout& layout);

/// Finds the beams under each side, and so the free sides and the cantilevers.
void find_supports(const Floor& floor, const Framing& framing, Panel& panel, Problems& problems);

/// Finds the neighbours of each side, and so the fixed sides and the seams.
void find_continuity(const Floor& floor, const SpatialIndex& panel_index, Layout& layout, Problems& problems);

/// Shares each wall among the beams and panels under it.
void place_walls(const Floor& floor, const SpatialIndex& panel_index, Layout& layout, Problems& problems);

/// Shares each point and patch load among the beams and panels under it.
void place_loads(const Floor& floor, const SpatialIndex& panel_index, Layout& layout, Problems& problems);

} // namespace lajedo
