#pragma once

#include "core/units/units.hpp"

#include <cstdint>

namespace lajedo {

/// Makes a rectangular slab a straight flight between two landings. It climbs from edge 0, at the slab's level, to edge
/// 2. The landings are measured from those edges, and may be zero.
struct Stair {
    Length rise = unit::m(1.53);
    Length riser = unit::cm(17);
    Length lower_landing{};
    Length upper_landing{};

    bool operator==(const Stair&) const = default;
};

enum class RibsAlong : std::uint8_t { both, x, y };
enum class ConduitLayout : std::uint8_t { apart, crossing };

/// Makes a slab ribbed or waffle. Its thickness is then the whole depth.
struct Ribs {
    RibsAlong along = RibsAlong::both;
    Length spacing = unit::cm(60); ///< between centres
    Length width = unit::cm(10);
    Length topping = unit::cm(5);
    UnitWeight filler{}; ///< of blocks that stay in the voids
    Length conduit{};    ///< the diameter of those in the topping, or zero
    ConduitLayout conduit_layout = ConduitLayout::apart;

    bool operator==(const Ribs&) const = default;
};

enum class HeadKind : std::uint8_t { drop, capital };

/// More concrete under a flat slab, around a column: of even depth in a drop panel, and tapering in a capital.
struct ColumnHead {
    HeadKind kind = HeadKind::drop;
    Length reach = unit::cm(60); ///< past the column's faces
    Length depth = unit::cm(10); ///< below the slab

    bool operator==(const ColumnHead&) const = default;
};

enum class ShearSteel : std::uint8_t { none, links, studs };

} // namespace lajedo
