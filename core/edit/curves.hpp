#pragma once

#include "core/model/elements.hpp"

namespace lajedo {

/// The beam or the slab edge nearest to a point, if it is within reach.
std::optional<Arc> line_at(const Floor& floor, Point p, Length reach);

/// Gives a new bow to every beam and slab edge that follows a line. No bow makes them straight.
void bend(Floor& floor, const Arc& line, Length bow);

void set_bow(Slab& slab, int edge, Length bow);

/// Where a slab's corners follow the chords of a curved beam, makes one curved edge of them.
void follow_curved_beams(const Floor& floor, Slab& slab);

} // namespace lajedo
