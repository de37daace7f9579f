#pragma once

#include "core/layout/slab_system.hpp"

namespace lajedo {

/// Every way of building a slab that the program knows. The list may be changed only while nothing is being solved.
SlabSystems& slab_systems();

/// Their inputs, in the same order.
AllSystemInputs system_inputs();

} // namespace lajedo
