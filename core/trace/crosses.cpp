#include "core/trace/crosses.hpp"

namespace lajedo::tracer {

Crosses::Crosses(std::vector<Segment> lines) : lines_(std::move(lines)) {
    std::erase_if(lines_, [](const Segment& line) { return line.length() < unit::cm(15); });
    std::vector<Box> boxes;
    std::ranges::transform(lines_, std::back_inserter(boxes), [](const Segment& line) { return bounds(line); });
    index_ = SpatialIndex(boxes);
}

bool Crosses::cross_out(const Polygon& bay) const {
    const Box box = bounds(bay);
    const Length size = std::min(box.width(), box.height());
    // The cross is drawn between the faces, and may stop at a column.
    const Length reach = std::clamp(0.3 * size, unit::cm(25), unit::cm(60));
    const auto at_a_corner = [&](Point p) {
        return depth_in(bay, p) >= -unit::cm(15) &&
               std::ranges::any_of(bay, [&](Point corner) { return distance(p, corner) <= reach; });
    };
    std::vector<Segment> diagonals;
    for (const int near : index_.near(box)) {
        const Segment& line = lines_[near];
        if (line.length() > size / 2.0 && at_a_corner(line.from) && at_a_corner(line.to) && diagonals.size() < 200) {
            diagonals.push_back(line);
        }
    }
    return std::ranges::any_of(diagonals, [&](const Segment& first) {
        return std::ranges::any_of(diagonals, [&](const Segment& second) {
            const std::optional<Point> at = crossing(first, second);
            return at && distance(*at, first.middle()) < 0.2 * first.length() &&
                   distance(*at, second.middle()) < 0.2 * second.length() && depth_in(bay, *at) > Length{};
        });
    });
}

bool Crosses::drawn(const Segment& side) const {
    return std::ranges::any_of(index_.near(bounds(side.middle()).grown(unit::cm(2))), [&](int near) {
        return shared_stretch(side, lines_[near], unit::cm(2)).value_or(Interval{}).length() > side.length() / 2.0;
    });
}

std::vector<Polygon> Crosses::holes_in(const Polygon& slab) const {
    constexpr Length slack = unit::cm(1.5);
    std::vector<Segment> inside;
    for (const int near : index_.near(bounds(slab))) {
        if (const Segment& line = lines_[near];
            line.length() >= unit::cm(25) && depth_in(slab, line.middle()) > slack) {
            inside.push_back(line);
        }
    }
    std::vector<Box> middles;
    std::ranges::transform(inside, std::back_inserter(middles),
                           [](const Segment& line) { return bounds(line.middle()); });
    const SpatialIndex by_middle(middles);
    std::vector<Polygon> holes;
    for (int index = 0; index < std::ssize(inside); ++index) {
        const Segment& first = inside[index];
        std::vector<int> others = by_middle.near(middles[index].grown(slack));
        others.resize(std::min<std::size_t>(others.size(), 20));
        for (const int other : others) {
            const Segment& second = inside[other];
            if (other <= index || magnitude(first.length() - second.length()) > 2.0 * slack) {
                continue;
            }
            const Polygon hole{first.from, second.from, first.to, second.to};
            const auto sound = [&](std::size_t edge) {
                return edge_of(hole, edge).length() >= unit::cm(15) && drawn(edge_of(hole, edge)) &&
                       depth_in(slab, hole[edge]) >= -tolerance;
            };
            if (std::ranges::all_of(std::array<std::size_t, 4>{0, 1, 2, 3}, sound) &&
                std::ranges::none_of(holes, [&](const Polygon& known) { return overlap(known, hole); })) {
                holes.push_back(hole);
            }
        }
    }
    return holes;
}

} // namespace lajedo::tracer
