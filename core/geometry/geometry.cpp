#include "core/geometry/geometry.hpp"

namespace lajedo {

std::vector<Interval> merged(std::vector<Interval> intervals) {
    std::ranges::sort(intervals, {}, [](const Interval& interval) { return raw(interval.from); });
    std::size_t kept = 0;
    for (const Interval& interval : intervals) {
        if (kept > 0 && interval.from <= intervals[kept - 1].to) {
            intervals[kept - 1].to = std::max(intervals[kept - 1].to, interval.to);
        } else {
            intervals[kept++] = interval;
        }
    }
    intervals.resize(kept);
    return intervals;
}

std::vector<Interval> remainder(Interval whole, std::vector<Interval> taken, Length shortest) {
    std::vector<Interval> left;
    Length reached = whole.from;
    const auto leave_until = [&](Length end) {
        if (end - reached > shortest) {
            left.push_back({reached, end});
        }
    };
    for (const Interval& interval : merged(std::move(taken))) {
        leave_until(std::min(interval.from, whole.to));
        reached = std::max(reached, interval.to);
    }
    leave_until(whole.to);
    return left;
}

Length total_length(const std::vector<Interval>& intervals) {
    Length total;
    for (const Interval& interval : intervals) {
        total += interval.length();
    }
    return total;
}

Direction Segment::direction() const {
    const Length size = length();
    return size > Length{} ? Direction{ratio(to.x - from.x, size), ratio(to.y - from.y, size)} : Direction{};
}

Point Segment::nearest(Point p) const {
    const Point run = to - from;
    const Area square = run.x * run.x + run.y * run.y;
    if (square == Area{}) {
        return from;
    }
    return from + run * std::clamp(ratio((p.x - from.x) * run.x + (p.y - from.y) * run.y, square), 0.0, 1.0);
}

std::optional<Point> crossing(const Frame& a, const Frame& b) {
    if (parallel(a.along, b.along)) {
        return std::nullopt;
    }
    return a.at(b.local(a.origin).y / cross(a.along, b.along));
}

std::optional<Point> crossing(const Segment& a, const Segment& b) {
    std::optional<Point> point = crossing(a.frame(), b.frame());
    if (point && distance(*point, a) <= tolerance && distance(*point, b) <= tolerance) {
        return point;
    }
    return std::nullopt;
}

std::optional<Interval> shared_stretch(const Segment& line, const Segment& other, Length offset) {
    const Frame frame = line.frame();
    const Point a = frame.local(other.from);
    const Point b = frame.local(other.to);
    Interval stretch = common({{}, line.length()}, between(a.x, b.x));
    if (stretch.length() <= tolerance || magnitude(b.y - a.y) > 0.1 * magnitude(b.x - a.x) + tolerance) {
        return std::nullopt;
    }
    const auto aside = [&](Length x) { return magnitude(a.y + (b.y - a.y) * ratio(x - a.x, b.x - a.x)); };
    if (aside(stretch.from) > offset || aside(stretch.to) > offset) {
        return std::nullopt;
    }
    return stretch;
}

} // namespace lajedo
