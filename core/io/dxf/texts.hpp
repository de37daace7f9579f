#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace lajedo::dxf {

/// Resolves `\U+` escapes in a text that is already UTF-8.
std::string unescaped(std::string_view text);

/// A TEXT's words, with `%%c` and its like resolved.
std::string plain_text(std::string_view text);

/// An MTEXT's lines, without their formatting.
std::vector<std::string> plain_lines(std::string_view text);

} // namespace lajedo::dxf
