#include "core/analysis/edge_joints.hpp"

namespace lajedo {

namespace {

/// How far the slabs at a panel's level go on from a point, up to `farthest`.
Length slab_beyond(const Floor& floor, const Layout& layout, const Panel& panel, const Frame& from, Length farthest) {
    const Segment ray{from.origin, from.at(farthest)};
    std::vector<Interval> inside;
    for (const Panel& other : layout.panels) {
        if (!other.refused() && magnitude(floor.slabs[other.slab].level - floor.slabs[panel.slab].level) <= tolerance &&
            bounds(other.outline).grown(closable_gap).meets(bounds(ray))) {
            for (const Interval& stretch : other.stretches_of(ray, -tolerance)) {
                inside.push_back({stretch.from - closable_gap, stretch.to});
            }
        }
    }
    inside = merged(std::move(inside));
    return !inside.empty() && inside.front().from <= Length{} ? inside.front().to - tolerance : Length{};
}

Length deepest_beam_on(const Floor& floor, const Framing& framing, const Column& column) {
    const Polygon outline = column.outline();
    Length deepest;
    for (const int beam : framing.beam_index.near(bounds(outline))) {
        if (!stretches_in(outline, framing.beams[beam].axis, -tolerance).empty()) {
            deepest = std::max(deepest, floor.beams[beam].height);
        }
    }
    return deepest;
}

} // namespace

Length depth_at_edge_columns(const Floor& floor, const Panel& panel, const DesignCode& code) {
    return std::max(
        floor.slabs[panel.slab].depth.value_or(panel.thickness.value - code.basis().top_cover.value - unit::cm(2)),
        unit::cm(2));
}

std::vector<EdgeJoint> edge_joints(const Floor& floor, const Layout& layout, int column, const DesignCode& code) {
    const Column& own = floor.columns[column];
    int index = -1;
    Polygon part;
    Area most = unit::cm2(1);
    const Length beam_depth = deepest_beam_on(floor, layout.framing, own);
    for (int other = 0; other < std::ssize(layout.panels); ++other) {
        const Panel& panel = layout.panels[other];
        if (!panel.refused() && !panel.columns.empty() && beam_depth < 1.5 * panel.thickness.value - tolerance &&
            bounds(panel.outline).grown(own.size_x + own.size_y).holds(own.at)) {
            if (Polygon shared = clipped_to(panel.outline, own.box({})); shared.size() >= 3 && area(shared) > most) {
                most = area(shared);
                index = other;
                part = std::move(shared);
            }
        }
    }
    if (index < 0) {
        return {};
    }
    const Panel& panel = layout.panels[index];
    const Point inside = centroid(part);
    // A longer overhang than this balances the span, and spreads the moment widely.
    const Length longest_overhang = 4.0 * panel.thickness.value;
    const Length farthest = 2.0 * (longest_overhang + own.size_x + own.size_y);
    const auto to_the_edge = [&](Direction way) {
        return slab_beyond(floor, layout, panel, {inside, way}, farthest) + dot(inside - own.at, way);
    };
    std::vector<EdgeJoint> joints;
    Direction inwards = own.round ? panel.frame.along : own.frame().along;
    const Polygon section = own.shaped() ? own.box({}) : own.core();
    std::array halves{edge_of(section, 0).length() / 2.0, edge_of(section, 1).length() / 2.0};
    for (int turn = 0; turn < 4; ++turn) {
        const Length behind = to_the_edge(-inwards);
        if (behind < halves[0] + longest_overhang && to_the_edge(inwards) > behind) {
            const Length aside = halves[1] + (behind + halves[0]) / 2.0;
            joints.push_back({column, index, inwards, halves[0],
                              common({-aside, aside}, {-to_the_edge(-inwards.left()), to_the_edge(inwards.left())}),
                              depth_at_edge_columns(floor, panel, code)});
        }
        inwards = inwards.left();
        std::swap(halves[0], halves[1]);
    }
    std::erase_if(joints, [](const EdgeJoint& joint) { return joint.width.length() < tolerance; });
    return joints;
}

} // namespace lajedo
