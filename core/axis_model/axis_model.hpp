#pragma once

#include "core/model/problem.hpp"
#include "core/model/validate.hpp"

namespace lajedo {

/// A beam end within this distance of a support is moved onto it, and beam nodes this close are merged.
inline constexpr Length closable_gap = unit::cm(2.0007);
/// A beam that runs no farther than this past a support, under a slab or along its edge, is an overshoot.
inline constexpr Length overshoot = unit::cm(25.0007);

/// What a beam of the axis model stands for.
enum class PieceKind : std::uint8_t {
    beam,  ///< a straight beam, or a stretch of one
    chord, ///< of a curved beam
    wall,  ///< a stretch of a bearing wall, or an arm of a shaped column
    link,  ///< the concrete of a column between two beams that do not meet in it
};

/// Where a beam of the axis model comes from.
struct Piece {
    ElementIndex element; ///< the beam, the bearing wall or the column that was drawn
    PieceKind kind = PieceKind::beam;
    /// The bearing wall or the column that is under all of it.
    std::optional<ElementIndex> stands_on{};
    Length shift{}; ///< how far its concrete lies to the left of its axis, where a jog was straightened
    Length start{}; ///< along the drawn beam

    [[nodiscard]] bool of_a_beam() const { return element.kind == ElementKind::beam; }
    /// The index of what it stands on, if that is of the given kind, and otherwise -1.
    [[nodiscard]] int stands_on_a(ElementKind support) const {
        return stands_on && stands_on->kind == support ? stands_on->index : -1;
    }
};

/// A slab whose outline in the axis model is not the drawn one.
struct MovedOutline {
    Polygon outline;
    std::vector<int> drawn_edges; ///< by edge
};

/// The way back from the axis model to the drawing.
struct Origins {
    std::vector<Piece> pieces;               ///< by beam of the axis model
    std::vector<std::vector<int>> by_beam;   ///< by drawn beam: its pieces in order, the first with its own index
    std::map<int, MovedOutline> moved_slabs; ///< by slab

    /// Whether the beams of the axis model are the drawn ones and no others.
    [[nodiscard]] bool beams_as_drawn() const { return pieces.size() == by_beam.size(); }
};

/// A floor as the analysis wants it. Its beams are straight and meet on their axes, its bearing walls are beams that
/// stand on them, and its slabs follow those axes. Every drawn element keeps its index.
struct AxisModel {
    Floor floor;
    Origins origins;
};

/// The floor must be valid, but for the slabs that `validation` marks. Problems name beams by their index in the model.
AxisModel axis_model_of(const Floor& drawn, const Validation& validation, Problems& problems);

/// Makes problems that name pieces name the drawn elements instead.
void name_drawn_elements(const Origins& origins, Problems& problems);

/// Where the concrete of a piece is.
inline Segment real_axis(const Segment& axis, const Piece& piece) {
    const Point aside = axis.direction().left() * piece.shift;
    return {axis.from + aside, axis.to + aside};
}

/// The part of a column that a strip along an axis touches, in that axis's frame. Empty if they only share a corner.
std::optional<Box> contact(const Segment& axis, Length width, const Polygon& column);

/// Whether two beams share some height. One with no level of its own is taken to have its top at zero.
bool meet_in_height(const Beam& a, const Beam& b);
/// Whether a slab shares some height with a beam, or lies on top of it. A stair climbs by `rise`.
bool reaches_a_slab(const Beam& beam, const Slab& slab, Length rise = {});

/// The holes in the outline of the beams, columns and bearing walls, measured to the axes. Each is anticlockwise, and
/// starts at its lower left corner. The shaft of a lift core is not among them.
std::vector<Polygon> bays_of(const AxisModel& model);

} // namespace lajedo
