#pragma once

#include "core/analysis/loads.hpp"

namespace lajedo {

/// Sets how a rectangle on beams carries its load, and its case in Czerny's tables.
void classify_rectangle(const Panel& panel, const Settings& settings, PanelForces& forces);

/// Fills in a panel's uniform and placed loads. Its spanning must be set. Returns the dead load without walls.
Term<Pressure> load_panel(const Floor& floor, const Panel& panel, const Loading& loading, const DesignCode& code,
                          const Steps& steps, PanelForces& forces);

/// Half of the live load, which Marcus's pattern loading applies as if every supported edge were simple.
Term<Pressure> half_of_the_live_load(const PanelForces& forces, const DesignCode& code, const Steps& steps);

/// The ratio of a service moment to its design value, for a moment caused by dead load alone.
double share_if_dead(const DesignCode& code);

} // namespace lajedo
