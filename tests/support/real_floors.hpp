#pragma once

#include "tests/support/plates.hpp"

namespace lajedo::test {

/// Under Portugal's Eurocode 2, with C25/30, A400NR, both load factors 1.5 and no pattern loading, as IST works.
Floor as_at_ist(Floor floor);

/// IST's two by two bays of 6 x 5 m: 25 cm thick, with 18.375 kN/m2 of design load, on 30 cm columns at its very edges.
Floor ist_flat_slab(Method method, ColumnSupports columns = ColumnSupports::point);

/// The first bar or sheet that leaves it, or comes within the cover of an opening. Empty if none does.
std::string steel_outside_the_concrete(const Solution& solution);

/// One of the shipped examples.
Floor example_floor(const std::string& name);

/// A random floor on beams by either code and any method, with ribs, openings, a stair and welded fabric.
Floor random_real_floor(unsigned seed);

/// A random flat slab by either code, with overhangs, round columns, heads, punching steel, ribs and openings.
Floor random_flat_slab(unsigned seed);

/// Within a share of what is expected.
#define EXPECT_WITHIN(found, expected, share)                                                                          \
    EXPECT_NEAR(found, expected, (share) * std::abs(expected)) // NOLINT(cppcoreguidelines-macro-usage)

} // namespace lajedo::test
