#pragma once

#include "core/actions/combination.hpp"
#include "core/codes/code_basis.hpp"
#include "core/model/catalogue.hpp"

namespace lajedo {

/// The factors of the ultimate combination, to show to the user.
struct LoadFactors {
    Term<double> dead;
    Term<double> live;
};

struct ServiceCombinations {
    Combination frequent;
    Combination quasi_permanent;
};

/// What a design code says of loads. It alone makes combinations.
class ActionRules : public virtual CodeRules {
public:
    [[nodiscard]] virtual LoadFactors load_factors() const = 0;
    /// The use by which the code factors a room's live load. The room may be null.
    [[nodiscard]] virtual Use category_of(Use use, const Room* /*room*/) const { return use; }
    /// How many whole live loads a column takes from `floors` like floors.
    [[nodiscard]] virtual Term<double> floors_of_live_load(const Steps& steps, int floors) const = 0;
    /// Whether a slab's live load must be put on and taken off span by span, where the settings leave that open.
    [[nodiscard]] virtual bool asks_for_pattern(Pressure dead, Pressure live) const = 0;

    [[nodiscard]] Combination ultimate() const;
    /// The service combinations, with all live load taken as of one category.
    [[nodiscard]] ServiceCombinations in_service(const Steps& steps, Use category) const;
    /// The quasi-permanent combination, with each live load factored by its own category.
    [[nodiscard]] Combination quasi_permanent() const;

private:
    [[nodiscard]] virtual ServiceShares live_shares(const Steps& steps, Use category) const = 0;
};

} // namespace lajedo
