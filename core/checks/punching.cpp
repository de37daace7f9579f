#include "core/checks/check.hpp"

namespace lajedo {

Coverage check_punching(const FloorCheck& on) {
    check_columns(on.floor, on.layout, on.forces, on.code, on.steps, on.design, on.problems);
    if (std::ranges::count(on.problems, std::string_view("punching-unchecked"), &Problem::code) > 0) {
        return Coverage::left_out(phrase("Punching is not checked at a column that carries a beam."));
    }
    const bool point_loads = std::ranges::any_of(on.layout.panels, [](const Panel& panel) {
        return std::ranges::any_of(panel.loads,
                                   [](const LoadPiece& piece) { return piece.load.kind == ElementKind::point_load; });
    });
    return point_loads ? Coverage::left_out(phrase("Punching is not checked under point loads."))
                       : Coverage::made_if(!on.design.columns.empty());
}

} // namespace lajedo
