#include "core/trace/labels.hpp"

#include "core/geometry/spatial_index.hpp"
#include "core/text/text.hpp"

namespace lajedo::tracer {
namespace {

bool is_digit(char c) {
    return c >= '0' && c <= '9';
}

bool is_capital(char c) {
    return c >= 'A' && c <= 'Z';
}

/// Takes the parts of a label from the start of a text. What fails takes nothing.
class LabelScanner {
public:
    explicit LabelScanner(std::string_view text) : written_(text), capitals_(text) {
        std::ranges::for_each(capitals_, [](char& c) { c = c >= 'a' && c <= 'z' ? static_cast<char>(c - 32) : c; });
    }

    [[nodiscard]] bool done() const { return at_ >= capitals_.size(); }

    void skip(std::string_view marks = " \t()[]-:") {
        at_ = std::min(capitals_.find_first_not_of(marks, at_), capitals_.size());
    }

    bool take(std::initializer_list<std::string_view> words) {
        const auto* found = std::ranges::find_if(
            words, [&](std::string_view word) { return std::string_view(capitals_).substr(at_).starts_with(word); });
        at_ += found != words.end() ? found->size() : 0;
        return found != words.end();
    }

    /// V3, VB12, V-3, V1.2, P7a.
    std::optional<std::string> name() {
        const std::size_t start = at_;
        std::size_t end = start + 1;
        while (end < start + 3 && is_capital(letter(end))) {
            ++end;
        }
        end += std::string_view(end == start + 1 ? "-. " : "-.").find(letter(end)) != std::string_view::npos ? 1 : 0;
        if (std::string_view("VPL").find(letter(start)) == std::string_view::npos || !is_digit(letter(end))) {
            return std::nullopt;
        }
        while (is_digit(letter(end)) || (letter(end) == '.' && is_digit(letter(end + 1)))) {
            ++end;
        }
        end += is_capital(letter(end)) && !is_capital(letter(end + 1)) && !is_digit(letter(end + 1)) &&
                       letter(end + 1) != '='
                   ? 1
                   : 0;
        at_ = end;
        std::string found(written_.substr(start, end - start));
        std::erase(found, ' ');
        found[0] = capitals_[start];
        return found;
    }

    /// 14/40, 14x40, 0.25x0.50 in metres, 200x500 in millimetres, or the diameter ø30.
    std::optional<Label::Size> size() {
        const std::size_t start = at_;
        const bool round = take({"ø", "Ø", "⌀", "∅"});
        const std::optional<double> first = number();
        const std::optional<double> second = round ? first : (take({"/", "X", "×", "*"}) ? number() : std::nullopt);
        if (first && second) {
            const double least = std::min(*first, *second);
            const auto in = least < 3 ? unit::m : (least >= 120 ? unit::mm : unit::cm);
            Label::Size found{in(*first), in(*second)};
            if (in(least) >= unit::cm(7) && std::max(found.width, found.height) <= unit::m(8)) {
                return found;
            }
        }
        at_ = start;
        return std::nullopt;
    }

    /// h=12, d=12, e=0.20.
    std::optional<Length> thickness() {
        const std::size_t start = at_;
        if (take({"ESP.", "ESP", "HT", "H", "D", "E"})) {
            skip(" ");
            if (const std::optional<double> value = take({"=", ":"}) ? number() : std::nullopt) {
                Length found = *value < 1 ? unit::m(*value) : (*value >= 80 ? unit::mm(*value) : unit::cm(*value));
                if (found >= unit::cm(5) && found <= unit::cm(75)) {
                    return found;
                }
            }
        }
        at_ = start;
        return std::nullopt;
    }

private:
    [[nodiscard]] char letter(std::size_t at) const { return at < capitals_.size() ? capitals_[at] : '\0'; }

    std::optional<double> number() {
        skip(" ");
        const std::size_t end = std::min(capitals_.find_first_not_of("0123456789.,", at_), capitals_.size());
        std::string digits = "0" + capitals_.substr(at_, end - at_);
        if (!is_digit(digits.back())) {
            digits.pop_back();
        }
        double value = 0;
        if (end == at_ || !parse_number(digits, value)) {
            return std::nullopt;
        }
        at_ = end;
        skip(" ");
        take({"CM", "MM", "M"});
        skip(" ");
        return value;
    }

    std::string_view written_;
    std::string capitals_;
    std::size_t at_ = 0;
};

Length text_gap(const Label& name, const Label& size) {
    return std::min(
        {distance(name.line.to, size.line), distance(name.line.from, size.line), distance(size.line.from, name.line)});
}

/// The nearest are joined first. A size follows its name or stands under it, so others count as farther.
void join_sizes_to_names(std::vector<Label>& labels) {
    std::vector<Box> boxes;
    std::ranges::transform(labels, std::back_inserter(boxes), [](const Label& label) {
        return label.kind == Label::Kind::section ? label.place() : Box{};
    });
    const SpatialIndex sizes(boxes);
    std::vector<std::tuple<double, int, int>> pairs;
    for (int index = 0; index < std::ssize(labels); ++index) {
        const Label& name = labels[index];
        if (name.size || (name.kind != Label::Kind::beam && name.kind != Label::Kind::column)) {
            continue;
        }
        const Length reach = 3.0 * name.letter_height;
        std::vector<int> near = sizes.near(name.place().grown(reach));
        near.resize(std::min<std::size_t>(near.size(), 50));
        for (const int other : near) {
            const Label& size = labels[other];
            const Point from_name = name.line.frame().local(size.centre());
            const bool unusual = from_name.y > name.letter_height / 2.0 || from_name.x < -name.letter_height;
            if (dot(name.line.direction(), size.line.direction()) > 0.98 && text_gap(name, size) <= reach) {
                pairs.emplace_back(raw(text_gap(name, size) + (unusual ? reach : Length{})), index, other);
            }
        }
    }
    std::ranges::sort(pairs);
    for (const auto& [gap, name, size] : pairs) {
        if (!labels[name].size && labels[size].size) {
            labels[name].size = std::exchange(labels[size].size, std::nullopt);
            labels[name].text += ' ' + labels[size].text;
        }
    }
    std::erase_if(labels, [](const Label& label) { return label.kind == Label::Kind::section && !label.size; });
}

} // namespace

std::optional<Label> parse_label(std::string_view text) {
    using enum Label::Kind;
    constexpr std::size_t longest_label = 60;
    if (text.size() > longest_label) {
        return std::nullopt;
    }
    LabelScanner scanner(text);
    Label label{.text = std::string(text)};
    scanner.skip();
    if (scanner.take({"VAZIO", "VAZADO", "VOID", "SHAFT", "ELEVADOR", "POÇO", "POço", "POCO"})) {
        label.kind = hole;
        return label;
    }
    if (scanner.take({"ESCADA", "STAIR"})) {
        label.kind = stair;
        return label;
    }
    label.name = scanner.name().value_or("");
    scanner.skip(" \t()[]-:=");
    label.thickness = label.name.empty() || label.name[0] == 'L' ? scanner.thickness() : std::nullopt;
    label.size = label.thickness || label.name.starts_with('L') ? std::nullopt : scanner.size();
    scanner.skip();
    if (label.name.empty()) {
        label.kind = label.thickness ? slab : section;
        return (label.thickness || label.size) && scanner.done() ? std::optional(label) : std::nullopt;
    }
    label.kind = label.name[0] == 'V' ? beam : (label.name[0] == 'P' ? column : slab);
    return label;
}

std::vector<Label> labels_on(const Underlay& underlay, const std::vector<int>& layers) {
    constexpr double letter_width = 0.8;
    std::vector<Label> labels;
    for (const int layer : layers) {
        for (const TracedText& text : underlay.content->layers.at(layer).texts) {
            std::optional<Label> label = underlay.crop_box().holds(text.at) ? parse_label(text.text) : std::nullopt;
            const Length height = text.height * underlay.scale;
            const Frame frame{underlay.to_plan(text.at), direction_at(text.angle)};
            if (label && height > Length{} && norm(frame.at(height)) < unit::m(1e11)) {
                label->letter_height = height;
                label->line = {frame.at({}, height / 2.0),
                               frame.at(height * (letter_width * static_cast<double>(text.text.size())), height / 2.0)};
                labels.push_back(std::move(*label));
            }
        }
    }
    join_sizes_to_names(labels);
    return labels;
}

} // namespace lajedo::tracer
