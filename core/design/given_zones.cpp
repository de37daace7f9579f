#include "core/design/zones.hpp"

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
    fix_to(&first.steel, request);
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
        fix_to(&extra->steel, second);
        zones.push_back(zone_of(squares, run_(phrase("%1, extra bars").with(heading), second)));
        zones.back().extra = true;
        squares.for_each([&](int column, int row) { unresisted.at(column, row).reset(); });
    }
    return steel;
}

} // namespace lajedo
