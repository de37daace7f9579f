#pragma once

#include "core/geometry/polygon.hpp"

namespace lajedo {

/// Each beam, anticlockwise, with its ends cut to the faces of the beams that it meets.
std::vector<Polygon> beam_bodies(const std::vector<Segment>& axes, const std::vector<Length>& widths);

/// The outline of anticlockwise bodies taken together, in pairs of points.
std::vector<Point> joint_outline(const std::vector<Polygon>& bodies);

} // namespace lajedo
