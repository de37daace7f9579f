#include "core/io/dxf/groups.hpp"

#include "core/text/input_error.hpp"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>

namespace lajedo::dxf {
namespace {

using namespace std::string_view_literals;

constexpr std::string_view binary_sentinel = "AutoCAD Binary DXF\r\n\x1a\0"sv;
constexpr int comment = 999;

/// How a binary file holds the values of a range of codes: the size of an integer, or one of these.
constexpr int real = -1;
constexpr int chunk = -2;

struct CodeRange {
    int first;
    int last;
    int form;
};

constexpr std::array<CodeRange, 19> binary_forms{{{10, 59, real},
                                                  {60, 79, 2},
                                                  {90, 99, 4},
                                                  {110, 149, real},
                                                  {160, 169, 8},
                                                  {170, 179, 2},
                                                  {210, 239, real},
                                                  {270, 289, 2},
                                                  {290, 299, 1},
                                                  {310, 319, chunk},
                                                  {370, 389, 2},
                                                  {400, 409, 2},
                                                  {420, 429, 4},
                                                  {440, 459, 4},
                                                  {460, 469, real},
                                                  {1004, 1004, chunk},
                                                  {1010, 1059, real},
                                                  {1060, 1070, 2},
                                                  {1071, 1071, 4}}};

std::string_view trimmed(std::string_view text) {
    const std::size_t first = text.find_first_not_of(" \t");
    return first == std::string_view::npos ? ""sv : text.substr(first, text.find_last_not_of(" \t") + 1 - first);
}

[[noreturn]] void not_dxf() {
    throw InputError(phrase("This is not a DXF file."));
}

} // namespace

GroupReader::GroupReader(std::string_view bytes) : bytes_(bytes), binary_(bytes.starts_with(binary_sentinel)) {
    if (bytes.starts_with("AC1") || bytes.starts_with("AC2.")) {
        throw InputError(phrase("This is a DWG file. Save it as DXF from your CAD program, or convert it with ODA File "
                                "Converter or LibreDWG's dwg2dxf."));
    }
    if (binary_) {
        at_ = binary_sentinel.size();
        short_codes_ = bytes.substr(at_, 2) == "\0S"sv;
    } else if (bytes.starts_with("\xEF\xBB\xBF")) {
        at_ = 3;
    }
    GroupReader trial = *this;
    if (Group first; !trial.next(first) || first.code != 0 || first.value != "SECTION") {
        not_dxf();
    }
    started_ = true;
}

bool GroupReader::next(Group& group) {
    while (binary_ ? next_binary(group) : next_text(group)) {
        if (group.code != comment) {
            return true;
        }
    }
    return false;
}

/// Lines may end in CR LF, LF or CR, and a text transfer may have doubled the CR.
std::string_view GroupReader::line() {
    const auto end = std::find_if(bytes_.begin() + at_, bytes_.end(), [](char c) { return c == '\r' || c == '\n'; });
    const std::string_view text(bytes_.begin() + at_, end);
    at_ += text.size();
    const std::string_view rest = bytes_.substr(at_);
    const std::size_t line_end = rest.starts_with("\r\n") ? 2 : 1;
    at_ += std::min(rest.starts_with("\r\r\n") ? 3 : line_end, rest.size());
    ++line_number_;
    return text;
}

bool GroupReader::next_text(Group& group) {
    std::string_view code;
    while (code.empty() && at_ < bytes_.size()) {
        code = trimmed(line());
    }
    if (at_ >= bytes_.size()) {
        return false;
    }
    if (const auto [end, error] = std::from_chars(code.data(), code.data() + code.size(), group.code);
        error != std::errc{} || end != code.data() + code.size()) {
        if (!started_) {
            not_dxf();
        }
        throw InputError(
            phrase("The DXF file is damaged at line %1, where a group code should be.").with(line_number_));
    }
    const std::string_view value = line();
    group.value = group.code == 1 || group.code == 3 ? value : trimmed(value);
    return true;
}

std::string_view GroupReader::take(std::size_t count) {
    if (count > bytes_.size() - at_) {
        throw InputError(phrase("The DXF file ends too soon. It may have been cut short."));
    }
    at_ += count;
    return bytes_.substr(at_ - count, count);
}

/// Little-endian, and signed from two bytes up.
long long GroupReader::integer(std::size_t size) {
    const std::string_view bytes = take(size);
    unsigned long long value = size > 1 && static_cast<unsigned char>(bytes.back()) > 0x7F ? ~0ULL : 0;
    std::for_each(bytes.rbegin(), bytes.rend(),
                  [&](char byte) { value = (value << 8U) | static_cast<unsigned char>(byte); });
    return static_cast<long long>(value);
}

bool GroupReader::next_binary(Group& group) {
    if (at_ >= bytes_.size()) {
        return false;
    }
    group.code = static_cast<int>(integer(short_codes_ ? 1 : 2));
    if (short_codes_ && group.code == 255) {
        group.code = static_cast<int>(integer(2));
    }
    const auto range = std::ranges::find_if(
        binary_forms, [&](const CodeRange& known) { return known.first <= group.code && group.code <= known.last; });
    if (range == binary_forms.end()) {
        group.value = take(std::min(bytes_.find('\0', at_), bytes_.size()) - at_);
        take(1);
    } else if (range->form == chunk) {
        take(integer(1));
        group.value.clear();
    } else if (range->form == real) {
        std::array<char, 32> digits{};
        group.value.assign(
            digits.data(),
            std::to_chars(digits.data(), digits.data() + digits.size(), std::bit_cast<double>(integer(8))).ptr);
    } else {
        group.value = std::to_string(integer(range->form));
    }
    return true;
}

} // namespace lajedo::dxf
