#include "core/design/floor_designer.hpp"

namespace lajedo {

Squares ZoneDesigner::squares_of(const BarZone& zone) const {
    const MomentMap& map = demand_->total;
    const auto line = [](Length at, Length pitch, int most) {
        return std::clamp(static_cast<int>(std::lround(ratio(at, pitch))), 0, most);
    };
    return {line(zone.along.from, map.pitch_along, map.columns), line(zone.along.to, map.pitch_along, map.columns),
            line(zone.across.from, map.pitch_across, map.rows), line(zone.across.to, map.pitch_across, map.rows)};
}

BarRun ZoneDesigner::check(const Text& heading, SteelRequest request, const BarZone& first,
                           const std::vector<BarZone>& built, std::vector<BarZone>& zones,
                           MomentMap& unresisted) const {
    std::vector<const BarZone*> extras;
    SlabMoment greatest = first.steel.moment.value;
    for (const BarZone& zone : built) {
        if (zone.extra && zone.face == face_ && zone.axis == axis_ && first.along.holds(zone.along.middle()) &&
            first.across.holds(zone.across.middle())) {
            extras.push_back(&zone);
            greatest = std::max(greatest, zone.steel.moment.value);
        }
    }
    const Squares within = squares_of(first);
    hold(&first.steel, request);
    // The first layer keeps the share of the worst moment that it was designed for.
    SteelRequest own = first_layer(request, worst_in(within), 1, {});
    own.moment = {extras.empty() ? own.moment.value : own.moment.value * ratio(first.steel.moment.value, greatest)};
    BarRun steel = run_(heading, own);

    const SlabMoment resisted = extras.empty() || !steel.bars ? worst_in(within).total : added_by(steel);
    within.for_each([&](int column, int row) {
        if (unresisted.at(column, row) <= resisted * (1 + 1e-6)) {
            unresisted.at(column, row).reset();
        }
    });
    extras.resize(steel.bars ? extras.size() : 0);
    for (const BarZone* extra : extras) {
        const Squares squares = squares_of(*extra);
        SteelRequest second = second_layer(request, steel, squares, {});
        hold(&extra->steel, second);
        zones.push_back(zone_of(squares, run_(phrase("%1, extra bars").with(heading), second)));
        zones.back().extra = true;
        squares.for_each([&](int column, int row) { unresisted.at(column, row).reset(); });
    }
    return steel;
}

BarRun FloorDesigner::check_zones(int index, const Text& heading, const SteelRequest& request, const Demand& demand,
                                  Face face, int axis) {
    const Owner owner{Owner::Kind::panel, index};
    const ZoneDesigner designer = zone_designer(owner, heading, demand, face, axis);
    const std::vector<BarZone>& built = built_->panels[index].zones;
    std::vector<BarZone>& zones = design_.panels[index].zones;
    MomentMap unresisted = demand.left;
    BarRun mat;
    if (face == Face::bottom) {
        const BarZone whole = designer.zone_of({0, unresisted.columns, 0, unresisted.rows}, *built_bottom(index, axis));
        mat = designer.check(heading, request, whole, built, zones, unresisted);
    }
    for (BarZone zone : built) {
        if (face == Face::top && zone.face == face && zone.axis == axis && !zone.extra) {
            zone.steel = designer.check(heading, request, zone, built, zones, unresisted);
            zones.push_back(std::move(zone));
        }
    }
    if (unresisted.greatest() > SlabMoment{}) {
        const Panel& panel = layout_->panels[index];
        findings_[owner].failures.push_back(
            {Severity::failure,
             "too-little-steel",
             {},
             bounds(panel.outline),
             Text("%1. %2: %3")
                 .with(panel.name, heading, phrase("the moment reaches past the zones that have bars for it."))});
    }
    return mat;
}

const BandedRun* FloorDesigner::built_bottom(int index, int axis) const {
    return built_ != nullptr && built_->panels[index].bottom.at(axis) ? &*built_->panels[index].bottom.at(axis)
                                                                      : nullptr;
}

const BarRun* FloorDesigner::built_top_mat(int index, int axis) const {
    return built_ != nullptr && built_->panels[index].top_mat.at(axis) ? &*built_->panels[index].top_mat.at(axis)
                                                                       : nullptr;
}

} // namespace lajedo
