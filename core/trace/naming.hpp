#pragma once

#include "core/trace/member.hpp"
#include "core/trace/notes.hpp"

// Gives the plan's labels to the elements that they stand beside.

namespace lajedo::tracer {

/// Moves each label of a column from the list to that column.
void label_columns(std::vector<Post>& posts, std::vector<Label>& labels);

/// Moves each label of a beam from the list to its member.
void label_members(std::vector<Member>& members, std::vector<Label>& labels);

/// Gives members and columns the names and sizes in their labels. A member with several is parted at the support before
/// each new one, and one with none takes after the member that it continues.
void apply_labels(std::vector<Member>& members, std::vector<Post>& posts, Notes& notes);

} // namespace lajedo::tracer
