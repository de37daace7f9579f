#pragma once

#include "core/trace/member.hpp"
#include "core/trace/notes.hpp"

namespace lajedo::tracer {

/// The columns that some lines draw: rectangular, round or shaped, whether hatched or not, as polylines or as loose
/// lines. A side may be missing where one of the beams' `faces` stands for it.
std::vector<Column> find_columns(const std::vector<Chain>& chains, const std::vector<Segment>& faces, Notes& notes);

} // namespace lajedo::tracer
