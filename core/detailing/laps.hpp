#pragma once

#include "core/analysis/forces.hpp"

#include <functional>

namespace lajedo {

/// From the middle of a lap to that of the next bar, in lap lengths (EN 1992-1-1, 8.7.2).
inline constexpr double lap_stagger = 1.3;

/// How hard steel works at a distance along it, as a share of its peak.
using StressAlong = std::function<double(Length)>;

/// For the steel of one face of a panel, by x along some axes.
StressAlong stress_along(const Panel& panel, const PanelForces& forces, Face face, const BarAxes& axes);

struct LapPlan {
    std::vector<Interval> pieces; ///< of one line of bars or sheets
    double stress = 0;            ///< the greatest at a lap, in that line or in the one that is turned end for end

    /// The pieces of the next line.
    [[nodiscard]] std::vector<Interval> turned() const;
};

/// Covers a stretch with lapped pieces no longer than `stock`. The laps keep away from the peaks of stress, and from
/// those of the next line.
LapPlan plan_laps(Interval whole, Length stock, Length lap, const StressAlong& stress);

} // namespace lajedo
