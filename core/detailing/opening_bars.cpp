#include "core/detailing/clipped_bars.hpp"

namespace lajedo {
namespace {

using unit::cm;

Length trimmer_pitch(const CodeBasis& basis) {
    return basis.practical() ? basis.spacings.front() : cm(5);
}

/// Loose bars of a size, lying inside the mats.
BarRun loose_bars(const BarMaker& maker, const BarRun& like, Length diameter, const Steps& steps) {
    BarRun steel = like;
    steel.fabric.reset();
    steel.bars->diameter = steps.known("ø", unit::mm, diameter);
    steel.bars->spacing = steps.known("s", cm, trimmer_pitch(maker.code.basis()));
    steel.outer_layer = std::min(2.0 * like.bars->diameter.value,
                                 std::max(maker.inner_height_of(like.section) / 2.0 - diameter, Length{}));
    return steel;
}

/// Half of the steel that the opening cuts goes on each side of it.
void lay_trimmers(BarMaker& maker, int index, const Hole& hole, int axis, const Steps& steps) {
    const Panel& panel = maker.layout.panels[index];
    const BarRun& main = maker.design.panels[index].bottom[axis]->heaviest();
    const BarAxes axes = axes_along(panel, axis);
    Box box;
    std::ranges::for_each(hole.outline, [&](Point p) { box.add(axes.local(p)); });
    const auto width =
        steps.given(axis == 0 ? phrase("Width of the opening across x") : phrase("Width of the opening across y"), "b",
                    cm, box.height());
    const auto half = steps.let(phrase("Steel on each side"), "A_s,t", unit::cm2,
                                steps.known("A_s", unit::cm2_m, main.provided()) * width / 2);
    const auto count_of = [&](Length size) {
        return std::ceil(ratio(half.value, std::numbers::pi / 4 * size * size) - 1e-9);
    };
    const std::vector<Length>& diameters = maker.code.basis().diameters;
    const Length thickest = maker.code.greatest_diameter({}, panel.thickness).value + unit::mm(0.01);
    const Length diameter =
        maker.design
            .thinnest_that(maker.code.basis(),
                           [&](Length size) {
                               return size >= main.bars->diameter.value && size <= thickest && count_of(size) <= 2;
                           })
            .value_or(std::upper_bound(diameters.begin() + 1, diameters.end(), thickest)[-1]);
    BarRun steel = loose_bars(maker, main, diameter, steps);
    steel.outer_layer = main.outer_layer;
    const auto count = steps.given(phrase("Bars on each side"), "n", unit::none, count_of(diameter));
    const auto past = steps.let(phrase("Length past the opening"), "a", cm,
                                width / 2 + maker.code.anchorage(steps, steel.bars->diameter, true));
    const PanelForces& forces = maker.forces.panels[index];
    const bool to_the_supports = forces.spanning == Spanning::one_way && axis == forces.main_axis;
    if (to_the_supports) {
        steps.remark(phrase("The slab spans one way, so these run on to the supports."));
    }
    for (const double side : {-1.0, 1.0}) {
        ClippedOrder order{{Owner::Kind::panel, index},
                           index,
                           Face::bottom,
                           BarRole::trimmer,
                           axes,
                           {box.low.x, box.high.x},
                           to_the_supports ? endless : Interval{box.low.x - past.value, box.high.x + past.value},
                           {},
                           10.0 * diameter};
        for (int bar = 0; bar < static_cast<int>(count.value); ++bar) {
            order.places.push_back((side < 0 ? box.low.y : box.high.y) +
                                   side * (maker.code.basis().cover.value + diameter +
                                           steel.bars->spacing.value * static_cast<double>(bar)));
        }
        std::sort(order.places.begin(), order.places.end());
        lay_clipped(maker, order, steel, steps);
    }
}

/// One bar at the top and one at the bottom, across the crack that would start at each corner.
void lay_diagonals(BarMaker& maker, int index, const Hole& hole, const BarRun& like, const Steps& steps) {
    const Panel& panel = maker.layout.panels[index];
    const Length least = std::max(like.bars->diameter.value, unit::mm(7.9));
    const Length diameter = maker.design.thinnest_that(maker.code.basis(), [&](Length size) { return size >= least; })
                                .value_or(maker.code.basis().diameters.back());
    const BarRun steel = loose_bars(maker, like, diameter, steps);
    steps.remark(phrase("The opening is wider than 0.5 m, so its corners get diagonal bars."));
    const Length reach = maker.code.anchorage(steps, steel.bars->diameter, true).value + cm(10);
    const Polygon corners = corners_of(hole.outline);
    for (std::size_t corner = 0; corner < corners.size(); ++corner) {
        const Direction in = edge_of(corners, corner).direction();
        const Segment next = edge_of(corners, (corner + 1) % corners.size());
        const Direction out = Segment{{}, in * unit::m(1) - next.direction() * unit::m(1)}.direction();
        const Point middle = next.from + out * (1.5 * maker.code.basis().cover.value + 2.0 * diameter + cm(1));
        if (dot(in, next.direction()) > 0.6 || !panel.holds(middle) || depth_in(panel.outline, middle) < cm(25)) {
            continue;
        }
        for (const Face face : {Face::bottom, Face::top}) {
            lay_clipped(maker,
                        {{Owner::Kind::panel, index},
                         index,
                         face,
                         BarRole::edge,
                         {middle, out.left(), out},
                         {cm(-2), cm(2)},
                         {-reach, reach},
                         {}},
                        steel, steps);
        }
    }
}

} // namespace

void detail_openings(int index, BarMaker& maker) {
    const Panel& panel = maker.layout.panels[index];
    const auto& bottom = maker.design.panels[index].bottom;
    if (panel.ribs || !bottom[0] || !bottom[1] || !bottom[0]->heaviest().bars || !bottom[1]->heaviest().bars ||
        !bottom[maker.forces.panels[index].main_axis]->bars) {
        return;
    }
    for (const Hole& hole : panel.holes) {
        const Steps steps =
            maker.passage({Owner::Kind::panel, index},
                          phrase("Bars around the opening %1").with(maker.floor.openings[hole.opening].name));
        for (int axis = 0; axis < 2 && hole.treatment == HoleTreatment::trimmed; ++axis) {
            lay_trimmers(maker, index, hole, axis, steps);
        }
        if (const Box box = panel.local_bounds(hole.outline); std::max(box.width(), box.height()) > cm(50.07)) {
            lay_diagonals(maker, index, hole, *bottom[maker.forces.panels[index].main_axis], steps);
        }
    }
}

} // namespace lajedo
