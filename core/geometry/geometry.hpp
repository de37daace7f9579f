#pragma once

#include "core/units/units.hpp"

#include <algorithm>
#include <optional>
#include <vector>

namespace lajedo {

/// Things nearer than this touch.
inline constexpr Length tolerance = unit::mm(5.003);

/// A place on the plan, or the displacement between two places.
struct Point {
    Length x;
    Length y;

    bool operator==(const Point&) const = default;
    friend Point operator+(Point a, Point b) { return {a.x + b.x, a.y + b.y}; }
    friend Point operator-(Point a, Point b) { return {a.x - b.x, a.y - b.y}; }
    friend Point operator*(Point a, double factor) { return {a.x * factor, a.y * factor}; }
};

inline Point point_m(double x, double y) {
    return {unit::m(x), unit::m(y)};
}

/// A unit vector.
struct Direction {
    double x = 1;
    double y = 0;

    /// A quarter turn anticlockwise.
    [[nodiscard]] Direction left() const { return {-y, x}; }
    Direction operator-() const { return {-x, -y}; }
    friend Point operator*(Direction d, Length length) { return {d.x * length, d.y * length}; }
};

inline Direction direction_at(Angle angle) {
    return {std::cos(raw(angle)), std::sin(raw(angle))};
}
inline Length dot(Point a, Direction d) {
    return a.x * d.x + a.y * d.y;
}
inline double dot(Direction a, Direction b) {
    return a.x * b.x + a.y * b.y;
}
inline double cross(Direction a, Direction b) {
    return a.x * b.y - a.y * b.x;
}
/// Within about half a degree, in either sense.
inline bool parallel(Direction a, Direction b) {
    return std::abs(cross(a, b)) < 0.01;
}
/// Of the four directions of a rectangle's sides, the one nearest to the drawing's x axis.
inline Direction nearest_to_x(Direction side) {
    while (side.x < std::abs(side.y) - 1e-6 || (side.x < std::abs(side.y) + 1e-6 && side.y < 0)) {
        side = side.left();
    }
    return side;
}
inline Length norm(Point a) {
    return unit::m(std::sqrt(raw(a.x * a.x + a.y * a.y)));
}
inline Length distance(Point a, Point b) {
    return norm(a - b);
}
inline Point midpoint(Point a, Point b) {
    return a + (b - a) * 0.5;
}

/// A stretch of a line, by distances from its start.
struct Interval {
    Length from;
    Length to;

    [[nodiscard]] Length length() const { return to - from; }
    [[nodiscard]] Length middle() const { return (from + to) / 2.0; }
    [[nodiscard]] bool holds(Length at) const { return from <= at && at <= to; }
};

inline Interval between(Length a, Length b) {
    return {std::min(a, b), std::max(a, b)};
}
/// Its length is negative when the two are apart.
inline Interval common(Interval a, Interval b) {
    return {std::max(a.from, b.from), std::min(a.to, b.to)};
}
/// The stretches of `whole` that `taken` leaves, without slivers under `shortest`.
std::vector<Interval> remainder(Interval whole, std::vector<Interval> taken, Length shortest = tolerance);
/// In order, with those that overlap made one.
std::vector<Interval> merged(std::vector<Interval> intervals);
Length total_length(const std::vector<Interval>& intervals);

/// Axes on the plan: x along `along`, and y to its left.
struct Frame {
    Point origin;
    Direction along;

    [[nodiscard]] Point at(Length x, Length y = {}) const { return origin + along * x + along.left() * y; }
    [[nodiscard]] Point at(Point local) const { return at(local.x, local.y); }
    [[nodiscard]] Point local(Point p) const { return {dot(p - origin, along), dot(p - origin, along.left())}; }
};

struct Segment {
    Point from;
    Point to;

    [[nodiscard]] Length length() const { return distance(from, to); }
    [[nodiscard]] Point middle() const { return midpoint(from, to); }
    [[nodiscard]] Direction direction() const;
    [[nodiscard]] Frame frame() const { return {from, direction()}; }
    [[nodiscard]] Point nearest(Point p) const;
};

inline Length distance(Point p, const Segment& segment) {
    return distance(p, segment.nearest(p));
}

/// Where two endless lines cross, unless they are parallel.
std::optional<Point> crossing(const Frame& a, const Frame& b);
/// Where two segments cross or touch, unless they are parallel.
std::optional<Point> crossing(const Segment& a, const Segment& b);
/// The stretch of `line` along which `other` runs, no farther than `offset` to its side.
std::optional<Interval> shared_stretch(const Segment& line, const Segment& other, Length offset = tolerance);

/// A rectangle along the drawing's axes. A default one is empty.
struct Box {
    Point low = point_m(1e300, 1e300);
    Point high = point_m(-1e300, -1e300);

    [[nodiscard]] bool empty() const { return low.x > high.x; }
    [[nodiscard]] Length width() const { return high.x - low.x; }
    [[nodiscard]] Length height() const { return high.y - low.y; }
    [[nodiscard]] Point centre() const { return midpoint(low, high); }
    [[nodiscard]] Box grown(Length by) const { return {low - Point{by, by}, high + Point{by, by}}; }
    [[nodiscard]] bool meets(const Box& other) const {
        return low.x <= other.high.x && other.low.x <= high.x && low.y <= other.high.y && other.low.y <= high.y;
    }
    [[nodiscard]] bool holds(Point p) const { return meets({p, p}); }
    void add(Point p) {
        low = {std::min(low.x, p.x), std::min(low.y, p.y)};
        high = {std::max(high.x, p.x), std::max(high.y, p.y)};
    }
    void add(const Box& other) {
        if (!other.empty()) {
            add(other.low);
            add(other.high);
        }
    }
};

/// Sorts by the upper left corner: from the top down, and from left to right within a row.
inline std::pair<long long, double> reading_rank(const Box& box) {
    return {-std::llround(unit::cm.of(box.high.y) / 5), raw(box.low.x)};
}

inline Box bounds(Point p) {
    return {p, p};
}
inline Box bounds(const Segment& segment) {
    Box box = bounds(segment.from);
    box.add(segment.to);
    return box;
}

} // namespace lajedo
