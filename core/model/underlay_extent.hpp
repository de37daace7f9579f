#pragma once

#include "core/model/underlay.hpp"

namespace lajedo {

/// In its own units.
Box bounds(const Tracing& tracing);
/// On the plan, of the layers that are shown, within the crop.
Box bounds(const Underlay& underlay);

} // namespace lajedo
