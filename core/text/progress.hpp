#pragma once

#include <functional>

namespace lajedo {

/// Told the share done, from 0 to 1. It may throw to stop the work.
using Progress = std::function<void(double)>;

/// For a stage that takes the work from one share done to another. It can be called even if `whole` is empty.
inline Progress part_of(Progress whole, double from, double to) {
    return [whole = std::move(whole), from, to](double share) {
        if (whole) {
            whole(from + (to - from) * share);
        }
    };
}

} // namespace lajedo
