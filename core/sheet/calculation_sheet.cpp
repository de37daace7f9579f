#include "core/drawing/plan.hpp"
#include "core/sheet/chapters.hpp"
#include "core/sheet/pages.hpp"
#include "core/sheet/schedule.hpp"

namespace lajedo {
namespace {

Report report_of(const Solution& solution, const Text& title, Composer& composer) {
    const TitleBlock& block = solution.floor.title_block;
    const auto line = [](std::vector<std::string> parts) {
        std::erase(parts, "");
        return listed(parts, parts.size(), "  ·  ");
    };
    const std::string revision =
        block.revision.empty() ? "" : composer.language(phrase("Revision %1").with(block.revision));
    return {composer.language(title), line({block.job, block.client}),
            line({block.engineer, block.registration, block.date, revision}), composer.language,
            std::move(composer.blocks)};
}

/// At the first round scale that fits half a page or so. Labels that find no room are left out, as on a screen.
void write_plan(SheetWriter& sheet, View view) {
    const Box floor = bounds(sheet.solution.floor);
    if (floor.empty()) {
        return;
    }
    const double needed = std::max(ratio(floor.width(), text_area.x - unit::mm(view == View::formwork ? 42 : 30)),
                                   ratio(floor.height(), unit::mm(170)));
    const double step = needed < 150 ? 25 : 50;
    for (double scale = std::max(50.0, step * std::ceil(needed / step));; scale *= 2) {
        Figure figure = sheet.figure(draw_plan(sheet.solution, view, sheet.language, scale), scale, false);
        if ((figure.size.x <= text_area.x + unit::mm(16) && figure.size.y <= unit::mm(235)) || scale > 1e6) {
            sheet.heading(3, Text("%1, 1:%2").with(view_title(view), brief(scale, unit::none)));
            sheet.blocks.emplace_back(std::move(figure));
            sheet.paragraph(view_caption(view), Ink::faint);
            return;
        }
    }
}

void write_balance(SheetWriter& sheet) {
    const Forces& forces = sheet.solution.forces;
    sheet.chapter(phrase("Balance of loads and reactions"));
    Table table{{"", sheet.column(phrase("Load on the floor"), unit::kN),
                 sheet.column(phrase("On the columns"), unit::kN), sheet.column(phrase("Difference"), unit::kN)},
                {}};
    const auto add = [&](const Text& name, Force applied, Force carried) {
        table.rows.push_back({sheet.cell(name), sheet.cell(measure(applied, unit::kN)),
                              sheet.cell(measure(carried, unit::kN)),
                              sheet.cell(measure(applied - carried, unit::kN))});
    };
    add(phrase("Dead"), forces.applied.dead.value, forces.carried.dead.value);
    add(phrase("Live"), forces.applied.live.value, forces.carried.live.value);
    sheet.blocks.emplace_back(std::move(table));
    if (sheet.full()) {
        sheet.passages({}, Chapter::balance, Chapter::balance);
    }
}

void write_columns(SheetWriter& sheet) {
    sheet.chapter(phrase("Columns"));
    sheet.results(ResultKind::columns);
    if (sheet.full()) {
        sheet.passages({}, Chapter::reactions, Chapter::reactions);
        for (int column = 0; column < std::ssize(sheet.solution.forces.columns); ++column) {
            if (sheet.solution.forces.columns[column].solved) {
                sheet.heading(3, owner_title(sheet.solution, {Owner::Kind::column, column}));
                sheet.passages({Owner::Kind::column, column});
            }
        }
    }
}

void write_schedule(Composer& composer, const Solution& solution) {
    for (TitledTable& part : schedule_tables(solution, composer)) {
        composer.blocks.emplace_back(Heading{2, part.title});
        composer.blocks.emplace_back(std::move(part.table));
    }
}

} // namespace

Text owner_title(const Solution& solution, Owner owner) {
    switch (owner.kind) {
    case Owner::Kind::panel: return phrase("Slab %1").with(solution.layout.panels[owner.index].name);
    case Owner::Kind::support:
        return phrase("Support %1").with(seam_title(solution.layout, solution.layout.seams[owner.index]));
    case Owner::Kind::wall: return phrase("Wall %1").with(solution.floor.walls[owner.index].name);
    case Owner::Kind::beam: return phrase("Beam %1").with(solution.floor.beams[owner.index].name);
    case Owner::Kind::column: return phrase("Column %1").with(solution.floor.columns[owner.index].name);
    case Owner::Kind::project: break;
    }
    return phrase("The whole floor");
}

Report calculation_sheet(const Solution& solution, const Language& language, const TextWidth& width_of,
                         const Progress& progress) {
    SheetWriter sheet(solution, language, width_of, progress);
    write_front_page(sheet);
    if (solution.analysed()) {
        write_assumptions(sheet);
        sheet.chapter(phrase("Key plans"));
        for (const View view : {View::formwork, View::loads, View::moments}) {
            write_plan(sheet, view);
        }
        write_slabs(sheet);
        write_supports(sheet);
        write_beams(sheet);
        write_columns(sheet);
        write_balance(sheet);
        sheet.chapter(phrase("Bars and quantities"));
        write_schedule(sheet, solution);
    }
    sheet.chapter(phrase("Checks, warnings and notes"));
    write_problems(sheet, Severity::note);
    sheet.paragraph(phrase("Calculated with Lajedo. The responsible engineer must check these results."), Ink::faint);
    return report_of(solution, sheet.full() ? phrase("Calculation sheet") : phrase("Summary of the calculation"),
                     sheet);
}

Report schedule_report(const Solution& solution, const Language& language, const TextWidth& width_of) {
    Composer composer(language, width_of);
    if (const auto [verdict, bad] = verdict_on(solution.problems); bad) {
        composer.paragraph(verdict, Ink::failure, true);
    }
    write_schedule(composer, solution);
    return report_of(solution, phrase("Bar schedule"), composer);
}

} // namespace lajedo
