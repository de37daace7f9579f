#include "core/layout/bar_axes.hpp"
#include "core/layout/stages.hpp"

namespace lajedo {
namespace {

Term<Length> span_along(int axis, const Floor& floor, const DesignCode& code, const Steps& steps, Panel& panel) {
    using unit::cm;
    const char* symbol = axis == 0 ? "l_ef,x" : "l_ef,y";
    const auto [start, end] = ends_of(axis);
    if (panel.run_end_at(start) != nullptr) {
        return steps.given(phrase("Span, to a beam's axis or to the middle of the run that it rests on"), symbol,
                           unit::m, panel.stair_run->span.length());
    }
    if (floor.settings.spans == Spans::axes || panel.meshed() ||
        (panel.sides[start].free() && panel.sides[end].free())) {
        return steps.given(axis == 0 ? phrase("Span along x") : phrase("Span along y"), symbol, unit::m,
                           panel.size[axis]);
    }
    auto span = steps.known("l_0", unit::m, panel.clear(axis).length());
    for (const int index : {start, end}) {
        Side& side = panel.sides[index];
        if (!side.free()) {
            const auto allowance =
                code.span_allowance(steps.known(index == start ? "t_1" : "t_2", cm, side.beam_width), panel.thickness);
            side.span_inset = side.face() - allowance.value;
            span = span + allowance;
        }
    }
    return steps.let(axis == 0 ? phrase("Effective span along x") : phrase("Effective span along y"), symbol, unit::m,
                     span);
}

/// Twice the way from the farthest point to its nearest support, but no more than the panel's width, or than the
/// usual distance between its columns.
Length span_between_supports(const Floor& floor, const Panel& panel) {
    constexpr int samples = 48;
    Length farthest;
    for (int axis = 0; axis < 2; ++axis) {
        const BarAxes axes = axes_along(panel, axis);
        for (int row = 0; row <= samples; ++row) {
            const Length y = panel.size[1 - axis] * (static_cast<double>(row) / samples);
            for (const Interval& inside :
                 panel.stretches_of({axes.at({}, y), axes.at(panel.size[axis], y)}, -tolerance)) {
                for (int step = 0; step <= samples; ++step) {
                    const Point at = axes.at(inside.from + inside.length() * (static_cast<double>(step) / samples), y);
                    farthest = std::max(farthest, panel.distance_to_support(floor, at));
                }
            }
        }
    }
    std::vector<Length> apart;
    for (const int column : panel.columns) {
        Length nearest = unit::m(1e9);
        for (const int other : panel.columns) {
            nearest = other == column ? nearest
                                      : std::min(nearest, distance(floor.columns[column].at, floor.columns[other].at));
        }
        apart.push_back(nearest);
    }
    std::sort(apart.begin(), apart.end());
    return std::min(
        {2.0 * farthest, panel.size[0], panel.size[1], apart.empty() ? panel.size[0] : apart[apart.size() / 2]});
}

void measure_irregular_spans(const Floor& floor, const Steps& steps, Panel& panel) {
    panel.span = {steps.given(phrase("Size along x"), "b_x", unit::m, panel.size[0]),
                  steps.given(phrase("Size along y"), "b_y", unit::m, panel.size[1])};
    panel.short_axis = panel.size[1] < panel.size[0] - unit::mm(0.01) ? 1 : 0;
    panel.lx = steps.given(phrase("Span between its supports"), "l_x", unit::m,
                           round_up(span_between_supports(floor, panel), unit::cm(1)));
    panel.ly = steps.let(phrase("Longer span"), "l_y", unit::m, panel.span[1 - panel.short_axis]);
}

void measure_spans(const Floor& floor, const DesignCode& code, const Steps& steps, Panel& panel) {
    panel.thickness = steps.given(phrase("Thickness"), "h", unit::cm, floor.slabs[panel.slab].thickness);

    if (!panel.rectangular || !panel.columns.empty()) {
        measure_irregular_spans(floor, steps, panel);
        return;
    }
    panel.span = {span_along(0, floor, code, steps, panel), span_along(1, floor, code, steps, panel)};
    panel.short_axis = panel.span[1].value < panel.span[0].value - unit::mm(0.01) ? 1 : 0;
    panel.lx = steps.let(phrase("Shorter span"), "l_x", unit::m, panel.span[panel.short_axis]);
    panel.ly = steps.let(phrase("Longer span"), "l_y", unit::m, panel.span[1 - panel.short_axis]);
}

void hold_panel(const Floor& floor, const SpatialIndex& panel_index, int index, Layout& layout, Problems& problems) {
    const auto divided = [&](Division division) {
        form_sides(floor, panel_index, index, division, layout);
        return find_supports(floor, layout.framing, division, layout.panels[index], problems);
    };
    if (floor.settings.whole_floor() || !divided(Division::at_corners)) {
        divided(Division::by_supports);
    }
}

} // namespace

Layout lay_out(const AxisModel& model, const Validation& validation, const SlabSystems& systems, const DesignCode& code,
               const Steps& steps, Problems& problems) {
    const Floor& floor = model.floor;
    Layout layout;
    layout.framing = frame_beams(model, problems);
    layout.panels = form_panels(floor, validation, layout.framing, problems);
    form_stair_runs(floor, systems, layout, problems);
    std::vector<Box> boxes;
    std::ranges::transform(layout.panels, std::back_inserter(boxes),
                           [](const Panel& panel) { return bounds(panel.outline); });
    const SpatialIndex panel_index(boxes);
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        Panel& panel = layout.panels[index];
        panel.system = &system_of(systems, floor.slabs[panel.slab]);
        if (panel.stair_run) {
            continue;
        }
        panel.system->shape(floor.slabs[panel.slab], panel, problems);
        if (!keep_as_rectangle(floor, code, panel_index, index, layout)) {
            hold_panel(floor, panel_index, index, layout, problems);
        }
    }
    warn_of_idle_columns(floor, layout, problems);
    place_walls(floor, panel_index, layout, problems);
    place_loads(floor, panel_index, layout, problems);
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        Panel& panel = layout.panels[index];
        if (!panel.refused()) {
            panel.system->check_supports(panel, problems);
        }
        if (panel.refused()) {
            continue;
        }
        panel.analysis = choose_analysis(floor, panel);
        const Steps own = steps.passage({Owner::Kind::panel, index}, Chapter::spans, phrase("Spans"));
        measure_spans(floor, code, own, panel);
        panel.system->measure_section(floor.slabs[panel.slab], code, own, panel);
        if (!panel.columns.empty()) {
            settle_flat_slab(floor, panel_index, layout, index, problems);
        }
        add_thickenings(floor, code, panel);
    }
    find_continuity(floor, panel_index, layout, problems);
    find_overhangs(floor, layout);
    layout.beam_tops = find_beam_tops(floor, layout, problems);
    layout.beam_loads_known.assign(floor.beams.size(), std::ranges::count(validation.outline_ok, false) == 0);
    return without(floor, std::move(layout), {}, problems);
}

} // namespace lajedo
