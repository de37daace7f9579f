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

/// A column that carries a slab with no beam.
struct ColumnPunching {
    int column = 0;
    int panel = 0;
    ColumnPlace place;
    Term<Length> depth;
    Term<Force> force;
    Punching punching;
    std::vector<std::vector<Segment>> perimeters; ///< by check: the parts that work, on the plan
    std::vector<Point> legs;                      ///< of its links or studs
    std::array<CollapseBars, 2> collapse;
};

/// Checks punching at each column that carries a slab with no beam, and fails the panels on a column that fails.
void check_columns(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                   const Steps& steps, Design& design, Problems& problems);

} // namespace lajedo
