#include "core/design/punching/laid_bars.hpp"

namespace lajedo {

namespace {

int axis_nearer_to(const Panel& panel, Direction along) {
    return std::abs(dot(along, panel.frame.along)) > std::numbers::sqrt2 / 2 ? 0 : 1;
}

LaidBars in_zones(const PanelDesign& design, Face face, int axis, Point local) {
    LaidBars found;
    for (const BarZone& zone : design.zones) {
        if (zone.face == face && zone.axis == axis && zone.along.holds(local.x) && zone.across.holds(local.y)) {
            found.add(zone.steel);
        }
    }
    return found;
}

/// The bars of a band stand in place of those of its run, unless they are added to a fabric.
void add_banded(const BandedRun& run, Length across, LaidBars& found) {
    const auto band =
        std::ranges::find_if(run.bands, [&](const RunInBand& other) { return other.stretch.holds(across); });
    if (band != run.bands.end()) {
        found.add(band->steel);
    }
    if (band == run.bands.end() || band->steel.present) {
        found.add(run);
    }
}

} // namespace

LaidBars top_bars_at(const Layout& layout, const Forces& forces, const Design& design, int index, Point at,
                     Direction along) {
    const Panel& panel = layout.panels[index];
    const int axis = axis_nearer_to(panel, along);
    LaidBars found = in_zones(design.panels[index], Face::top, axis, axes_along(panel, axis).local(at));
    if (const auto& mat = design.panels[index].top_mat.at(axis)) {
        found.add(*mat);
    }
    for (int side = 0; side < panel.side_count(); ++side) {
        const Point from_side = axes_into(panel, side).local(at);
        const Length by_rule = panel.cantilever() ? panel.depth_from(side) : panel.lx.value / 5.0;
        for (const int number : panel.sides[side].support_lines) {
            const SupportLine& support_line = layout.support_lines[number];
            const bool first = support_line.first.panel == index && support_line.first.side == side;
            const Length reach = panel.meshed() ? forces.support_lines[number].covered.at(first ? 0 : 1) : by_rule;
            if (!(first ? support_line.first : *support_line.second).stretch.holds(from_side.y) ||
                !Interval{-tolerance, reach}.holds(from_side.x)) {
                continue;
            }
            const SupportLineDesign& bars = design.support_lines[number];
            if (panel.axis_into(side) == axis) {
                add_banded(bars.top,
                           layout.panels[support_line.first.panel].sides[support_line.first.side].frame.local(at).x,
                           found);
            } else if (bars.distribution) {
                found.add(*bars.distribution);
            }
        }
    }
    return found;
}

LaidBars bottom_bars_at(const Layout& layout, const Design& design, int index, Point at, Direction along) {
    const Panel& panel = layout.panels[index];
    const PanelDesign& own = design.panels[index];
    const int axis = axis_nearer_to(panel, along);
    const Point local = axes_along(panel, axis).local(at);
    LaidBars found = in_zones(own, Face::bottom, axis, local);
    if (const auto& mat = own.bottom.at(axis)) {
        add_banded(*mat, local.y, found);
    }
    // Only every other staggered bar reaches each support.
    if (own.staggered.at(axis) && std::min(local.x, panel.size.at(axis) - local.x) < panel.size.at(axis) / 5.0) {
        found.area /= 2.0;
    }
    return found;
}

} // namespace lajedo
