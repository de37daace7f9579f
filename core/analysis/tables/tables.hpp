#pragma once

#include "core/analysis/panel_loads.hpp"

namespace lajedo {

/// Fills in the panels and the support lines: each panel alone on rigid supports, then made compatible with its
/// neighbours.
void analyse_by_tables(const Floor& floor, const Layout& layout, const Loading& loading, const Responses& responses,
                       const DesignCode& code, const Steps& steps, Forces& forces, Problems& problems);

} // namespace lajedo
