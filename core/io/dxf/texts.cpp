#include "core/io/dxf/texts.hpp"

#include "core/io/encoding.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace lajedo::dxf {
namespace {

/// The number in exactly `count` digits at the start of a text, or -1.
int digits_at(std::string_view text, std::size_t count, int base) {
    unsigned value = 0;
    const std::string_view digits = text.substr(0, count);
    const char* end = digits.data() + digits.size();
    return digits.size() == count && std::from_chars(end - count, end, value, base).ptr == end ? static_cast<int>(value)
                                                                                               : -1;
}

/// Two rows, such as "1/2" or "+1^-2", written on one. A top row alone is an exponent.
std::string unstacked(std::string_view rows, bool after_digit) {
    const std::size_t bar = std::min(rows.find_first_of("^/#"), rows.size());
    const std::string top(rows.substr(0, bar));
    std::string_view bottom = rows.substr(std::min(bar + 1, rows.size()));
    bottom.remove_prefix(std::min(bottom.find_first_not_of(' '), bottom.size()));
    if (bar == rows.size() || top.find_first_not_of(' ') == std::string::npos) {
        return bar == rows.size() ? top : std::string(bottom);
    }
    if (!bottom.empty()) {
        return (after_digit ? " " : "") + top + '/' + std::string(bottom);
    }
    constexpr std::array raised{"⁰", "¹", "²", "³", "⁴", "⁵", "⁶", "⁷", "⁸", "⁹", "º", "ª"};
    std::string exponent;
    for (const char letter : top) {
        const std::size_t index = std::string_view("0123456789oa").find(letter);
        exponent += index < raised.size() ? raised.at(index) : std::string(1, letter);
    }
    return exponent;
}

void add_space(bool new_line, std::vector<std::string>& lines) {
    if (new_line) {
        lines.emplace_back();
    } else {
        lines.back() += ' ';
    }
}

} // namespace

std::string unescaped(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const int letter = text.starts_with("\\U+") ? digits_at(text.substr(3), 4, 16) : -1;
        if (letter >= 0) {
            append_utf8(result, letter);
        } else {
            result += text.front();
        }
        text.remove_prefix(letter >= 0 ? 7 : 1);
    }
    return result;
}

std::string plain_text(std::string_view text) {
    std::string result;
    while (!text.empty()) {
        const std::size_t code = text.size() > 2 && text.starts_with("%%")
                                     ? std::string_view("cCdDpP%%uUoOkK").find(text[2])
                                     : std::string_view::npos;
        if (code != std::string_view::npos) {
            result += std::array{"ø", "°", "±", "%", "", "", ""}.at(code / 2);
            text.remove_prefix(3);
        } else if (const int number = text.starts_with("%%") ? digits_at(text.substr(2), 3, 10) : -1; number >= 0) {
            append_utf8(result, number);
            text.remove_prefix(5);
        } else {
            result += text.front();
            text.remove_prefix(text.starts_with("^ ") ? 2 : 1);
        }
    }
    result.erase(result.find_last_not_of(' ') + 1);
    return unescaped(result);
}

std::vector<std::string> plain_lines(std::string_view text) {
    std::vector<std::string> lines(1);
    for (std::size_t at = 0; at < text.size(); ++at) {
        const char next = at + 1 < text.size() ? text[at + 1] : ' ';
        if (text[at] == '^' && (next == 'J' || next == 'I')) {
            // A line feed or a tab.
            add_space(text[++at] == 'J', lines);
        } else if (text[at] != '\\' || next == 'U') {
            lines.back().append(text[at] == '{' || text[at] == '}' ? 0 : 1, text[at]);
        } else if (std::string_view("ACcFfHQTWpS").find(next) != std::string_view::npos) {
            // These take an argument up to a semicolon. That of S is a stacked fraction.
            const std::size_t end = std::min(text.find(';', at), text.size());
            if (std::string& line = lines.back(); next == 'S') {
                line += unstacked(text.substr(at + 2, end - at - 2),
                                  !line.empty() && line.back() >= '0' && line.back() <= '9');
            }
            at = end;
        } else {
            ++at;
            if (next == 'P' || next == 'N' || next == 'X') {
                lines.emplace_back();
            } else if (std::string_view("\\{}~").find(next) != std::string_view::npos) {
                lines.back() += next == '~' ? ' ' : next;
            }
        }
    }
    std::ranges::transform(lines, lines.begin(), plain_text);
    return lines;
}

} // namespace lajedo::dxf
