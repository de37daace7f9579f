#pragma once

#include "core/analysis/beams/beams.hpp"
#include "core/analysis/tables/strip.hpp"

namespace lajedo {

/// One run of a stair that turns, as a simply supported strip one metre wide.
struct LoadedRun {
    std::vector<StripLoad> loads;                    ///< besides the uniform load on all its span
    std::array<ByCase<Term<LineLoad>>, 2> reactions; ///< at its lower and its upper end
};

/// By panel, for one of the layout's `turning_stairs`. Statics alone gives them, whatever the method.
std::map<int, LoadedRun> load_stair(const Layout& layout, const std::vector<int>& stair, const Loading& loading,
                                    const Steps& steps);

/// What the stairs that turn put on a beam.
std::vector<Contribution> loads_from_stairs(const Layout& layout, const Loading& loading, int beam, const Steps& steps);

} // namespace lajedo
