#include "core/drawing/plan_sketch.hpp"

namespace lajedo {

std::string sheet_label(const Floor& floor, const FabricSheet& sheet, const Language& language) {
    const auto size = [&](Length length) { return language.number(measure(length, unit::cm, 0)); };
    return sheet_name(sheet.mark) + ' ' + fabrics_of(floor).at(sheet.fabric).name + ' ' + size(sheet.size.x) + "×" +
           size(sheet.size.y);
}

// Each sheet is its outline and one diagonal, with its name along that.
void draw_sheets(PlanSketch& sketch, Face face, BarsShown shown) {
    const DrawingLayer layer = face == Face::top ? DrawingLayer::top_bars : DrawingLayer::bottom_bars;
    const Ink ink = face == Face::top ? Ink::hogging : Ink::sagging;
    const std::vector<FabricSheet>& sheets = sketch.solution.detailing.sheets;
    for (const FabricSheet& sheet : sheets) {
        const bool wanted =
            shown == BarsShown::all || (in_a_topping(sheet) ? shown == BarsShown::topping
                                                            : shown == BarsShown::main || shown == BarsShown::along_x);
        if (sheet.face != face || !wanted) {
            continue;
        }
        sketch.drawing.polygon(layer, sheet.outline, Pen{ink, unit::mm(0.3)});
        const Segment whole{sheet.frame.origin, sheet.frame.at(sheet.size)};
        const std::vector<Interval> inside = stretches_in(sheet.outline, whole, {});
        const Interval seen = inside.empty() ? Interval{{}, whole.length()} : inside.front();
        const Segment diagonal = reading_order({whole.frame().at(seen.from), whole.frame().at(seen.to)});
        sketch.drawing.line(layer, {diagonal.from, diagonal.to}, {ink, unit::mm(0.13)});
        Label& label = sketch.label(layer, "sheet/" + std::to_string(&sheet - sheets.data()),
                                    {sheet_label(sketch.solution.floor, sheet, sketch.language)}, inked(ink, 1.8),
                                    Rank::result, spots_beside(diagonal, {}));
        label.room = std::max(diagonal.length(), unit::m(1));
        label.short_lines = {sheet_name(sheet.mark)};
        label.source = sheet.steel.node;
    }
}

} // namespace lajedo
