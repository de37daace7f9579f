#include "core/drawing/line_diagrams.hpp"
#include "core/drawing/plan.hpp"
#include "core/drawing/section.hpp"
#include "core/sheet/chapters.hpp"
#include "core/sheet/pages.hpp"

namespace lajedo {
namespace {

void write_mesh_summary(SheetWriter& sheet, const MeshSummary& mesh) {
    Table table;
    const auto add = [&](const Text& name, const Text& value) {
        table.rows.push_back({sheet.cell(name), sheet.cell(value)});
    };
    add(phrase("Distance between nodes"), phrase("up to %1").with(measure(mesh.size, unit::m)));
    add(phrase("Nodes"), Text("%1").with(mesh.nodes));
    add(phrase("Unknowns"), Text("%1").with(mesh.unknowns));
    add(phrase("Cases of live load"), Text("%1").with(mesh.live_cases));
    add(phrase("First natural frequency"), Text("%1").with(measure(mesh.frequency.value, unit::Hz)));
    sheet.blocks.emplace_back(std::move(table));
    sheet.passages({}, Chapter::deflection, Chapter::deflection);
}

} // namespace

void write_plan(SheetWriter& sheet, View view, const Text& title, Length height, const PlanOptions& options) {
    const Box floor = bounds(sheet.solution.floor);
    if (floor.empty()) {
        return;
    }
    const double needed = std::max(ratio(floor.width(), text_area.x - unit::mm(view == View::formwork ? 42 : 30)),
                                   ratio(floor.height(), height));
    const double step = needed < 150 ? 25 : 50;
    for (double scale = std::max(50.0, step * std::ceil(needed / step));; scale *= 2) {
        Drawing plan = draw_plan(sheet.solution, view, sheet.language, scale, options);
        const std::optional<Legend> legend = plan.legend;
        Figure figure = sheet.figure(std::move(plan), scale, false);
        if ((figure.size.x > text_area.x + unit::mm(16) || figure.size.y > unit::mm(235)) && scale <= 1e6) {
            continue;
        }
        sheet.heading(3, Text("%1, 1:%2").with(title, brief(scale, unit::none)));
        if (legend) {
            // In one figure with its map, so that no page break parts them.
            Figure both = sheet.figure(draw_legend(*legend));
            const Length width = std::max(both.size.x, figure.size.x);
            Figure whole{{}, {width, both.size.y + figure.size.y + unit::mm(1)}};
            paste(whole.drawing, both.drawing, {(width - both.size.x) / 2.0, {}});
            paste(whole.drawing, figure.drawing, {(width - figure.size.x) / 2.0, both.size.y + unit::mm(1)});
            figure = std::move(whole);
        }
        sheet.blocks.emplace_back(std::move(figure));
        return;
    }
}

void write_key_plans(SheetWriter& sheet) {
    sheet.chapter(phrase("Key plans"));
    for (const View view : {View::formwork, View::loads, View::moments}) {
        write_plan(sheet, view, view_title(view), unit::mm(170));
        sheet.paragraph(view_caption(view), Ink::faint);
    }
}

void write_maps(SheetWriter& sheet) {
    const Solution& solution = sheet.solution;
    if (!has_fields(solution)) {
        return;
    }
    sheet.chapter(phrase("Mesh and maps"));
    if (solution.forces.mesh) {
        write_mesh_summary(sheet, *solution.forces.mesh);
    } else {
        sheet.paragraph(phrase("These show the panels that are solved alone by plate elements, before compatibility."));
    }
    sheet.paragraph(view_caption(View::maps), Ink::faint);
    for (const MapKind kind : all_maps) {
        if (sheet.full() || kind == MapKind::mx || kind == MapKind::my || kind == MapKind::deflection) {
            const bool mesh = kind == MapKind::deflection;
            write_plan(sheet, View::maps, mesh ? phrase("%1, with the mesh").with(map_title(kind)) : map_title(kind),
                       unit::mm(92), {BarsShown::all, kind, mesh});
        }
    }
    for (const Cut& cut : cuts_to_draw(solution)) {
        if (Drawing diagrams = draw_line_diagrams(solution, cut, sheet.language, {unit::mm(164), unit::mm(36)}, true);
            !diagrams.shapes.empty()) {
            sheet.heading(3, phrase("Along cut %1–%1").with(cut.name));
            sheet.blocks.emplace_back(sheet.figure(std::move(diagrams), 1, false));
        }
    }
}

} // namespace lajedo
