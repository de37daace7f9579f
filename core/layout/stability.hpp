#pragma once

#include "core/layout/framing.hpp"

namespace lajedo {

/// Hinges each line over its inner supports. An overhang stays continuous with the span behind it.
void hinge_over_supports(Framing& framing);

/// Finds the beams that could move without bending, and refuses them by name.
void refuse_mechanisms(const Floor& floor, Framing& framing, Problems& problems);

} // namespace lajedo
