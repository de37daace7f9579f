#pragma once

#include "core/layout/side.hpp"

namespace lajedo {

enum class HoleTreatment : std::uint8_t {
    meshed,
    trimmed,      ///< the analysis leaves it out, and bars at its sides replace those that it cuts
    strong_bands, ///< strong bands carry the strips that it cuts
};

struct Hole {
    int opening = 0;
    Polygon outline; ///< which may reach past the panel
    HoleTreatment treatment = HoleTreatment::meshed;
};

/// A free edge that no support comes near, in a slab that also spans between supports.
struct Overhang {
    Segment edge;
    Direction inwards;
    Length reach;  ///< from the edge to the nearest support
    int side = -1; ///< -1 where the edge is of a slab that is joined to this one

    /// Whether a point is in the overhang, or so near its root that it shares the root's moment.
    [[nodiscard]] bool covers(Point p) const { return distance(p, edge) <= reach + unit::cm(75); }
};

/// A panel on the plan, with what holds it.
struct PanelShape {
    Polygon outline;
    std::vector<Hole> holes;
    Area area; ///< without its holes
    /// Whether it has four sides in the order of side.hpp, each wholly free or wholly on beams.
    bool rectangular = false;
    Frame frame;
    std::array<Length, 2> size; ///< of a box from the frame's origin that holds the panel
    std::vector<Side> sides;
    std::vector<Side> rims;          ///< the edges of a rectangle's holes, which are not in `sides`
    std::vector<int> edge_sides;     ///< the side on which most of each edge of `outline` lies; -1 along an opening
    std::vector<int> columns;        ///< the columns that carry the panel directly, with no beam
    std::vector<int> piers;          ///< columns under its beams that reach so far into it that they carry it too
    std::vector<Overhang> overhangs; ///< none in a cantilever, which overhangs as a whole
    int root = -1;                   ///< the supported side of a cantilever

    /// Gives the panel the four sides of the rectangle that `frame` and `size` describe.
    void make_rectangle();
    [[nodiscard]] bool cantilever() const { return root >= 0; }
    [[nodiscard]] bool in_an_overhang(Point p) const {
        return std::ranges::any_of(overhangs, [p](const Overhang& overhang) { return overhang.covers(p); });
    }
    /// Whether bars can run from side to side without being cut.
    [[nodiscard]] bool plain() const { return rectangular && holes.empty(); }
    [[nodiscard]] bool has_holes(HoleTreatment treatment) const {
        return !holes.empty() && holes.front().treatment == treatment;
    }
    /// The analysis loads small openings as if they were slab.
    [[nodiscard]] Area loaded_area() const { return has_holes(HoleTreatment::trimmed) ? lajedo::area(outline) : area; }
    [[nodiscard]] Box local_bounds(const Polygon& polygon) const;
    [[nodiscard]] bool has_free_side() const { return std::ranges::any_of(sides, &Side::free); }
    /// Whether it is a rectangle that is held along two adjacent sides alone.
    [[nodiscard]] bool held_at_a_corner() const {
        return rectangular && columns.empty() && std::ranges::count_if(sides, &Side::free) == 2 &&
               sides[0].free() != sides[2].free();
    }
    [[nodiscard]] int side_count() const { return static_cast<int>(sides.size()); }
    [[nodiscard]] Length side_length(int side) const { return sides[side].length; }
    [[nodiscard]] Text side_title(int side) const {
        return rectangular ? side_name(side) : phrase("edge no. %1").with(side + 1);
    }
    /// The point at a distance along a side and a distance in from it.
    [[nodiscard]] Point from_side(int side, Length along, Length in = {}) const { return sides[side].at(along, in); }
    [[nodiscard]] Segment side_segment(int side) const { return sides[side].segment(); }
    [[nodiscard]] Direction direction(int axis) const { return axis == 0 ? frame.along : frame.along.left(); }
    [[nodiscard]] Direction inwards(int side) const { return sides[side].inwards; }
    /// The axis that comes nearest to crossing a side squarely.
    [[nodiscard]] int axis_into(int side) const { return std::abs(dot(inwards(side), frame.along)) > 0.7072 ? 0 : 1; }
    /// Whether a side is one of the short chords that stand for a curve.
    [[nodiscard]] bool in_a_curve(const Side& side) const;
    /// How far the panel reaches from a side.
    [[nodiscard]] Length depth_from(int side) const;
    /// The clear span of a rectangle along an axis, between the faces of its beams.
    [[nodiscard]] Interval clear(int axis) const {
        const auto [start, end] = ends_of(axis);
        return {sides[start].face(), size[axis] - sides[end].face()};
    }
    /// Whether a point lies deeper than `margin` in its concrete.
    [[nodiscard]] bool holds(Point p, Length margin = {}) const;
    /// As stretches_in() on the outline, without the stretches over holes.
    [[nodiscard]] std::vector<Interval> stretches_of(const Segment& segment, Length margin) const;
    /// How much of its concrete lies inside a polygon.
    [[nodiscard]] Area area_within(const Polygon& polygon) const;
    /// The distance from a point to the nearest of the panel's beams and columns.
    [[nodiscard]] Length distance_to_support(const Floor& floor, Point p) const;
};

} // namespace lajedo
