#include "core/codes/slab_rules.hpp"

namespace lajedo {

// A tenth to each side of the distance between points of no moment, which is at least 0.6 of the span.
Term<Length> SlabRules::flange_width(const Steps& steps, const RibSection& ribs, Term<Length> span) const {
    return steps.let(phrase("Width of topping that works with a rib"), "b_f", unit::cm,
                     least(ribs.spacing, ribs.width + 0.12 * span));
}

// NBR 6118, 18.3.3.2, for a heavily sheared web.
Length SlabRules::rib_link_spacing(Length depth) const {
    return std::min(unit::cm(20), 0.6 * depth);
}

} // namespace lajedo
