#pragma once

#include "core/analysis/forces.hpp"

namespace lajedo {

/// Adds up the beams' support forces on each column, for one floor and for all, and checks them against the load.
void load_columns(const Floor& floor, const Layout& layout, const DesignCode& code, const Steps& steps, Forces& forces,
                  Problems& problems);

} // namespace lajedo
