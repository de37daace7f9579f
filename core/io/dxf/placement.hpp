#pragma once

#include "core/geometry/geometry.hpp"

namespace lajedo::dxf {

/// x and y of a block's own axes, and its origin, as placed.
struct Placement {
    Point x = point_m(1, 0);
    Point y = point_m(0, 1);
    Point origin{};

    [[nodiscard]] Point turn(const Point& p) const { return x * raw(p.x) + y * raw(p.y); }
    [[nodiscard]] Point operator()(const Point& p) const { return origin + turn(p); }
    /// By how much areas grow. Negative where it mirrors.
    [[nodiscard]] double determinant() const { return raw(x.x * y.y - x.y * y.x); }
    [[nodiscard]] Placement inverse() const {
        const double by = 1 / determinant();
        const Placement back{Point{y.y, -x.y} * by, Point{-y.x, x.x} * by};
        return {back.x, back.y, back.turn(origin) * -1};
    }
    [[nodiscard]] Placement around(const Placement& inner) const {
        return {turn(inner.x), turn(inner.y), (*this)(inner.origin)};
    }
};

} // namespace lajedo::dxf
