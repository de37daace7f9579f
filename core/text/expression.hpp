#pragma once

#include "core/text/text.hpp"

#include <optional>

namespace lajedo {

/// Reads what a user types in a number field, and gives it in SI base units.
///
/// A number takes a decimal comma or point, and may name any unit of the field's kind; without one it is in the
/// field's. Numbers combine by + - * / and brackets, so `1,2 m + 2*15` is 150 in a field of centimetres.
std::optional<double> parse_quantity(std::string_view text, UnitName field);

template <class Q>
std::optional<Q> parse_as(std::string_view text, Unit<Q> in, const Language& language = {}) {
    const std::optional<double> value = parse_quantity(text, language.shown(in));
    return value ? std::optional(from_raw<Q>(*value)) : std::nullopt;
}

} // namespace lajedo
