#include "core/analysis/frames/plane_frame.hpp"
#include "core/fem/bar.hpp"

#include <Eigen/Cholesky>

#include <algorithm>

namespace lajedo {
namespace {

/// The hogging moments at the ends of a bay if both were fixed, or at the root of an overhang.
struct HeldEnds {
    double first = 0;
    double second = 0;
};

/// The moments at the two ends of a span from their slopes.
Eigen::Matrix2d turning_stiffness(double length, double rigidity) {
    const Eigen::Matrix4d whole = bar_stiffness(length, rigidity);
    return Eigen::Matrix2d{{whole(1, 1), whole(1, 3)}, {whole(3, 1), whole(3, 3)}};
}

HeldEnds held_ends(const Eigen::VectorXd& forces, double length, int bay, int last_bay) {
    HeldEnds held;
    const double piece = length / PlaneFrame::pieces;
    for (int index = 0; index < PlaneFrame::pieces; ++index) {
        const double a = piece * (index + 0.5);
        const double b = length - a;
        if (bay == 0 || bay == last_bay) {
            (bay == 0 ? held.second : held.first) += forces[index] * (bay == 0 ? b : a);
        } else {
            const Eigen::Vector4d ends = forces[index] / piece * bar_load(length, a - piece / 2, a + piece / 2);
            held.first += ends[1];
            held.second -= ends[3];
        }
    }
    return held;
}

} // namespace

PlaneFrame::PlaneFrame(const std::vector<double>& supports, double length, double rigidity, std::vector<double> springs)
    : springs(std::move(springs)), stops_{0}, rigidity_(rigidity) {
    stops_.insert(stops_.end(), supports.begin(), supports.end());
    stops_.push_back(length);
}

std::pair<int, int> PlaneFrame::locate(double at) const {
    const auto bay = static_cast<int>(std::upper_bound(stops_.begin() + 1, stops_.end() - 1, at) - stops_.begin()) - 1;
    return {bay,
            std::clamp(static_cast<int>(pieces * (at - stops_[bay]) / std::max(length_of(bay), 1e-9)), 0, pieces - 1)};
}

PlaneFrame::State PlaneFrame::solve(const Eigen::MatrixXd& forces) const {
    const int last = bay_count() - 1;
    Eigen::MatrixXd stiffness = Eigen::Map<const Eigen::VectorXd>(springs.data(), last).asDiagonal();
    Eigen::VectorXd loads = Eigen::VectorXd::Zero(last);
    std::vector<HeldEnds> ends;
    for (int bay = 0; bay <= last; ++bay) {
        const HeldEnds& held = ends.emplace_back(held_ends(forces.col(bay), length_of(bay), bay, last));
        loads[std::max(bay - 1, 0)] += held.first;
        loads[std::min(bay, last - 1)] -= held.second;
        if (bay > 0 && bay < last) {
            stiffness.block<2, 2>(bay - 1, bay - 1) += turning_stiffness(length_of(bay), rigidity_);
        }
    }
    const Eigen::VectorXd slopes = Eigen::LLT<Eigen::MatrixXd>(stiffness).solve(loads);
    State state{Eigen::MatrixXd::Zero(pieces + 1, last + 1), Eigen::MatrixXd::Zero(pieces + 1, last + 1),
                Eigen::VectorXd::Zero(last),
                slopes.cwiseProduct(Eigen::Map<const Eigen::VectorXd>(springs.data(), last))};
    for (int bay = 0; bay <= last; ++bay) {
        const double length = length_of(bay);
        const double total = forces.col(bay).sum();
        double moment = -ends[bay].first;
        double shear = bay == 0 ? 0 : total;
        if (bay > 0 && bay < last) {
            const Eigen::Vector2d turned = turning_stiffness(length, rigidity_) * slopes.segment<2>(bay - 1);
            moment += turned[0];
            const double at_the_end = -ends[bay].second - turned[1];
            shear = (at_the_end - moment + held_ends(forces.col(bay), length, 0, last).second) / length;
        }
        state.reactions[std::max(bay - 1, 0)] += shear;
        state.reactions[std::min(bay, last - 1)] += total - shear;
        state.moments(0, bay) = moment;
        for (int index = 0; index < pieces; ++index) {
            moment += (shear - forces(index, bay) / 2) * length / pieces;
            shear -= forces(index, bay);
            state.moments(index + 1, bay) = moment;
        }
    }
    find_deflections(slopes, state);
    return state;
}

void PlaneFrame::find_deflections(const Eigen::VectorXd& slopes, State& state) const {
    for (int bay = 0; bay < bay_count(); ++bay) {
        // The first overhang is followed backwards from its root.
        const double piece = (bay == 0 ? -1 : 1) * length_of(bay) / pieces;
        double slope = slopes[std::max(bay - 1, 0)];
        double deflection = 0;
        for (int step = 0; step < pieces; ++step) {
            const int from = bay == 0 ? pieces - step : step;
            const int to = bay == 0 ? from - 1 : from + 1;
            deflection += slope * piece -
                          piece * piece * (2 * state.moments(from, bay) + state.moments(to, bay)) / (6 * rigidity_);
            slope -= piece * (state.moments(from, bay) + state.moments(to, bay)) / (2 * rigidity_);
            state.deflections(to, bay) = deflection;
        }
    }
}

} // namespace lajedo
