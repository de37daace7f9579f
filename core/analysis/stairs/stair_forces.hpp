#pragma once

#include "core/analysis/loads.hpp"

namespace lajedo {

/// Fills in the forces of the runs of the stairs that turn, by statics. `forces` must have a place for every panel.
void analyse_turning_stairs(const Floor& floor, const Layout& layout, const Loading& loading, const DesignCode& code,
                            const Steps& steps, Forces& forces);

} // namespace lajedo
