#pragma once

#include <random>

namespace lajedo::test {

/// The same on every platform, unlike the standard distributions.
class Dice {
public:
    explicit Dice(unsigned seed) : engine_(seed) {}

    int below(int count) { return static_cast<int>(engine_() % count); }
    bool one_in(int count) { return below(count) == 0; }
    /// In hundredths.
    double between(double low, double high) { return low + below(static_cast<int>(100 * (high - low)) + 1) / 100.0; }

private:
    std::mt19937 engine_;
};

} // namespace lajedo::test
