#pragma once

#include "core/formula/term.hpp"
#include "core/model/elements.hpp"

#include "core/codes/section.hpp"
#include "core/layout/column_grid.hpp"
#include "core/layout/flight.hpp"
#include <memory>

namespace lajedo {

// A panel has its own axes, 0 for x and 1 for y. A rectangle's sides are numbered 0 at y = 0, 1 at the greatest x,
// 2 at the greatest y and 3 at x = 0, and distances along them are its own x or y.

/// The axis that crosses a rectangle's side: the direction of the bars that rest on it.
constexpr int axis_across(int side) {
    return side % 2 == 0 ? 1 : 0;
}
constexpr int axis_along(int side) {
    return side % 2;
}
constexpr int opposite(int side) {
    return (side + 2) % 4;
}
/// The sides where an axis starts and ends.
constexpr std::array<int, 2> ends_of(int axis) {
    return axis == 0 ? std::array{3, 1} : std::array{0, 2};
}
constexpr bool at_far_end(int side) {
    return side == 1 || side == 2;
}

/// As the rectangle lies on the plan.
inline Text side_name(int side) {
    return std::array{phrase("lower edge"), phrase("right edge"), phrase("upper edge"), phrase("left edge")}.at(side);
}

inline Length coordinate(Point local, int axis) {
    return axis == 0 ? local.x : local.y;
}

/// A stretch of beam under a side.
struct Bearing {
    int beam = 0;
    Interval on_beam;
};

enum class SideKind : std::uint8_t {
    outer,
    joined, ///< continuous with another slab, with no beam between them
    opening,
    inner, ///< a beam that ends inside the panel, with slab on both its sides
};

/// A straight stretch of a panel's boundary that is held in one way.
struct Side {
    Frame frame; ///< from its start
    Length length;
    Direction inwards;
    SideKind kind = SideKind::outer;
    Interval clear{}; ///< between the faces of the beams at its ends
    Support support = Support::free;
    Support detected = Support::free;
    bool overridden = false;
    bool hinged = false;   ///< passes no moment to the slab beyond: the end of a stair, or a side along one-way ribs
    double continuity = 0; ///< the share of its length that has a slab beyond it at the same level
    Length beam_width{};   ///< of the narrowest beam under it; zero without one
    Length span_inset{};   ///< from the outline to where the span starts
    int outline_edge = -1; ///< of the slab; -1 where a beam splits the slab, and around an opening
    std::vector<Bearing> bearings{};
    std::vector<int> support_lines{};

    [[nodiscard]] bool fixed() const { return support == Support::fixed; }
    [[nodiscard]] bool free() const { return support == Support::free; }
    /// The point at a distance along it and a distance in from it.
    [[nodiscard]] Point at(Length along, Length in = {}) const { return frame.at(along) + inwards * in; }
    [[nodiscard]] Segment segment() const { return {frame.origin, frame.at(length)}; }
};

/// The part of a wall that one panel or one beam carries.
struct WallPiece {
    int wall = 0;
    Segment place;
    Length length; ///< a little more than that of `place` when the wall overhangs its supports
};

struct RailingPiece {
    Railing railing;
    int side = 0;
    Interval stretch;
};

/// The part of a point or a patch load that one panel carries.
struct LoadPiece {
    ElementIndex load;
    Polygon place; ///< all of the load, which may reach past the panel
    Area area;     ///< of the panel under it
    Pressure dead;
    Pressure live;
};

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

/// Around a column: its head, or the solid zone of a waffle slab.
struct Thickening {
    int column = 0;
    Polygon outline;
    Polygon column_outline;
    std::optional<ColumnHead> head; ///< empty for a solid zone
    Length reach;

    /// How far the concrete goes below the slab.
    [[nodiscard]] Length depth_at(Point p) const {
        if (!head || depth_in(outline, p) < Length{}) {
            return {};
        }
        const Length out = std::max(-depth_in(column_outline, p), Length{});
        return head->kind == HeadKind::drop ? head->depth : head->depth * std::max(1 - ratio(out, head->reach), 0.0);
    }
};

/// A slab, or the part of one between beams.
struct Panel {
    std::string name;
    int slab = 0;
    Polygon outline;
    std::vector<Hole> holes;
    Area area; ///< without its holes
    /// Four sides in their usual order, each wholly free or wholly on beams. Only then do the functions above apply.
    bool rectangular = false;
    bool meshed = false; ///< analysed on a mesh, alone or with the whole floor
    bool by_strips = false;
    bool framed = false;
    bool refused = false;
    Frame frame;
    std::array<Length, 2> size; ///< from its origin, holding all of it
    std::vector<Side> sides;
    std::vector<Side> rims;      ///< of the holes of a rectangle, which are not among its sides
    std::vector<int> edge_sides; ///< the side on which most of each edge of `outline` lies; -1 along an opening
    std::vector<int> columns;    ///< those that it rests on with no beam
    int root = -1;               ///< the supported side of a cantilever
    Term<Length> thickness;
    Term<Length> stiff_thickness; ///< of a solid slab with the same inertia
    std::shared_ptr<const RibSection> ribs;
    std::optional<int> rib_axis; ///< where the ribs run one way only
    std::optional<Flight> flight;
    std::optional<ColumnGrid> grid;
    std::vector<Thickening> thickenings;
    Volume extra_concrete;            ///< in those, or in a flight's slope and steps
    std::vector<LoadPiece> own_loads; ///< its weight
    std::array<Term<Length>, 2> span;
    Term<Length> lx;
    Term<Length> ly;
    int short_axis = 0;
    std::vector<WallPiece> walls;
    std::vector<RailingPiece> railings;
    std::vector<LoadPiece> loads;

    /// Gives it the four sides of its frame and size.
    void make_rectangle();

    [[nodiscard]] bool cantilever() const { return root >= 0; }
    /// Whether its moments come as maps, and its bars by zones.
    [[nodiscard]] bool zoned() const { return meshed || framed; }
    /// Whether bars can run from side to side without being cut.
    [[nodiscard]] bool plain() const { return rectangular && holes.empty(); }
    [[nodiscard]] bool has_holes(HoleTreatment treatment) const {
        return !holes.empty() && holes.front().treatment == treatment;
    }
    /// The analysis loads small openings as if they were slab.
    [[nodiscard]] Area loaded_area() const { return has_holes(HoleTreatment::trimmed) ? lajedo::area(outline) : area; }
    [[nodiscard]] Box local_bounds(const Polygon& polygon) const;
    /// Where the ribs along an axis lie, across it.
    [[nodiscard]] std::vector<Length> rib_places(int axis) const;
    /// Null unless it is a flat slab with strips.
    [[nodiscard]] const DesignStrip* strip_at(int axis, Length across) const;
    [[nodiscard]] bool solid_at(Point p) const;
    /// How far a column's head goes below it.
    [[nodiscard]] Length head_depth_at(Point p) const;
    /// Spreading such a wall over a rectangle would hide what it does to the free edge.
    [[nodiscard]] bool near_a_free_side(const WallPiece& wall) const;
    [[nodiscard]] bool has_free_side() const { return std::ranges::any_of(sides, &Side::free); }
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
    [[nodiscard]] Term<Length> span_across(int side) const { return rectangular ? span[axis_across(side)] : lx; }
    /// How far the panel reaches from a side.
    [[nodiscard]] Length depth_from(int side) const;

    /// Between the faces of a rectangle's beams.
    [[nodiscard]] Interval clear(int axis) const {
        const auto [start, end] = ends_of(axis);
        return {sides[start].beam_width / 2.0, size[axis] - sides[end].beam_width / 2.0};
    }

    /// Whether a point lies deeper than `margin` in its concrete.
    [[nodiscard]] bool holds(Point p, Length margin = {}) const;
    /// As stretches_in(), without those over its holes.
    [[nodiscard]] std::vector<Interval> stretches_of(const Segment& segment, Length margin) const;
    /// How much of its concrete lies inside a polygon.
    [[nodiscard]] Area area_within(const Polygon& polygon) const;
    /// To the nearest of its beams and columns.
    [[nodiscard]] Length distance_to_support(const Floor& floor, Point p) const;
};

} // namespace lajedo
