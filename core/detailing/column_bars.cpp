#include "core/detailing/clipped_bars.hpp"

namespace lajedo {

void detail_column(const ColumnPunching& column, BarMaker& maker) {
    const Owner owner{Owner::Kind::column, column.column};
    const Panel& panel = maker.layout.panels[column.panel];
    const Steps steps = maker.passage(owner, phrase("Lengths of the bars at the column"));
    if (const auto& rings = column.punching.rings) {
        maker.add_upright(owner, column.panel,
                          {rings->diameter, rings->spacing, {rings->steel.value / rings->spacing, rings->steel.node}},
                          column.legs, rings->kind == ShearSteel::studs, steps);
    }
    if (column.by_beams) {
        return; // the bottom bars of its beams pass through it
    }
    Length perimeter;
    for (const PerimeterCheck& check : column.punching.checks) {
        perimeter =
            check.kind == PerimeterCheck::Kind::ribs ? perimeter : std::max(perimeter, check.margin + check.distance);
    }
    for (int side = 0; side < 2; ++side) {
        const CollapseBars& bars = column.collapse.at(side);
        const Length spacing = bars.places[1] - bars.places[0];
        BarRun steel;
        steel.bars = {{panel.thickness, {panel.thickness.value - maker.code.basis().cover.value - bars.diameter}},
                      steps.known("ø", unit::mm, bars.diameter),
                      steps.known("s", unit::cm, spacing),
                      {area_of_bars(bars.diameter, spacing), bars.steel.node}};
        // Collapse bars lie on the bottom mat, and those of the second direction lie on those of the first.
        steel.outer_layer = std::min(unit::cm(2) + (side == 1 ? column.collapse[0].diameter : Length{}),
                                     maker.inner_height(panel) / 3.0);
        const auto reach = steps.let(
            phrase("Reach from the column's centre, to be anchored past the last perimeter"), "a", unit::cm,
            steps.known("c", unit::cm, column.place.sides.at(side)) / 2 + steps.known("a_u", unit::cm, perimeter) +
                maker.code.anchorage(steps, steel.bars->diameter, true));
        const Length half = column.place.sides.at(side) / 2.0;
        ClippedOrder order{owner,
                           column.panel,
                           Face::bottom,
                           BarRole::collapse,
                           {column.place.centre, column.place.axes.at(side), column.place.axes.at(1 - side)},
                           {-half, half},
                           {-reach.value, reach.value},
                           {}};
        // Each bar starts in the panel in which it crosses the column.
        for (const Length& place : bars.places) {
            for (int index = 0; index < std::ssize(maker.layout.panels); ++index) {
                const Panel& other = maker.layout.panels[index];
                if (std::ranges::count(other.columns, column.column) > 0 &&
                    other.holds(order.axes.at(0.9 * half, place + unit::mm(0.1)))) {
                    if (index != order.panel && !order.places.empty()) {
                        lay_clipped(maker, order, steel, steps);
                        order.places.clear();
                    }
                    order.panel = index;
                    break;
                }
            }
            order.places.push_back(place);
        }
        lay_clipped(maker, order, steel, steps);
    }
}

} // namespace lajedo
