#pragma once

#include "core/solve/solution.hpp"

namespace lajedo {

inline constexpr int most_variants = 500;

/// Floors like this one, with other spans and loads, and none like another. No check fails on them, and each slab is
/// thick enough for its guide values too. The same seed gives the same floors on every platform, and asking for more
/// leaves the first ones as they are. Throws InputError if the count is out of range, or the floor cannot be varied. It
/// then names the check that fails.
std::vector<Floor> make_variants(const Floor& floor, int count, std::uint32_t seed, const Progress& progress = {});

} // namespace lajedo
