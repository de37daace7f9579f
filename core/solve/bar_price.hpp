#pragma once

#include "core/solve/solution.hpp"

namespace lajedo {

/// What practical bars cost, against the lightest bars for the same forces.
struct BarPrice {
    Mass steel;
    Mass lightest_steel;
    int marks = 0;
    int lightest_marks = 0;

    /// Says both in a sentence.
    [[nodiscard]] Text text() const;
};

/// Empty unless the floor has practical bars. It designs and details the floor once more.
std::optional<BarPrice> price_of_practical_bars(const Solution& solution);

} // namespace lajedo
