#pragma once

#include "core/detailing/bar_maker.hpp"

namespace lajedo {

/// Bars along an edge are laid side by side of a panel. Where those sides are the chords of a curve, this joins them
/// into long bars that follow it, lapped where they are longer than the stock or close a ring.
void join_along_curves(const BarMaker& maker, std::vector<BarGroup>& groups);

} // namespace lajedo
