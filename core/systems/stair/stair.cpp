#include "core/systems/stair/stair.hpp"

#include "core/design/floor_runs.hpp"

namespace lajedo {

namespace {

void shape_flight(const Slab& slab, const Stair& stair, Panel& panel, Problems& problems) {
    if (!panel.rectangular || panel.outline != slab.outline || slab.outline.size() != 4 || !panel.holes.empty()) {
        refuse_panel(
            panel, problems, "stair-unsuitable",
            phrase("The stair %1 must be a rectangle of four points, with no opening in it and no beam across it."));
        return;
    }
    panel.make_rectangle();
    const Point first = edge_of(slab.outline, 0).middle();
    Flight flight;
    flight.foot = static_cast<int>(
        std::ranges::min_element(panel.sides, {},
                                 [&](const Side& side) { return raw(distance(first, side.segment().middle())); }) -
        panel.sides.begin());
    const Side& foot = panel.sides[flight.foot];
    flight.frame = {cross(foot.inwards, foot.frame.along) > 0 ? foot.frame.origin : foot.frame.at(foot.length),
                    foot.inwards};
    flight.length = panel.depth_from(flight.foot);
    flight.width = foot.length;
    flight.sloping = {stair.lower_landing, flight.length - stair.upper_landing};
    flight.rise = stair.rise;
    flight.steps = std::max(1, static_cast<int>(std::lround(ratio(stair.rise, stair.riser))));
    if (flight.sloping.length() < std::max(stair.rise, unit::cm(25)) - tolerance) {
        refuse_panel(
            panel, problems, "stair-unsuitable",
            phrase("The stair %1 climbs %2 in %3, which is steeper than 45°. Lengthen it, or shorten its landings."),
            brief(stair.rise, unit::m), brief(std::max(flight.sloping.length(), Length{}), unit::m));
        return;
    }
    panel.flight = flight;
}

} // namespace

void StairSlab::shape(const Slab& slab, Panel& panel, Problems& problems) const {
    if (!panel.refused()) {
        shape_flight(slab, slab.stair.value(), panel, problems);
    }
}

void StairSlab::check_supports(Panel& panel, Problems& problems) const {
    const auto& flight = panel.flight;
    if (!panel.rectangular || panel.sides[flight->foot].free() || panel.sides[opposite(flight->foot)].free()) {
        refuse_panel(
            panel, problems, "stair-unsuitable",
            phrase("The stair %1 needs a beam under its foot and another under its head, and none in between."));
    } else if (!panel.railings.empty() || !panel.loads.empty()) {
        refuse_panel(panel, problems, "stair-unsuitable",
                     phrase("The stair %1 cannot take railings, point loads or patch loads. Add their weight to its "
                            "dead load."));
    }
}

void StairSlab::measure_section(const Slab& slab, const DesignCode& code, const Steps& steps, Panel& panel) const {
    SolidSlab::measure_section(slab, code, steps, panel);
    const Flight& flight = panel.flight.value();
    add_concrete(
        panel, slab, {ElementKind::slab, panel.slab}, rectangle(flight.frame, flight.sloping, {{}, flight.width}),
        slab.thickness * (1 / flight.pitch().x - 1) + flight.riser() / 2.0, code.basis().concrete_weight.value);
}

void StairSlab::design_runs(int index, FloorRuns& runs) const {
    runs.design_bottom(index, false); // no fabric: a flat sheet cannot follow the kinks
}

} // namespace lajedo
