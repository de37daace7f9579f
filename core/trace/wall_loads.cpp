#include "core/trace/wall_loads.hpp"

#include "core/geometry/spatial_index.hpp"

namespace lajedo::tracer {
namespace {

constexpr Length shortest_wall = unit::cm(20);

/// What can carry a wall.
class Carriers {
public:
    explicit Carriers(const Floor& floor) {
        std::vector<Box> boxes;
        for (const Beam& beam : floor.beams) {
            for (const Segment& chord : segments_of({beam.arc().points()})) {
                beams_.emplace_back(chord, beam.width);
                boxes.push_back(bounds(chord).grown(beam.width));
            }
        }
        beam_index_ = SpatialIndex(boxes);
        boxes.clear();
        for (const Slab& slab : floor.slabs) {
            boxes.push_back(bounds(slabs_.emplace_back(slab.boundary())));
        }
        slab_index_ = SpatialIndex(boxes);
        std::ranges::transform(floor.openings, std::back_inserter(openings_), &Opening::outline);
    }

    /// The stretches of a wall's axis that lie on a slab or along a beam.
    [[nodiscard]] std::vector<Interval> under(const Segment& axis) const {
        std::vector<Interval> holes;
        for (const Polygon& opening : openings_) {
            if (bounds(opening).meets(bounds(axis))) {
                std::ranges::copy(stretches_in(opening, axis, tolerance), std::back_inserter(holes));
            }
        }
        std::vector<Interval> carried;
        for (const int slab : slab_index_.near(bounds(axis).grown(tolerance))) {
            for (const Interval& inside : stretches_in(slabs_[slab], axis, -tolerance)) {
                std::ranges::copy(remainder(inside, holes), std::back_inserter(carried));
            }
        }
        for (const int beam : beam_index_.near(bounds(axis))) {
            if (const auto shared = shared_stretch(axis, beams_[beam].first, beams_[beam].second / 2.0)) {
                carried.push_back(*shared);
            }
        }
        // Slabs that are drawn to the faces of a beam leave a gap over it.
        std::ranges::for_each(carried, [](Interval& stretch) { stretch.to += shortest_wall; });
        carried = merged(std::move(carried));
        std::ranges::for_each(carried, [](Interval& stretch) { stretch.to -= shortest_wall; });
        return carried;
    }

    /// The parts of beams' axes on which a wall stands with only a part of its thickness.
    [[nodiscard]] std::vector<Segment> beside(const Segment& axis, Length thickness) const {
        std::vector<Segment> parts;
        for (const int beam : beam_index_.near(bounds(axis).grown(thickness))) {
            const auto& [line, width] = beams_[beam];
            if (const auto shared = shared_stretch(line, axis, (width + thickness) / 2.0 - unit::cm(2))) {
                parts.push_back(part_along(line.frame(), *shared));
            }
        }
        return parts;
    }

private:
    std::vector<std::pair<Segment, Length>> beams_;
    std::vector<Polygon> slabs_;
    std::vector<Polygon> openings_;
    SpatialIndex beam_index_;
    SpatialIndex slab_index_;
};

std::vector<Segment> carried_parts(const Segment& axis, Length thickness, const Carriers& carriers, Notes& notes) {
    std::vector<Segment> parts;
    std::vector<Interval> carried = carriers.under(axis);
    parts.reserve(carried.size());
    for (const Interval& stretch : carried) {
        parts.push_back(part_along(axis.frame(), stretch));
    }
    for (const Interval& gap : remainder({{}, axis.length()}, carried, shortest_wall)) {
        for (const Segment& part : carriers.beside(part_along(axis.frame(), gap), thickness)) {
            parts.push_back(part);
            carried.push_back(shadow_on(axis.frame(), part));
        }
    }
    for (const Interval& gap : remainder({{}, axis.length()}, carried, shortest_wall)) {
        notes.add(Notes::Kind::left_out, phrase("Stretches of wall with no slab or beam under them"),
                  bounds(part_along(axis.frame(), gap)));
    }
    std::erase_if(parts, [](const Segment& part) { return part.length() < shortest_wall; });
    return parts;
}

} // namespace

std::vector<Wall> carried_walls(const Floor& floor, const std::vector<Member>& drawn, const Wall& pattern,
                                Notes& notes) {
    const Carriers carriers(floor);
    std::vector<Wall> walls;
    for (const Member& member : drawn) {
        Wall wall = pattern;
        if (wall.masonry) {
            // An architect draws the finished faces.
            wall.masonry->thickness = nominal(std::max(member.width - 2.0 * wall.masonry->render, unit::cm(4)));
        }
        for (const Segment& axis : segments_of({member.axis.points()})) {
            for (const Segment& part : carried_parts(axis, member.width, carriers, notes)) {
                wall.from = part.from;
                wall.to = part.to;
                walls.push_back(wall);
            }
        }
    }
    return walls;
}

} // namespace lajedo::tracer
