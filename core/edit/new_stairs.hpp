#pragma once

#include "core/systems/stair/turning_stair.hpp"

namespace lajedo {

/// A slab with the usual loads of a private stair under the floor's code.
Slab stair_slab(const Floor& floor, Polygon outline);

enum class StairShape : std::uint8_t { l, u };

/// The outline of a new stair that turns.
Polygon outline_in(const Stairwell& well, StairShape shape);
/// Whether the well has room for its flights and landings.
bool has_room(const Stairwell& well, StairShape shape);
/// A stair with steps of about 17.5 by 28 cm, up to a storey, which arrives level with a slab at its head.
Slab turning_stair_in(const Floor& floor, const Stairwell& well, StairShape shape);

} // namespace lajedo
