#pragma once

#include <Eigen/Core>

namespace lajedo {

// The bending of a straight prismatic bar, which beams, equivalent frames and meshes all use. These are matrix kernels,
// in SI base units. Its four movements are the deflection and the slope of its start, then those of its end.

Eigen::Matrix4d bar_stiffness(double length, double rigidity);

/// The loads on its ends that stand for a unit load per length between two places.
Eigen::Vector4d bar_load(double length, double from, double to);

} // namespace lajedo
