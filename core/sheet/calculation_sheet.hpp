#pragma once

#include "core/backwards/capacity.hpp"
#include "core/sheet/report.hpp"
#include "core/solve/comparison.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

/// The solution must have its steps recorded. The form is that of the floor's output settings.
Report calculation_sheet(const Solution& solution, const Language& language, const TextWidth& width_of,
                         const Progress& progress = {}, const Comparison* comparison = nullptr,
                         const Capacity* capacity = nullptr);

/// The schedule's tables as a report of their own.
Report schedule_report(const Solution& solution, const Language& language, const TextWidth& width_of);

/// "Slab L1", "Support L1/L2", "Beam V1".
Text owner_title(const Solution& solution, Owner owner);

/// One line on whether the floor may be built, and whether it is bad news.
std::pair<Text, bool> verdict_on(const Problems& problems);

} // namespace lajedo
