#pragma once

#include <Eigen/Core>

#include <vector>

namespace lajedo {

/// A continuous beam on supports that resist turning, with an overhang at each end. A matrix kernel, in SI base units.
///
/// A bay is a span or an overhang. Bay 0 is the first overhang, and every bay is cut into `pieces` equal pieces.
class PlaneFrame {
public:
    static constexpr int pieces = 40;

    /// The results under one load. Sagging, downward deflection and upward reactions are positive.
    struct State {
        Eigen::MatrixXd moments;     ///< a column for each bay, and a row for each end of a piece
        Eigen::MatrixXd deflections; ///< laid out as `moments` is
        Eigen::VectorXd reactions;
        Eigen::VectorXd couples; ///< into the supports, as eccentricities along the beam
    };

    PlaneFrame(const std::vector<double>& supports, double length, double rigidity, std::vector<double> springs);

    [[nodiscard]] int bay_count() const { return static_cast<int>(stops_.size()) - 1; }
    [[nodiscard]] double length_of(int bay) const { return stops_[bay + 1] - stops_[bay]; }
    [[nodiscard]] double place(int bay, int station) const { return stops_[bay] + length_of(bay) * station / pieces; }
    /// The bay and the piece at a place.
    [[nodiscard]] std::pair<int, int> locate(double at) const;
    /// `forces` has a column for each bay, and a row for the force spread over each piece.
    [[nodiscard]] State solve(const Eigen::MatrixXd& forces) const;

    std::vector<double> springs; ///< by support

private:
    void find_deflections(const Eigen::VectorXd& slopes, State& state) const;

    std::vector<double> stops_;
    double rigidity_;
};

} // namespace lajedo
