#include "core/layout/panel.hpp"

namespace lajedo {

void PanelShape::make_rectangle() {
    const Direction x = frame.along;
    const Direction y = x.left();
    rectangular = true;
    sides = {{{frame.origin, x}, size[0], y},
             {{frame.at(size[0]), y}, size[1], -x},
             {{frame.at({}, size[1]), x}, size[0], -y},
             {{frame.origin, y}, size[1], x}};
}

Box PanelShape::local_bounds(const Polygon& polygon) const {
    Box box;
    std::ranges::for_each(polygon, [&](Point p) { box.add(frame.local(p)); });
    return box;
}

std::vector<Length> Panel::rib_places(int axis) const {
    const Length spacing = ribs->spacing.value;
    const Length spread = std::max(round_down(size[1 - axis], spacing) - spacing, Length{});
    std::vector<Length> places;
    for (Length at; at <= spread + tolerance; at += spacing) {
        places.push_back((size[1 - axis] - spread) / 2.0 + at);
    }
    return places;
}

const DesignStrip* Panel::strip_at(int axis, Length across) const {
    if (!grid) {
        return nullptr;
    }
    const auto found = std::ranges::find_if(
        grid->strips, [&](const DesignStrip& strip) { return strip.axis == axis && strip.across.holds(across); });
    return found != grid->strips.end() ? &*found : nullptr;
}

bool PanelSection::solid_at(Point p) const {
    return !ribs || std::ranges::any_of(thickenings,
                                        [&](const Thickening& zone) { return depth_in(zone.outline, p) >= Length{}; });
}

Length PanelSection::head_depth_at(Point p) const {
    Length deepest;
    std::ranges::for_each(thickenings, [&](const Thickening& head) { deepest = std::max(deepest, head.depth_at(p)); });
    return deepest;
}

bool Panel::near_a_free_side(const WallPiece& wall) const {
    for (int side = 0; side < 4; ++side) {
        if (sides[side].free() &&
            distance(wall.place.middle(), side_segment(side)) < size[axis_across(side)] / 4.0 + tolerance) {
            return true;
        }
    }
    return false;
}

bool PanelShape::in_a_curve(const Side& side) const {
    constexpr Length longest_chord = unit::m(1.3);
    return !rectangular && side.length < longest_chord &&
           std::ranges::any_of(
               sides,
               [&](const Side& next) {
                   return next.length < longest_chord && dot(side.frame.along, next.frame.along) > 0.89 &&
                          !parallel(side.frame.along, next.frame.along) &&
                          std::min(distance(side.segment().to, next.frame.origin),
                                   distance(next.segment().to, side.frame.origin)) <= 3.0 * tolerance;
               });
}

Length PanelShape::depth_from(int side) const {
    if (rectangular) {
        return size[axis_across(side)];
    }
    Length depth;
    std::ranges::for_each(outline,
                          [&](Point p) { depth = std::max(depth, dot(p - sides[side].frame.origin, inwards(side))); });
    return depth;
}

bool PanelShape::holds(Point p, Length margin) const {
    return depth_in(outline, p) > margin &&
           std::ranges::all_of(holes, [&](const Hole& hole) { return -depth_in(hole.outline, p) > margin; });
}

std::vector<Interval> PanelShape::stretches_of(const Segment& segment, Length margin) const {
    std::vector<Interval> inside = stretches_in(outline, segment, margin);
    if (holes.empty()) {
        return inside;
    }
    std::vector<Interval> open;
    for (const Hole& hole : holes) {
        std::ranges::copy(stretches_in(hole.outline, segment, -margin), std::back_inserter(open));
    }
    std::vector<Interval> left;
    for (const Interval& stretch : inside) {
        std::ranges::copy(remainder(stretch, open), std::back_inserter(left));
    }
    return left;
}

// The panel is the signed sum of the triangles from one point to each side.
Area PanelShape::area_within(const Polygon& polygon) const {
    const Point apex = frame.origin;
    Area total;
    for (const Side& side : sides) {
        const Segment line = side.segment();
        const Length height = dot(apex - line.from, side.inwards);
        if (side.kind == SideKind::inner || magnitude(height) < unit::mm(1e-6)) {
            continue;
        }
        Polygon triangle{apex, line.from, line.to};
        if (signed_area(triangle) < Area{}) {
            std::ranges::reverse(triangle);
        }
        total += std::copysign(1.0, raw(height)) * lajedo::area(clipped_to(polygon, triangle));
    }
    return total;
}

Length PanelShape::distance_to_support(const Floor& floor, Point p) const {
    Length nearest = unit::m(1e9);
    for (const Side& side : sides) {
        nearest = side.bearings.empty() ? nearest : std::min(nearest, distance(p, side.segment()));
    }
    for (const int column : columns) {
        nearest = std::min(nearest, distance(p, floor.columns[column].at));
    }
    return nearest;
}

} // namespace lajedo
