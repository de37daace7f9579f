#pragma once

#include "core/geometry/geometry.hpp"
#include "core/model/floor.hpp"
#include "core/text/text.hpp"

#include <array>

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

/// The name of a rectangle's side, by where the side lies on the plan.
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
    Frame frame; ///< its origin is the start of the side
    Length length;
    Direction inwards;
    SideKind kind = SideKind::outer;
    Interval clear{}; ///< between the faces of the beams at its ends
    Support support = Support::free;
    Support detected = Support::free;
    bool overridden = false;
    bool hinged = false;   ///< passes no moment to the slab beyond: the end of a stair, or a side along one-way ribs
    double continuity = 0; ///< the share of its length that has a slab beyond it at the same level
    Length beam_width{};   ///< that all the beams under it share; zero without one
    Length beam_offset{};  ///< how far the middle of that width lies inwards of the side
    Length span_inset{};   ///< from the outline to where the span starts
    int outline_edge = -1; ///< the edge of the slab's outline; -1 where a beam splits the slab, and around an opening
    std::vector<Bearing> bearings{};
    std::vector<int> support_lines{};

    /// How far inwards the face of its beams is.
    [[nodiscard]] Length face() const { return beam_width / 2.0 + beam_offset; }
    /// How far outwards their other face is.
    [[nodiscard]] Length far_face() const { return beam_width / 2.0 - beam_offset; }
    [[nodiscard]] bool fixed() const { return support == Support::fixed; }
    [[nodiscard]] bool free() const { return support == Support::free; }
    /// The point at a distance along it and a distance in from it.
    [[nodiscard]] Point at(Length along, Length in = {}) const { return frame.at(along) + inwards * in; }
    [[nodiscard]] Segment segment() const { return {frame.origin, frame.at(length)}; }
};

} // namespace lajedo
