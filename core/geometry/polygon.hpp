#pragma once

#include "core/geometry/geometry.hpp"

namespace lajedo {

/// Corners in either sense, the first not repeated.
using Polygon = std::vector<Point>;

inline Segment edge_of(const Polygon& polygon, std::size_t index) {
    return {polygon[index], polygon[(index + 1) % polygon.size()]};
}

/// Anticlockwise.
Polygon rectangle(const Frame& frame, Interval x, Interval y);
Polygon circle(Point centre, Length radius, int sides = 16);
Box bounds(const Polygon& polygon);
/// Positive when anticlockwise.
Area signed_area(const Polygon& polygon);
inline Area area(const Polygon& polygon) {
    return magnitude(signed_area(polygon));
}
Point centroid(const Polygon& polygon);
/// A point well inside, even where the centroid is not.
Point inner_point(const Polygon& polygon);

/// The distance to the boundary: positive inside, negative outside.
Length depth_in(const Polygon& polygon, Point p);
/// The stretches of a segment that lie deeper than `margin` inside. A negative margin takes in the boundary.
std::vector<Interval> stretches_in(const Polygon& polygon, const Segment& segment, Length margin);
/// Whether the two share area, and not just edges.
bool overlap(const Polygon& a, const Polygon& b);
bool crosses_itself(const Polygon& polygon);
/// Without the points that lie on a straight side.
Polygon corners_of(const Polygon& polygon);
/// With each edge moved outwards by a margin, which must be small beside the polygon's bays.
Polygon grown(const Polygon& polygon, Length margin);
/// The ground within half a width to each side of a chain of points.
Polygon band_along(const std::vector<Point>& chain, Length width);
/// The place at a distance along a chain of points, heading as the chain does there.
Frame frame_along(const std::vector<Point>& chain, Length at);
Length length_of(const std::vector<Point>& chain);

/// The part of a polygon where a linear function of position is not positive. If that is in several pieces they come
/// joined along the cut, which changes neither area nor centroid.
template <class Linear>
Polygon clipped(const Polygon& whole, Linear excess) {
    Polygon kept;
    kept.reserve(whole.size() + 1);
    for (std::size_t i = 0; i < whole.size(); ++i) {
        const auto [from, to] = edge_of(whole, i);
        const Length before = excess(from);
        const Length after = excess(to);
        if (before <= Length{}) {
            kept.push_back(from);
        }
        if (raw(before) * raw(after) < 0) {
            kept.push_back(from + (to - from) * ratio(before, before - after));
        }
    }
    return kept;
}

/// The part of a polygon inside an anticlockwise convex one.
Polygon clipped_to(Polygon whole, const Polygon& convex);

} // namespace lajedo
