#pragma once

#include "core/layout/panel.hpp"

#include <Eigen/Core>

namespace lajedo {

/// A share of the torsional stiffness too small to matter, which keeps a bar from spinning.
inline constexpr double least_torsion = 1e-7;

/// St Venant's constant of a rectangle.
double torsion_constant(double width, double height);

/// Per unit width, in the drawing's axes, as plate_element() and grillage_element() take them.
struct SlabStiffness {
    Eigen::Matrix3d plate;
    Eigen::Matrix2d bars;
    double torsion = 0;
};

/// Ribs are smeared over their spacing, and twist with the same share of their stiffness as beams do.
SlabStiffness stiffness_at(const Settings& settings, const Panel& panel, double modulus, Point at);

} // namespace lajedo
