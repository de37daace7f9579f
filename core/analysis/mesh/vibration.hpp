#pragma once

#include "core/analysis/mesh/mesh_loads.hpp"

namespace lajedo {

struct Mode {
    Frequency frequency;
    Eigen::VectorXd shape; ///< by unknown
};

/// The lowest mode, with the mass of the quasi-permanent load, by Lanczos's method on the structure's own factor.
Mode first_mode(const Structure& structure, const MeshLoads& cases, const Progress& progress);

} // namespace lajedo
