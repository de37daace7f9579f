#pragma once

#include "core/analysis/mesh/responses.hpp"
#include "core/analysis/panel_loads.hpp"

namespace lajedo {

/// Analyses a flat slab by equivalent frames, each way under its whole load, and gives its columns their forces.
void analyse_by_frames(const Floor& floor, const Layout& layout, const Loading& loading, int index,
                       const DesignCode& code, const Steps& steps, Forces& forces,
                       std::vector<ColumnResponse>& columns);

} // namespace lajedo
