#pragma once

#include "core/geometry/polygon.hpp"
#include "core/text/progress.hpp"

#include <array>

namespace lajedo {

/// Points of a mesh that are nearer than this become one node.
inline constexpr Length node_snap = unit::cm(1.5011);

/// A place where moments peak, around which the cells are halved `levels` times.
struct Focus {
    Point at;
    int levels = 1;
};

struct MeshRegion {
    Frame frame; ///< its cells follow these axes
    Point size;  ///< of a box from the frame's origin that holds the region
    Area area;
    std::vector<std::pair<int, bool>> boundary; ///< a line, and whether the region is on its left
};

struct MeshRequest {
    Length size;
    bool even = false;          ///< puts nodes at midspan, by an even number of cells
    std::vector<Segment> lines; ///< cell edges follow these
    std::size_t key_lines = 0;  ///< how many of `lines` set out the grid, together with `key_points`
    std::vector<Point> points;  ///< each gets a node
    std::vector<Point> key_points;
    std::vector<Segment> guides; ///< nodes follow these where there is room
    std::vector<Focus> foci;
    std::vector<MeshRegion> regions;
};

/// A triangle or a convex quadrilateral, anticlockwise.
struct MeshCell {
    std::array<int, 4> nodes{};
    int corners = 3;
};

struct Mesh {
    std::vector<Point> nodes;
    std::vector<std::vector<int>> line_nodes; ///< in order along each line
    std::vector<int> point_nodes;
    std::vector<std::vector<MeshCell>> cells; ///< by region; none where it could not be meshed
};

/// About how many nodes make_mesh() would make. It takes next to no time.
double expected_nodes(const MeshRequest& request);

/// Rectangles on a grid that runs through the whole floor, and triangles where that meets other lines.
Mesh make_mesh(const MeshRequest& request, const Progress& progress = {});

} // namespace lajedo
