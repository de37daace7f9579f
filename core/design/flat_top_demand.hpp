#pragma once

#include "core/design/zones.hpp"

namespace lajedo {

// What the top bars of a flat slab must resist besides its moments as they are averaged over strips.

/// Raises the demand beside each edge column, so that the bars in the width that passes its moment carry all of it.
void carry_edge_columns(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                        int index, int axis, const Steps& steps, Demand& demand);

/// Carries the demand over each row of columns as far into the spans as the code asks of equivalent frames.
void reach_into_spans(const Floor& floor, const Panel& panel, const DesignCode& code, int axis, Demand& demand);

} // namespace lajedo
