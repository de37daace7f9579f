#include "core/codes/building_rules.hpp"

namespace lajedo {

// Eurocode 2 has no such rule, so it takes this one too.
Term<Length> BuildingRules::topping_over_conduits(const Steps& steps, Term<Length> diameter,
                                                  ConduitLayout layout) const {
    using unit::cm;
    const bool doubled = layout == ConduitLayout::crossing && diameter.value > unit::mm(10.01);
    return steps.let(phrase("Least topping, with conduits"), "h_f,min", cm,
                     greatest(constant(4, cm) + (doubled ? 2 * diameter : diameter), constant(5, cm)),
                     "NBR 6118, 13.2.4.2");
}

} // namespace lajedo
