#pragma once

#include "core/drawing/drawing.hpp"
#include "core/solve/probe.hpp"

namespace lajedo {

enum class MapKind : std::uint8_t { mx, my, mxy, bottom_x, bottom_y, top_x, top_y, deflection };

inline constexpr std::array all_maps{MapKind::mx,       MapKind::my,    MapKind::mxy,   MapKind::bottom_x,
                                     MapKind::bottom_y, MapKind::top_x, MapKind::top_y, MapKind::deflection};

Text map_title(MapKind kind);

/// What a map shows at a place.
Measure map_value(const Solution& solution, MapKind kind, const Probe& probe);

/// In paper units, from the origin.
Drawing draw_legend(const Legend& legend);

} // namespace lajedo
