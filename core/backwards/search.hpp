#pragma once

#include <algorithm>
#include <cstdlib>
#include <optional>

namespace lajedo {

/// Finds a whole number that passes while the next harder one fails: by doubling steps from a start, and then by
/// halving.
class Search {
public:
    /// Harder values may be the greater or the smaller ones.
    Search(int start, int easiest, int hardest, int first_step)
        : easiest_(easiest), hardest_(hardest), step_(hardest > easiest ? first_step : -first_step),
          next_(within(start)) {}

    /// The next value to try. Empty once the search is done.
    [[nodiscard]] std::optional<int> next() const { return next_; }
    /// The hardest value that passed. Empty if not even the easiest value passes.
    [[nodiscard]] std::optional<int> answer() const { return good_; }

    void tell(bool passes) {
        const int tried = next_.value();
        (passes ? good_ : bad_) = tried;
        if (good_ && bad_) {
            next_ = std::abs(*bad_ - *good_) > 1 ? std::optional((*good_ + *bad_) / 2) : std::nullopt;
        } else {
            next_ = tried != (passes ? hardest_ : easiest_) ? std::optional(within(tried + (passes ? step_ : -step_)))
                                                            : std::nullopt;
            step_ *= 2;
        }
    }

private:
    [[nodiscard]] int within(int value) const {
        return std::clamp(value, std::min(easiest_, hardest_), std::max(easiest_, hardest_));
    }

    int easiest_;
    int hardest_;
    int step_;
    std::optional<int> next_;
    std::optional<int> good_;
    std::optional<int> bad_;
};

} // namespace lajedo
