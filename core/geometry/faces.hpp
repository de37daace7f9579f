#pragma once

#include "core/geometry/polygon.hpp"

namespace lajedo {

/// The regions that a set of segments encloses, each anticlockwise and reduced to its corners.
/// Loose ends are ignored. A group of segments inside a region, not joined to it, is not cut out of it.
std::vector<Polygon> enclosed_faces(const std::vector<Segment>& segments);

/// The outline around each group of segments that touch one another, in the same form.
std::vector<Polygon> outer_outlines(const std::vector<Segment>& segments);

} // namespace lajedo
