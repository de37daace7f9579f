#include "core/analysis/mesh/span_fit.hpp"

#include <Eigen/Cholesky>

namespace lajedo {

CaseRows fit_span(const SpanToFit& span) {
    constexpr double binding = 1e7;
    const Eigen::Index pieces = std::ssize(span.breaks) - 1;
    const double length = span.breaks.back();
    Eigen::MatrixXd normal = Eigen::MatrixXd::Zero(pieces + 2, pieces + 2);
    Eigen::MatrixXd known = Eigen::MatrixXd::Zero(pieces + 2, span.samples.front().moment.size());
    const auto add = [&](const Eigen::VectorXd& effects, double weight, const Eigen::RowVectorXd& value) {
        normal += weight * effects * effects.transpose();
        known += weight * effects * value;
    };
    Eigen::VectorXd effects(pieces + 2);
    for (const auto& [at, weight, moment] : span.samples) {
        effects.head<2>() << 1, at;
        for (Eigen::Index piece = 0; piece < pieces; ++piece) {
            const double loaded = std::clamp(at, span.breaks[piece], span.breaks[piece + 1]) - span.breaks[piece];
            effects[piece + 2] = -loaded * (at - span.breaks[piece] - loaded / 2);
        }
        add(effects, weight, moment);
    }
    effects.setZero();
    effects[1] = 1;
    if (span.loose_start) {
        add(effects, binding * std::pow(length, 3), Eigen::RowVectorXd::Zero(known.cols()));
    }
    if (span.loose_end) {
        for (Eigen::Index piece = 0; piece < pieces; ++piece) {
            effects[piece + 2] = span.breaks[piece] - span.breaks[piece + 1];
        }
        add(effects, binding * std::pow(length, 3), *span.loose_end);
    }
    return normal.ldlt().solve(known);
}

} // namespace lajedo
