#pragma once

#include "core/analysis/forces.hpp"

namespace lajedo {

/// What holds the root of a cantilever whose slab behind is at another level: that slab, through the beam between them.
/// In SI base units.
struct SteppedRoot {
    double flexibility = 0; ///< the turn under a unit of hogging; zero if there is no such slab
    double lift = 0;        ///< the turn the other way, from that slab's dead load
};

/// By cantilever, for those that have such a slab. The softest of them counts, as if its edges were simple.
std::map<int, SteppedRoot> find_stepped_roots(const Layout& layout, const Forces& forces, Stress modulus);

} // namespace lajedo
