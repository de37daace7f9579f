#pragma once

#include "core/analysis/loads.hpp"

namespace lajedo {

/// Gives each beam its distributed loads: its own, its walls', and the reactions of the panels in `forces`.
void load_beams(const Floor& floor, const Layout& layout, const WallWeights& walls, const DesignCode& code,
                const Steps& steps, Forces& forces, Problems& problems);

/// Solves the beams together on the columns, and fills in their diagrams and the columns' loads.
void solve_beams(const Floor& floor, const Layout& layout, const DesignCode& code, const Steps& steps, Forces& forces,
                 Problems& problems);

} // namespace lajedo
