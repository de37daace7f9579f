#include "app/arguments.hpp"
#include "app/commands.hpp"
#include "core/io/results_file.hpp"
#include "core/sheet/comparison_chapter.hpp"
#include "ui/document/files.hpp"
#include "ui/language/words.hpp"

#include <iostream>

namespace lajedo {

int run_compare(const QStringList& words) {
    Arguments arguments(phrase("Solves a floor by every method that applies, and sets the results side by side."));
    arguments.takes_file();
    arguments.flag("json", phrase("Print the results as JSON."));
    if (!arguments.parse(words)) {
        return 0;
    }
    const Floor floor = load_project(arguments.file());
    write_as_in(floor);
    const Solution solution = solve(floor);
    const Comparison comparison = compare(floor, {}, &solution);
    if (arguments.has("json")) {
        std::cout << write_results(comparison, {});
    } else if (!comparison.methods.empty()) {
        Composer composer(ui_language(), {});
        write_comparison(composer, comparison);
        print_blocks(composer.blocks);
        print_verdict(verdict_on(solution, &comparison));
    }
    return report(comparison.problems);
}

} // namespace lajedo
