#include "core/checks/check.hpp"

namespace lajedo {

using unit::cm;

Coverage check_thickness(const PanelCheck& on) {
    const Steps steps = on.passage(Chapter::spans, phrase("Thickness"));
    const Room* room = find_room(on.slab.room);
    SlabKind kind = on.panel.cantilever() || on.forces.hangs || !on.panel.overhangs.empty() ? SlabKind::cantilever
                                                                                            : SlabKind::on_beams;
    if (!on.panel.columns.empty()) {
        const auto heads = std::ranges::count_if(on.panel.thickenings,
                                                 [](const Thickening& around) { return around.head.has_value(); });
        kind = heads == std::ssize(on.panel.columns) ? SlabKind::mushroom : SlabKind::flat;
    }
    const auto least = on.code.least_thickness(steps, room != nullptr ? room->duty : Duty::floor, kind);
    if (!steps.check(phrase("Thick enough"), least, on.panel.thickness)) {
        on.fail("thickness", phrase("%1 is %2 thick, but the code asks for at least %3 in a slab of its kind."),
                brief(on.panel.thickness.value, cm), brief(least.value, cm));
    }
    return Coverage::made();
}

/// Analysis applies the factor.
Coverage check_overhangs(const PanelCheck& on) {
    return Coverage::made_if(on.code.cantilever_factor({}, on.panel.thickness).value > 1 &&
                             (on.panel.cantilever() || on.forces.hangs || !on.panel.overhangs.empty()));
}

} // namespace lajedo
