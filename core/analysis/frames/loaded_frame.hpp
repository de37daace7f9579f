#pragma once

#include "core/analysis/frames/plane_frame.hpp"
#include "core/analysis/panel_loads.hpp"

namespace lajedo {

/// A force that a frame takes where it stands, in the panel's axes.
struct PlacedForce {
    Point at;
    ByCase<Force> force;
};
/// The walls, railings and other loads of a panel besides its uniform one.
std::vector<PlacedForce> placed_forces(const Panel& panel, const Loading& loading, const PanelForces& forces);

/// One row of columns with the slab that it carries, under all of that slab's load.
class LoadedFrame {
public:
    LoadedFrame(const Floor& floor, const Panel& panel, const PanelForces& forces,
                const std::vector<PlacedForce>& placed, const DesignCode& code, int axis, int row, bool patterned);

    [[nodiscard]] Interval width() const { return width_; }
    /// The greatest design moments over a stretch, as magnitudes. Inside a built-in column they are those at its face.
    [[nodiscard]] Moment sagging(Interval stretch) const { return greatest(stretch, 1); }
    [[nodiscard]] Moment hogging(Interval stretch) const { return greatest(stretch, -1); }
    /// The moment of each load case, at the place where the design moment sags most.
    [[nodiscard]] ByCase<Moment> at_greatest_sagging() const;
    /// The reaction of a support. Supports are numbered along the row.
    [[nodiscard]] ByCase<Force> reaction(int support) const;
    /// The moment that goes into a support, as an eccentricity along the row.
    [[nodiscard]] ByCase<Moment> couple(int support) const;
    /// The greatest uncracked deflection in a bay. Bay 0 is the first overhang.
    [[nodiscard]] Length deflection(int bay, const Combination& combination) const;

private:
    void solve();
    /// One value for each load case, which `pick(state)` reads from that case's state.
    template <class Q, class Pick>
    [[nodiscard]] ByCase<Q> by_case(Pick pick) const;
    [[nodiscard]] Moment greatest(Interval stretch, double sign) const;

    Interval width_;
    PlaneFrame frame_;
    std::vector<Interval> columns_;
    std::vector<LoadCase> cases_;
    std::vector<Eigen::MatrixXd> forces_;   ///< by case, as PlaneFrame takes them
    std::vector<PlaneFrame::State> states_; ///< by case
    std::optional<RowCombination> ultimate_;
};

} // namespace lajedo
