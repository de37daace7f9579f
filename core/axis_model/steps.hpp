#pragma once

#include "core/axis_model/axis_model.hpp"
#include "core/geometry/spatial_index.hpp"

namespace lajedo {

// The steps of axis_model_of(), in their order.

/// A beam end nearer than this to an axis is on it.
inline constexpr Length unnoticed_gap = unit::mm(1.5);

/// One end of a piece.
struct BeamEnd {
    int beam = 0;
    bool last = false; ///< whether it is `to`

    auto operator<=>(const BeamEnd&) const = default;
};

/// An axis model in the making.
struct Draft : AxisModel {
    explicit Draft(const Floor& drawn);

    std::vector<Polygon> columns; ///< their outlines
    std::vector<bool> has_arms;   ///< by column: whether its arms are among the pieces
    SpatialIndex column_index;
    SpatialIndex beam_index;
    std::set<BeamEnd> settled; ///< ends that already meet the next piece in line

    [[nodiscard]] int count() const { return static_cast<int>(floor.beams.size()); }
    [[nodiscard]] Segment axis(int beam) const { return floor.beams[beam].axis(); }
    [[nodiscard]] Segment concrete(int beam) const { return real_axis(axis(beam), origins.pieces[beam]); }
    Point& point(BeamEnd end) { return end.last ? floor.beams[end.beam].to : floor.beams[end.beam].from; }
    /// At an end, looking away from the beam.
    [[nodiscard]] Frame ahead(BeamEnd end) const {
        const Segment own = axis(end.beam);
        return end.last ? Frame{own.to, own.direction()} : Frame{own.from, -own.direction()};
    }
    /// The column that an end is in or against, or -1. One with arms does not count, since beams meet its arms.
    [[nodiscard]] int column_at(BeamEnd end) const;
    /// Whether a piece touches a column, or ends within `closable_gap` of it.
    [[nodiscard]] bool reaches(int beam, int column) const;
    void add(Beam beam, const Piece& piece);
    /// Adds a piece that is no beam: it has no load of its own, and is as deep as a storey.
    void add_support(ElementIndex element, PieceKind kind, const Segment& axis, Length width);
    void index_beams();

    template <class Visitor>
    void for_each_end(Visitor visit) const {
        for (int beam = 0; beam < count(); ++beam) {
            visit(BeamEnd{beam, false});
            visit(BeamEnd{beam, true});
        }
    }
};

/// Adds the chords of curved beams, the bearing walls and the arms of shaped columns.
void add_pieces(Draft& draft);

/// Puts pieces that follow one another but for a small jog on one axis, and makes them meet.
void straighten_jogs(Draft& draft, Problems& problems);

/// Extends each beam end that stops at the face of a support, or a little short of it, to that support's axis. A gap
/// that is closed gets a note, and a wider one a warning.
void close_gaps(Draft& draft, Problems& problems);

/// Where a beam runs along a wall, makes that stretch a piece of its own, which takes the wall's place.
void seat_on_walls(Draft& draft);

/// Joins the pieces that end in one column without meeting, so that the column closes their bay.
void link_through_columns(Draft& draft);

/// Moves the edges of slabs from the faces of beams onto their axes, and turns curved edges into chords.
void fit_slabs(Draft& draft, const Validation& validation);

} // namespace lajedo
