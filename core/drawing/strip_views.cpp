#include "core/drawing/plan_sketch.hpp"
#include "core/layout/bar_axes.hpp"

namespace lajedo {

using unit::mm;

void draw_load_paths(PlanSketch& sketch, int index) {
    const Panel& panel = sketch.solution.layout.panels[index];
    int count = 0;
    for (const auto& [between, share, band] : sketch.solution.forces.panels[index].paths) {
        const Frame frame = between.frame();
        const Length inset = std::min(unit::cm(14), between.length() / 4.0);
        const Segment line{frame.at(inset), frame.at(between.length() - inset)};
        std::vector strokes{line.from, line.to};
        add_arrowhead(strokes, line.to, frame.along, sketch.paper(band ? 3 : 2.2));
        add_arrowhead(strokes, line.from, -frame.along, sketch.paper(band ? 3 : 2.2));
        sketch.drawing.strokes(DrawingLayer::loads, std::move(strokes), {Ink::load, mm(band ? 0.5 : 0.18)});
        const std::string text = band ? sketch.language(phrase("band")) : sketch.number(share.value, unit::none) + " p";
        Label& label =
            sketch.label(DrawingLayer::loads, panel.name + "/path/" + std::to_string(count++), {text},
                         inked(Ink::load, 1.8), Rank::detail, spots_beside(reading_order(line), {}, {0.5, 0.7, 0.35}));
        label.room = line.length();
        label.source = share.node;
    }
}

void draw_design_strips(PlanSketch& sketch, int index, bool with_moments) {
    const Panel& panel = sketch.solution.layout.panels[index];
    const ColumnGrid& grid = panel.grid.value();
    for (std::size_t number = 0; number < grid.strips.size(); ++number) {
        const DesignStrip& strip = grid.strips[number];
        const BarAxes axes = axes_along(panel, strip.axis);
        const Segment border{axes.at({}, strip.across.to), axes.at(panel.size[strip.axis], strip.across.to)};
        for (const Interval& inside : panel.stretches_of(border, unit::cm(5))) {
            sketch.drawing.line(DrawingLayer::results, {border.frame().at(inside.from), border.frame().at(inside.to)},
                                {Ink::pale, mm(0.18), Dash::chain});
        }
        if (!with_moments) {
            continue;
        }
        // The sagging goes in the first span, and the hogging beside the second row of columns.
        const std::vector<Length>& rows = grid.rows[strip.axis];
        const auto along = [&](Length x) {
            std::vector<Spot> spots;
            for (const double share : {0.5, 0.3, 0.7, 0.15, 0.85}) {
                spots.push_back({axes.at(x, strip.across.from + share * strip.across.length()), axes.along});
            }
            return spots;
        };
        const auto& [sagging, hogging] = sketch.solution.forces.panels[index].strips[number];
        const std::string key = panel.name + '/' + strip.name;
        sketch.label(DrawingLayer::results, key, {strip.name}, inked(Ink::faint, 1.9, true), Rank::name,
                     {{axes.at(-sketch.paper(7), strip.across.middle()), axes.along},
                      {axes.at(panel.size[strip.axis] + sketch.paper(7), strip.across.middle()), axes.along}});
        const Length span = rows[1] - rows[0];
        const Length support = rows.size() > 2 ? rows[1] - 0.13 * span : rows[0] + 0.13 * span;
        sketch
            .label(DrawingLayer::results, key + "/sagging", {sketch.number(sagging.value, unit::kNm_m, 1)},
                   inked(Ink::sagging, 2, true), Rank::result, along(rows[0] + (strip.axis == 0 ? 0.38 : 0.62) * span))
            .source = sagging.node;
        sketch
            .label(DrawingLayer::results, key + "/hogging", {"−" + sketch.number(hogging.value, unit::kNm_m, 1)},
                   inked(Ink::hogging, 2, true), Rank::result, along(support))
            .source = hogging.node;
    }
}

} // namespace lajedo
