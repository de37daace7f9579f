#pragma once

#include "core/trace/member.hpp"

// From the pieces that a plan draws to whole members, which meet at their axes. None is moved sideways.

namespace lajedo::tracer {

/// Joins like pieces in line, across the columns and the members that break their faces. Marks those columns.
void join_pieces(std::vector<Member>& members, std::vector<Post>& posts);

/// Joins like members in line across doors and windows, and drops the scraps that are left. A formwork plan has no
/// doors, so there both ends must be in the air.
void bridge_gaps(std::vector<Member>& members, const std::vector<Post>& posts, Length widest_gap, bool formwork);

/// Carries the free end of a wall across a door to what stands beyond it.
void bridge_to_corners(std::vector<Member>& members, const std::vector<Post>& posts, Length widest_gap, bool formwork);

/// Brings each end onto the axis of the member, or into the column, at which it stops.
void settle_ends(std::vector<Member>& members, const std::vector<Post>& posts);

} // namespace lajedo::tracer
