#pragma once

#include "core/geometry/geometry.hpp"

#include <string_view>

namespace lajedo {

/// A point as a draftsman types it, in metres unless a unit is named:
///
/// - `4,5`: that far from the anchor, towards the aim
/// - `3;2`: those coordinates
/// - `@3;2`: that far along x and y from the anchor
/// - `4<30` or `@4<30`: that far from the anchor, at that many degrees
///
/// Empty if it is none of these, or needs an anchor and has none.
std::optional<Point> typed_point(std::string_view text, std::optional<Point> anchor, Point aim);

/// Spans parted by semicolons, where `3x4` is three of 4 m. Empty unless all are from 0.3 to 30 m, and at most 40.
std::vector<Length> typed_spans(std::string_view text);

} // namespace lajedo
