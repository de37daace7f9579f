#pragma once

#include <functional>

namespace lajedo {

/// Told the share done, from 0 to 1. It may throw to stop the work.
using Progress = std::function<void(double)>;

} // namespace lajedo
