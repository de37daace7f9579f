#pragma once

#include "core/detailing/detailing.hpp"

namespace lajedo {

struct CutPiece {
    int mark = 0;
    int count = 0; ///< from one stock bar
    Length length;
};

/// One way of cutting a stock bar, and how many are cut that way.
struct CuttingPattern {
    Length diameter;
    int stock_bars = 0;
    std::vector<CutPiece> pieces;
    Length offcut; ///< of one bar
};

/// Cuts every mark from 12 m stock. Each pattern takes the longest piece still wanted, and fills the rest of the bar
/// as fully as the other pieces allow. That is near the least waste, but not proven to be it.
std::vector<CuttingPattern> plan_cutting(const std::vector<Mark>& marks);

} // namespace lajedo
