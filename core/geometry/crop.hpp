#pragma once

#include "core/geometry/geometry.hpp"

namespace lajedo {

/// The part of a segment inside a box.
std::optional<Segment> cropped(const Segment& segment, const Box& box);

} // namespace lajedo
