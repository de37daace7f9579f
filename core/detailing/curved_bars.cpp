#include "core/detailing/curved_bars.hpp"

namespace lajedo {

namespace {

using unit::cm;

/// One straight bar along a chord.
struct Stub {
    const BarGroup* group;
    Segment run;
    int next = -1;
    bool follows = false;
};

/// A bar that lies along a curved side, heading as that side does. Empty for any other.
std::optional<Segment> along_a_curve(const Panel& panel, const BarGroup& group, const Segment& run) {
    const bool straight =
        group.shape.hooks[0].degrees == 0 && group.shape.hooks[1].degrees == 0 && group.shape.bends.empty();
    for (const Side& side : panel.sides) {
        if (const Point middle = side.frame.local(run.middle());
            straight && parallel(side.frame.along, run.direction()) && Interval{{}, side.length}.holds(middle.x) &&
            middle.y >= Length{} && middle.y < unit::m(1.5) && panel.in_a_curve(side)) {
            return dot(side.frame.along, run.direction()) > 0 ? run : Segment{run.to, run.from};
        }
    }
    return std::nullopt;
}

void link(std::vector<Stub>& stubs) {
    for (Stub& stub : stubs) {
        Length nearest = cm(30);
        for (int index = 0; index < std::ssize(stubs); ++index) {
            const Stub& other = stubs[index];
            const std::optional<Point> bend = crossing(stub.run.frame(), other.run.frame());
            const bool alike = stub.group->role == other.group->role && stub.group->face == other.group->face &&
                               stub.group->shape.diameter == other.group->shape.diameter;
            if (alike && bend && !other.follows && dot(stub.run.direction(), other.run.direction()) > 0.89 &&
                dot(*bend - stub.run.middle(), stub.run.direction()) > Length{} &&
                dot(other.run.middle() - *bend, other.run.direction()) > Length{} &&
                distance(*bend, stub.run) + distance(*bend, other.run) < nearest) {
                nearest = distance(*bend, stub.run) + distance(*bend, other.run);
                stub.next = index;
            }
        }
        if (stub.next >= 0) {
            stubs[stub.next].follows = true;
        }
    }
}

/// Takes the stubs from one on, and returns the line through them. A ring ends on its first point.
std::vector<Point> take_course(std::vector<Stub>& stubs, int first) {
    std::vector<Point> course{stubs[first].follows ? stubs[first].run.middle() : stubs[first].run.from};
    for (int index = first; index >= 0;) {
        Stub& stub = stubs[index];
        stub.group = nullptr;
        course.push_back(stub.next < 0
                             ? stub.run.to
                             : crossing(stub.run.frame(), stubs[stub.next].run.frame()).value_or(stub.run.to));
        index = stub.next == first ? -1 : stub.next;
    }
    if (stubs[first].follows) {
        course.push_back(course.front());
    }
    return course;
}

std::vector<Point> part_along(const std::vector<Point>& course, Interval stretch) {
    std::vector<Point> part{frame_along(course, stretch.from).origin};
    Length reached;
    for (std::size_t point = 1; point < course.size(); ++point) {
        reached += distance(course[point - 1], course[point]);
        if (reached > stretch.from + tolerance && reached < stretch.to - tolerance) {
            part.push_back(course[point]);
        }
    }
    part.push_back(frame_along(course, stretch.to).origin);
    return part;
}

void add_bars(const BarMaker& maker, const BarGroup& like, std::vector<Point> course, std::vector<BarGroup>& groups) {
    const Steps steps = maker.passage(like.owner, phrase("Bars along a curve"));
    steps.remark(phrase("The bars along the chords of the curve are made one, and are bent on site."));
    const bool ring = course.front() == course.back();
    Length length = length_of(course);
    // No lap is longer than two anchorages, in either code.
    const auto diameter = steps.known("ø", unit::mm, like.shape.diameter);
    const Length lap = ring || length > stock_length
                           ? steps.let(phrase("Lap"), "l_0", cm, 2 * maker.code.anchorage(steps, diameter, true)).value
                           : Length{};
    if (ring) {
        const std::vector<Point> again = course;
        course.insert(course.end(), again.begin() + 1, again.end());
        length += lap;
    }
    const double pieces = std::ceil(ratio(length - lap, stock_length - lap));
    const Length pitch = (length - lap) / pieces;
    for (int piece = 0; piece < static_cast<int>(pieces); ++piece) {
        BarGroup& bar = groups.emplace_back(BarGroup{.face = like.face,
                                                     .role = like.role,
                                                     .owner = like.owner,
                                                     .panel = like.panel,
                                                     .count = 1,
                                                     .spacing = like.spacing,
                                                     .inset = like.inset,
                                                     .passes = like.passes,
                                                     .steel = like.steel});
        bar.cut_length = steps.given(phrase("Cut length"), "C", cm, round_down(pitch + lap, cm(1)));
        const Length start = pitch * static_cast<double>(piece);
        bar.course = part_along(course, {start, start + bar.cut_length.value});
        bar.run = edge_of(bar.course, (bar.course.size() - 1) / 2);
        bar.shape = {like.shape.diameter, bar.cut_length.value, {}, bar.cut_length.value};
    }
}

/// Returns the groups that were used up.
std::vector<const BarGroup*> join_in(const BarMaker& maker, const Panel& panel,
                                     const std::vector<const BarGroup*>& groups, std::vector<BarGroup>& joined) {
    std::vector<Stub> stubs;
    std::vector<const BarGroup*> used;
    for (const BarGroup* group : groups) {
        const std::size_t before = stubs.size();
        for (int bar = 0; bar < group->count; ++bar) {
            if (const std::optional<Segment> run = along_a_curve(panel, *group, group->bar(bar))) {
                stubs.push_back({group, *run});
            }
        }
        if (stubs.size() - before == static_cast<std::size_t>(group->count)) {
            used.push_back(group);
        } else {
            stubs.resize(before);
        }
    }
    link(stubs);
    for (const bool rings : {false, true}) {
        for (int index = 0; index < std::ssize(stubs); ++index) {
            if (const BarGroup* like = stubs[index].group; like != nullptr && stubs[index].follows == rings) {
                add_bars(maker, *like, take_course(stubs, index), joined);
            }
        }
    }
    return used;
}

} // namespace

void join_along_curves(const BarMaker& maker, std::vector<BarGroup>& groups) {
    std::map<int, std::vector<const BarGroup*>> by_panel;
    for (const BarGroup& group : groups) {
        if ((group.role == BarRole::edge || group.role == BarRole::distribution) &&
            !maker.layout.panels[group.panel].rectangular) {
            by_panel[group.panel].push_back(&group);
        }
    }
    std::vector<BarGroup> joined;
    std::set<const BarGroup*> used;
    for (const auto& [panel, own] : by_panel) {
        std::ranges::copy(join_in(maker, maker.layout.panels[panel], own, joined), std::inserter(used, used.end()));
    }
    if (!used.empty()) {
        std::erase_if(groups, [&](const BarGroup& group) { return used.contains(&group); });
        std::ranges::move(joined, std::back_inserter(groups));
    }
}

} // namespace lajedo
