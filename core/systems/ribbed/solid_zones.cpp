#include "core/systems/ribbed/ribbed.hpp"

namespace lajedo {

namespace {

using unit::cm;

/// The part of a panel that is nearer to a column than to its other supports.
Area area_borne_by(const Floor& floor, const Panel& panel, int column) {
    constexpr int samples = 24;
    const Point centre = floor.columns[column].at;
    const Length pitch = 2.0 * panel.lx.value / static_cast<double>(samples);
    double count = 0;
    for (int row = 0; row < samples; ++row) {
        for (int step = 0; step < samples; ++step) {
            const Point at = Frame{centre, panel.frame.along}.at(pitch * (step + 0.5 - samples / 2.0),
                                                                 pitch * (row + 0.5 - samples / 2.0));
            count +=
                panel.holds(at) && distance(at, centre) <= panel.distance_to_support(floor, at) + unit::mm(1) ? 1 : 0;
        }
    }
    return count * pitch * pitch;
}

/// How far a solid zone reaches by default: far enough to hold the punching perimeter, and for the ribs that leave it
/// to carry a first estimate of the column's load.
Length usual_solid_reach(const Floor& floor, const Panel& panel, int index, const DesignCode& code) {
    const Slab& slab = floor.slabs[panel.slab];
    const Column& column = floor.columns[index];
    const CodeBasis& basis = code.basis();
    const Length depth = slab.depth.value_or(slab.thickness - cm(4));
    const Section ribs{{slab.thickness}, {depth}, panel.ribs.get(), true};
    // The zones add weight and draw load, so they are sized before the loads are known: for ribs that weigh 65 % of a
    // solid slab, and usual finishes. The checks then use the real load.
    const Pressure dead =
        0.65 * basis.concrete_weight.value * slab.thickness + slab.dead + unit::kN_m2(slab.layers.empty() ? 0 : 1.5);
    const Pressure load = code.ultimate().of(ByCase<Pressure>{{dead_case, dead}, {live_case(), slab.live}});
    const SlabShear resisting = code.shear_resistance({}, ribs, {0.0015 * slab.thickness}, false).value;
    const Area borne = area_borne_by(floor, panel, index);
    Length reach = std::max(2.5 * depth, 0.1 * panel.lx.value);
    for (; reach < 0.3 * panel.lx.value; reach += cm(10)) {
        const Polygon zone = column.box(reach);
        Length rim;
        for (std::size_t edge = 0; edge < zone.size(); ++edge) {
            rim += total_length(panel.stretches_of(edge_of(zone, edge), {}));
        }
        if (1.35 * load * (borne - panel.area_within(zone)) <= resisting * rim) {
            break;
        }
    }
    return reach;
}

/// The outline of a solid zone, taken out to the far face of the next rib on each side.
Polygon solid_zone(const Panel& panel, const Column& column, Length reach) {
    Box box;
    std::ranges::for_each(column.box(reach), [&](Point p) { box.add(panel.frame.local(p)); });
    const auto to_the_ribs = [&](int axis) {
        const Length first = panel.rib_places(1 - axis).front();
        const Length half = panel.ribs->width.value / 2.0;
        const Length spacing = panel.ribs->spacing.value;
        return Interval{first + round_down(coordinate(box.low, axis) + half - first, spacing) - half,
                        first + round_up(coordinate(box.high, axis) - half - first, spacing) + half};
    };
    return rectangle(panel.frame, to_the_ribs(0), to_the_ribs(1));
}

} // namespace

void RibbedSlab::thicken_at(int index, const Floor& floor, const DesignCode& code, Panel& panel) const {
    const Slab& slab = floor.slabs[panel.slab];
    const Column& column = floor.columns[index];
    const Length wanted = column.solid_reach ? *column.solid_reach : usual_solid_reach(floor, panel, index, code);
    const Length reach = std::max(wanted, column.head ? column.head->reach + 2.0 * slab.thickness : Length{});
    const Thickening& zone = panel.thickenings.emplace_back(
        Thickening{index, solid_zone(panel, column, reach), column.outline(), std::nullopt, reach});
    add_concrete(panel, slab, {ElementKind::column, index}, zone.outline, slab.thickness - mean_thickness(slab),
                 code.basis().concrete_weight.value - slab.ribs->filler);
}

} // namespace lajedo
