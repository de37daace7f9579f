#pragma once

#include "core/trace/member.hpp"
#include "core/trace/notes.hpp"

namespace lajedo::tracer {

/// The parts of the drawn walls that have a slab or a beam under them, as copies of `pattern` with their own thickness.
std::vector<Wall> carried_walls(const Floor& floor, const std::vector<Member>& drawn, const Wall& pattern,
                                Notes& notes);

} // namespace lajedo::tracer
