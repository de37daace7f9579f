#pragma once

#include "core/trace/member.hpp"
#include "core/trace/notes.hpp"

// Leaves out what a sheet shows besides the floor.

namespace lajedo::tracer {

/// Drops the marks that stand for sections across beams, which look like short beams or like columns.
void drop_section_marks(std::vector<Member>& members, std::vector<Post>& posts, Notes& notes);

/// Drops what is not joined to the floor and is no structure of its own: the frame, the title block, sections,
/// details, and other floors whose columns have the same names.
void drop_other_drawings(std::vector<Member>& members, std::vector<Post>& posts, Notes& notes);

} // namespace lajedo::tracer
