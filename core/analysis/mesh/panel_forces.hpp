#pragma once

#include "core/analysis/mesh/responses.hpp"
#include "core/analysis/panel_loads.hpp"

namespace lajedo {

/// Works out a meshed panel's forces from its response, and records the steps.
void read_panel(const Floor& floor, const Layout& layout, int index, const Responses& responses, const Loading& loading,
                const DesignCode& code, const Steps& steps, PanelForces& forces);

/// The hogging moments along a stretch of a side, each a mean over the averaging width, without a cantilever's extra
/// factor.
std::vector<SlabMoment> hogging_profile(const Panel& panel, const PanelField& field, int side, Interval stretch);

/// The share of a meshed panel's design moments that its dead load makes, unfactored.
double dead_share(const PanelResponse& response, const PanelForces& forces, const DesignCode& code);

/// Fills in the panels and the support lines of a floor that was solved as a whole.
void read_whole_floor(const Floor& floor, const Layout& layout, const Loading& loading, const Responses& responses,
                      const DesignCode& code, const Steps& steps, Forces& forces);

/// Finds how far the top bars of each support line are needed into the meshed panels beside it.
void find_hogging_reach(const Layout& layout, const DesignCode& code, Forces& forces);

} // namespace lajedo
