#include "core/analysis/mesh/vibration.hpp"

#include <Eigen/Eigenvalues>

#include <random>

namespace lajedo {
namespace {

constexpr double gravity = 9.80665;
/// What has no weight still has this much, so that it cannot hide a mechanism. In kg for each metre or square metre.
constexpr double least_mass = 1;
constexpr int most_steps = 40;

/// `start` gets a guess at the mode, in which neighbouring bays tend to go opposite ways.
Eigen::VectorXd lumped_masses(const Structure& structure, const MeshLoads& cases, Eigen::VectorXd& start) {
    Eigen::VectorXd masses = Eigen::VectorXd::Zero(structure.unknowns);
    std::minstd_rand dice;
    const auto add = [&](int freedom, double mass, double lean) {
        if (const int unknown = structure.freedoms[freedom].unknowns[0]; unknown >= 0) {
            const Eigen::Vector2d at =
                vector_of(structure.nodes[structure.freedoms[freedom].node] - structure.nodes.front());
            masses[unknown] += mass;
            start[unknown] = lean + 0.4 * std::sin(0.61 * at.x() + 0.3) + 0.4 * std::sin(0.67 * at.y() + 0.2) +
                             0.4 * std::sin(0.59 * at.x()) * std::sin(0.71 * at.y());
        }
    };
    for (Eigen::Index index = 0; index < cases.on_bars.rows(); ++index) {
        const MeshedBar& bar = structure.bars[index];
        const double mass =
            std::max(cases.lasting.of(cases.on_bars.row(index)) / gravity, least_mass) * bar.element.length;
        std::ranges::for_each(bar.freedoms, [&](int freedom) { add(freedom, mass / 2, 0.5); });
    }
    for (std::size_t index = 0; index < structure.panels.size(); ++index) {
        const MeshedPanel& panel = structure.panels[index];
        const double lean = (index % 2 == 0 ? 1 : -1) * (0.7 + 0.6 * static_cast<double>(dice() % 101) / 100);
        const double least = least_mass * raw(structure.mesh_size * structure.mesh_size) / 100;
        for (Eigen::Index point = 0; point < std::ssize(panel.freedoms); ++point) {
            add(panel.freedoms[point],
                std::max(cases.lasting.of(cases.on_points[index].row(3 * point)) / gravity, least), lean);
        }
    }
    return masses;
}

} // namespace

Mode first_mode(const Structure& structure, const MeshLoads& cases, const Progress& progress) {
    Eigen::VectorXd next = Eigen::VectorXd::Zero(structure.unknowns);
    const Eigen::VectorXd roots = lumped_masses(structure, cases, next).cwiseSqrt();
    next = next.cwiseProduct(roots);
    if (next.isZero(0)) {
        return {unit::Hz(1e3), next};
    }
    // The greatest eigenvalue of √M K⁻¹ √M is 1/ω².
    std::vector<Eigen::VectorXd> basis;
    Eigen::MatrixXd projected = Eigen::MatrixXd::Zero(most_steps, most_steps);
    std::vector<double> estimates;
    Eigen::SelfAdjointEigenSolver<Eigen::MatrixXd> small;
    for (int step = 0; step < most_steps; ++step) {
        if (progress) {
            progress(1 - std::pow(0.85, step));
        }
        basis.push_back(next.normalized());
        next = structure.factor.solve(roots.cwiseProduct(basis.back())).col(0).cwiseProduct(roots);
        for (int other = step; other >= 0; --other) {
            projected(step, other) = basis[other].dot(next);
            next -= projected(step, other) * basis[other];
        }
        estimates.push_back(small.compute(projected.topLeftCorner(step + 1, step + 1)).eigenvalues()[step]);
        const double residual = next.norm() * std::abs(small.eigenvectors()(step, step));
        if ((step >= 3 && residual < 0.02 * estimates.back() && estimates[step - 1] > 0.998 * estimates.back()) ||
            residual < 1e-9 * estimates.back()) {
            break;
        }
    }
    Eigen::VectorXd shape = Eigen::VectorXd::Zero(structure.unknowns);
    for (Eigen::Index step = 0; step < std::ssize(basis); ++step) {
        shape += small.eigenvectors()(step, std::ssize(basis) - 1) * basis[step];
    }
    return {unit::Hz(1 / (2 * std::numbers::pi * std::sqrt(estimates.back()))),
            (roots.array() > 0).select(shape.cwiseQuotient(roots), 0)};
}

} // namespace lajedo
