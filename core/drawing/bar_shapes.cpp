#include "core/drawing/bar_shapes.hpp"
#include "core/detailing/centre_line.hpp"

namespace lajedo {
namespace {

/// The points of a hook, from the straight part outwards. The frame is at the bar's end and looks along the bar.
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

/// `end_points(frame, hook, side)` gives one end, from the straight part outwards.
template <class EndPoints>
std::vector<Point> whole_bar(const Segment& run, const BarShape& shape, double side, EndPoints end_points) {
    const Direction along = run.direction();
    std::vector<Point> points = end_points({run.from, -along}, shape.hooks[0], -side);
    std::ranges::reverse(points);
    std::ranges::copy(end_points({run.to, along}, shape.hooks[1], side), std::back_inserter(points));
    return points;
}

} // namespace

std::vector<Point> bar_outline(const Segment& run, const BarShape& shape, double side, Length least, Length most) {
    return whole_bar(run, shape, side, [&](const Frame& end, const Hook& hook, double towards) {
        return hook_points(end, hook, towards, std::clamp(hook.leg, least, most));
    });
}

std::vector<Point> bar_profile(const Segment& run, const BarShape& shape, double side, Length pin) {
    return whole_bar(run, shape, side, [&](const Frame& end, const Hook& hook, double towards) {
        return hook_centre_line(end, hook, towards, shape.diameter, pin);
    });
}

} // namespace lajedo
