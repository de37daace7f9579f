#include "core/systems/systems.hpp"

#include "core/systems/ribbed/ribbed.hpp"
#include "core/systems/stair/stair.hpp"

namespace lajedo {

namespace {

template <class System>
const SlabSystem* only() {
    static const System system;
    return &system;
}

} // namespace

const SlabSystems& slab_systems() {
    static const SlabSystems all{
        only<StairSlab>(), only<RibbedSlab>(),
        only<SolidSlab>(), // last, since it builds any slab
    };
    return all;
}

} // namespace lajedo
