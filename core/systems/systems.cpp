#include "core/systems/systems.hpp"

#include "core/systems/ribbed/ribbed.hpp"
#include "core/systems/stair/turning_stair.hpp"

namespace lajedo {

namespace {

template <class System>
const SlabSystem* only() {
    static const System system;
    return &system;
}

} // namespace

SlabSystems& slab_systems() {
    static SlabSystems all{
        only<UStairSlab>(), only<LStairSlab>(), only<StairSlab>(), only<RibbedSlab>(),
        only<SolidSlab>(), // last, since it needs no inputs
    };
    return all;
}

AllSystemInputs system_inputs() {
    AllSystemInputs all;
    std::ranges::transform(slab_systems(), std::back_inserter(all),
                           [](const SlabSystem* system) { return &system->inputs(); });
    return all;
}

} // namespace lajedo
