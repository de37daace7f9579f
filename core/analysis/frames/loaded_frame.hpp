#pragma once

#include "core/analysis/frames/plane_frame.hpp"
#include "core/analysis/loads.hpp"

namespace lajedo {

/// A force that a frame takes where it stands, in the panel's axes.
struct PlacedForce {
    Point at;
    DeadAndLive<Force> force;
};
/// The walls, railings and other loads of a panel besides its uniform one.
std::vector<PlacedForce> placed_forces(const Panel& panel, const PanelForces& forces);

/// One row of columns with the slab that it carries, under all of that slab's load.
class LoadedFrame {
public:
    LoadedFrame(const Floor& floor, const Panel& panel, const PanelForces& forces,
                const std::vector<PlacedForce>& placed, const DesignCode& code, int axis, int row);

    [[nodiscard]] Interval width() const { return width_; }
    /// The greatest design moments over a stretch, as magnitudes. Inside a built-in column they are those at its face.
    [[nodiscard]] Moment sagging(Interval stretch) const { return greatest(stretch, 1); }
    [[nodiscard]] Moment hogging(Interval stretch) const { return greatest(stretch, -1); }
    /// Of the support at a place along the row.
    [[nodiscard]] DeadAndLive<Force> reaction(int support) const;
    [[nodiscard]] Force design_reaction(int support) const;
    [[nodiscard]] std::array<Moment, 2> design_couples(int support) const;
    /// The greatest in a bay, uncracked. Bay 0 is the first overhang.
    [[nodiscard]] Length deflection(int bay, double on_dead, double on_live) const;

private:
    void solve();
    template <class Pick>
    [[nodiscard]] double worst(Pick pick) const;
    [[nodiscard]] Moment greatest(Interval stretch, double sign) const;

    Interval width_;
    PlaneFrame frame_;
    std::vector<Interval> columns_;
    DeadAndLive<double> factors_;
    bool patterned_;
    DeadAndLive<Eigen::MatrixXd> forces_;
    PlaneFrame::State dead_;
    std::vector<PlaneFrame::State> live_; ///< by bay, or one for all
};

} // namespace lajedo
