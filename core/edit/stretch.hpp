#pragma once

#include "core/model/floor.hpp"

namespace lajedo {

/// The range of whole thicknesses that the program tries.
inline constexpr Length thinnest_slab = unit::cm(5);
inline constexpr Length thickest_slab = unit::cm(75);

/// An effective depth that the user set keeps its distance from the face.
void set_thickness(Slab& slab, Length thickness);

/// Gives a stretch of a frame's x axis a new length, all across the floor. What lies beyond it moves along.
void stretch(Floor& floor, const Frame& frame, Interval between, Length length);

/// Enlarges the plan about its lower left corner. Members and loads keep their sizes, and stairs their slope.
Floor scaled(Floor floor, double factor);

} // namespace lajedo
