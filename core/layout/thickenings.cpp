#include "core/layout/stages.hpp"

namespace lajedo {

void add_concrete(Panel& panel, const Slab& slab, ElementIndex owner, const Polygon& place, Length depth,
                  UnitWeight weight) {
    const Area covered = panel.area_within(place);
    panel.extra_concrete += covered * depth;
    if (slab.self_weight && covered > unit::cm2(1)) {
        panel.own_loads.push_back({owner, place, covered, weight * depth, {}});
    }
}

void add_thickenings(const Floor& floor, const DesignCode& code, Panel& panel) {
    const Slab& slab = floor.slabs[panel.slab];
    const UnitWeight concrete = code.basis().concrete_weight.value;

    for (const int index : panel.columns) {
        const Column& column = floor.columns[index];
        panel.system->thicken_at(index, floor, code, panel);
        if (const auto& head = column.head) {
            const bool capital = head->kind == HeadKind::capital;
            const Thickening& added = panel.thickenings.emplace_back(
                Thickening{index, capital ? column.outline(head->reach) : column.box(head->reach), column.outline(),
                           head, head->reach});
            const double taper = std::sqrt(ratio(area(added.column_outline), area(added.outline)));
            add_concrete(panel, slab, {ElementKind::column, index}, added.outline,
                         head->depth * (capital ? (1 + taper + taper * taper) / 3 : 1), concrete);
        }
    }
}

} // namespace lajedo
