#pragma once

#include <array>
#include <utility>
#include <vector>

namespace lajedo {

using Edge = std::pair<int, int>;

/// The constrained Delaunay triangles inside a closed boundary, anticlockwise. Boundary edges have the inside on their
/// left. Empty if two constraints cross, or the boundary is not closed.
std::vector<std::array<int, 3>> triangulate(const std::vector<std::array<double, 2>>& points,
                                            const std::vector<Edge>& boundary, const std::vector<Edge>& constraints);

} // namespace lajedo
