#include "core/io/markup.hpp"

#include <charconv>

namespace lajedo {
namespace {

std::string element(const std::string& name, const std::string& content, const std::string& attributes = "") {
    return '<' + name + attributes + '>' + content + "</" + name + '>';
}

std::string math_element(const Math& math) {
    std::string parts;
    std::ranges::for_each(math.parts, [&](const Math& part) { parts += math_element(part); });
    switch (math.kind) {
    case Math::Kind::symbol:
        return parts.empty() ? element("mi", math.text) : element("msub", element("mi", math.text) + parts);
    case Math::Kind::number: return element("mn", math.text);
    case Math::Kind::unit: return element("mtext", "\u00A0" + math.text);
    case Math::Kind::sign:
        return element("mo", math.text == "·" ? "⋅" : escaped(math.text),
                       math.text == "/" ? R"( stretchy="false")" : "");
    case Math::Kind::word: return element("mtext", math.text);
    case Math::Kind::power: return element("msup", parts);
    case Math::Kind::fraction: return element("mfrac", parts);
    case Math::Kind::root: return element("msqrt", parts);
    case Math::Kind::brackets:
        return element("mrow", R"(<mo fence="true">(</mo>)" + parts + R"(<mo fence="true">)</mo>)");
    case Math::Kind::row: break;
    }
    return element("mrow", parts);
}

} // namespace

std::string escaped(std::string_view text) {
    std::string result;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        const std::size_t special = std::string_view("&<>\"").find(c);
        if (special != std::string_view::npos) {
            result += std::array{"&amp;", "&lt;", "&gt;", "&quot;"}.at(special);
        } else if (text.substr(i, 3) == "\xEF\xBF\xBE" || text.substr(i, 3) == "\xEF\xBF\xBF") {
            result += ' ';
            i += 2;
        } else {
            result += static_cast<unsigned char>(c) < ' ' && c != '\n' ? ' ' : c;
        }
    }
    return result;
}

std::string hex_colour(Ink ink) {
    std::string digits(7, '0');
    std::to_chars(digits.data(), digits.data() + digits.size(), print_colour(ink) + 0x1000000, 16);
    digits[0] = '#';
    return digits;
}

std::string mathml(const std::vector<Math>& sides) {
    std::string row;
    for (const Math& side : sides) {
        row += (row.empty() ? "" : "<mo>=</mo>") + math_element(side);
    }
    return element("math", element("mrow", row), R"( xmlns="http://www.w3.org/1998/Math/MathML" displaystyle="true")");
}

} // namespace lajedo
