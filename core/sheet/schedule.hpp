#pragma once

#include "core/drawing/plan.hpp"
#include "core/sheet/report.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

struct TitledTable {
    std::string title;
    Table table;
};

/// The pieces of welded fabric, and the whole sheets that they are cut from. Empty if there are none.
std::vector<TitledTable> fabric_tables(const Solution& solution, const Composer& composer);

/// The bar schedule, any fabric, the lengths of any bars that vary, the summary by diameter, spacers and chairs,
/// quantities and cost, and the cutting plan.
std::vector<TitledTable> schedule_tables(const Solution& solution, const Composer& composer);

} // namespace lajedo
