#pragma once

#include "core/geometry/polygon.hpp"

#include <array>

namespace lajedo {

/// The shape of a straight stair, or of one run of a stair that turns. In its long section x runs from the foot along
/// the plan, and y is the height above its slab's level.
struct Flight {
    Frame frame; ///< x up the stair, and y across it from 0 to `width`
    Length length;
    Length width;
    Interval sloping; ///< between the landings
    Length rise;
    int steps = 1;      ///< zero where a run is level all along
    int foot = 0;       ///< the side of the panel at the foot of the stair
    Length base{};      ///< the height of its foot
    Length foot_lift{}; ///< one storey, where the beam that takes its foot is the one a storey above it

    [[nodiscard]] Length riser() const { return rise / static_cast<double>(std::max(steps, 1)); }
    [[nodiscard]] Length going() const { return sloping.length() / static_cast<double>(std::max(steps, 1)); }
    [[nodiscard]] Direction pitch() const { return Segment{{}, {sloping.length(), rise}}.direction(); }
    [[nodiscard]] bool has_lower_landing() const { return sloping.from > tolerance; }
    [[nodiscard]] bool has_upper_landing() const { return sloping.to < length - tolerance; }
    /// The height at which a side meets its beams.
    [[nodiscard]] Length height_at(int side) const { return base + (side == foot ? foot_lift : rise); }
    /// A bend in the line that runs `below` under the top of the waist. `which` is 0 at the foot of the slope and 1 at
    /// its head.
    [[nodiscard]] Point kink(int which, Length below) const {
        return Point{which == 0 ? sloping.from : sloping.to, which == 0 ? base : base + rise} +
               Point{below * (pitch().y / (1 + pitch().x)), -below};
    }
    /// The height at `x` of the line that runs `below` under the top of the waist.
    [[nodiscard]] Length level_at(Length x, Length below) const {
        const Length on_the_slope = base - below + (x - kink(0, below).x) * (pitch().y / pitch().x);
        const Length not_too_low = has_lower_landing() ? std::max(on_the_slope, base - below) : on_the_slope;
        return has_upper_landing() ? std::min(not_too_low, base + rise - below) : not_too_low;
    }
    /// The points, over a stretch, of the line that runs `below` under the top of the waist.
    [[nodiscard]] std::vector<Point> profile(Interval stretch, Length below) const {
        std::vector<Point> points{{stretch.from, level_at(stretch.from, below)}};
        for (const int which : {0, 1}) {
            const Point bend = kink(which, below);
            if ((which == 0 ? has_lower_landing() : has_upper_landing()) && bend.x > stretch.from + unit::cm(1) &&
                bend.x < stretch.to - unit::cm(1)) {
                points.push_back(bend);
            }
        }
        points.push_back({stretch.to, level_at(stretch.to, below)});
        return points;
    }
};

/// One end of a run of a stair that turns.
struct RunEnd {
    Length landing{}; ///< how far the run goes through a corner landing there; zero at the stair's foot and head
    double share = 1; ///< of that landing's load, which the run carries. The run that crosses it carries the rest
    bool inner_layer = false; ///< its bars lie inside those of the crossing run

    /// Whether it has no beam, and rests on the crossing run.
    [[nodiscard]] bool rests() const { return share == 0; }
    /// Whether the crossing run rests on this one.
    [[nodiscard]] bool carries() const { return landing > Length{} && share == 1; }
};

/// How a panel works as one straight run of a stair that turns. Its sides and its flight take in the corner landings at
/// its ends, which it shares with the crossing runs. Its outline has only the concrete that no other run counts.
///
/// The runs of a stair follow one another among the panels, from its foot to its head.
struct StairRun {
    std::array<RunEnd, 2> ends; ///< the lower, then the upper
    Interval span; ///< along its flight: from a beam's axis, or from the middle of the run that it rests on
    int rank = 0;  ///< greater than that of any run that it rests on

    /// The panel that crosses an end of the panel `index`.
    static int crossing(int index, int end) { return end == 0 ? index - 1 : index + 1; }
};

} // namespace lajedo
