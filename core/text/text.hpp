#pragma once

#include "core/units/units.hpp"

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>
#include <variant>
#include <vector>

namespace lajedo {

/// The context of every phrase() in the catalogues; see translations/update.py.
inline constexpr const char* phrase_context = "lajedo";

/// A number to be shown with its unit.
struct Measure {
    double value = 0; ///< in SI base units
    UnitName unit;
    int decimals = 2;
    bool trimmed = false; ///< drop trailing zeros
};

template <class Q>
Measure measure(std::type_identity_t<Q> quantity, Unit<Q> in, int decimals = 2) {
    return {raw(quantity), in, decimals, false};
}

/// As a size is written: 12 cm or 12.5 cm, not 12.00 cm.
template <class Q>
Measure brief(std::type_identity_t<Q> quantity, Unit<Q> in, int decimals = 2) {
    return {raw(quantity), in, decimals, true};
}

/// A message in no language yet: an English pattern with %1 to %9, and typed arguments.
class Text {
public:
    /// A string is the user's own text. It is never translated or searched for placeholders.
    using Argument = std::variant<std::string, Measure, UnitName, int, Text>;

    Text() = default;
    explicit Text(const char* pattern) : pattern_(pattern) {}

    template <class... Arguments>
    [[nodiscard]] Text with(Arguments&&... arguments) const {
        auto list = std::make_shared<std::vector<Argument>>();
        list->reserve(sizeof...(arguments));
        (list->emplace_back(std::forward<Arguments>(arguments)), ...);
        Text result(pattern_);
        result.arguments_ = std::move(list);
        return result;
    }

    [[nodiscard]] const char* pattern() const { return pattern_; }
    [[nodiscard]] const std::vector<Argument>& arguments() const;
    [[nodiscard]] bool empty() const { return *pattern_ == '\0'; }

private:
    const char* pattern_ = "";
    /// Null if there are none. Most texts are titles that are only passed on, and so cost next to nothing.
    std::shared_ptr<const std::vector<Argument>> arguments_;
};

/// Marks a literal for translation.
inline Text phrase(const char* pattern) {
    return Text(pattern);
}

inline Text verbatim(std::string text) {
    return Text("%1").with(std::move(text));
}

/// Puts texts and numbers into words. The default is English; the ui supplies the others.
struct Language {
    std::function<std::string(const char*)> translate;
    char decimal_mark = '.';
    bool tonnes = false;            ///< forces in tf rather than kN
    std::string tag = "en";         ///< as in pt-BR
    bool spacing_in_metres = false; ///< bars are labelled as in Portugal, in any language

    /// The unit in which a quantity is shown and typed.
    [[nodiscard]] UnitName shown(const UnitName& unit) const;
    [[nodiscard]] std::string operator()(const Text& text) const;
    [[nodiscard]] std::string operator()(const Measure& measure) const;
    [[nodiscard]] std::string operator()(const UnitName& unit) const;
    /// The number without its unit.
    [[nodiscard]] std::string number(const Measure& measure) const;
};

/// Fixed notation with a point, whatever the locale.
std::string fixed(double value, int decimals, bool trimmed = false);

/// "L1, L2, L3", cut short with an ellipsis when there are many.
std::string listed(const std::vector<std::string>& names, std::size_t most = 8, const char* separator = ", ");

/// Reads a number typed with a decimal comma or a decimal point. False unless all of the text is one finite number.
bool parse_number(std::string_view text, double& number);

} // namespace lajedo
