#pragma once

#include "core/sheet/report.hpp"
#include "core/solve/comparison.hpp"

namespace lajedo {

/// The comparison as the sheet, the window and the command line all show it. There is no chart without `width_of`.
void write_comparison(Composer& composer, const Comparison& comparison);

} // namespace lajedo
