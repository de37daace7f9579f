#include "core/layout/stages.hpp"

namespace lajedo {

void warn_of_idle_columns(const Floor& floor, const Layout& layout, Problems& problems) {
    std::vector<bool> used = layout.framing.under_a_beam;
    for (const Panel& panel : layout.panels) {
        std::ranges::for_each(panel.columns, [&](int column) { used[column] = true; });
    }
    Selection refused;
    for (const Problem& problem : problems) {
        if (problem.severity == Severity::refusal) {
            refused.insert(problem.elements.begin(), problem.elements.end());
        }
    }
    for (int column = 0; column < std::ssize(used); ++column) {
        const Column& own = floor.columns[column];
        if (layout.framing.under_a_beam[column] && own.head) {
            problems.push_back(problem_about(floor, {{ElementKind::column, column}}, Severity::warning, "head-unused",
                                             phrase("%1 carries a beam, so its head is left out.")));
        }
        if (!used[column] && !refused.contains({ElementKind::column, column})) {
            problems.push_back(problem_about(floor, {{ElementKind::column, column}}, Severity::warning, "idle-column",
                                             phrase("No beam rests on %1. Move it under a beam, or delete it.")));
        }
    }
}

} // namespace lajedo
