#include "core/analysis/mesh/vibration.hpp"

#include <Spectra/SymEigsSolver.h>

#include <random>

namespace lajedo {
namespace {

constexpr double gravity = 9.80665;
/// What has no weight still has this much, so that it cannot hide a mechanism. In kg for each metre or square metre.
constexpr double least_mass = 1;
/// Each vector costs a solve, and more of them between restarts do not make the first mode come sooner.
constexpr Eigen::Index lanczos_vectors = 5;
/// The residual at which to stop. The error of the frequency is about its square.
constexpr double residual = 0.02;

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

/// √M K⁻¹ √M, as Spectra takes a matrix. Its greatest eigenvalue is 1/ω².
class Flexibility {
public:
    using Scalar = double;

    Flexibility(const Factor& factor, const Eigen::VectorXd& roots, const Progress& progress)
        : factor_(&factor), roots_(&roots), progress_(&progress) {}

    [[nodiscard]] Eigen::Index rows() const { return roots_->size(); }
    [[nodiscard]] Eigen::Index cols() const { return rows(); }
    void perform_op(const double* in, double* out) const {
        if (*progress_) {
            (*progress_)(1 - std::pow(0.85, solves_++));
        }
        const Eigen::VectorXd forces = roots_->cwiseProduct(Eigen::VectorXd::Map(in, rows()));
        Eigen::VectorXd::Map(out, rows()) = factor_->solve(forces).col(0).cwiseProduct(*roots_);
    }

private:
    const Factor* factor_;
    const Eigen::VectorXd* roots_;
    const Progress* progress_;
    mutable int solves_ = 0;
};

} // namespace

Mode first_mode(const Structure& structure, const MeshLoads& cases, const Progress& progress) {
    Eigen::VectorXd start = Eigen::VectorXd::Zero(structure.unknowns);
    const Eigen::VectorXd roots = lumped_masses(structure, cases, start).cwiseSqrt();
    start = start.cwiseProduct(roots);
    if (start.isZero(0)) {
        return {unit::Hz(1e3), start};
    }
    Flexibility flexibility(structure.factor, roots, progress);
    Spectra::SymEigsSolver<Flexibility> solver(flexibility, 1, std::min(lanczos_vectors, roots.size()));
    solver.init(start.data());
    if (solver.compute(Spectra::SortRule::LargestAlge, 200, residual) == 0) {
        throw std::runtime_error("the first mode of vibration was not found");
    }
    const Eigen::VectorXd shape = solver.eigenvectors().col(0);
    return {unit::Hz(1 / (2 * std::numbers::pi * std::sqrt(solver.eigenvalues()[0]))),
            (roots.array() > 0).select(shape.cwiseQuotient(roots), 0)};
}

} // namespace lajedo
