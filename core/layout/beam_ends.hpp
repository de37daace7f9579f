#pragma once

#include "core/layout/framing.hpp"

namespace lajedo {

/// Extends each beam end that stops at the face of a support, or a little short of it, to that support's axis.
/// Every such move gets a note, and a wider gap gets a warning.
void close_gaps(const Floor& floor, Framing& framing, Problems& problems);

} // namespace lajedo
