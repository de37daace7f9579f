#pragma once

#include "tests/support/floors.hpp"

namespace lajedo::test {

// Floors as they are built, and as an office draws them.

inline double kn_moment(const Term<Moment>& moment) {
    return unit::kNm.of(moment.value);
}

BearingWall& add_bearing_wall(Floor& floor, double x0, double y0, double x1, double y1);

/// A slab in every bay, as add_slab() makes them.
void fill_bays(Floor& floor);

/// A valid floor whose beams go from column to column. They are of several widths, are flush with a face of their
/// columns or a little out of line, and stop at those faces. Its rectangular slabs are drawn off the axes. Some have
/// a bearing wall, a shaped column or a curved beam.
Floor built_floor(unsigned seed);

} // namespace lajedo::test
