#include "core/layout/stages.hpp"

namespace lajedo {
namespace {

Term<Length> span_along(int axis, const Floor& floor, const DesignCode& code, const Steps& steps, Panel& panel) {
    using unit::cm;
    const char* symbol = axis == 0 ? "l_ef,x" : "l_ef,y";
    const auto [start, end] = ends_of(axis);
    if (floor.settings.spans == Spans::axes || (panel.sides[start].free() && panel.sides[end].free())) {
        return steps.given(axis == 0 ? phrase("Span along x") : phrase("Span along y"), symbol, unit::m,
                           panel.size[axis]);
    }
    auto span = steps.known("l_0", unit::m, panel.clear(axis).length());
    for (const int index : {start, end}) {
        Side& side = panel.sides[index];
        if (!side.free()) {
            const auto allowance =
                code.span_allowance(steps.known(index == start ? "t_1" : "t_2", cm, side.beam_width), panel.thickness);
            side.span_inset = side.beam_width / 2.0 - allowance.value;
            span = span + allowance;
        }
    }
    return steps.let(axis == 0 ? phrase("Effective span along x") : phrase("Effective span along y"), symbol, unit::m,
                     span);
}

void measure_spans(const Floor& floor, const DesignCode& code, const Steps& steps, Panel& panel) {
    panel.thickness = steps.given(phrase("Thickness"), "h", unit::cm, floor.slabs[panel.slab].thickness);
    panel.span = {span_along(0, floor, code, steps, panel), span_along(1, floor, code, steps, panel)};
    panel.short_axis = panel.span[1].value < panel.span[0].value - unit::mm(0.01) ? 1 : 0;
    panel.lx = steps.let(phrase("Shorter span"), "l_x", unit::m, panel.span[panel.short_axis]);
    panel.ly = steps.let(phrase("Longer span"), "l_y", unit::m, panel.span[1 - panel.short_axis]);
}

/// A beam that touches a refused slab has a load that nobody knows.
std::vector<bool> beams_with_known_loads(const Floor& floor, const Validation& validation, const Layout& layout) {
    const bool outlines_ok = std::ranges::count(validation.outline_ok, false) == 0;
    std::vector<bool> known(floor.beams.size(), outlines_ok);
    for (const Panel& panel : layout.panels) {
        for (const int beam : panel.refused ? layout.framing.beam_index.near(bounds(panel.outline).grown(unit::cm(80)))
                                            : std::vector<int>{}) {
            const Segment& axis = layout.framing.beams[beam].axis;
            bool touches = total_length(stretches_in(panel.outline, axis, -tolerance)) > closable_gap;
            for (std::size_t edge = 0; edge < panel.outline.size(); ++edge) {
                touches = touches || shared_stretch(axis, edge_of(panel.outline, edge),
                                                    floor.beams[beam].width / 2.0 + unit::cm(5));
            }
            known[beam] = known[beam] && !touches;
        }
    }
    return known;
}

std::vector<Length> beam_tops(const Floor& floor, const std::vector<Panel>& panels) {
    std::vector<std::optional<Length>> highest(floor.beams.size());
    for (const Panel& panel : panels) {
        const Length level = floor.slabs[panel.slab].level;
        for (const Side& side : panel.sides) {
            std::ranges::for_each(side.bearings, [&](const Bearing& bearing) {
                highest[bearing.beam] = std::max(highest[bearing.beam].value_or(level), level);
            });
        }
    }
    std::vector<Length> tops;
    std::ranges::transform(highest, std::back_inserter(tops),
                           [](const std::optional<Length>& top) { return top.value_or(Length{}); });
    return tops;
}

} // namespace

Layout lay_out(const Floor& floor, const Validation& validation, const DesignCode& code, const Steps& steps,
               Problems& problems) {
    Layout layout;
    layout.framing = frame_beams(floor, problems);
    layout.panels = form_panels(floor, validation, layout.framing, problems);
    std::vector<Box> boxes;
    boxes.reserve(layout.panels.size());
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        Panel& panel = layout.panels[index];
        boxes.push_back(bounds(panel.outline));
        if (panel.rectangular) {
            find_supports(floor, layout.framing, panel, problems);
        }
        if (!panel.refused) {
            measure_spans(floor, code, steps.passage({Owner::Kind::panel, index}, Chapter::spans, phrase("Spans")),
                          panel);
        }
    }
    const SpatialIndex panel_index(boxes);
    find_continuity(floor, panel_index, layout, problems);
    place_walls(floor, panel_index, layout, problems);
    layout.beam_tops = beam_tops(floor, layout.panels);
    layout.beam_loads_known = beams_with_known_loads(floor, validation, layout);
    return layout;
}

} // namespace lajedo
