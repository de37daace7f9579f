#include "core/analysis/tables/ritz.hpp"

#include <Eigen/Cholesky>

namespace lajedo {
namespace {

using Eigen::MatrixXd;
using Eigen::VectorXd;

/// Samples crowd towards the edges, where a long plate changes fastest. The middle one is the centre.
constexpr int samples = 61;

double sample_at(int index) {
    return (1 - std::cos(std::numbers::pi * index / (samples - 1))) / 2;
}

/// The shapes along one axis, as columns of Legendre coefficients.
///
/// They are the cubics for the deflection and slope of each end that is not held, and bubbles whose curvatures are
/// Legendre polynomials. That keeps the stiffness matrix well conditioned at any degree.
class AxisShapes {
public:
    AxisShapes(double length, Support start, Support end, int degree) : length_(length) {
        using Cubic = Eigen::Vector4d;
        std::vector<Cubic> cubics;
        for (const auto& [support, sign] : {std::pair{start, -1.0}, std::pair{end, 1.0}}) {
            if (support == Support::free) {
                cubics.emplace_back(0.5, 0.6 * sign, 0, -0.1 * sign);
            }
            if (support != Support::fixed) {
                cubics.emplace_back(-sign / 6, -0.1, sign / 6, 0.1);
            }
        }
        const auto first_bubble = static_cast<int>(cubics.size());
        MatrixXd values = MatrixXd::Zero(degree + 1, first_bubble + degree - 3);
        for (int i = 0; i < first_bubble; ++i) {
            values.col(i).head<4>() = cubics[i];
        }
        for (int k = 2; k + 2 <= degree; ++k) {
            const int column = first_bubble + k - 2;
            values(k + 2, column) = 1.0 / ((2 * k + 1) * (2 * k + 3));
            values(k, column) = -2.0 / ((2 * k - 1) * (2 * k + 3));
            values(k - 2, column) = 1.0 / ((2 * k - 1) * (2 * k + 1));
        }
        MatrixXd derive = MatrixXd::Zero(degree + 1, degree + 1);
        weights_.resize(degree + 1);
        for (int k = 0; k <= degree; ++k) {
            weights_[k] = length / (2 * k + 1);
            for (int n = k + 1; n <= degree; n += 2) {
                derive(k, n) = (2 * k + 1) * 2 / length;
            }
        }
        derivatives_[0] = values;
        derivatives_[1] = derive * values;
        derivatives_[2] = derive * derivatives_[1];
        legendre_samples_.resize(degree + 1, samples);
        for (int i = 0; i < samples; ++i) {
            legendre_samples_.col(i) = legendre(sample_at(i) * length);
        }
    }

    [[nodiscard]] Eigen::Index count() const { return derivatives_[0].cols(); }
    [[nodiscard]] VectorXd integral() const { return derivatives_[0].row(0).transpose() * length_; }
    /// The integrals of products of two derivatives.
    [[nodiscard]] MatrixXd products(int first, int second) const {
        const MatrixXd weighted = weights_.asDiagonal() * derivatives_.at(second);
        return transposed(first) * weighted;
    }
    [[nodiscard]] VectorXd at(double place, int order) const { return transposed(order) * legendre(place); }
    /// A row for each shape and a column for each sample.
    [[nodiscard]] MatrixXd sampled(int order) const { return transposed(order) * legendre_samples_; }

private:
    [[nodiscard]] MatrixXd transposed(int order) const { return derivatives_.at(order).transpose(); }

    [[nodiscard]] VectorXd legendre(double place) const {
        const double x = std::clamp(2 * place / length_ - 1, -1.0, 1.0);
        VectorXd p(weights_.size());
        p[0] = 1;
        p[1] = x;
        for (int k = 1; k + 1 < p.size(); ++k) {
            p[k + 1] = ((2 * k + 1) * x * p[k] - k * p[k - 1]) / (k + 1);
        }
        return p;
    }

    double length_;
    std::array<MatrixXd, 3> derivatives_;
    VectorXd weights_;
    MatrixXd legendre_samples_;
};

MatrixXd stiffness(const AxisShapes& x, const AxisShapes& y, double poisson) {
    const Eigen::Index block = x.count();
    MatrixXd matrix = MatrixXd::Zero(block * y.count(), block * y.count());
    const auto add = [&](double factor, const MatrixXd& in_x, const MatrixXd& in_y) {
        for (Eigen::Index column = 0; column < y.count(); ++column) {
            for (Eigen::Index row = column; row < y.count(); ++row) {
                matrix.block(row * block, column * block, block, block) += factor * in_y(row, column) * in_x;
            }
        }
    };
    add(1, x.products(2, 2), y.products(0, 0));
    add(1, x.products(0, 0), y.products(2, 2));
    add(poisson, x.products(2, 0), y.products(0, 2));
    add(poisson, x.products(0, 2), y.products(2, 0));
    add(2 * (1 - poisson), x.products(1, 1), y.products(1, 1));
    return matrix;
}

MatrixXd work_of(const RitzLine& line, const AxisShapes& x, const AxisShapes& y) {
    constexpr int pieces = 120; // in pairs, each pair the two Gauss points of a stretch
    const double step = std::hypot(line.to[0] - line.from[0], line.to[1] - line.from[1]) / pieces;
    MatrixXd work = MatrixXd::Zero(x.count(), y.count());
    for (int i = 0; i < pieces; ++i) {
        const double along = (i + (i % 2 == 0 ? 1 - std::numbers::inv_sqrt3 : std::numbers::inv_sqrt3)) / pieces;
        const double at_x = std::lerp(line.from[0], line.to[0], along);
        const double at_y = std::lerp(line.from[1], line.to[1], along);
        work += line.force * step * x.at(at_x, 0) * y.at(at_y, 0).transpose();
        if (line.side >= 0) {
            const double outwards = line.side == 1 || line.side == 2 ? 1 : -1;
            work +=
                line.couple * outwards * step * x.at(at_x, line.side % 2) * y.at(at_y, 1 - line.side % 2).transpose();
        }
    }
    return work;
}

struct Fields {
    std::array<MatrixXd, 2> bending;
    MatrixXd twisting;
};

void add_wood_armer(const RitzPlate& plate, const Fields& fields, RitzPeaks& peaks) {
    const double reach = std::min(plate.size[0], plate.size[1]) / 4;
    const auto under_edge_bars = [&](int axis, int sample) {
        const double at = sample_at(sample) * plate.size.at(axis);
        return (plate.sides.at(axis == 0 ? 3 : 0) == Support::fixed && at < reach) ||
               (plate.sides.at(axis == 0 ? 1 : 2) == Support::fixed && plate.size.at(axis) - at < reach);
    };
    for (int axis = 0; axis < 2; ++axis) {
        const MatrixXd& bending = fields.bending.at(axis);
        const MatrixXd top = fields.twisting - bending;
        peaks.wood_armer_bottom.at(axis) = std::max((bending + fields.twisting).maxCoeff(), 0.0);
        for (int sample = 0; sample < samples; ++sample) {
            if (!under_edge_bars(axis, sample)) {
                const double peak = axis == 0 ? top.row(sample).maxCoeff() : top.col(sample).maxCoeff();
                peaks.wood_armer_top.at(axis) = std::max(peaks.wood_armer_top.at(axis), peak);
            }
        }
    }
}

} // namespace

RitzPeaks solve_ritz(const RitzPlate& plate, double pressure, const std::vector<RitzLine>& lines) {
    const auto& sides = plate.sides;
    const int base = (std::ranges::count(sides, Support::free) > 0 ? 14 : 10) + (lines.empty() ? 0 : 6);
    const auto degree = [&](int axis) {
        const double slenderness = plate.size.at(axis) / plate.size.at(1 - axis);
        return base + 2 * static_cast<int>(std::clamp(std::floor(1.5 * slenderness - 1.01), 0.0, 14.0));
    };
    const AxisShapes x(plate.size[0], sides[3], sides[1], degree(0));
    const AxisShapes y(plate.size[1], sides[0], sides[2], degree(1));

    MatrixXd work = pressure * x.integral() * y.integral().transpose();
    for (const RitzLine& line : lines) {
        work += work_of(line, x, y);
    }
    const VectorXd loads = work.reshaped();
    const VectorXd solved = Eigen::LLT<MatrixXd>(stiffness(x, y, plate.poisson)).solve(loads);
    const MatrixXd amplitudes = solved.reshaped(x.count(), y.count());
    const auto field = [&](int in_x, int in_y) -> MatrixXd {
        const MatrixXd along_x = x.sampled(in_x).transpose();
        const MatrixXd partial = along_x * amplitudes;
        return partial * y.sampled(in_y);
    };
    const MatrixXd curvature_x = -field(2, 0);
    const MatrixXd curvature_y = -field(0, 2);
    const Fields fields{{curvature_x + plate.poisson * curvature_y, curvature_y + plate.poisson * curvature_x},
                        (1 - plate.poisson) * field(1, 1).cwiseAbs()};

    RitzPeaks peaks;
    peaks.deflection = std::max(field(0, 0).maxCoeff(), 0.0);
    peaks.twisting = fields.twisting.maxCoeff();
    peaks.corner_twisting = {fields.twisting(samples - 1, 0), fields.twisting(samples - 1, samples - 1),
                             fields.twisting(0, samples - 1), fields.twisting(0, 0)};
    for (int axis = 0; axis < 2; ++axis) {
        peaks.sagging.at(axis) = std::max(fields.bending.at(axis).maxCoeff(), 0.0);
        peaks.centre.at(axis) = std::max(fields.bending.at(axis)(samples / 2, samples / 2), 0.0);
    }
    const std::array lowest{fields.bending[1].col(0).minCoeff(), fields.bending[0].row(samples - 1).minCoeff(),
                            fields.bending[1].col(samples - 1).minCoeff(), fields.bending[0].row(0).minCoeff()};
    for (std::size_t side = 0; side < 4; ++side) {
        peaks.hogging.at(side) = sides.at(side) == Support::fixed ? std::max(-lowest.at(side), 0.0) : 0;
    }
    add_wood_armer(plate, fields, peaks);
    return peaks;
}

} // namespace lajedo
