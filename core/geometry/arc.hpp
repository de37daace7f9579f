#pragma once

#include "core/geometry/geometry.hpp"

namespace lajedo {

/// A circular arc, or a straight line if it has no bow.
struct Arc {
    Point from;
    Point to;
    Length bow{}; ///< how far its middle lies to the left of the straight line between its ends

    /// The arc from one point to another that passes through a third.
    static Arc through(Point from, Point by_way_of, Point to);

    [[nodiscard]] bool straight() const { return magnitude(bow) <= tolerance; }
    [[nodiscard]] Length length() const;
    /// It must not be straight.
    [[nodiscard]] Length radius() const;
    /// The point at a share of its length.
    [[nodiscard]] Point at(double share) const;
    /// The ends of equal chords that follow it within about a centimetre, from `from` to `to`.
    [[nodiscard]] std::vector<Point> points() const;
};

} // namespace lajedo
