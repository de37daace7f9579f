#pragma once

#include "core/analysis/forces.hpp"

namespace lajedo {

/// What compatibility needs to know of a panel besides its forces.
struct Restraint {
    bool patterned = false;
    std::array<Term<SlabMoment>, 2> uniform_spans; ///< span moments without pattern loading
    Term<SlabMoment> root_loaded;                  ///< a cantilever's moment without the code's extra factor
    Term<SlabMoment> root_unloaded;                ///< `root_loaded` without the live load
};

/// Gives each support line one moment, and raises the span moments beside each edge whose moment fell.
void make_compatible(const Floor& floor, const Layout& layout, const std::vector<Restraint>& restraints,
                     const DesignCode& code, const Steps& steps, Forces& forces);

} // namespace lajedo
