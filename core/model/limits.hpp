#pragma once

#include "core/model/problem.hpp"

// Bounds on a floor's size, far above any real one. Past them the work would take minutes, or all the memory.

namespace lajedo {

inline constexpr int most_elements = 200'000;
/// Pairs of elements whose boxes meet. The layout looks at each, so a pile of elements costs their number squared.
inline constexpr int most_neighbours = 10'000'000;
/// Places where a beam meets another, away from the columns.
inline constexpr int most_beam_crossings = 20'000;
/// Once beams have divided the slabs.
inline constexpr int most_panels = 50'000;
/// Of all the panels that are meshed one by one.
inline constexpr int most_nodes_in_all = 1'000'000;

inline constexpr int longest_name = 200;    ///< in bytes
inline constexpr int longest_note = 10'000; ///< in bytes
inline constexpr int most_slab_layers = 100;
inline constexpr int most_diameters = 50;
inline constexpr int most_fabrics = 500;

/// The refusal of a whole floor for its size.
Problem too_large(const Text& why);

/// The first limit on a count or a text that the floor is past.
std::optional<Problem> past_counts(const Floor& floor);

/// Whether it is past `most_neighbours`. Its values must be plausible, but for those of the slabs.
std::optional<Problem> past_crowding(const Floor& floor, const std::vector<bool>& outline_ok);

} // namespace lajedo
