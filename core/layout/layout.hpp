#pragma once

#include "core/codes/design_code.hpp"
#include "core/layout/framing.hpp"
#include "core/model/validate.hpp"

namespace lajedo {

// A panel has its own axes, 0 for x and 1 for y. Its sides are numbered 0 at y = 0, 1 at the greatest x, 2 at the
// greatest y and 3 at x = 0. Distances along a side are the panel's own x or y.

/// The axis that crosses a side: the direction of the bars that rest on it.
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
/// As the panel lies on the plan.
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

struct Side {
    Support support = Support::free;
    Support detected = Support::free;
    bool overridden = false;
    double continuity = 0; ///< the share of its length that has a slab beyond it at the same level
    Length beam_width;     ///< of the narrowest beam under it; zero when free
    Length span_inset;     ///< from the outline to where the span starts
    int outline_edge = -1; ///< of the slab; -1 where a beam splits the slab
    std::vector<Bearing> bearings;
    std::vector<int> seams;

    [[nodiscard]] bool fixed() const { return support == Support::fixed; }
    [[nodiscard]] bool free() const { return support == Support::free; }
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

/// A slab, or the part of one between beams.
struct Panel {
    std::string name;
    int slab = 0;
    Polygon outline;
    bool rectangular = false; ///< the frame, sizes and sides hold only if it is
    bool refused = false;
    Frame frame;
    std::array<Length, 2> size;
    std::array<Side, 4> sides;
    std::vector<int> edge_sides; ///< the side on which each edge of `outline` lies
    int root = -1;               ///< the supported side of a cantilever
    Term<Length> thickness;
    std::array<Term<Length>, 2> span;
    Term<Length> lx;
    Term<Length> ly;
    int short_axis = 0;
    std::vector<WallPiece> walls;
    std::vector<RailingPiece> railings;

    [[nodiscard]] bool cantilever() const { return root >= 0; }
    [[nodiscard]] bool has_free_side() const { return std::ranges::any_of(sides, &Side::free); }
    [[nodiscard]] Length side_length(int side) const { return size[axis_along(side)]; }
    /// The point at a distance along a side and a distance in from it.
    [[nodiscard]] Point from_side(int side, Length along, Length inwards = {}) const {
        const Length across = at_far_end(side) ? size[axis_across(side)] - inwards : inwards;
        return axis_along(side) == 0 ? frame.at(along, across) : frame.at(across, along);
    }
    [[nodiscard]] Segment side_segment(int side) const {
        return {from_side(side, {}), from_side(side, side_length(side))};
    }
    [[nodiscard]] Direction direction(int axis) const { return axis == 0 ? frame.along : frame.along.left(); }
    [[nodiscard]] Direction inwards(int side) const {
        return at_far_end(side) ? -direction(axis_across(side)) : direction(axis_across(side));
    }
    /// Between the faces of the beams.
    [[nodiscard]] Interval clear(int axis) const {
        const auto [start, end] = ends_of(axis);
        return {sides[start].beam_width / 2.0, size[axis] - sides[end].beam_width / 2.0};
    }
};

struct SeamSide {
    int panel = 0;
    int side = 0;
    Interval stretch{};
};

/// A stretch of support that takes top bars: a joint between two panels, or the outer edge of one.
struct Seam {
    SeamSide first;
    std::optional<SeamSide> second;

    /// Calls `visit(side)` for its one or two sides.
    template <class Visitor>
    void for_each_side(Visitor visit) const {
        visit(first);
        if (second) {
            visit(*second);
        }
    }
};

/// What the drawing means as a structure.
struct Layout {
    Framing framing;
    std::vector<Panel> panels;
    std::vector<Seam> seams;
    std::vector<std::vector<WallPiece>> beam_walls; ///< by beam
    std::vector<Length> beam_tops;                  ///< level with the highest slab on each
    std::vector<bool> beam_loads_known;             ///< false under a slab that was refused

    /// "L1/L2" for a joint, and "L1" for an outer edge.
    [[nodiscard]] std::string name_of(const Seam& seam) const {
        return panels[seam.first.panel].name + (seam.second ? '/' + panels[seam.second->panel].name : "");
    }
    [[nodiscard]] Segment segment_of(const SeamSide& side) const {
        const Panel& panel = panels[side.panel];
        return {panel.from_side(side.side, side.stretch.from), panel.from_side(side.side, side.stretch.to)};
    }
};

/// "L1/L2" for a joint, and "L1, left edge" for an outer edge.
inline Text seam_title(const Layout& layout, const Seam& seam) {
    return seam.second ? verbatim(layout.name_of(seam))
                       : Text("%1, %2").with(layout.name_of(seam), side_name(seam.first.side));
}

/// A problem whose text starts with the panel's name as %1.
template <class... Arguments>
Problem panel_problem(const Panel& panel, Severity severity, const char* code, const Text& text,
                      Arguments&&... arguments) {
    return {severity,
            code,
            {{ElementKind::slab, panel.slab}},
            bounds(panel.outline),
            text.with(panel.name, std::forward<Arguments>(arguments)...)};
}

Layout lay_out(const Floor& floor, const Validation& validation, const DesignCode& code, const Steps& steps,
               Problems& problems);

} // namespace lajedo
