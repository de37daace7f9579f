#pragma once

#include "core/detailing/detailing.hpp"

namespace lajedo {

/// A bar with its hooks folded into the plane of the drawing, to the left of its run if `side` is 1 and to the right
/// if it is -1. No hook is drawn smaller than `least`, or larger than `most`.
std::vector<Point> bar_outline(const Segment& run, const BarShape& shape, double side, Length least, Length most);

/// As bar_outline(), but at true size, with the bends round a pin of the given diameter.
std::vector<Point> bar_profile(const Segment& run, const BarShape& shape, double side, Length pin);

} // namespace lajedo
