#include "core/solve/probe.hpp"

namespace lajedo {

std::optional<Probe> probe(const Solution& solution, Point at) {
    const auto size = [](const FieldSample& found) { return magnitude(found.moments.x) + magnitude(found.moments.y); };
    std::optional<Probe> best;
    for (int index = 0; index < std::ssize(solution.forces.panels); ++index) {
        const auto& field = solution.forces.panels[index].field;
        const Panel& panel = solution.layout.panels[index];
        const auto found = field && bounds(panel.outline).grown(tolerance).holds(at) && panel.holds(at, -tolerance)
                               ? sample(*field, at)
                               : std::nullopt;
        if (found && (!best || size(*found) > size(best->found))) {
            best = {at, index, *found};
        }
    }
    return best;
}

bool has_fields(const Solution& solution) {
    return std::ranges::any_of(solution.forces.panels, [](const PanelForces& panel) { return panel.field != nullptr; });
}

} // namespace lajedo
