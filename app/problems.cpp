#include "app/commands.hpp"
#include "core/sheet/result_tables.hpp"
#include "core/solve/like_problems.hpp"
#include "ui/language/words.hpp"

#include <iostream>

namespace lajedo {

void print_findings(const Problems& problems, Severity least) {
    for (const LikeProblems& group : like_problems(problems)) {
        if (const Severity severity = group.first().severity; severity >= least && severity != Severity::refusal) {
            std::cout << ui_language()(severity_title(severity)) << ": " << group.line(ui_language()) << '\n';
        }
    }
}

void print_verdict(const Verdict& verdict) {
    std::cout << '\n' << ui_language()(verdict.line()) << '\n';
}

int report(const Problems& problems) {
    for (const Problem& problem : problems) {
        if (problem.severity == Severity::refusal) {
            std::cerr << "lajedo: " << ui_language()(problem.text) << '\n';
        }
    }
    return exit_status(problems);
}

} // namespace lajedo
