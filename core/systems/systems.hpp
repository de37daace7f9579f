#pragma once

#include "core/layout/slab_system.hpp"

namespace lajedo {

/// Every way of building a slab that the program knows.
const SlabSystems& slab_systems();

} // namespace lajedo
