#pragma once

#include "core/model/problem.hpp"
#include "core/model/system_inputs.hpp"

namespace lajedo {

/// No coordinate is farther than this from the origin. It holds any UTM coordinate.
inline constexpr Length farthest_coordinate = unit::m(2e7);

struct Validation {
    Problems problems;
    std::vector<bool> slab_ok;    ///< its values are plausible
    std::vector<bool> outline_ok; ///< its outline is a plausible polygon
    bool rest_ok = true;          ///< so are the settings and all other elements
};

/// Looks at each value on its own, for the slips that people make: a wrong unit, a wrong sign, a repeated name.
Validation validate(const Floor& floor, const AllSystemInputs& systems);

/// A refusal that names the key and the likely slip, when `value` is outside `low` to `high`, all in one unit.
std::optional<Text> out_of_range(const char* key, double value, double low, double high, UnitName in);

/// Why a changed floor is refused, if that is not so already.
std::optional<Text> new_refusal(const Floor& before, const Floor& after, const AllSystemInputs& systems);

} // namespace lajedo
