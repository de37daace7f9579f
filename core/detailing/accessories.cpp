#include "core/detailing/accessories.hpp"

namespace lajedo {
namespace {

Length pitch_under(Length diameter) {
    return diameter < unit::mm(12.01) ? unit::cm(50) : unit::cm(70);
}

int places_along(Length length, Length pitch) {
    return std::max(1, static_cast<int>(std::lround(ratio(round_up(length, pitch), pitch))));
}

} // namespace

Accessories count_accessories(const Layout& layout, const Detailing& detailing, const DesignCode& code) {
    std::vector<std::optional<Length>> thinnest(layout.panels.size());
    std::map<long, int> chairs_by_height;
    for (const BarGroup& group : detailing.groups) {
        const Length diameter = group.shape.diameter;
        if (group.role == BarRole::link || (group.face == Face::top && layout.panels[group.panel].ribs)) {
            continue;
        }
        if (group.face == Face::bottom) {
            thinnest[group.panel] = std::min(thinnest[group.panel].value_or(diameter), diameter);
        } else if (group.role != BarRole::distribution && group.role != BarRole::edge) {
            const Length height = layout.panels[group.panel].thickness.value - code.basis().top_cover.value -
                                  code.basis().cover.value - 2.0 * diameter;
            // A beam's own cage holds the bars over it, which saves one row.
            const int rows = std::max(places_along(group.run.length(), pitch_under(diameter)) - 1, 1);
            chairs_by_height[std::max(std::lround(unit::cm.of(height)), 2L)] +=
                rows * places_along(group.spread, pitch_under(diameter));
        }
    }
    for (const FabricSheet& sheet : detailing.sheets) {
        const Panel& panel = layout.panels[sheet.panel];
        const Length pitch = pitch_under({});
        if (sheet.face == Face::bottom) {
            thinnest[sheet.panel] = Length{};
        } else if (!panel.ribs) {
            const Length height = panel.thickness.value - code.basis().cover.value - sheet.inset - unit::cm(1.5);
            chairs_by_height[std::max(std::lround(unit::cm.of(height)), 2L)] +=
                std::max(places_along(sheet.size.x, pitch) - 1, 1) * places_along(sheet.size.y, pitch);
        }
    }
    Accessories result;
    for (std::size_t index = 0; index < thinnest.size(); ++index) {
        if (const auto& diameter = thinnest[index]) {
            const Panel& panel = layout.panels[index];
            const Length pitch = pitch_under(*diameter);
            result.spacers += panel.rectangular ? places_along(panel.clear(0).length(), pitch) *
                                                      places_along(panel.clear(1).length(), pitch)
                                                : places_along(panel.area / pitch, pitch);
        }
    }
    for (const auto& [height, count] : chairs_by_height) {
        result.chairs.push_back({unit::mm(height < 15 ? 8 : 10), unit::cm(static_cast<double>(height)), count});
    }
    return result;
}

} // namespace lajedo
