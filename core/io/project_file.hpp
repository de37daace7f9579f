#pragma once

#include "core/model/floor.hpp"
#include "core/text/input_error.hpp"

namespace lajedo {

inline constexpr int format_version = 1;
inline constexpr std::size_t largest_project_file = std::size_t{256} << 20;

/// Throws InputError for bad syntax, a wrong type or an unknown key. Implausible values are left to validate().
Floor read_project(std::string_view bytes);

/// The same floor always gives the same bytes. Throws InputError if they would be too many to read back.
std::string write_project(const Floor& floor);

} // namespace lajedo
