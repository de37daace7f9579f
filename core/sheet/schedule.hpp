#pragma once

#include "core/sheet/report.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

struct TitledTable {
    std::string title;
    Table table;
};

/// The bar schedule, the lengths of any bars that vary, the summary by diameter, spacers and chairs, quantities and
/// cost, and the cutting plan.
std::vector<TitledTable> schedule_tables(const Solution& solution, const Composer& composer);

} // namespace lajedo
