#pragma once

#include "core/io/json.hpp"
#include "core/solve/solution.hpp"

namespace lajedo {

Json problem_list(const Floor& floor, const Problems& problems, const Language& language);

/// Adds "strips" and "punching", if the floor has a flat slab.
void add_flat_slab_results(Json& results, const Solution& solution);

} // namespace lajedo
