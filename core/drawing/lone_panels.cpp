#include "core/drawing/lone_panels.hpp"

#include "core/drawing/dimensions.hpp"
#include "core/drawing/plan_sketch.hpp"

namespace lajedo {
namespace {

using unit::mm;

constexpr DrawingLayer lone_layer = DrawingLayer::results;

Drawing lone_panel(const Panel& panel, Ink tint, double scale) {
    Drawing drawing;
    drawing.polygon(lone_layer, panel.outline, std::nullopt, tint);
    std::ranges::for_each(panel.holes,
                          [&](const Hole& hole) { drawing.polygon(lone_layer, hole.outline, Pen{}, Ink::paper); });
    std::ranges::for_each(panel.sides, [&](const Side& side) { draw_held_side(drawing, side, side.support, scale); });
    return drawing;
}

void label_outside(Drawing& drawing, const Side& side, std::string text, Ink ink, double scale) {
    const double outside = dot(side.inwards, side.frame.along.left()) > 0 ? -1 : 1;
    drawing.labels.push_back({lone_layer,
                              {std::move(text)},
                              inked(ink, 2.4, true),
                              Rank::result,
                              {{side.at(side.length / 2.0, mm(-2) * scale), side.frame.along, 0, outside}}});
}

void dimension_spans(Drawing& drawing, const Panel& panel, const Language& language, double scale) {
    for (int axis = 0; axis < 2; ++axis) {
        const Frame edge{panel.frame.origin - panel.direction(1 - axis) * (mm(12) * scale), panel.direction(axis)};
        draw_chain(drawing, {edge, {{}, panel.size.at(axis)}, mm(0.8) * scale, mm(axis == 0 ? 3 : -3) * scale, {}},
                   language);
        drawing.labels.back().lines = {language(measure(panel.span.at(axis).value, unit::m))};
    }
}

} // namespace

void draw_held_side(Drawing& drawing, const Side& place, Support support, double scale) {
    drawing.line(lone_layer, {place.segment().from, place.segment().to},
                 support == Support::free ? Pen{Ink::plain, mm(0.25), Dash::dashed} : Pen{Ink::plain, mm(0.45)});
    const Length tick = mm(1.5) * scale;
    std::vector<Point> hatching;
    for (Length at; support == Support::fixed && at + tick <= place.length; at += tick) {
        hatching.insert(hatching.end(), {place.at(at), place.at(at + tick, -tick)});
    }
    if (!hatching.empty()) {
        drawing.strokes(lone_layer, std::move(hatching), {Ink::plain, mm(0.15)});
    }
}

Drawing draw_panels_apart(const Solution& solution, int tinted, const Language& language, double scale) {
    const std::vector<Panel>& panels = solution.layout.panels;
    // Panels that touch have centres about one span apart, so this opens gaps of about 5 mm.
    const double spread = std::min(ratio(mm(5.5) * scale, panels[tinted].lx.value), 0.6);
    Drawing drawing;
    for (int index = 0; index < std::ssize(panels); ++index) {
        const Panel& panel = panels[index];
        if (panel.refused()) {
            continue;
        }
        const Point offset = (bounds(panel.outline).centre() - panels[tinted].frame.origin) * spread;
        paste(drawing, lone_panel(panel, index == tinted ? Ink::load_tint : Ink::slab, scale), offset);
        Label label{
            lone_layer, {panel.name}, inked(Ink::plain, 2, true), Rank::name, {{inner_point(panel.outline) + offset}}};
        if (const int number = solution.forces.panels[index].table_case;
            number > 0 && std::min(panel.size[0], panel.size[1]) > mm(11) * scale) {
            label.lines.push_back(language(phrase("case %1").with(number)));
        }
        drawing.labels.push_back(std::move(label));
    }
    return drawing;
}

Drawing draw_isolated_moments(const Solution& solution, int index, const Language& language, double scale) {
    const Panel& panel = solution.layout.panels[index];
    const PanelForces& forces = solution.forces.panels[index];
    Drawing drawing = lone_panel(panel, Ink::slab, scale);
    dimension_spans(drawing, panel, language, scale);
    for (int axis = 0; axis < 2; ++axis) {
        if (const SlabMoment moment = forces.spans.at(axis).isolated.value; moment > SlabMoment{}) {
            const Frame centre{spots_within(panel).front().at, panel.direction(axis)};
            const Length reach = 0.38 * (panel.rectangular ? panel.size.at(axis) : 0.7 * panel.lx.value);
            draw_double_arrow(drawing, {centre.at(-reach), centre.at(reach)}, Ink::sagging, mm(2) * scale);
            drawing.labels.push_back({lone_layer,
                                      {language.number(measure(moment, unit::kNm_m))},
                                      inked(Ink::sagging, 2.4, true),
                                      Rank::result,
                                      {{centre.at(reach / 2.0), centre.along, 0, axis == 0 ? -1.0 : 1.0}}});
        }
    }
    for (int side = 0; side < panel.side_count(); ++side) {
        if (const SlabMoment moment = forces.edges[side].isolated.value; moment > SlabMoment{}) {
            label_outside(drawing, panel.sides[side], "−" + language.number(measure(moment, unit::kNm_m)), Ink::hogging,
                          scale);
        }
    }
    return drawing;
}

Drawing draw_reaction_flow(const Solution& solution, int index, const Language& language, double scale) {
    const Panel& panel = solution.layout.panels[index];
    Drawing drawing = lone_panel(panel, Ink::slab, scale);
    std::vector<Point> arrows;
    for (int number = 0; number < panel.side_count(); ++number) {
        const Side& side = panel.sides[number];
        const EdgeForces& edge = solution.forces.panels[index].edges[number];
        if (side.bearings.empty()) {
            continue;
        }
        const bool by_area = edge.area.size() > 2 && !panel.zoned() && !panel.by_strips();
        if (by_area) {
            drawing.shapes.insert(drawing.shapes.begin() + 1,
                                  {lone_layer, Shape::Kind::closed, edge.area, Pen{Ink::faint},
                                   number % 2 == 0 ? Ink::load_tint : Ink::sagging_tint});
        }
        const int count = std::clamp(static_cast<int>(ratio(side.length, mm(7) * scale)), 1, 20);
        for (int arrow = 0; arrow < count; ++arrow) {
            const Length at = side.length * ((arrow + 0.5) / count);
            const Segment across{side.at(at), side.at(at, panel.depth_from(number))};
            const Length depth = by_area ? total_length(stretches_in(edge.area, across, {})) : 0.25 * panel.lx.value;
            if (depth > mm(4) * scale) {
                arrows.insert(arrows.end(), {side.at(at, depth - mm(1.5) * scale), side.at(at, mm(0.6) * scale)});
                add_arrowhead(arrows, side.at(at, mm(0.6) * scale), -side.inwards, mm(1.6) * scale);
            }
        }
        label_outside(drawing, side,
                      dead_plus_live(edge.reaction.dead().value, edge.reaction.live().value, unit::kN_m, 2, language),
                      Ink::load, scale);
    }
    drawing.strokes(lone_layer, std::move(arrows), {Ink::load, mm(0.22)});
    return drawing;
}

Drawing draw_mechanism(const Solution& solution, const Collapse& collapse, const Language& language, double scale) {
    const Panel& panel = solution.layout.panels[collapse.panel];
    Drawing drawing = lone_panel(panel, Ink::slab, scale);
    dimension_spans(drawing, panel, language, scale);
    const auto on_plan = [&](Point p) {
        return panel.frame.at(panel.size[0] * ratio(p.x, panel.span[0].value),
                              panel.size[1] * ratio(p.y, panel.span[1].value));
    };
    for (int number = 0; number < 4; ++number) {
        const Polygon& part = collapse.upper.parts.at(number);
        for (std::size_t edge = 0; edge < part.size(); ++edge) {
            const Segment line{on_plan(edge_of(part, edge).from), on_plan(edge_of(part, edge).to)};
            if (depth_in(panel.outline, line.middle()) > tolerance) {
                drawing.line(lone_layer, {line.from, line.to}, {Ink::sagging, mm(0.6)});
            }
        }
        if (const Side& side = panel.sides[number]; side.fixed()) {
            drawing.line(lone_layer, {side.at({}, mm(1) * scale), side.at(side.length, mm(1) * scale)},
                         {Ink::hogging, mm(0.6), Dash::dashed});
        }
        if (part.size() > 2 && area(part) > 0.02 * panel.area) {
            drawing.labels.push_back({lone_layer,
                                      {std::to_string(number + 1)},
                                      inked(Ink::faint, 2.2),
                                      Rank::name,
                                      {{on_plan(centroid(part))}}});
        }
    }
    return drawing;
}

} // namespace lajedo
