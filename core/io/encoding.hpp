#pragma once

#include <string>
#include <string_view>

namespace lajedo {

bool is_utf8(std::string_view bytes);
void append_utf8(std::string& text, char32_t code_point);
std::string from_windows_1252(std::string_view bytes);

/// A text file as editors save it: UTF-8 or UTF-16, with or without a byte-order mark, or else Windows-1252.
std::string decode_text(std::string_view bytes);

} // namespace lajedo
