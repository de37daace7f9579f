#include "core/trace/member.hpp"

namespace lajedo::tracer {

Frame Member::tip(int end) const {
    const Point at = end == 0 ? axis.from : axis.to;
    return {at, Segment{axis.straight() ? chord().middle() : axis.at(end == 0 ? 1e-3 : 1 - 1e-3), at}.direction()};
}

Segment Member::stretch_near(Point p) const {
    constexpr int steps = 64;
    if (axis.straight()) {
        return chord();
    }
    Segment nearest{axis.from, axis.at(1.0 / steps)};
    Segment next = nearest;
    for (int step = 2; step <= steps; ++step) {
        next = {next.to, axis.at(static_cast<double>(step) / steps)};
        nearest = distance(p, next) < distance(p, nearest) ? next : nearest;
    }
    return nearest;
}

void Member::advance(int end, Length by) {
    const double share = ratio(by, axis.length());
    const Point moved = axis.at(end == 0 ? -share : 1 + share);
    const Point from = end == 0 ? moved : axis.from;
    const Point to = end == 0 ? axis.to : moved;
    axis =
        axis.straight() ? Arc{from, to} : Arc::through(from, axis.at(end == 0 ? (1 - share) / 2 : (1 + share) / 2), to);
}

} // namespace lajedo::tracer
