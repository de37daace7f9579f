#pragma once

#include <Eigen/Core>

#include <array>

namespace lajedo {

// Matrix kernels, in SI base units. A node moves by its deflection w, downwards, and its slopes ∂w/∂x and ∂w/∂y.
// Moments are mx, my and mxy, sagging positive.

using Corners = Eigen::Matrix<double, 2, Eigen::Dynamic, 0, 2, 4>;

/// A cell of slab. A triangle uses the first nine rows and columns.
struct SlabElement {
    Eigen::Matrix<double, 12, 12> stiffness = Eigen::Matrix<double, 12, 12>::Zero();
    Eigen::Matrix<double, 12, 12> moments =
        Eigen::Matrix<double, 12, 12>::Zero();                          ///< at its corners, from their movements
    Eigen::Vector<double, 12> load = Eigen::Vector<double, 12>::Zero(); ///< of a unit pressure
    Eigen::Vector<double, 12> load_moments = Eigen::Vector<double, 12>::Zero(); ///< of the same, with its corners held
    Eigen::Vector4d angles = Eigen::Vector4d::Zero();
};

/// The discrete Kirchhoff triangle or quadrilateral: DKT (Batoz, Bathe and Ho, 1980) or DKQ (Batoz and Ben Tahar,
/// 1982). `elasticity` gives the moments of unit curvatures.
SlabElement plate_element(const Corners& corners, const Eigen::Matrix3d& elasticity);

/// A bar along each edge, standing for the slab between that edge and the middle of the cell. `torsion` is GJ per unit
/// width, and `bending` gives EI from a bar's direction, as a quadratic form.
SlabElement grillage_element(const Corners& corners, const Eigen::Matrix2d& bending, double torsion);

/// A straight bar in bending and torsion.
struct BarElement {
    Eigen::Vector2d along;
    double length = 0;
    double bending = 0;
    double torsion = 0;
    std::array<bool, 2> hinged{};

    [[nodiscard]] Eigen::Matrix<double, 6, 6> stiffness() const;
    /// Of a unit load along it.
    [[nodiscard]] Eigen::Vector<double, 6> load() const;
    /// From the forces that its nodes put on it: the sagging moments at its start and its end, and the torque.
    [[nodiscard]] Eigen::Matrix<double, 3, 6> resultants() const;
};

/// The weights of a cell's corners at a point, which add up to one.
Eigen::Vector4d corner_weights(const Corners& corners, const Eigen::Vector2d& at);

/// The deflection at a point from the corners' movements, exact for constant curvature. Also the loads that stand for a
/// unit force there.
Eigen::Vector<double, 12> deflection_weights(const Corners& corners, const Eigen::Vector2d& at);

} // namespace lajedo
