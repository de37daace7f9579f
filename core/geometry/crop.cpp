#include "core/geometry/crop.hpp"

namespace lajedo {

std::optional<Segment> cropped(const Segment& segment, const Box& box) {
    const Point run = segment.to - segment.from;
    double enter = 0;
    double leave = 1;
    for (Length Point::* axis : {&Point::x, &Point::y}) {
        if (run.*axis != Length{}) {
            const double at_low = ratio(box.low.*axis - segment.from.*axis, run.*axis);
            const double at_high = ratio(box.high.*axis - segment.from.*axis, run.*axis);
            enter = std::max(enter, std::min(at_low, at_high));
            leave = std::min(leave, std::max(at_low, at_high));
        } else if (segment.from.*axis < box.low.*axis || segment.from.*axis > box.high.*axis) {
            return std::nullopt;
        }
    }
    return enter < leave ? std::optional(Segment{segment.from + run * enter, segment.from + run * leave})
                         : std::nullopt;
}

} // namespace lajedo
