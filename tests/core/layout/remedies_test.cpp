#include "core/model/ids.hpp"
#include "tests/support/built_floors.hpp"
#include "tests/support/untidy_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

using testing::HasSubstr;
using unit::cm;

Solver solver_of(const Solution& solution, int panel) {
    return solution.layout.panels.at(panel).analysis.solver;
}

TEST(BeyondTheTables, APanelOnAColumnIsMeshedAloneAndItsNeighbourKeepsTheTables) {
    Floor floor = grid_floor({4, 7}, {6});
    floor.slabs[1].thickness = cm(16);
    add_column(floor, 7.5, 3);
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    EXPECT_EQ(solver_of(solution, 0), Solver::tables);
    EXPECT_EQ(solver_of(solution, 1), Solver::mesh_alone);
    // A prop at the centre of a simply supported square takes 0.35 of the load, and a wide one a little more.
    EXPECT_NEAR(kn(solution.forces.columns.back().floor.live()) / (2 * 42), 0.35, 0.05);
    EXPECT_EQ(solution.design.columns.size(), 1U) << "its punching is checked";
}

TEST(BeyondTheTables, ThatPanelTakesTheWholeFloorWithItIfItsLoadMustBePatterned) {
    Floor floor = by_eurocode(grid_floor({4, 7}, {6}));
    add_column(floor, 7.5, 3);
    EXPECT_THAT(problem_text(solve(floor), "method-changed"), HasSubstr("patterned"));
}

TEST(BeyondTheTables, ABeamThatEndsInsideASlabHoldsItOnlyIfAColumnHoldsThatEnd) {
    Floor floor = grid_floor({4, 7}, {6});
    add_beam(floor, 7.5, 0, 7.5, 3);
    add_column(floor, 7.5, 0);
    const Solution loose = solve(floor);
    ASSERT_EQ(complaints(loose), "");
    EXPECT_EQ(solver_of(loose, 1), Solver::whole_floor);
    add_column(floor, 7.5, 3);
    const Solution held = solve(floor);
    ASSERT_EQ(complaints(held), "");
    EXPECT_EQ(solver_of(held, 0), Solver::tables);
    EXPECT_EQ(solver_of(held, 1), Solver::mesh_alone);
}

TEST(BeyondTheTables, AnEdgeWithABeamUnderPartOfItIsMeshedAlone) {
    Floor floor = grid_floor({4, 5}, {5});
    floor.beams.back().to.y = unit::m(3);
    add_column(floor, 9, 3);
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    EXPECT_EQ(solver_of(solution, 0), Solver::tables);
    EXPECT_EQ(solver_of(solution, 1), Solver::mesh_alone);
    EXPECT_EQ(std::ranges::count_if(solution.layout.panels[1].sides, &Side::free), 1);
}

struct Fault {
    const char* code;
    void (*make)(Floor&);
};

TEST(Remedies, TheFirstButtonOfEachRefusalMendsIt) {
    const std::vector<Fault> faults{
        {"beams-overlap", [](Floor& floor) { add_beam(floor, 4, 5, 4, 0); }},
        {"beams-overlap", [](Floor& floor) { add_beam(floor, 7, 0, 9, 0); }},
        {"columns-overlap", [](Floor& floor) { add_column(floor, 4.05, 0); }},
        {"slabs-overlap", [](Floor& floor) { add_slab(floor, 0, 0, 4, 5); }},
        {"no-support", [](Floor& floor) { add_slab(floor, 20, 0, 24, 5); }},
        {"no-columns", [](Floor& floor) { floor.columns.clear(); }},
        {"no-length", [](Floor& floor) { add_beam(floor, 2, 2, 2, 2.01); }},
        {"wall-unsupported", [](Floor& floor) { add_wall(floor, 6, 2, 10, 2, 3); }},
        {"load-unsupported", [](Floor& floor) { floor.point_loads.push_back({"F1", point_m(20, 0)}); }},
        {"edge-off-axis", [](Floor& floor) { floor.slabs[0].outline[0].x = floor.slabs[0].outline[3].x = cm(14); }},
        {"edge-without-beam", [](Floor& floor) { add_slab(floor, 0, -1, 4, 0).edges[0] = Support::simple; }},
        {"unstable",
         [](Floor& floor) {
             add_beam(floor, 20, 0, 24, 0);
             add_column(floor, 20, 0);
         }},
        {"unstable", [](Floor& floor) { add_beam(floor, 2, 0, 2, 4.75); }},
    };
    for (const auto& [code, make] : faults) {
        Floor floor = grid_floor({4, 4}, {5});
        make(floor);
        give_ids(floor);
        const Solution solution = solve(floor);
        const Problem* problem = find_problem(solution, code);
        ASSERT_NE(problem, nullptr) << code;
        ASSERT_FALSE(problem->remedies.empty()) << code;
        problem->remedies.front().apply(floor);
        EXPECT_EQ(complaints(solve(floor)), "") << code;
    }
}

TEST(Remedies, SeveralDeletionsInARowEachTakeTheRightElement) {
    Floor floor = grid_floor({4, 4}, {5});
    add_slab(floor, 20, 0, 24, 5);
    add_slab(floor, 30, 0, 34, 5);
    add_slab(floor, 0, -1, 4, 0);
    give_ids(floor);
    const Solution solution = solve(floor);
    for (const Problem& problem : solution.problems) {
        if (problem.severity == Severity::refusal) {
            problem.remedies.at(0).apply(floor);
        }
    }
    ASSERT_EQ(floor.slabs.size(), 3U);
    EXPECT_EQ(floor.slabs.back().name, "L5");
}

} // namespace
} // namespace lajedo::test
