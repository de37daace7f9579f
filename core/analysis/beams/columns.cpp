#include "core/analysis/beams/columns.hpp"

namespace lajedo {
namespace {

using unit::kN;

Term<double> live_load_floors(const Floor& floor, const DesignCode& code, const Steps& steps, Problems& problems) {
    std::vector<ElementIndex> unreducible;
    const bool reduced = code.floors_of_live_load({}, floor.settings.floors).value < floor.settings.floors;
    for (int index = 0; index < std::ssize(floor.slabs) && reduced; ++index) {
        const Room* room = find_room(floor.slabs[index].room);
        if (floor.slabs[index].use == Use::storage || (room != nullptr && !room->reducible)) {
            unreducible.push_back({ElementKind::slab, index});
        }
    }
    if (unreducible.empty()) {
        return code.floors_of_live_load(steps, floor.settings.floors);
    }
    problems.push_back(
        problem_about(floor, unreducible, Severity::note, "no-live-load-reduction",
                      phrase("The live load on the columns is not reduced, because the use of %1 does not allow it.")));
    return steps.given(phrase("Floors of live load, not reduced"), "n_q", unit::none, floor.settings.floors);
}

std::vector<bool> solved_columns(const Floor& floor, const Layout& layout, const Forces& forces) {
    std::vector<bool> solved(floor.columns.size(), false);
    for (const int column : layout.framing.junction_columns) {
        if (column >= 0) {
            solved[column] = true;
        }
    }
    for (const Panel& panel : layout.panels) {
        std::ranges::for_each(panel.columns, [&](int column) { solved[column] = !panel.refused(); });
    }
    for (const BeamLine& line : layout.framing.lines) {
        for (const BeamNode& beam_node : line.nodes) {
            if (const int column = layout.framing.junction_columns[beam_node.junction];
                column >= 0 && !forces.beams[line.beams[0]].solved) {
                solved[column] = false;
            }
        }
    }
    return solved;
}

/// What the mesh puts on a column besides the beams' forces comes straight from the slabs.
void add_from_mesh(const ColumnResponse& response, bool built_in, const Steps& steps, DeadAndLive<Sum<Force>>& sums,
                   ColumnForces& column) {
    sums.dead.add(steps.given(phrase("Dead load straight from the slabs"), "G_s", kN,
                              response.force.dead - sums.dead.total().value));
    sums.live.add(steps.given(phrase("Live load straight from the slabs"), "Q_s", kN,
                              response.force.live - sums.live.total().value));
    column.design = response.design;
    column.extremes = response.moments;
    if (built_in) {
        const auto larger = [&](int axis) {
            const Moment moment = std::max(-response.moments.at(axis)[0], response.moments.at(axis)[1]);
            return moment < unit::kNm(1e-6) ? Moment{} : moment;
        };
        column.moments = {steps.given(phrase("Design moment, bending it along x"), "M_x", unit::kNm, larger(0)),
                          steps.given(phrase("Design moment, bending it along y"), "M_y", unit::kNm, larger(1))};
    }
}

} // namespace

void load_columns(const Floor& floor, const Layout& layout, const std::vector<ColumnResponse>& direct,
                  const DesignCode& code, const Steps& steps, Forces& forces, Problems& problems) {
    const std::vector<bool> solved = solved_columns(floor, layout, forces);
    std::vector<DeadAndLive<Sum<Force>>> sums(floor.columns.size());
    for (const BeamForces& beam : forces.beams) {
        for (const BeamPoint& support : beam.supports) {
            if (support.column >= 0) {
                sums[support.column].dead.add({support.force.dead, support.source});
                sums[support.column].live.add({support.force.live, support.live_source});
            }
        }
    }
    const bool several = floor.settings.floors > 1;
    const Steps general = several ? steps.passage({}, Chapter::reactions, phrase("Several floors")) : Steps{};
    const auto floors = general.given(phrase("Floors like this one"), "n", unit::none, floor.settings.floors);
    const auto live_floors = live_load_floors(floor, code, general, problems);

    DeadAndLive<Force> total;
    std::vector<ElementIndex> lifted;
    forces.columns.resize(floor.columns.size());
    for (int index = 0; index < std::ssize(floor.columns); ++index) {
        if (!solved[index]) {
            continue;
        }
        const Steps own = steps.passage({Owner::Kind::column, index}, Chapter::loads, {});
        ColumnForces& column = forces.columns[index];
        column.solved = true;
        if (!direct.empty() && direct[index].held) {
            add_from_mesh(direct[index], floor.settings.column_supports == ColumnSupports::built_in, own, sums[index],
                          column);
        }
        column.floor = {own.let(phrase("Dead load"), "G", kN, sums[index].dead.total()),
                        own.let(phrase("Live load"), "Q", kN, sums[index].live.total())};
        // Loads that cancel leave a trace of rounding, which the sheet would print.
        column.floor.live.value = magnitude(column.floor.live.value) < kN(1e-9) ? Force{} : column.floor.live.value;
        column.all_floors = column.floor;
        if (several) {
            column.all_floors = {
                own.let(phrase("Dead load of all floors"), "G_n", kN, floors * column.floor.dead),
                own.let(phrase("Live load of all floors"), "Q_n", kN, live_floors * column.floor.live)};
        }
        total += {column.floor.dead.value, column.floor.live.value};
        if (column.floor.dead.value + std::min(column.floor.live.value, Force{}) < kN(-0.05)) {
            lifted.push_back({ElementKind::column, index});
        }
    }
    if (!lifted.empty()) {
        problems.push_back(problem_about(floor, lifted, Severity::warning, "uplift",
                                         phrase("The floor pulls %1 upwards. Anchor it there, or change the spans.")));
    }
    const Steps balance = steps.passage({}, Chapter::balance, phrase("Reactions"));
    forces.carried = {balance.given(phrase("Dead load on all columns"), "G_col", kN, total.dead),
                      balance.given(phrase("Live load on all columns"), "Q_col", kN, total.live)};
    const Force applied = forces.applied.dead.value + forces.applied.live.value;
    const Force missing =
        magnitude(forces.applied.dead.value - total.dead) + magnitude(forces.applied.live.value - total.live);
    if (!any_at_least(problems, Severity::refusal) && !(missing <= 1e-3 * applied + kN(1e-6))) {
        problems.push_back({Severity::refusal,
                            "out-of-balance",
                            {},
                            bounds(floor),
                            phrase("The columns carry %1, but the load on the floor is %2. Do not use these results; "
                                   "look for elements that nearly coincide.")
                                .with(measure(total.dead + total.live, kN), measure(applied, kN))});
    }
}

} // namespace lajedo
