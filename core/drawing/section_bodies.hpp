#pragma once

#include "core/solve/solution.hpp"

namespace lajedo {

/// The concrete of a panel along a stretch of a line, anticlockwise. x runs along the line, and y is the level.
std::vector<Polygon> bodies_along(const Floor& floor, const Panel& panel, const Segment& line, Interval along);

/// The level, at a point of the plan, of what lies at a depth below a panel's top.
Length level_in(const Floor& floor, const Panel& panel, Point at, Length below);

} // namespace lajedo
