#pragma once

#include "core/sheet/report.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

enum class Tiling : std::uint8_t {
    on,  ///< a plan too large for the paper takes several sheets, which overlap
    off, ///< the sheet grows to hold it, as a CAD file can
};

/// The drawing sheets at true scale, each with its frame and title block: formwork, bottom bars, top bars, distribution
/// bars, beam loads, the sections and the bar schedule. Paper and scale are those of the floor's output settings.
std::vector<Page> make_drawing_sheets(const Solution& solution, const Language& language, const TextWidth& width_of,
                                      Tiling tiling = Tiling::on, const Progress& progress = {});

/// The size of a paper, in landscape.
Point paper_size(Paper paper);

} // namespace lajedo
