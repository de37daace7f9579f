#include "core/layout/boundary.hpp"

namespace lajedo {
namespace {

std::vector<Side> ring_of(const Polygon& polygon, SideKind kind) {
    const Polygon corners = corners_of(polygon);
    const bool reversed = (signed_area(corners) > Area{}) == (kind == SideKind::opening);
    std::vector<Side> ring;
    ring.reserve(corners.size());
    for (std::size_t edge = 0; edge < corners.size(); ++edge) {
        const auto [from, to] = edge_of(corners, edge);
        const Segment line = reversed ? Segment{to, from} : Segment{from, to};
        ring.push_back({line.frame(), line.length(), line.direction().left(), kind});
    }
    return ring;
}

std::vector<Length> meetings_with(const Side& side, const std::vector<Side>& others) {
    const Segment line = side.segment();
    const Box around = bounds(line).grown(sliver);
    std::vector<Length> cuts;
    for (const Side& other : others) {
        if (!bounds(other.segment()).meets(around)) {
            continue;
        }
        if (const std::optional<Point> at = crossing(line, other.segment())) {
            cuts.push_back(side.frame.local(*at).x);
        }
        for (const Point& end : {other.segment().from, other.segment().to}) {
            if (distance(end, line) <= sliver) {
                cuts.push_back(side.frame.local(end).x);
            }
        }
    }
    return cuts;
}

} // namespace

Side part_of(const Side& side, Interval stretch) {
    return {{side.frame.at(stretch.from), side.frame.along}, stretch.length(), side.inwards, side.kind};
}

std::vector<Side> boundary_of(const Panel& panel) {
    std::vector<Side> all = ring_of(panel.outline, SideKind::outer);
    if (panel.holes.empty()) {
        return all;
    }
    for (const Hole& hole : panel.holes) {
        std::ranges::move(ring_of(hole.outline, SideKind::opening), std::back_inserter(all));
    }
    std::vector<Side> kept;
    for (const Side& side : all) {
        const auto bounds_concrete = [&](Length at) {
            // Where two openings share an edge, the first has it.
            const bool taken = std::ranges::any_of(kept, [&](const Side& earlier) {
                return dot(earlier.inwards, side.inwards) > 0.99 &&
                       distance(side.frame.at(at), earlier.segment()) <= tolerance;
            });
            return !taken && panel.holds(side.frame.at(at, sliver)) &&
                   (side.kind == SideKind::outer || !panel.holds(side.frame.at(at, -sliver)));
        };
        for (const auto& [stretch, bounding] : classified(side.length, meetings_with(side, all), bounds_concrete)) {
            if (bounding) {
                kept.push_back(part_of(side, stretch));
            }
        }
    }
    return kept;
}

} // namespace lajedo
