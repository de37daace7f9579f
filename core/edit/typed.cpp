#include "core/edit/typed.hpp"

#include "core/edit/move.hpp"
#include "core/model/validate.hpp"
#include "core/text/expression.hpp"

namespace lajedo {
namespace {

std::optional<Point> any_point(std::string_view text, std::optional<Point> anchor, Point aim) {
    const bool relative = text.starts_with('@');
    text.remove_prefix(relative ? 1 : 0);
    const std::size_t split = text.find_first_of(";<");
    const std::optional<Length> first = parse_as(text.substr(0, split), unit::m);
    const bool absolute = split != std::string_view::npos && text[split] == ';' && !relative;
    if (!first || (!anchor && !absolute)) {
        return std::nullopt;
    }
    const Point from = absolute ? Point{} : anchor.value_or(Point{});
    if (split == std::string_view::npos) {
        return Segment{from, aim}.frame().at(*first);
    }
    if (text[split] == '<') {
        const std::optional<Angle> angle = parse_as(text.substr(split + 1), unit::degree);
        return angle ? std::optional(from + direction_at(*angle) * *first) : std::nullopt;
    }
    const std::optional<Length> second = parse_as(text.substr(split + 1), unit::m);
    return second ? std::optional(from + Point{*first, *second}) : std::nullopt;
}

} // namespace

std::optional<Point> typed_point(std::string_view text, std::optional<Point> anchor, Point aim) {
    const std::optional<Point> point = any_point(text, anchor, aim);
    return point && norm(*point) < farthest_coordinate ? std::optional(tidy(*point)) : std::nullopt;
}

std::vector<Length> typed_spans(std::string_view text) {
    constexpr double most = 40;
    std::vector<Length> spans;
    while (text.find_first_not_of(' ') != std::string_view::npos) {
        std::string_view item = text.substr(0, text.find(';'));
        text.remove_prefix(std::min(item.size() + 1, text.size()));
        double count = 1;
        if (const std::size_t times = item.find_first_of("xX"); times != std::string_view::npos) {
            count = parse_number(item.substr(0, times), count) ? count : 0;
            item.remove_prefix(times + 1);
        }
        const Length span = parse_as(item, unit::m).value_or(Length{});
        if (span < unit::m(0.3) || span > unit::m(30) || count < 1 || count != std::round(count) ||
            count + static_cast<double>(spans.size()) > most) {
            return {};
        }
        spans.insert(spans.end(), static_cast<std::size_t>(count), span);
    }
    return spans;
}

} // namespace lajedo
