#include "core/codes/action_rules.hpp"

namespace lajedo {

// NBR 6118, 14.6.6.3
bool ActionRules::asks_for_pattern(Pressure dead, Pressure live) const {
    return live > std::min(unit::kN_m2(5), dead) * (1 + 1e-9);
}

} // namespace lajedo
