#include "core/fem/elements.hpp"
#include "core/fem/bar.hpp"

#include <Eigen/LU>

#include <algorithm>
#include <numbers>
#include <vector>

namespace lajedo {
namespace {

using Eigen::Matrix;
using Eigen::Vector2d;

/// The shape functions of the corners, and the gradients of those and of the edges' parabolas, at a natural point.
struct Shapes {
    Eigen::Vector4d corners = Eigen::Vector4d::Zero();
    Matrix<double, 2, 4> corner_gradients = Matrix<double, 2, 4>::Zero();
    Matrix<double, 2, 4> edge_gradients = Matrix<double, 2, 4>::Zero();
};

Shapes shapes_at(Eigen::Index count, const Vector2d& natural) {
    const double r = natural.x();
    const double s = natural.y();
    Shapes shapes;
    if (count == 3) {
        shapes.corners << 1 - r - s, r, s, 0;
        shapes.corner_gradients << -1, 1, 0, 0, -1, 0, 1, 0;
        shapes.edge_gradients << 4 * (1 - 2 * r - s), 4 * s, -4 * s, 0, -4 * r, 4 * r, 4 * (1 - r - 2 * s), 0;
    } else {
        shapes.corners << (1 - r) * (1 - s), (1 + r) * (1 - s), (1 + r) * (1 + s), (1 - r) * (1 + s);
        shapes.corners /= 4;
        shapes.corner_gradients << s - 1, 1 - s, 1 + s, -1 - s, r - 1, -1 - r, 1 + r, 1 - r;
        shapes.corner_gradients /= 4;
        shapes.edge_gradients << -r * (1 - s), (1 - s * s) / 2, -r * (1 + s), (s * s - 1) / 2, (r * r - 1) / 2,
            -s * (1 + r), (1 - r * r) / 2, -s * (1 - r);
    }
    return shapes;
}

Eigen::Matrix2d jacobian_of(const Corners& corners, const Shapes& shapes) {
    Eigen::Matrix2d jacobian = Eigen::Matrix2d::Zero();
    for (Eigen::Index i = 0; i < corners.cols(); ++i) {
        jacobian += shapes.corner_gradients.col(i) * corners.col(i).transpose();
    }
    return jacobian;
}

Vector2d natural_corner(Eigen::Index count, Eigen::Index corner) {
    if (count == 3) {
        return {corner == 1 ? 1 : 0, corner == 2 ? 1 : 0};
    }
    return {corner == 1 || corner == 2 ? 1 : -1, corner >= 2 ? 1 : -1};
}

Vector2d edge_from(const Corners& corners, Eigen::Index corner) {
    return corners.col((corner + 1) % corners.cols()) - corners.col(corner);
}

/// w,xx, w,yy and 2 w,xy. The slopes vary linearly, but for a parabola along each edge that makes them those of a cubic
/// w.
Matrix<double, 3, 12> curvatures_at(const Corners& corners, const Shapes& shapes) {
    const Eigen::Matrix2d inverse = jacobian_of(corners, shapes).inverse();
    Matrix<double, 3, 12> curvatures = Matrix<double, 3, 12>::Zero();
    for (Eigen::Index i = 0; i < corners.cols(); ++i) {
        const Vector2d gradient = inverse * shapes.corner_gradients.col(i);
        curvatures.col(3 * i + 1) += Eigen::Vector3d(gradient.x(), 0, gradient.y());
        curvatures.col(3 * i + 2) += Eigen::Vector3d(0, gradient.y(), gradient.x());

        const double length = edge_from(corners, i).norm();
        const Vector2d along = edge_from(corners, i) / length;
        const Vector2d bulge = inverse * shapes.edge_gradients.col(i);
        const Eigen::Vector3d of_bulge(bulge.x() * along.x(), bulge.y() * along.y(),
                                       bulge.y() * along.x() + bulge.x() * along.y());
        for (const Eigen::Index end : {i, (i + 1) % corners.cols()}) {
            curvatures.middleCols<3>(3 * end) +=
                of_bulge * Eigen::RowVector3d((end == i ? -1.5 : 1.5) / length, -0.75 * along.x(), -0.75 * along.y());
        }
    }
    return curvatures;
}

Eigen::Vector<double, 12> with_slopes(const Corners& corners, const Eigen::Vector4d& weights, const Vector2d& at) {
    Eigen::Vector<double, 12> all = Eigen::Vector<double, 12>::Zero();
    for (Eigen::Index i = 0; i < corners.cols(); ++i) {
        all[3 * i] = weights[i];
        all.segment<2>(3 * i + 1) = weights[i] * (at - corners.col(i)) / 2;
    }
    return all;
}

double turn_of(const Vector2d& a, const Vector2d& b) {
    return a.x() * b.y() - a.y() * b.x();
}

SlabElement with_angles(const Corners& corners) {
    SlabElement element;
    for (Eigen::Index i = 0; i < corners.cols(); ++i) {
        const Vector2d back = -edge_from(corners, (i + corners.cols() - 1) % corners.cols());
        element.angles[i] = std::atan2(turn_of(edge_from(corners, i), back), edge_from(corners, i).dot(back));
    }
    return element;
}

/// From each edge to the centre of the circle through the corners. With J = 2 I these make a grillage of any shape
/// bend as a plate does.
Eigen::Vector4d bar_widths(const Corners& corners, double& area) {
    Eigen::Vector4d widths = Eigen::Vector4d::Zero();
    double covered = 0;
    for (Eigen::Index i = 0; i < corners.cols(); ++i) {
        const Vector2d edge = edge_from(corners, i);
        const Vector2d to_start = corners.col(i) - corners.col((i + 2) % corners.cols());
        widths[i] =
            edge.norm() * std::max(to_start.dot(to_start + edge) / turn_of(to_start, to_start + edge) / 2, 0.005);
        covered += widths[i] * edge.norm() / 2;
        area += turn_of(corners.col(i) - corners.col(0), edge) / 2;
    }
    return widths * area / covered;
}

/// Takes the ends' deflections and their slopes along it.
Matrix<double, 4, 6> bending_part(const Vector2d& along) {
    Matrix<double, 4, 6> part = Matrix<double, 4, 6>::Zero();
    part(0, 0) = part(2, 3) = 1;
    part.block<1, 2>(1, 1) = part.block<1, 2>(3, 4) = along.transpose();
    return part;
}

/// The stiffness of a bar of unit rigidity with its load in a last column, less the slopes at its hinges.
Matrix<double, 4, 5> condensed(const BarElement& bar) {
    Matrix<double, 4, 5> both;
    both << bar_stiffness(bar.length, 1), bar_load(bar.length, 0, bar.length);
    for (const int slope : {1, 3}) {
        if (bar.hinged.at(slope / 2)) {
            both -= (both.col(slope) * both.row(slope) / both(slope, slope)).eval();
        }
    }
    return both;
}

} // namespace

Matrix<double, 6, 6> BarElement::stiffness() const {
    const Matrix<double, 4, 6> part = bending_part(along);
    Eigen::Vector<double, 6> twist;
    twist << 0, along.y(), -along.x(), 0, -along.y(), along.x();
    return bending * part.transpose() * condensed(*this).leftCols<4>() * part +
           torsion / length * twist * twist.transpose();
}

Eigen::Vector<double, 6> BarElement::load() const {
    return bending_part(along).transpose() * condensed(*this).col(4);
}

Matrix<double, 3, 6> BarElement::resultants() const {
    Matrix<double, 3, 6> from_forces = Matrix<double, 3, 6>::Zero();
    from_forces.block<1, 2>(0, 1) = along.transpose();
    from_forces.block<1, 2>(1, 4) = -along.transpose();
    from_forces.block<1, 2>(2, 4) << along.y(), -along.x();
    return from_forces;
}

SlabElement plate_element(const Corners& corners, const Eigen::Matrix3d& elasticity) {
    const Eigen::Index count = corners.cols();
    SlabElement element = with_angles(corners);
    for (Eigen::Index i = 0; i < count; ++i) {
        const Vector2d corner = natural_corner(count, i);
        element.moments.middleRows<3>(3 * i) = -elasticity * curvatures_at(corners, shapes_at(count, corner));

        // Gauss's points, one towards each corner.
        const Shapes shapes = shapes_at(count, count == 3 ? Vector2d(corner / 2 + Vector2d::Constant(1.0 / 6))
                                                          : Vector2d(corner * std::numbers::inv_sqrt3));
        const double weight = jacobian_of(corners, shapes).determinant() / (count == 3 ? 6 : 1);
        const Matrix<double, 3, 12> curvatures = curvatures_at(corners, shapes);
        element.stiffness += curvatures.transpose().lazyProduct((weight * elasticity * curvatures).eval());
        element.load += weight * with_slopes(corners, shapes.corners, corners * shapes.corners.head(count));
    }
    return element;
}

SlabElement grillage_element(const Corners& corners, const Eigen::Matrix2d& bending, double torsion) {
    const Eigen::Index count = corners.cols();
    SlabElement element = with_angles(corners);
    double area = 0;
    const Eigen::Vector4d widths = bar_widths(corners, area);
    const bool rectangle = (element.angles.array() - std::numbers::pi / 2).abs().maxCoeff() < 0.02;
    for (Eigen::Index i = 0; i < count; ++i) {
        const Eigen::Index next = (i + 1) % count;
        const double length = edge_from(corners, i).norm();
        const Vector2d along = edge_from(corners, i) / length;
        const BarElement bar{along, length, along.dot(bending * along) * widths[i], torsion * widths[i]};
        Matrix<double, 6, 12> ends = Matrix<double, 6, 12>::Zero();
        ends.block<3, 3>(0, 3 * i).setIdentity();
        ends.block<3, 3>(3, 3 * next).setIdentity();
        const Matrix<double, 6, 12> forces = bar.stiffness().lazyProduct(ends);
        // Half of the load goes each way.
        const Eigen::Vector<double, 6> load = bar.load() * widths[i] / 2;
        element.stiffness += ends.transpose().lazyProduct(forces);
        element.load += ends.transpose() * load;

        const double c = bar.along.x();
        const double s = bar.along.y();
        for (Eigen::Index corner = 0; corner < count; ++corner) {
            // A rectangle's corner has the moments of its two bars; any other cell, the mean of all its bars.
            if (rectangle && corner != i && corner != next) {
                continue;
            }
            const double share = std::clamp((corners.col(corner) - corners.col(i)).dot(bar.along) / length, 0.0, 1.0);
            Eigen::Matrix3d spread;
            spread.col(0) = (1 - share) * Eigen::Vector3d(c * c, s * s, c * s);
            spread.col(1) = share * Eigen::Vector3d(c * c, s * s, c * s);
            spread.col(2) << -c * s, c * s, (c * c - s * s) / 2;
            const Matrix<double, 3, 6> per_width = (rectangle ? 2 : 1) * length / area * spread * bar.resultants();
            element.moments.middleRows<3>(3 * corner) += per_width.lazyProduct(forces);
            element.load_moments.segment<3>(3 * corner) -= per_width * load;
        }
    }
    return element;
}

Eigen::Vector4d corner_weights(const Corners& corners, const Vector2d& at) {
    Vector2d natural = Vector2d::Zero();
    for (int round = 0; round < (corners.cols() == 3 ? 1 : 4); ++round) {
        const Shapes shapes = shapes_at(corners.cols(), natural);
        natural +=
            jacobian_of(corners, shapes).transpose().inverse() * (at - corners * shapes.corners.head(corners.cols()));
    }
    return shapes_at(corners.cols(), natural).corners;
}

Eigen::Vector<double, 12> deflection_weights(const Corners& corners, const Vector2d& at) {
    return with_slopes(corners, corner_weights(corners, at), at);
}

} // namespace lajedo
