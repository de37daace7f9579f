#pragma once

#include "core/detailing/detailing.hpp"

namespace lajedo {

/// `z` is 0 at the top of the floor, and points up.
struct SpacePoint {
    Point plan;
    Length z;
};

/// The axis of one of a group's bars, counted from 0, from tip to tip. Bends are chords of 15°. A hook that would break
/// the cover of the far face is tilted until it fits.
std::vector<SpacePoint> centre_line(const Floor& floor, const Layout& layout, const DesignCode& code,
                                    const BarGroup& group, int bar);

/// A bar's axis round a bend and along its tail, in the plane of the bend. `end` is at the bar's outer end and looks
/// along it. The hook turns to its left if `side` is 1, and to its right if it is -1.
std::vector<Point> hook_centre_line(const Frame& end, const Hook& hook, double side, Length diameter, Length pin);

} // namespace lajedo
