#include "core/edit/first_thickness.hpp"

#include "core/edit/stretch.hpp"
#include "core/model/catalogue.hpp"

namespace lajedo {
namespace {

using unit::cm;

/// A span with a free end counts twice, and one with two does not count.
Length by_one_span(const Panel& panel) {
    Length least = panel.ly.value;
    for (int axis = 0; axis < 2; ++axis) {
        const auto ends = [&](auto is) {
            return std::ranges::count_if(ends_of(axis), [&](int side) { return std::invoke(is, panel.sides[side]); });
        };
        const auto free = ends(&Side::free);
        if (free < 2 && panel.rib_axis.value_or(axis) == axis) {
            least = std::min(least, panel.span.at(axis).value * (free == 1 ? 2.0 : 1.0) /
                                        (free == 0 && ends(&Side::fixed) > 0 ? 30.0 : 25.0));
        }
    }
    return least;
}

Length by_rule_of_thumb(const Panel& panel, const DesignCode& code) {
    if (!panel.columns.empty()) {
        return longest_bay(panel) / (panel.ribs ? 22.0 : 27.0);
    }
    if (!panel.rectangular) {
        return panel.lx.value / 30.0;
    }
    if (panel.has_free_side() || panel.rib_axis || panel.ly.value > 2.0 * panel.lx.value) {
        return by_one_span(panel);
    }
    return panel.ribs ? panel.lx.value / 25.0
                      : std::max(first_depth(panel).value_or(Length{}) + code.basis().cover.value + cm(0.5),
                                 panel.lx.value / 35.0);
}

} // namespace

Length longest_bay(const Panel& panel) {
    Length longest;
    for (int axis = 0; axis < 2 && panel.grid; ++axis) {
        const std::vector<Length>& rows = panel.grid->rows.at(axis);
        for (std::size_t row = 1; row < rows.size(); ++row) {
            longest = std::max(longest, rows[row] - rows[row - 1]);
        }
    }
    return longest > Length{} ? longest : panel.ly.value;
}

std::optional<Length> first_depth(const Panel& panel) {
    if (panel.refused() || !panel.rectangular || panel.has_free_side()) {
        return std::nullopt;
    }
    const auto fixed_sides = static_cast<double>(std::ranges::count_if(panel.sides, &Side::fixed));
    return (2.5 - 0.1 * fixed_sides) * std::min(panel.lx.value, 0.7 * panel.ly.value) / 100.0;
}

std::optional<Length> first_thickness(const Floor& floor, const Panel& panel, const DesignCode& code) {
    if (panel.refused()) {
        return std::nullopt;
    }
    const Slab& slab = floor.slabs[panel.slab];
    const Room* room = find_room(slab.room);
    const SlabKind on_beams =
        panel.cantilever() || !panel.overhangs.empty() ? SlabKind::cantilever : SlabKind::on_beams;
    Length least = code.least_thickness({}, room != nullptr ? room->duty : Duty::floor,
                                        panel.columns.empty() ? on_beams : SlabKind::flat)
                       .value;
    least = slab.ribs ? std::max(least, slab.ribs->topping + cm(8)) : least;
    return std::min(round_up(std::max(by_rule_of_thumb(panel, code), least), cm(1)), thickest_slab);
}

} // namespace lajedo
