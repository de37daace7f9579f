#pragma once

#include "core/analysis/mesh/responses.hpp"

namespace lajedo {

/// Adds up the forces of the beams and the slabs on each column and bearing wall, for one floor and for all floors, and
/// checks their total against the applied load.
void load_supports(const Floor& floor, const Layout& layout, const std::vector<ColumnResponse>& direct,
                   const DesignCode& code, const Steps& steps, Forces& forces, Problems& problems);

} // namespace lajedo
