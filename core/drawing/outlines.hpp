#pragma once

#include "core/geometry/polygon.hpp"

namespace lajedo {

/// The concrete along each path, anticlockwise, with its ends cut to the faces of the others that it meets.
std::vector<Polygon> beam_bodies(const std::vector<std::vector<Point>>& paths, const std::vector<Length>& widths);

/// The outline of anticlockwise bodies taken together, in pairs of points.
std::vector<Point> joint_outline(const std::vector<Polygon>& bodies);

} // namespace lajedo
