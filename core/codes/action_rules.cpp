#include "core/codes/action_rules.hpp"

namespace lajedo {

Combination ActionRules::ultimate() const {
    const auto [dead, live] = load_factors();
    Combination made;
    made.on_dead_ = dead;
    made.on_live_.fill(live);
    made.on_others_ = live;
    return made;
}

// Other variable actions are short-lived, and have no part in service.
ServiceCombinations ActionRules::in_service(const Steps& steps, Use category) const {
    const ServiceShares shares = live_shares(steps, category);
    ServiceCombinations made;
    made.frequent.on_live_.fill(shares.frequent);
    made.quasi_permanent.on_live_.fill(shares.quasi_permanent);
    made.frequent.on_others_ = made.quasi_permanent.on_others_ = {0};
    return made;
}

Combination ActionRules::quasi_permanent() const {
    Combination made;
    for (std::size_t category = 0; category < made.on_live_.size(); ++category) {
        made.on_live_.at(category) = live_shares({}, static_cast<Use>(category)).quasi_permanent;
    }
    made.on_others_ = {0};
    return made;
}

} // namespace lajedo
