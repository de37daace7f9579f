#include "core/analysis/mesh/slab_stiffness.hpp"
#include "core/layout/slab_system.hpp"

namespace lajedo {

double torsion_constant(double width, double height) {
    const auto [thin, wide] = std::minmax(width, height);
    return wide * thin * thin * thin * (1.0 / 3 - 0.21 * thin / wide * (1 - std::pow(thin / wide, 4) / 12));
}

SlabStiffness stiffness_at(const Settings& settings, const Panel& panel, double modulus, Point at) {
    const double poisson = settings.poisson_ratio();
    const SlabInertias inertias = panel.system->inertias_at(panel, at);
    const double sheet = modulus * raw(inertias.sheet);
    SlabStiffness found;
    found.plate << 1, poisson, 0, poisson, 1, 0, 0, 0, (1 - poisson) / 2;
    found.plate *= sheet / (1 - poisson * poisson);
    found.bars = sheet * Eigen::Matrix2d::Identity();
    // J = b h³/6 is twice I, and G = E/(2 (1 + ν)).
    found.torsion = sheet / (1 + poisson) * std::max(settings.grillage_torsion, least_torsion);
    for (int axis = 0; axis < 2; ++axis) {
        const auto [c, s] = panel.direction(axis);
        const double bending = modulus * raw(inertias.ribs.at(axis));
        const double twisting = settings.beam_torsion * modulus / (2 * (1 + poisson)) * raw(inertias.twisting.at(axis));
        const Eigen::Vector3d along(c * c, s * s, c * s);
        const Eigen::Vector3d twist(-c * s, c * s, (c * c - s * s) / 2);
        found.plate += bending * along * along.transpose() + twisting * twist * twist.transpose();
        found.bars += bending * Eigen::Vector2d(c, s) * Eigen::RowVector2d(c, s);
        found.torsion += twisting / 2 * settings.grillage_torsion;
    }
    return found;
}

} // namespace lajedo
