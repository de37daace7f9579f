#include "core/trace/joints.hpp"

namespace lajedo::tracer {
namespace {

/// A line that stops this short of another was meant to reach it.
constexpr Length drawing_slack = unit::cm(5.1);
/// A member is carried no farther than this into a long column.
constexpr Length deepest_entry = unit::cm(125);

} // namespace

Joints::Joints(std::vector<Member> members, const std::vector<Post>& posts) : members_(std::move(members)) {
    std::vector<Box> boxes;
    std::ranges::transform(members_, std::back_inserter(boxes), &Member::place);
    member_index_ = SpatialIndex(boxes);
    boxes.clear();
    for (const Post& post : posts) {
        boxes.push_back(bounds(outlines_.emplace_back(post.column.outline())));
    }
    column_index_ = SpatialIndex(boxes);
}

std::vector<Joints::Contact> Joints::columns(int member, const Frame& frame, Interval within) const {
    const Length half = members_[member].width / 2.0;
    std::vector<Contact> found;
    for (const int column : column_index_.near(bounds(part_along(frame, within)).grown(half + tolerance))) {
        const Box box = bounds(outlines_[column]);
        const Length size = box.width() + box.height();
        const Interval through{within.from - size, within.to + size};
        // Where its axis misses the column, a face may still meet it.
        std::vector<Interval> inside;
        for (const Length& aside : {Length{}, half, -half}) {
            if (inside.empty()) {
                inside = stretches_in(outlines_[column], {frame.at(through.from, aside), frame.at(through.to, aside)},
                                      -tolerance);
            }
        }
        for (const Interval& part : inside) {
            const Interval stretch{through.from + part.from, through.from + part.to};
            if (common(stretch, within).length() >= Length{}) {
                found.push_back({column, stretch});
            }
        }
    }
    return found;
}

bool Joints::stops_at_column_around(const Member& member, Point p) const {
    return std::ranges::any_of(column_index_.near(bounds(p).grown(member.width)), [&](int column) {
        const Point end = member.stretch_near(p).nearest(p);
        return depth_in(outlines_[column], p) >= -member.width && distance(end, p) <= deepest_entry &&
               depth_in(outlines_[column], end) >= -member.width / 2.0 - drawing_slack;
    });
}

std::vector<Joints::Contact> Joints::crossings(int member, const Frame& frame, Interval within) const {
    const Length width = members_[member].width;
    const Segment probe = part_along(frame, within);
    std::vector<Contact> found;
    for (const int index : member_index_.near(bounds(probe).grown(deepest_entry))) {
        const Member& other = members_[index];
        if (index == member || other.scrap) {
            continue;
        }
        Segment axis = other.stretch_near(probe.middle());
        std::optional<Point> at = crossing(frame, axis.frame());
        if (at && !other.axis.straight()) {
            axis = other.stretch_near(*at);
            at = crossing(frame, axis.frame());
        }
        const double sine = std::abs(cross(frame.along, axis.direction()));
        if (!at || sine < (other.axis.straight() && members_[member].axis.straight() ? 0.02 : 0.2)) {
            continue;
        }
        const auto reach = [&](Length across, Length along) {
            return (across + along * std::abs(dot(frame.along, axis.direction()))) / (2 * std::max(sine, 0.25)) +
                   drawing_slack;
        };
        const Length station = frame.local(*at).x;
        const Interval stretch{station - reach(other.width, width), station + reach(other.width, width)};
        if (common(stretch, within).length() >= Length{} &&
            (distance(*at, axis) <= reach(width, other.width) || stops_at_column_around(other, *at))) {
            found.push_back({index, stretch});
        }
    }
    return found;
}

std::optional<Joints::Sequel> Joints::sequel(int member, int end, Length reach) const {
    const Member& own = members_[member];
    const Frame frame = own.tip(end);
    std::optional<Sequel> nearest;
    for (const int index : member_index_.near(bounds(part_along(frame, {{}, reach})).grown(own.width / 2.0))) {
        const Member& other = members_[index];
        const double straightness = own.axis.straight() && other.axis.straight() ? 0.9998 : 0.98;
        for (const int facing : {0, 1}) {
            const Frame tip = other.tip(facing);
            const Point at = frame.local(tip.origin);
            const bool ahead = at.x > -std::min(own.axis.length(), other.axis.length()) + tolerance && at.x <= reach;
            if (index != member && ahead && dot(tip.along, frame.along) < -straightness &&
                magnitude(at.y) < (own.width + other.width) / 2.0 - tolerance &&
                (!other.scrap || (other.width == own.width && magnitude(at.y) < unit::cm(1))) &&
                (!nearest || at.x < nearest->gap)) {
                nearest = Sequel{index, facing, at.x, at.y};
            }
        }
    }
    return nearest;
}

std::optional<Joints::Contact> Joints::column_at(int member, int end) const {
    const std::vector<Contact> found = columns(member, members_[member].tip(end), {-drawing_slack, drawing_slack});
    return found.empty() ? std::nullopt : std::optional(found.back());
}

std::optional<Length> Joints::landing(int member, int end) const {
    const Frame frame = members_[member].tip(end);
    const std::optional<Contact> column = column_at(member, end);
    const Length farthest_back = -members_[member].axis.length() / 2.0;
    const Interval within = column ? common(column->stretch, {farthest_back, deepest_entry}) : Interval{};
    std::optional<Length> nearest;
    for (const Contact& other : crossings(member, frame, within)) {
        const Length at = other.stretch.middle();
        if (at > farthest_back && (!nearest || magnitude(at) < magnitude(*nearest))) {
            nearest = at;
        }
    }
    if (!column) {
        return nearest;
    }
    // A member that crosses just before the column does not keep this one from it.
    if (nearest && *nearest >= column->stretch.from - tolerance) {
        return nearest;
    }
    return column->stretch.length() <= deepest_entry ? column->stretch.middle()
                                                     : std::max(column->stretch.from + unit::cm(20), Length{});
}

bool Joints::free(int member, int end) const {
    return !landing(member, end) && !sequel(member, end, 2.0 * drawing_slack);
}

} // namespace lajedo::tracer
