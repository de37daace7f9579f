#pragma once

#include "core/trace/member.hpp"
#include "core/trace/notes.hpp"

namespace lajedo::tracer {

/// The beams, bearing walls and columns of a plan.
struct Structure {
    std::vector<Member> members;
    std::vector<Post> posts;
};

/// The labels that it uses are taken from the list. The floor's own columns carry the members too.
Structure find_structure(const Floor& floor, const TraceRequest& request, std::vector<Label>& labels, Notes& notes);

/// The walls that stand on the floor, wherever they are drawn.
std::vector<Member> find_walls(const Floor& floor, const TraceRequest& request, Notes& notes);

} // namespace lajedo::tracer
