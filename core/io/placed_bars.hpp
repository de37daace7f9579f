#pragma once

#include "core/io/json.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

/// `placed` in the results: every single bar, with its centre line.
Json placed_bars(const Solution& solution);

} // namespace lajedo
