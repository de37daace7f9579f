#pragma once

#include "core/model/elements.hpp"

namespace lajedo {

/// The part of a wall that one panel or one beam carries.
struct WallPiece {
    int wall = 0;
    Segment place;
    Length length; ///< a little more than that of `place` when the wall overhangs its supports
};

struct RailingPiece {
    Railing railing;
    int side = 0;
    Interval stretch;
};

/// The part of a point or a patch load that one panel carries.
struct LoadPiece {
    ElementIndex load;
    Polygon place; ///< the whole load's outline, which may reach past the panel
    Area area;     ///< the area of the panel under the load
    Pressure dead;
    Pressure live;
};

/// What stands on a panel, besides its slab's uniform load.
struct PanelLoads {
    std::vector<WallPiece> walls;
    std::vector<RailingPiece> railings;
    std::vector<LoadPiece> loads;     ///< point and patch loads
    std::vector<LoadPiece> own_loads; ///< the weight of heads, solid zones and steps
};

} // namespace lajedo
