#include "core/design/floor_runs.hpp"
#include "core/detailing/clipped_bars.hpp"
#include "core/systems/ribbed/ribbed.hpp"

namespace lajedo {

namespace {

using unit::cm;

/// The topping spans between the ribs, with one layer of bars at its middle.
bool design_topping(FloorRuns& runs, int index, std::optional<int> fabric) {
    const Owner owner{Owner::Kind::panel, index};
    const Panel& panel = runs.panel(index);
    const PanelForces& forces = runs.forces(index);
    const RibSection& ribs = *panel.ribs;
    const Steps steps = runs.passage(owner, Chapter::moments, phrase("Topping"));
    auto moment = forces.design_load * power<2>(ribs.spacing - ribs.width) / (panel.rib_axis ? 10 : 20);
    if (panel.rib_axis && panel.meshed()) {
        moment = moment + called("m_c", forces.spans[1 - *panel.rib_axis].moment);
    }
    SteelRequest request = runs.request_for(index, SteelRole::distribution, true,
                                            steps.let(phrase("Moment between the ribs"), "m_d", unit::kNm_m, moment));
    request.position.ribs = nullptr;
    request.position.depth = std::max(
        std::min(ribs.topping.value / 2.0, ribs.topping.value - runs.code().basis().top_cover.value), unit::cm(1.5));
    request.service_share = {};
    request.at_least = steps.known("A_s,0", unit::cm2_m, runs.code().basis().least_topping_steel);
    bool passes = true;
    for (int axis = 0; axis < 2; ++axis) {
        runs.take_wires(fabric, axis == 0, request);
        passes =
            runs.design(index)
                .top_mat[axis]
                .emplace(runs.run_at(
                    {RunPlace::Layer::top_mat, index, axis},
                    axis == 0 ? phrase("Bars of the topping along x") : phrase("Bars of the topping along y"), request))
                .passes &&
            passes;
    }
    return passes;
}

void lay_in_ribs(BarMaker& maker, int index, int axis, const BandedRun& steel, const Steps& steps) {
    const Panel& panel = maker.layout.panels[index];
    const std::vector<Length> ribs = panel.rib_places(axis);
    steps.given(phrase("Number of ribs"), "n_r", unit::none, static_cast<double>(ribs.size()));
    for_each_band(steel, endless, [&](BarRun zone, const std::vector<Interval>& stretches) {
        const int together = zone.per_rib();
        zone.bars->spacing = panel.ribs->spacing;
        ClippedOrder order = order_over_panel(maker, index, Face::bottom, axis, *zone.bars, steps);
        for (const Interval& stretch : stretches) {
            order.places.clear();
            std::ranges::copy_if(ribs, std::back_inserter(order.places),
                                 [&](Length at) { return at >= stretch.from && at < stretch.to; });
            if (!order.places.empty()) {
                maker.in_ribs(std::max(together, 1), [&] { lay_clipped(maker, order, zone, steps); });
            }
        }
    });
    const auto& links = maker.design.panels[index].rib_links;
    std::vector<Point> places;
    for (const Length& y : links ? ribs : std::vector<Length>{}) {
        for (Length x = links->spacing / 2.0; x < panel.size[axis]; x += links->spacing) {
            if (const Point at = axes_along(panel, axis).at(x, y); panel.holds(at, cm(5)) && !panel.solid_at(at)) {
                places.push_back(at);
            }
        }
    }
    if (links) {
        maker.add_upright({Owner::Kind::panel, index}, index, *links, std::move(places), false, steps);
    }
}

} // namespace

void RibbedSlab::design_runs(int index, FloorRuns& runs) const {
    runs.design_bottom(index, false);
    const auto& spans = runs.forces(index).spans;
    runs.with_fabric({Owner::Kind::panel, index}, !spans[0].top && !spans[1].top,
                     [&](std::optional<int> fabric) { return design_topping(runs, index, fabric); });
    runs.design_top_mats(index);
}

void RibbedSlab::lay_bars(int index, BarMaker& maker) const {
    detail_panel(index, maker, lay_in_ribs);
}

} // namespace lajedo
