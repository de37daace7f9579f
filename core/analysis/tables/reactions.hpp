#pragma once

#include "core/analysis/tables/isolated.hpp"

namespace lajedo {

/// The part of a panel that loads a side: each point goes to the side with the least distance over weight, the
/// weight being √3 for a fixed side and 1 for a simple one. In the panel's own axes.
Polygon loaded_area(const Panel& panel, const PanelForces& forces, int side);

/// What each side takes of the walls and railings that are placed where they stand.
std::array<ByCase<Force>, 4> placed_reactions(const Panel& panel, const PanelForces& forces);

/// Gives a side its reaction, from the area that loads it and from placed loads. Returns that area.
Term<Area> state_reaction(const Panel& panel, int side, Area part, const ByCase<Force>& placed, const Steps& steps,
                          PanelForces& forces);

/// Gives a side its `peak_shear`, if that is more than its shear. `of_lines` is what walls and railings add, and
/// `end_twisting` is the design twisting moment where the side meets a free edge.
void find_peak_shear(const Panel& panel, int side, const std::optional<Term<SlabShear>>& of_lines,
                     SlabMoment end_twisting, const Steps& steps, PanelForces& forces);

/// Fills in each side's area, reaction and design shear. `factor` is a cantilever's extra factor.
void find_reactions(const Panel& panel, const IsolatedMoments& design, const DesignCode& code,
                    const std::optional<Term<double>>& factor, const Steps& steps, PanelForces& forces);

/// Moves load away from the sides whose `fixity` is low. No side's shear is lowered.
void shift_reactions(const Panel& panel, const DesignCode& code, const Steps& steps, PanelForces& forces);

} // namespace lajedo
