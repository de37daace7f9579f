#pragma once

#include "core/analysis/field.hpp"

namespace lajedo {

/// The region of a panel's mesh where a value is at least some level.
struct Contours {
    std::vector<Polygon> loops;            ///< anticlockwise around the region, and clockwise around its holes
    std::vector<std::vector<Point>> lines; ///< the parts of the loops that are not on the panel's boundary
};

/// The contours of `values` multiplied by `sign`.
Contours contours_at(const Panel& panel, const PanelMesh& mesh, const std::vector<double>& values, double sign,
                     double level);

} // namespace lajedo
