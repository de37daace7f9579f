#pragma once

#include "core/detailing/bar_maker.hpp"

namespace lajedo {

/// An area of the plan to be covered with one kind of fabric.
struct FabricOrder {
    Owner owner;
    int panel = 0;
    Face face = Face::bottom;
    BarAxes axes; ///< x along the main wires
    Polygon ground;
    bool both_ways_main = true;
};

/// Lapped sheets in rows. Every other row is turned end for end, which staggers the laps.
void lay_sheets(BarMaker& maker, const FabricOrder& order, const BarRun& main, const Steps& steps);

/// Warns where the sheets that have been laid pile up higher than there is room for.
void check_piles(BarMaker& maker);

/// A panel's outline, moved out to where its bottom or top steel ends.
Polygon ground_of(const BarMaker& maker, const Panel& panel);

/// Numbers the sheets, by face, kind and size.
std::vector<SheetMark> mark_sheets(std::vector<FabricSheet>& sheets);

} // namespace lajedo
