#pragma once

#include "core/geometry/polygon.hpp"

namespace lajedo {

/// The shape of a stair. In its long section x runs from the foot along the plan, and y is the height above the foot.
struct Flight {
    Frame frame; ///< x up the stair, and y across it from 0 to `width`
    Length length;
    Length width;
    Interval sloping; ///< between the landings
    Length rise;
    int steps = 1;
    int foot = 0; ///< the side of the panel at the foot of the stair

    [[nodiscard]] Length riser() const { return rise / static_cast<double>(steps); }
    [[nodiscard]] Length going() const { return sloping.length() / static_cast<double>(steps); }
    [[nodiscard]] Direction pitch() const { return Segment{{}, {sloping.length(), rise}}.direction(); }
    [[nodiscard]] bool has_lower_landing() const { return sloping.from > tolerance; }
    [[nodiscard]] bool has_upper_landing() const { return sloping.to < length - tolerance; }
    /// A bend in the line that runs `below` under the top of the waist. `which` is 0 at the foot of the slope and 1 at
    /// its head.
    [[nodiscard]] Point kink(int which, Length below) const {
        return Point{which == 0 ? sloping.from : sloping.to, which == 0 ? Length{} : rise} +
               Point{below * (pitch().y / (1 + pitch().x)), -below};
    }
    /// The height at `x` of the line that runs `below` under the top of the waist.
    [[nodiscard]] Length level_at(Length x, Length below) const {
        const Length on_the_slope = -below + (x - kink(0, below).x) * (pitch().y / pitch().x);
        const Length not_too_low = has_lower_landing() ? std::max(on_the_slope, -below) : on_the_slope;
        return has_upper_landing() ? std::min(not_too_low, rise - below) : not_too_low;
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

} // namespace lajedo
