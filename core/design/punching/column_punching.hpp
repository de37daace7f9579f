#pragma once

#include "core/design/punching/column_ground.hpp"

namespace lajedo {

struct Design;
struct Forces;

/// Bottom bars through a column, along one of its axes.
struct CollapseBars {
    Length diameter;
    std::vector<Length> places; ///< of each bar, measured across the bars from the column's centre
    Term<Area> steel;
};

/// A column that a slab bears on.
struct ColumnPunching : PunchedPlace {
    int column = 0;
    std::optional<Force> by_beams;        ///< the design force that its beams bring besides `force`, if it carries any
    std::vector<Point> legs;              ///< of its links or studs
    std::array<CollapseBars, 2> collapse; ///< none where it carries a beam
};

/// A concentrated load on a slab, or several that stand close together.
struct LoadPunching : PunchedPlace {
    std::string name;
    std::vector<ElementIndex> loads;
};

// Both fail the panels that are punched, and return whether there was anything to check.

/// Checks punching at each column, for whatever its beams do not bring.
bool check_columns(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                   const Steps& steps, Design& design, Problems& problems);
/// Checks punching under point loads, small patches and short walls.
bool check_loads(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                 const Steps& steps, Design& design, Problems& problems);

} // namespace lajedo
