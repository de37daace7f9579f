#include "core/fem/bar.hpp"

namespace lajedo {

namespace {

/// The integrals of Hermite's shapes from the start to a place.
Eigen::Vector4d shape_integrals(double l, double at) {
    const double s = at / l;
    const double s2 = s * s;
    const double s3 = s2 * s;
    const double s4 = s3 * s;
    return {l * (s - s3 + s4 / 2), l * l * (s2 / 2 - 2 * s3 / 3 + s4 / 4), l * (s3 - s4 / 2),
            l * l * (s4 / 4 - s3 / 3)};
}

} // namespace

Eigen::Matrix4d bar_stiffness(double length, double rigidity) {
    const double l = length;
    const Eigen::Matrix4d shape{{12, 6 * l, -12, 6 * l},
                                {6 * l, 4 * l * l, -6 * l, 2 * l * l},
                                {-12, -6 * l, 12, -6 * l},
                                {6 * l, 2 * l * l, -6 * l, 4 * l * l}};
    return shape * (rigidity / (l * l * l));
}

Eigen::Vector4d bar_load(double length, double from, double to) {
    return shape_integrals(length, to) - shape_integrals(length, from);
}

} // namespace lajedo
