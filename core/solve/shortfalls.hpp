#pragma once

#include "core/solve/comparison.hpp"

namespace lajedo {

/// Finds where the hand methods give a tenth less than plate elements, and why. `solutions` are those of the
/// comparison's methods, and `on_rigid_beams` tells what the beams' deflection accounts for.
void find_shortfalls(const std::vector<const Solution*>& solutions, const Solution& on_rigid_beams,
                     Comparison& comparison);

} // namespace lajedo
