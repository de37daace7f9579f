#pragma once

#include "core/layout/panel.hpp"

namespace lajedo {

/// Axes with x along some bars and y across them. Unlike in a Frame, y may point to the right of x.
struct BarAxes {
    Point origin;
    Direction along;
    Direction across;

    [[nodiscard]] Point at(Length x, Length y) const { return origin + along * x + across * y; }
    [[nodiscard]] Point local(Point p) const { return {dot(p - origin, along), dot(p - origin, across)}; }
};

inline BarAxes axes_along(const Panel& panel, int axis) {
    return {panel.frame.origin, panel.direction(axis), panel.direction(1 - axis)};
}

/// For bars that cross a side, heading into the panel.
inline BarAxes axes_into(const Panel& panel, int side) {
    return {panel.sides[side].frame.origin, panel.inwards(side), panel.sides[side].frame.along};
}

} // namespace lajedo
