#include "app/arguments.hpp"
#include "app/commands.hpp"
#include "core/io/results_file.hpp"
#include "core/sheet/result_tables.hpp"
#include "ui/document/files.hpp"
#include "ui/language/words.hpp"

#include <iostream>

namespace lajedo {
namespace {

void print_table(const ResultTable& table) {
    std::vector<QStringList> lines(2);
    for (const auto& [name, in] : table.headings()) {
        lines[0] << words(name);
        lines[1] << words(in);
    }
    for (int row = 0; row < table.row_count(); ++row) {
        std::ranges::transform(table.row(row).cells, std::back_inserter(lines.emplace_back()),
                               [](const ResultCell& cell) { return qstring(cell.text); });
    }
    for (qsizetype column = 0; column < lines[0].size(); ++column) {
        const qsizetype width =
            std::ranges::max(lines, {}, [&](const QStringList& line) { return line[column].size(); })[column].size();
        for (QStringList& line : lines) {
            line[column] = column == 0 ? line[column].leftJustified(width) : line[column].rightJustified(width);
        }
    }
    std::cout << '\n' << ui_language()(table.title()) << '\n';
    for (const QStringList& line : lines) {
        std::cout << "  " << line.join("  ").toStdString() << '\n';
    }
}

void print_summary(const Solution& solution) {
    const Language& language = ui_language();
    if (!solution.analysed()) {
        return;
    }
    std::cout << solution.code->basis().title << ", " << solution.floor.concrete << ", " << solution.floor.steel
              << '\n';
    for (const ResultKind kind : all_result_kinds) {
        if (const ResultTable table(solution, kind, language); table.row_count() > 0) {
            print_table(table);
        }
    }
    std::cout << '\n';
    if (!any_at_least(solution.problems, Severity::refusal)) {
        const Quantities& quantities = solution.detailing.quantities;
        std::cout << language(
                         phrase(
                             "Load on the floor: %1 dead, %2 live. Slabs: %3 of steel, %4 of concrete, %5 of formwork.")
                             .with(measure(solution.forces.applied.dead.value, unit::kN, 1),
                                   measure(solution.forces.applied.live.value, unit::kN, 1),
                                   measure(quantities.steel, unit::kg, 0), measure(quantities.concrete, unit::m3),
                                   measure(quantities.formwork, unit::m2, 1)))
                  << '\n';
    }
    print_findings(solution.problems);
}

} // namespace

int run_design(const QStringList& words) {
    Arguments arguments(phrase("Analyses, designs and details a floor."));
    arguments.takes_file();
    arguments.flag("json", phrase("Print the results as JSON."));
    arguments.option("method", "M", phrase("Use this method instead of the file's."));
    if (!arguments.parse(words)) {
        return 0;
    }
    Floor floor = load_project(arguments.file());
    floor.settings.method = arguments.choice("method", floor.settings.method);
    show_forces_in(floor.settings.forces);
    const Solution solution = solve(std::move(floor));
    if (arguments.has("json")) {
        std::cout << write_results(solution, {});
    } else {
        print_summary(solution);
    }
    return report(solution.problems);
}

} // namespace lajedo
