#pragma once

#include "core/layout/framing.hpp"

namespace lajedo {

/// By junction: how far it moves in a mechanism of the beams on pinned supports, or zero if it is in none.
std::vector<double> free_movements(const Framing& framing);

/// Marks the beams that can move without bending, with a problem for each group of them.
void refuse_mechanisms(const Floor& floor, Framing& framing, Problems& problems);

} // namespace lajedo
