#pragma once

#include "core/layout/layout.hpp"

namespace lajedo {

/// Pinheiro's estimate of the effective depth of a panel on four supports. No check uses it.
std::optional<Length> first_depth(const Panel& panel);

/// Of a flat slab: the longest distance from a column to the next one in its row, or else its longer span.
Length longest_bay(const Panel& panel);

/// A whole thickness to start from, by Pinheiro's rule and IST's ratios, and not under the code's least. Empty for a
/// refused panel.
std::optional<Length> first_thickness(const Floor& floor, const Panel& panel, const DesignCode& code);

/// Gives the slabs with the indices in `automatic` their first thickness, and then more where a trial design finds one
/// too thin, or too thin for its neighbour. A slab that nothing holds yet keeps its own.
void give_first_thickness(Floor& floor, const std::vector<int>& automatic);
/// The same for the slabs from one index on.
void give_first_thickness(Floor& floor, std::size_t first_slab);

} // namespace lajedo
