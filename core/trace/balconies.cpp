#include "core/trace/balconies.hpp"

#include "core/geometry/faces.hpp"
#include "core/trace/pairs.hpp"

namespace lajedo::tracer {
namespace {

/// An edge stops at the face of a beam or of a column, which is up to this far from the axis.
constexpr Length face_to_axis = unit::cm(45);

} // namespace

FreeEdges::FreeEdges(const Floor& floor) {
    for (const Beam& beam : floor.beams) {
        members_.push_back({beam.arc(), beam.width});
    }
    for (const BearingWall& wall : floor.bearing_walls) {
        members_.push_back({{wall.from, wall.to}, wall.thickness});
    }
    for (const Member& member : members_) {
        std::ranges::copy(segments_of({member.axis.points()}), std::back_inserter(axes_));
    }
    axis_index_ = SpatialIndex(axes_, tolerance);
    std::vector<Box> boxes;
    boxes.reserve(floor.columns.size());
    for (const Column& column : floor.columns) {
        boxes.push_back(bounds(columns_.emplace_back(column.outline())));
    }
    column_index_ = SpatialIndex(boxes);
}

std::vector<Segment> FreeEdges::loose(const std::vector<Segment>& lines) const {
    std::vector<Segment> found = clear_of(merged_lines(lines), members_);
    std::erase_if(found, [&](const Segment& line) {
        const auto in_column = [&](int column) {
            return std::min(depth_in(columns_[column], line.from), depth_in(columns_[column], line.to)) >=
                   -unit::cm(1.5);
        };
        return std::ranges::any_of(column_index_.near(bounds(line).grown(tolerance)), in_column);
    });
    return found;
}

/// As the line of a section does, and an edge does not.
bool FreeEdges::crosses_a_beam(const Segment& line) const {
    return std::ranges::any_of(axis_index_.near(bounds(line)), [&](int axis) {
        const std::optional<Point> at = crossing(line, axes_[axis]);
        const auto well_inside = [&](const Segment& of) {
            return std::min(distance(*at, of.from), distance(*at, of.to)) > unit::cm(20);
        };
        return at && well_inside(line) && well_inside(axes_[axis]);
    });
}

/// With links across jogs and columns, and with ends that reach past the outer faces.
std::vector<Segment> FreeEdges::closed_axes() const {
    std::vector<Segment> lines = axes_;
    for (const Member& member : members_) {
        for (const int end : {0, 1}) {
            const Frame tip = member.tip(end);
            Box around = bounds(tip.origin).grown(unit::cm(20));
            for (const int column : column_index_.near(bounds(tip.origin))) {
                around.add(bounds(columns_[column]));
            }
            bool goes_on = false;
            for (const int other : axis_index_.near(around)) {
                const Point nearest = axes_[other].nearest(tip.origin);
                const bool in_line = std::abs(cross(tip.along, axes_[other].direction())) < 0.2 &&
                                     magnitude(tip.local(nearest).y) < unit::cm(20);
                if (in_line && around.holds(nearest) && tip.local(axes_[other].middle()).x > Length{}) {
                    goes_on = true;
                    lines.push_back({tip.origin, nearest});
                }
            }
            lines.push_back({tip.origin, tip.at(goes_on ? Length{} : face_to_axis)});
        }
    }
    std::erase_if(lines, [](const Segment& line) { return line.length() <= tolerance; });
    return lines;
}

std::vector<Polygon> FreeEdges::regions(std::vector<Segment> loose) const {
    constexpr std::size_t most_edges = 5000;
    std::erase_if(loose, [&](const Segment& line) { return crosses_a_beam(line); });
    if (loose.empty() || loose.size() > most_edges) {
        return {};
    }
    std::vector<Segment> lines = closed_axes();
    std::ranges::copy(with_loose_ends_longer(loose, face_to_axis), std::back_inserter(lines));
    return enclosed_faces(lines);
}

bool FreeEdges::holds_up(const Polygon& region) const {
    for (std::size_t edge = 0; edge < region.size(); ++edge) {
        const Segment side = edge_of(region, edge);
        if (std::ranges::any_of(axis_index_.near(bounds(side)), [&](int axis) {
                return shared_stretch(side, axes_[axis], unit::cm(2)).value_or(Interval{}).length() > unit::cm(20);
            })) {
            return true;
        }
    }
    return std::ranges::count_if(column_index_.near(bounds(region)), [&](int column) {
               return depth_in(region, centroid(columns_[column])) > Length{};
           }) >= 3;
}

} // namespace lajedo::tracer
