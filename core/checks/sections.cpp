#include "core/checks/sections.hpp"

namespace lajedo {

const BarRun* top_steel(const PanelCheck& on, int side) {
    // Of equal bars, those with the greater moment.
    const auto weakness = [](const BarRun& steel) {
        return std::tuple{std::round(1e6 * unit::cm2_m.of(steel.bars.value().steel.value)),
                          -std::round(raw(steel.moment.value)), raw(steel.section.depth.value)};
    };
    const BarRun* lightest = nullptr;
    for (const int support_line : on.panel.sides[side].support_lines) {
        const BarRun& steel = on.all_designs.support_lines[support_line].top;
        if (!steel.bars) {
            return nullptr;
        }
        if (lightest == nullptr || weakness(steel) < weakness(*lightest)) {
            lightest = &steel;
        }
    }
    return lightest;
}

std::optional<ReinforcedSection> top_section(const PanelCheck& on, int side, const Steps& steps) {
    const BarRun* steel = top_steel(on, side);
    if (steel == nullptr || !steel->bars) {
        return std::nullopt;
    }
    ReinforcedSection section = *steel->bars;
    if (section.thickness.value != on.panel.thickness.value ||
        on.slab.depth.value_or(section.depth.value) != section.depth.value) {
        static_cast<Section&>(section) =
            section_at({on.panel.thickness, on.slab.depth, true}, section.diameter, on.code, steps);
    }
    section.ribs = on.panel.ribs.get();
    return section;
}

std::optional<ReinforcedSection> bottom_section(const PanelCheck& on, int axis) {
    const auto& steel = on.design.bottom[axis];
    return steel ? steel->bars : std::nullopt;
}

} // namespace lajedo
