#pragma once

#include "core/analysis/field.hpp"
#include "core/fem/elements.hpp"

namespace lajedo {

inline Eigen::Vector2d vector_of(Point p) {
    return {raw(p.x), raw(p.y)};
}

inline Eigen::Vector2d vector_of(Direction d) {
    return {d.x, d.y};
}

/// A cell's corners, measured from a nearby origin so that survey coordinates lose no digits.
inline Corners corners_from(const PanelMesh& mesh, int cell, Point origin) {
    Corners corners(2, mesh.cells[cell].corners);
    for (Eigen::Index corner = 0; corner < corners.cols(); ++corner) {
        corners.col(corner) = vector_of(mesh.points[mesh.cells[cell].nodes.at(corner)] - origin);
    }
    return corners;
}

} // namespace lajedo
