#pragma once

#include "core/model/floor.hpp"
#include "core/text/text.hpp"

namespace lajedo {

/// One value of an enumeration: its word in the file and its name in the window.
struct Choice {
    const char* key;
    Text label;
};

/// In the order of the enumeration.
template <class Enum>
const std::vector<Choice>& choices();

template <class Enum>
const Choice& choice(Enum value) {
    return choices<Enum>().at(static_cast<std::size_t>(value));
}

/// Compares names as people type them: `c25`, `CA50` and `ca 50` are C25 and CA-50.
bool same_name(std::string_view a, std::string_view b);

template <class Enum>
std::optional<Enum> choice_named(std::string_view name) {
    const auto& all = choices<Enum>();
    const auto found = std::ranges::find_if(all, [&](const Choice& option) { return same_name(option.key, name); });
    return found == all.end() ? std::nullopt : std::optional(static_cast<Enum>(found - all.begin()));
}

/// "a, b, c"
std::string keys_of(const std::vector<Choice>& all);

} // namespace lajedo
