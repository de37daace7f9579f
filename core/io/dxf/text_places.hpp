#pragma once

#include "core/io/dxf/file_record.hpp"
#include "core/io/dxf/placement.hpp"
#include "core/model/underlay.hpp"

namespace lajedo::dxf {

// However a text is aligned, it is kept by the start of its baseline. Where the file does not give that point, the
// text's width is guessed from the number of its letters.

/// A TEXT or an ATTRIB, in its own plane.
TracedText read_text(const FileRecord& record);

/// The lines of an MTEXT.
std::vector<TracedText> read_paragraph(const FileRecord& record);

/// A text that is mirrored covers the same ground, and reads forwards.
TracedText placed_text(const TracedText& text, const Placement& placement);

} // namespace lajedo::dxf
