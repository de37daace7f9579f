#pragma once

#include "core/codes/design_code.hpp"

namespace lajedo {

/// Puts a floor under another code, with that code's nearest materials and rooms. Returns what changed.
std::vector<Text> switch_code(Floor& floor, const CodeOptions& code);

} // namespace lajedo
