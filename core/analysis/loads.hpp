#pragma once

#include "core/analysis/forces.hpp"

namespace lajedo {

using WallWeights = std::vector<Term<LineLoad>>;

Term<LineLoad> weight_of(const Wall& wall, const Steps& steps);
WallWeights weigh_walls(const Floor& floor, const Steps& steps);

/// Self-weight, finishes and other dead load: all but the walls.
Term<Pressure> slab_dead_load(const Slab& slab, const SlabSystem& system, Term<Length> thickness,
                              const DesignCode& code, const Steps& steps);

/// Whether a slab's live load calls for pattern loading.
bool needs_pattern(const Settings& settings, const DesignCode& code, const DeadAndLive<Pressure>& load);

/// Sets how a rectangle on beams carries its load, and its case in Czerny's tables.
void classify_rectangle(const Panel& panel, const Settings& settings, PanelForces& forces);

/// Fills in a panel's uniform and placed loads. Its action must be set. Returns the dead load without walls.
Term<Pressure> load_panel(const Floor& floor, const Panel& panel, const WallWeights& walls, const DesignCode& code,
                          const Steps& steps, PanelForces& forces);

/// A beam's own weight and the loads typed on it.
DeadAndLive<Term<LineLoad>> own_load(const Beam& beam, const DesignCode& code, const Steps& steps);

/// All the load on the floor, without the slabs that were refused.
DeadAndLive<Term<Force>> applied_load(const Floor& floor, const Layout& layout, const WallWeights& walls,
                                      const DesignCode& code, const Steps& steps);

} // namespace lajedo
