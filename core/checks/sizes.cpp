#include "core/checks/check.hpp"
#include "core/model/column_shapes.hpp"

namespace lajedo {

using unit::cm;

Coverage check_member_sizes(const FloorCheck& on) {
    const std::optional<MemberSizes> sizes = on.code.least_member_sizes();
    if (!sizes || (on.layout.framing.drawn_beams() == 0 && on.floor.columns.empty())) {
        return Coverage::not_needed();
    }
    const Length slack = unit::mm(0.01);
    std::vector<ElementIndex> narrow;
    std::vector<ElementIndex> exceptional;
    std::vector<ElementIndex> small;
    for (int index = 0; index < on.layout.framing.drawn_beams(); ++index) {
        if (const Length width = on.floor.beams[index].width + slack; width < sizes->beam_width) {
            (width < sizes->exceptional_beam_width ? narrow : exceptional).push_back({ElementKind::beam, index});
        }
    }
    for (int index = 0; index < std::ssize(on.floor.columns); ++index) {
        const Column& column = on.floor.columns[index];
        if (least_side(column) + slack < sizes->column_side || area(column.core()) * (1 + 1e-6) < sizes->column_area) {
            small.push_back({ElementKind::column, index});
        }
    }
    const auto report = [&](const std::vector<ElementIndex>& members, Severity severity, const Text& text,
                            const auto&... values) {
        if (!members.empty()) {
            Problem problem = problem_about(on.floor, members, severity, "member-size", Text("%1"));
            problem.text = text.with(problem.text, values...);
            on.problems.push_back(std::move(problem));
        }
    };
    report(narrow, Severity::failure, phrase("%1: a beam must be at least %2 wide (%3)."), brief(sizes->beam_width, cm),
           sizes->beam_clause);
    report(exceptional, Severity::warning,
           phrase("%1: a beam under %2 wide is allowed only where its bars fit and its concrete can be vibrated (%3)."),
           brief(sizes->beam_width, cm), sizes->beam_clause);
    report(small, Severity::failure, phrase("%1: a column needs sides of at least %2 and a section of %3 (%4)."),
           brief(sizes->column_side, cm), brief(sizes->column_area, unit::cm2), sizes->column_clause);
    return Coverage::made();
}

Coverage check_conduits(const PanelCheck& on) {
    if (!on.panel.ribs || !on.slab.ribs || on.slab.ribs->conduit <= Length{}) {
        return Coverage::not_needed();
    }
    const Steps steps = on.passage(Chapter::shear, phrase("Conduits in the topping"));
    const auto needed = on.code.topping_over_conduits(steps, steps.known("ø_c", unit::mm, on.slab.ribs->conduit),
                                                      on.slab.ribs->conduit_layout);
    if (!steps.check(phrase("Topping thick enough"), needed, on.panel.ribs->topping)) {
        on.fail("conduits", phrase("With its conduits, %1 needs a topping of at least %2, but has %3."),
                brief(needed.value, cm, 1), brief(on.panel.ribs->topping.value, cm, 1));
    }
    return Coverage::made();
}

Coverage check_cross_ribs(const PanelCheck& on) {
    if (!on.panel.ribs || !on.code.cross_rib_gap({}, {on.panel.thickness.value})) {
        return Coverage::not_needed();
    }
    const Steps steps = on.passage(Chapter::shear, phrase("Cross ribs"));
    const auto limit = on.code.cross_rib_gap(steps, on.panel.thickness).value();
    const RibSection& ribs = *on.panel.ribs;
    Length gap = ribs.spacing.value - ribs.width.value;
    if (const auto axis = on.panel.rib_axis) {
        gap = on.panel.rectangular ? on.panel.clear(*axis).length() : on.panel.size[*axis];
    }
    if (gap <= limit.value * (1 + 1e-9)) {
        steps.check(phrase("Cross ribs close enough"), steps.known("s_t", unit::m, gap), limit);
        return Coverage::made();
    }
    on.problems.push_back(panel_problem(on.panel, Severity::warning, "cross-rib",
                                        phrase("The ribs of %1 need cross ribs no more than %2 apart. Add %3 to the "
                                               "drawings, and their weight to the dead load."),
                                        measure(limit.value, unit::m),
                                        static_cast<int>(std::ceil(ratio(gap, limit.value))) - 1));
    return Coverage::left_out(phrase("The cross ribs that %1 needs are not designed or drawn."));
}

} // namespace lajedo
