#pragma once

#include "core/analysis/forces.hpp"
#include "core/analysis/loads.hpp"

namespace lajedo {

/// Gives the overhangs of a panel the code's factor on cantilevers, and the moment for their bottom bars. The panel's
/// loads must be known.
void load_overhangs(const Panel& panel, int index, const DesignCode& code, const Steps& steps, PanelForces& forces);

} // namespace lajedo
