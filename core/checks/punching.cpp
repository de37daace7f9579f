#include "core/checks/check.hpp"

namespace lajedo {

Coverage check_punching(const FloorCheck& on) {
    const bool columns = check_columns(on.floor, on.layout, on.forces, on.code, on.steps, on.design, on.problems);
    const bool loads = check_loads(on.floor, on.layout, on.forces, on.code, on.steps, on.design, on.problems);
    if (std::ranges::count(on.problems, std::string_view("punching-unchecked"), &Problem::code) > 0) {
        return Coverage::left_out(
            phrase("Punching is not checked in beams that are hardly deeper than a ribbed slab."));
    }
    return Coverage::made_if(columns || loads);
}

} // namespace lajedo
