#pragma once

#include "core/codes/code_basis.hpp"
#include "core/model/catalogue.hpp"

namespace lajedo {

/// What a design code says of loads, and of how they are combined.
class ActionRules : public virtual CodeRules {
public:
    [[nodiscard]] virtual LiveShares live_shares(const Steps& steps, Use use, const Room* room) const = 0;
    /// How many whole live loads a column takes from `floors` like floors.
    [[nodiscard]] virtual Term<double> floors_of_live_load(const Steps& steps, int floors) const = 0;
    /// Whether a slab's live load must be put on and taken off span by span, where the settings leave that open.
    [[nodiscard]] virtual bool asks_for_pattern(Pressure dead, Pressure live) const;
};

} // namespace lajedo
