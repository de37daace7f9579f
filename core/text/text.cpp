#include "core/text/text.hpp"

#include <algorithm>
#include <array>
#include <charconv>

namespace lajedo {

std::string fixed(double value, int decimals, bool trimmed) {
    std::array<char, 400> buffer{};
    // The nudge rounds a decimal tie such as 2.675 upwards, as a person would.
    const double nudged = value + std::copysign(1e-6 * std::pow(10.0, -decimals), value);
    char* end =
        std::to_chars(buffer.data(), buffer.data() + buffer.size(), nudged, std::chars_format::fixed, decimals).ptr;
    std::string text(buffer.data(), end);
    if (trimmed && decimals > 0 && std::isfinite(value)) {
        text.erase(text.find_last_not_of('0') + 1);
        if (text.back() == '.') {
            text.pop_back();
        }
    }
    if (text.front() == '-' && text.find_first_not_of("-0.") == std::string::npos) {
        text.erase(0, 1);
    }
    return text;
}

UnitName Language::shown(const UnitName& unit) const {
    constexpr double tonne_force = 9806.65;
    constexpr std::array<std::pair<std::string_view, const char*>, 6> in_tonnes{{{unit::kN.symbol, "tf"},
                                                                                 {unit::kN_m.symbol, "tf/m"},
                                                                                 {unit::kN_m2.symbol, "tf/m²"},
                                                                                 {unit::kN_m3.symbol, "tf/m³"},
                                                                                 {unit::kNm.symbol, "tfm"},
                                                                                 {unit::kNm_m.symbol, "tfm/m"}}};
    for (const auto& [kilonewtons, symbol] : in_tonnes) {
        if (tonnes && kilonewtons == unit.symbol) {
            return {symbol, tonne_force};
        }
    }
    return unit;
}

std::string Language::number(const Measure& measure) const {
    const UnitName in = shown(measure.unit);
    std::string text =
        fixed(measure.value / in.size, measure.decimals + (in.size != measure.unit.size ? 1 : 0), measure.trimmed);
    std::ranges::replace(text, '.', decimal_mark);
    return text;
}

std::string Language::operator()(const UnitName& unit) const {
    return shown(unit).symbol;
}

std::string Language::operator()(const Measure& measure) const {
    const std::string symbol = (*this)(measure.unit);
    return number(measure).append(symbol.empty() || symbol == unit::degree.symbol ? "" : " ").append(symbol);
}

std::string Language::operator()(const Text& text) const {
    const std::string pattern = translate && !text.empty() ? translate(text.pattern()) : text.pattern();
    const auto words = [this]<class T>(const T& argument) -> std::string {
        if constexpr (std::is_same_v<T, std::string>) {
            return argument;
        } else if constexpr (std::is_same_v<T, int>) {
            return std::to_string(argument);
        } else {
            return (*this)(argument);
        }
    };
    std::string result;
    for (std::size_t i = 0; i < pattern.size(); ++i) {
        const auto index = static_cast<std::size_t>(pattern[i + 1] - '1');
        if (pattern[i] == '%' && index < text.arguments().size()) {
            result += std::visit(words, text.arguments()[index]);
            ++i;
        } else {
            result += pattern[i];
        }
    }
    return result;
}

std::string listed(const std::vector<std::string>& names, std::size_t most, const char* separator) {
    std::string text;
    for (std::size_t i = 0; i < std::min(names.size(), most); ++i) {
        text.append(i == 0 ? "" : separator).append(names[i]);
    }
    return names.size() > most ? text + ", …" : text;
}

bool parse_number(std::string_view text, double& number) {
    const std::size_t first = text.find_first_not_of(" \t+");
    if (first == std::string_view::npos) {
        return false;
    }
    std::string plain(text.substr(first, text.find_last_not_of(" \t") + 1 - first));
    std::ranges::replace(plain, ',', '.');
    const char* end = plain.data() + plain.size();
    const auto [stop, error] = std::from_chars(plain.data(), end, number);
    return error == std::errc{} && stop == end && std::isfinite(number);
}

const std::vector<Text::Argument>& Text::arguments() const {
    static const std::vector<Argument> none;
    return arguments_ ? *arguments_ : none;
}

} // namespace lajedo
