#pragma once

#include "core/analysis/loads.hpp"

namespace lajedo {

/// Fills in the panels and the support lines: each panel alone on rigid supports, then made compatible with its
/// neighbours.
void analyse_by_tables(const Floor& floor, const Layout& layout, const Responses& responses, const DesignCode& code,
                       const Steps& steps, Forces& forces, Problems& problems);

} // namespace lajedo
