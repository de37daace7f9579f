#pragma once

#include "core/checks/check.hpp"

namespace lajedo {

// The sections of a panel, with the bars that it was given.

/// The lightest top bars along a side. Null if part of it has none.
const BarRun* top_steel(const PanelCheck& on, int side);
/// The section with the bars of top_steel(), at their depth in this panel. That depth may be more than they were
/// designed with.
std::optional<ReinforcedSection> top_section(const PanelCheck& on, int side, const Steps& steps);
std::optional<ReinforcedSection> bottom_section(const PanelCheck& on, int axis);

} // namespace lajedo
