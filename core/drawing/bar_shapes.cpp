#include "core/drawing/bar_shapes.hpp"

namespace lajedo {
namespace {

/// From the straight part outwards. The frame is at the bar's end and looks along it.
std::vector<Point> hook_points(const Frame& end, const Hook& hook, double side, Length size) {
    if (hook.degrees == 0) {
        return {end.origin};
    }
    if (hook.degrees == 90) {
        return {end.origin, end.at({}, side * size)};
    }
    const Length radius = 0.3 * size;
    std::vector<Point> points;
    for (int degrees = 0; degrees <= hook.degrees; degrees += 45) {
        const Direction out = direction_at(unit::degree(degrees - 90));
        points.push_back(end.at(radius * (out.x - 1), side * radius * (out.y + 1)));
    }
    const Direction tail = direction_at(unit::degree(hook.degrees));
    points.push_back(Frame{points.back(), end.along}.at(0.6 * size * tail.x, 0.6 * size * side * tail.y));
    return points;
}

} // namespace

std::vector<Point> bar_outline(const Segment& run, const BarShape& shape, double side, Length least, Length most) {
    const Direction along = run.direction();
    std::vector<Point> points =
        hook_points({run.from, -along}, shape.hooks[0], -side, std::clamp(shape.hooks[0].leg, least, most));
    std::ranges::reverse(points);
    std::ranges::copy(hook_points({run.to, along}, shape.hooks[1], side, std::clamp(shape.hooks[1].leg, least, most)),
                      std::back_inserter(points));
    return points;
}

} // namespace lajedo
