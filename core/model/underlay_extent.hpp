#pragma once

#include "core/model/underlay.hpp"

namespace lajedo {

/// In its own units.
Box bounds(const Tracing& tracing);
/// On the plan, of the layers that are shown, within the crop. Strays far from the rest do not count.
Box bounds(const Underlay& underlay);

} // namespace lajedo
