#include "core/checks/check.hpp"

namespace lajedo {

namespace {

/// Whether a wall ends against the side of another.
bool abuts(const Frame& end, const Segment& other) {
    return distance(end.origin, other) <= overshoot &&
           std::min(distance(end.origin, other.from), distance(end.origin, other.to)) > 2.0 * overshoot;
}

/// Whether a beam or a column takes over from a wall at a point, or another wall goes on in line with it.
bool is_relieved(const Floor& floor, const Framing& framing, int wall, const Frame& end) {
    const Box around = bounds(end.origin).grown(2.0 * overshoot);
    return std::ranges::any_of(framing.beam_index.near(around),
                               [&](int other) {
                                   const Segment& axis = framing.beams[other].axis;
                                   return other != wall &&
                                          (framing.piece(other).of_a_beam() && !framing.piece(other).stands_on
                                               ? distance(end.origin, axis) <= 2.0 * overshoot
                                               : distance(end.at(overshoot), axis) <= closable_gap || abuts(end, axis));
                               }) ||
           std::ranges::any_of(framing.column_index.near(around), [&](int column) {
               return !floor.columns[column].shaped() &&
                      depth_in(floor.columns[column].outline(), end.origin) >= -closable_gap;
           });
}

/// The bearing walls and shaped columns that have an end, or an outer corner, under a slab.
std::vector<ElementIndex> walls_ending_under_slabs(const Floor& floor, const Layout& layout) {
    const Framing& framing = layout.framing;
    std::vector<ElementIndex> walls;
    for (int wall = 0; wall < std::ssize(framing.beams); ++wall) {
        const Piece& piece = framing.piece(wall);
        const Segment& axis = framing.beams[wall].axis;
        for (const Frame& end : {Frame{axis.from, -axis.direction()}, Frame{axis.to, axis.direction()}}) {
            const auto goes_on = [&](const Panel& panel) {
                return !panel.refused() && panel.holds(end.at(overshoot), -tolerance);
            };
            if (piece.stands_on && piece.kind != PieceKind::link && !is_relieved(floor, framing, wall, end) &&
                std::ranges::any_of(layout.panels, goes_on)) {
                walls.push_back(*piece.stands_on);
            }
        }
    }
    return walls;
}

} // namespace

Coverage check_punching(const FloorCheck& on) {
    const bool columns = check_columns(on.floor, on.layout, on.forces, on.code, on.steps, on.design, on.problems);
    const bool loads = check_loads(on.floor, on.layout, on.forces, on.code, on.steps, on.design, on.problems);
    if (std::ranges::count(on.problems, std::string_view("punching-unchecked"), &Problem::code) > 0) {
        return Coverage::left_out(
            phrase("Punching is not checked in beams that are hardly deeper than a ribbed slab."));
    }
    if (const std::vector<ElementIndex> walls = walls_ending_under_slabs(on.floor, on.layout); !walls.empty()) {
        on.problems.push_back(
            problem_about(on.floor, walls, Severity::warning, "wall-end",
                          phrase("The slab bears hard on an end or a corner of %1. Its shear along that wall is "
                                 "checked, but punching is not. Check it by hand, or carry a beam on from there.")));
        return Coverage::left_out(on.problems.back().text);
    }
    return Coverage::made_if(columns || loads);
}

} // namespace lajedo
