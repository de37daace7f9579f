#include "core/io/encoding.hpp"

#include <boost/locale/encoding_utf.hpp>

#include <algorithm>

namespace lajedo {
namespace {

using Utf8 = boost::locale::utf::utf_traits<char>;

std::string from_utf16(std::string_view bytes, bool big_endian) {
    std::u16string units;
    for (std::size_t i = 0; i + 1 < bytes.size(); i += 2) {
        const auto high = static_cast<unsigned char>(bytes[big_endian ? i : i + 1]);
        const auto low = static_cast<unsigned char>(bytes[big_endian ? i + 1 : i]);
        units += static_cast<char16_t>(high * 256 + low);
    }
    return boost::locale::conv::utf_to_utf<char>(units);
}

} // namespace

bool is_utf8(std::string_view bytes) {
    for (auto next = bytes.begin(); next != bytes.end();) {
        const auto point = Utf8::decode(next, bytes.end());
        if (point == boost::locale::utf::illegal || point == boost::locale::utf::incomplete) {
            return false;
        }
    }
    return true;
}

void append_utf8(std::string& text, char32_t code_point) {
    Utf8::encode(boost::locale::utf::is_valid_codepoint(code_point) ? code_point : U'\uFFFD', std::back_inserter(text));
}

std::string from_windows_1252(std::string_view bytes) {
    // It is Latin-1 but for these 32.
    constexpr std::u32string_view from_0x80 = U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
    std::string text;
    for (const char byte : bytes) {
        const auto value = static_cast<unsigned char>(byte);
        append_utf8(text, value >= 0x80 && value < 0xA0 ? from_0x80[value - 0x80] : value);
    }
    return text;
}

std::string decode_text(std::string_view bytes) {
    std::string text;
    if (bytes.starts_with("\xFF\xFE") || (bytes.size() > 1 && bytes[0] != '\0' && bytes[1] == '\0')) {
        text = from_utf16(bytes, false);
    } else if (bytes.starts_with("\xFE\xFF") || (bytes.size() > 1 && bytes[0] == '\0' && bytes[1] != '\0')) {
        text = from_utf16(bytes, true);
    } else {
        text = is_utf8(bytes) ? std::string(bytes) : from_windows_1252(bytes);
    }
    std::size_t marks = 0;
    while (std::string_view(text).substr(marks).starts_with("\xEF\xBB\xBF")) {
        marks += 3;
    }
    text.erase(0, marks);
    return text;
}

} // namespace lajedo
