#pragma once

#include "core/detailing/bar_maker.hpp"

namespace lajedo {

// What is done to the bars of a whole floor once they are laid, so that a site can build them.

/// How far cross bars run in among the top bars that take over from them.
inline constexpr Length tie_in = unit::cm(20);

/// Lays the cross bars of the top zones that have them, wherever no other top bars cross.
void lay_cross_bars(BarMaker& maker);
/// Makes one bar of two that overlap from the two sides of a short span. Then leaves out the distribution bars where
/// other top bars do their work.
void merge_top_bars(const BarMaker& maker, std::vector<BarGroup>& groups);
/// Lengthens bars to match others, where that costs less than a mark of their own.
void match_twins(const BarMaker& maker, std::vector<BarGroup>& groups);

/// Moves the ends of plain bars outwards, or inwards by a negative length. Their length stays in whole centimetres.
void move_ends(BarGroup& group, Length at_start, Length at_end, const Text& why, const Steps& steps);

} // namespace lajedo
