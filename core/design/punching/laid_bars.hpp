#pragma once

#include "core/design/design.hpp"

namespace lajedo {

/// The bars at a point of a panel, on one face, that run along one of its axes.
struct LaidBars {
    SteelArea area;
    Length diameter; ///< of the thickest

    void add(const BarRun& steel) {
        if (steel.bars) {
            area += steel.bars->steel.value;
            diameter = std::max(diameter, steel.bars->diameter.value);
        }
    }
};

// Both take the axis of panel `index` that is nearer to `along`.

LaidBars top_bars_at(const Layout& layout, const Forces& forces, const Design& design, int index, Point at,
                     Direction along);
LaidBars bottom_bars_at(const Layout& layout, const Design& design, int index, Point at, Direction along);

} // namespace lajedo
