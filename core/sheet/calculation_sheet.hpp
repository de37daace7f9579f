#pragma once

#include "core/backwards/capacity.hpp"
#include "core/sheet/report.hpp"
#include "core/solve/comparison.hpp"
#include "core/solve/verdict.hpp"

namespace lajedo {

/// The solution must have its steps recorded. The form is that of the floor's output settings.
Report calculation_sheet(const Solution& solution, const Language& language, const TextWidth& width_of,
                         const Progress& progress = {}, const Comparison* comparison = nullptr,
                         const Capacity* capacity = nullptr);

/// The schedule's tables as a report of their own.
Report schedule_report(const Solution& solution, const Language& language, const TextWidth& width_of);

/// "Slab L1", "Support L1/L2", "Beam V1".
Text owner_title(const Solution& solution, Owner owner);

/// Writes the outcome in bold, and under it what was not checked.
void write_verdict(Composer& composer, const Verdict& verdict);

} // namespace lajedo
