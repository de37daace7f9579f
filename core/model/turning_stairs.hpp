#pragma once

#include "core/model/floor.hpp"

namespace lajedo {

/// What the user says of any stair that turns. It arrives at its slab's level.
struct Climb {
    Length rise = unit::m(2.8); ///< of all its flights
    Length riser = unit::cm(17.5);
    Length lower_landing{}; ///< a level stretch before the first step
    Length upper_landing{}; ///< and one after the last

    bool operator==(const Climb&) const = default;
};

/// Makes a slab whose outline is an L of six points into two flights and a corner landing. Edge 0 is its foot.
struct LStair : Climb {
    bool operator==(const LStair&) const = default;
};

enum class UFlights : std::uint8_t { two, three };

/// Makes a rectangular slab a stairwell with a stair in U, which starts at point 0 and arrives at point 1.
struct UStair : Climb {
    Length width = unit::m(1); ///< of each flight
    Length landing{};          ///< its depth, where that is more than the width
    UFlights flights = UFlights::two;

    bool operator==(const UStair&) const = default;
};

/// Straight or turning.
inline bool is_a_stair(const Slab& slab) {
    return slab.stair || slab.system_inputs.find<LStair>() != nullptr || slab.system_inputs.find<UStair>() != nullptr;
}

} // namespace lajedo
