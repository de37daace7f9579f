#include "core/layout/stages.hpp"

namespace lajedo {
namespace {

using unit::cm;

template <class... Arguments>
void refuse_form(Panel& panel, Problems& problems, const char* code, const Text& text, Arguments&&... arguments) {
    if (panel.refuse()) {
        problems.push_back(panel_problem(panel, Severity::refusal, code, text, std::forward<Arguments>(arguments)...));
    }
}

void shape_flight(const Slab& slab, const Stair& stair, Panel& panel, Problems& problems) {
    if (!panel.rectangular || panel.outline != slab.outline || slab.outline.size() != 4 || !panel.holes.empty()) {
        refuse_form(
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
    if (flight.sloping.length() < std::max(stair.rise, cm(25)) - tolerance) {
        refuse_form(
            panel, problems, "stair-unsuitable",
            phrase("The stair %1 climbs %2 in %3, which is steeper than 45°. Lengthen it, or shorten its landings."),
            brief(stair.rise, unit::m), brief(std::max(flight.sloping.length(), Length{}), unit::m));
        return;
    }
    panel.flight = flight;
}

} // namespace

void shape_forms(const Floor& floor, Panel& panel, Problems& problems) {
    const Slab& slab = floor.slabs[panel.slab];
    if (slab.stair && !panel.refused()) {
        shape_flight(slab, *slab.stair, panel, problems);
    }
    if (slab.ribs && slab.ribs->along != RibsAlong::both) {
        panel.rib_axis = slab.ribs->along == RibsAlong::x ? 0 : 1;
    }
}

void check_forms(Panel& panel, Problems& problems) {
    if (const auto& flight = panel.flight; flight && !panel.refused()) {
        if (!panel.rectangular || panel.sides[flight->foot].free() || panel.sides[opposite(flight->foot)].free()) {
            refuse_form(
                panel, problems, "stair-unsuitable",
                phrase("The stair %1 needs a beam under its foot and another under its head, and none in between."));
        } else if (!panel.railings.empty() || !panel.loads.empty()) {
            refuse_form(panel, problems, "stair-unsuitable",
                        phrase("The stair %1 cannot take railings, point loads or patch loads. Add their weight to its "
                               "dead load."));
        }
    }
    if (const auto& axis = panel.rib_axis; axis && !panel.refused()) {
        const bool plain = panel.rectangular && panel.holes.empty() && panel.columns.empty();
        const bool spans =
            plain && (panel.cantilever()
                          ? axis_across(panel.root) == *axis
                          : std::ranges::none_of(ends_of(*axis), [&](int side) { return panel.sides[side].free(); }));
        const bool railed = plain && std::ranges::any_of(panel.railings, [&](const RailingPiece& piece) {
                                return panel.sides[piece.side].free() && axis_along(piece.side) == *axis;
                            });
        if (!spans || railed) {
            refuse_form(panel, problems, "ribs-unsuitable",
                        phrase("%1 has ribs one way, so it must be a rectangle whose ribs rest on beams, with no "
                               "opening and no railing along a rib. Turn the ribs, or run them both ways."));
        }
    }
}

void measure_ribs(const Ribs& ribs, const DesignCode& code, const Steps& steps, Panel& panel) {
    RibSection section{steps.given(phrase("Spacing of the ribs"), "s_r", cm, ribs.spacing),
                       steps.given(phrase("Width of a rib"), "b_w", cm, ribs.width),
                       steps.given(phrase("Topping"), "h_f", cm, ribs.topping),
                       {}};

    const auto span = panel.rib_axis ? called("l", panel.span[*panel.rib_axis]) : panel.lx;
    section.flange = code.flange_width(steps, section, span);
    panel.ribs = std::make_shared<const RibSection>(section);
    const auto inertia = gross_section(steps, {panel.thickness, {}, panel.ribs.get()}).inertia;
    panel.stiff_thickness = steps.let(phrase("Thickness of a solid slab as stiff"), "h_eq", cm,
                                      read_in(cm, power(12 * bare(inertia, unit::cm4_m) / 100, 1, 3)));
}

} // namespace lajedo
