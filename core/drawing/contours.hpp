#pragma once

#include "core/analysis/field.hpp"

namespace lajedo {

/// Where a value on a panel's mesh is at least some level.
struct Contours {
    std::vector<Polygon> loops;            ///< anticlockwise around it, and clockwise around its holes
    std::vector<std::vector<Point>> lines; ///< the parts of those that are not the panel's own boundary
};

/// Of `sign` times the values.
Contours contours_at(const Panel& panel, const PanelMesh& mesh, const std::vector<double>& values, double sign,
                     double level);

} // namespace lajedo
