#pragma once

#include "core/backwards/capacity.hpp"
#include "core/backwards/optimise.hpp"
#include "core/sheet/report.hpp"

namespace lajedo {

/// Writes the capacity chapter, for the calculation sheet, the window and the command line. Figures are drawn only if
/// the composer has `width_of`, and steps are written only with `in_full`.
void write_capacity(Composer& composer, const Solution& solution, const Capacity& capacity, bool in_full);

/// One line on a panel's collapse load, and another if it is not to be trusted.
void write_bounds(Composer& composer, const Solution& solution, const Collapse& collapse);

/// What changes from a floor to its optimum, and what that saves.
void write_optimum(Composer& composer, const Floor& floor, const Optimum& optimum);

} // namespace lajedo
