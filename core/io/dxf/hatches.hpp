#pragma once

#include "core/io/dxf/curves.hpp"
#include "core/io/dxf/file_record.hpp"

namespace lajedo::dxf {

/// The closed boundaries of a HATCH, in its own plane. The boxes that it leaves clear around texts are left out.
std::vector<Chain> hatch_boundaries(FileRecord hatch);

} // namespace lajedo::dxf
