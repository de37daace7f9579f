#pragma once

#include "core/analysis/tables/joint_moments.hpp"

namespace lajedo {

/// What holds the root of a cantilever whose slab behind is at another level: that slab, through the beam between them.
/// In SI base units.
struct SteppedRoot {
    double flexibility = 0; ///< the turn under a unit of hogging; zero if there is no such slab
    double lift = 0;        ///< the turn the other way, from that slab's dead load less the hogging at its other edges
};

/// By cantilever, for those that have such a slab. The softest of them counts.
std::map<int, SteppedRoot> find_stepped_roots(const Layout& layout, const Forces& forces, const JointMoments& joints,
                                              const DesignCode& code);

} // namespace lajedo
