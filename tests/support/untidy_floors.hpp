#pragma once

#include "tests/support/floors.hpp"

namespace lajedo::test {

/// A valid floor on beams, by either code, as an architect leaves it: with a corridor, dropped slabs, a shaft,
/// balconies, eaves and long columns. Its upper side is left bare, and its first slab is a plain bay at the origin.
Floor untidy_floor(unsigned seed);

/// A room of ordinary sizes and loads with a balcony, level or dropped. Statics leaves its root a wide margin.
Floor room_with_a_balcony(unsigned seed);

/// Under Eurocode 2, with C30/37 and A500NR.
Floor by_eurocode(Floor floor);

Floor by_method(Floor floor, Method method);

} // namespace lajedo::test
