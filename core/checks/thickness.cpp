#include "core/checks/check.hpp"

namespace lajedo {

using unit::cm;

Coverage check_thickness(const PanelCheck& on) {
    const Steps steps = on.passage(Chapter::spans, phrase("Thickness"));
    const Room* room = find_room(on.slab.room);
    SlabKind kind = on.panel.cantilever() ? SlabKind::cantilever : SlabKind::on_beams;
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

Coverage check_overhangs(const PanelCheck& on) {
    const double factor = on.code.cantilever_factor({}, on.panel.thickness).value;
    const auto overhangs = [&](const Side& side) {
        return side.free() && side.kind == SideKind::outer && std::ranges::all_of(on.panel.columns, [&](int column) {
                   return magnitude(side.frame.local(on.floor.columns[column].at).y) > cm(75);
               });
    };
    if (!on.panel.columns.empty() && factor > 1 && std::ranges::any_of(on.panel.sides, overhangs)) {
        on.problems.push_back(
            panel_problem(on.panel, Severity::warning, "overhang-factor",
                          phrase("%1 overhangs its columns, and is designed without the factor of %2 on thin "
                                 "cantilevers. Thicken it, or check its top bars there."),
                          measure(factor, unit::none)));
        return Coverage::left_out(phrase("The overhangs of %1 do not have the extra factor on thin cantilevers."));
    }
    return Coverage::made_if(factor > 1 && on.forces.spanning == Spanning::cantilever);
}

} // namespace lajedo
