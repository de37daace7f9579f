#pragma once

#include "core/trace/member.hpp"

namespace lajedo::tracer {

/// A drawing with its arcs found again among the chords that stand for them.
struct Strokes {
    std::vector<Segment> lines;
    std::vector<Arc> arcs; ///< none turns through much more than half a circle
};

Strokes strokes_of(const std::vector<Chain>& chains);

/// The members between arcs that have one centre. Those arcs are taken from the list.
std::vector<Member> pair_arcs(std::vector<Arc>& arcs, Interval widths);

} // namespace lajedo::tracer
