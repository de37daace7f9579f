#include "core/edit/first_thickness.hpp"
#include "tests/support/floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

/// Lower, right, upper and left: F fixed, S simple, - free.
std::string edges_of(const Solution& solution, int panel) {
    std::string letters;
    for (const Side& side : solution.layout.panels.at(panel).sides) {
        letters += std::string_view("FS-").at(static_cast<std::size_t>(side.support));
    }
    return letters;
}

TEST(Layout, TheFirstDepthIsThatOfPinheirosExample) {
    const Solution solution = solve(grid_floor({2.91, 3}, {3.91, 3}));
    EXPECT_NEAR(unit::cm.of(first_depth(solution.layout.panels[0]).value_or(Length{})), 6.3, 0.05);
}

TEST(Layout, FindsContinuityAndVoids) {
    Floor floor = grid_floor({4, 4}, {3, 3});
    floor.slabs.pop_back();
    const Solution solution = solve(floor);
    EXPECT_EQ(edges_of(solution, 0), "SFFS");
    EXPECT_EQ(edges_of(solution, 1), "SSSF");
    EXPECT_EQ(edges_of(solution, 2), "FSSS");
}

TEST(Layout, AnEdgeIsFixedFromTwoThirdsOfContinuity) {
    for (const auto& [length, expected] : {std::pair{4.0, "SFSS"}, std::pair{3.9, "SSSS"}}) {
        Floor floor = grid_floor({4, 3}, {6});
        add_beam(floor, 4, length, 7, length);
        floor.slabs.pop_back();
        add_slab(floor, 4, 0, 7, length);
        const Solution solution = solve(floor);
        EXPECT_EQ(edges_of(solution, 0), expected);
        EXPECT_EQ(edges_of(solution, 1), "SSSF");
    }
}

TEST(Layout, ADroppedSlabGivesNoContinuity) {
    Floor floor = grid_floor({4, 4}, {5});
    floor.slabs[1].level = unit::cm(-30);
    const Solution solution = solve(floor);
    EXPECT_EQ(edges_of(solution, 0), "SSSS");
    EXPECT_THROW(joint_index(solution, "L1/L2"), std::out_of_range);
}

TEST(Layout, OverridesGoByTheOutlinesOwnEdges) {
    Floor floor = grid_floor({4, 4}, {5});
    std::ranges::reverse(floor.slabs[0].outline); // upper, right, lower, left
    floor.slabs[0].edges = {{1, Support::simple}, {0, Support::fixed}};
    const Solution solution = solve(floor);
    EXPECT_EQ(edges_of(solution, 0), "SSFS");
    EXPECT_THAT(problem_text(solution, "beam-torsion"), HasSubstr("V2"));
}

TEST(Layout, ABeamAcrossASlabSplitsIt) {
    Floor floor = grid_floor({8}, {5});
    add_beam(floor, 3, 0, 3, 5);
    add_beam(floor, 3, 2, 8, 2);
    const Solution solution = solve(floor);
    ASSERT_EQ(solution.layout.panels.size(), 3U);
    EXPECT_EQ(solution.layout.panels[0].name, "L1a");
    EXPECT_EQ(edges_of(solution, 0), "SFSS");
    EXPECT_EQ(edges_of(solution, 1), "FSSF");
    EXPECT_EQ(edges_of(solution, 2), "SSFF");
}

TEST(Layout, EffectiveSpanAddsTheLesserOfHalfTheSupportAndPartOfTheThickness) {
    Floor floor = grid_floor({4}, {5});
    floor.settings.spans = Spans::effective;
    EXPECT_NEAR(in_cm(solve(floor).layout.panels[0].lx), 380 + 2 * 3.6, 1e-6);
    floor.slabs[0].thickness = unit::cm(40);
    EXPECT_NEAR(in_cm(solve(floor).layout.panels[0].lx), 400, 1e-6);
}

TEST(Layout, ABeamJustShortOfAnAxisOrAFaceIsJoinedWithANote) {
    for (const double gap : {0.003, 0.11}) {
        Floor floor = grid_floor({4, 4}, {5});
        std::erase_if(floor.columns, [](const Column& column) { return column.at.x == unit::m(4); });
        floor.beams[3].to.y -= unit::m(gap);
        const Solution solution = solve(floor);
        EXPECT_EQ(complaints(solution), "");
        EXPECT_THAT(problem_text(solution, "beam-joined"), AllOf(HasSubstr("V4"), HasSubstr("V2")));
        EXPECT_EQ(edges_of(solution, 0), "SFSS");
        EXPECT_EQ(solution.forces.beams[1].points.size(), 1U);
    }
}

TEST(Layout, AWiderGapIsPointedAt) {
    Floor floor = grid_floor({4, 4}, {5});
    std::erase_if(floor.columns, [](const Column& column) { return column.at.x == unit::m(4); });
    floor.beams[3].to.y = unit::m(4.75);
    const Solution solution = solve(floor);
    EXPECT_EQ(exit_status(solution.problems), 2);
    ASSERT_NE(find_problem(solution, "unstable"), nullptr);
    EXPECT_TRUE(find_problem(solution, "unstable")->place.grown(tolerance).holds(point_m(4, 4.9)));
    EXPECT_THAT(problem_text(solution, "beam-gap"), HasSubstr("15 cm"));
}

TEST(Layout, ASlabThatJustMissesABeamsFaceIsNeverSilentlyFree) {
    for (const double off : {0.125, 0.145}) {
        Floor floor = grid_floor({4}, {5});
        floor.slabs.clear();
        add_slab(floor, off, 0, 4, 5);
        EXPECT_THAT(problem_text(solve(floor), "edge-off-axis"), AllOf(HasSubstr("L1"), HasSubstr("V3")));
    }
}

TEST(Layout, ABeamDrawnTwiceIsNamedAndLoadedOnce) {
    Floor floor = grid_floor({4}, {5});
    add_beam(floor, 4, 0, 0, 0);
    const Solution solution = solve(floor);
    EXPECT_THAT(problem_text(solution, "beams-overlap"), AllOf(HasSubstr("V1"), HasSubstr("V5")));
    EXPECT_EQ(solution.layout.panels[0].sides[0].bearings.size(), 1U);
    EXPECT_FALSE(solution.forces.columns[0].solved);
}

TEST(Layout, TheSameSlabTwiceIsRefused) {
    Floor floor = grid_floor({4}, {5});
    add_slab(floor, 0, 0, 4, 5);
    EXPECT_THAT(problem_text(solve(floor), "slabs-overlap"), HasSubstr("L1, L2"));
}

TEST(Layout, AFloorOnOneOrTwoColumnsIsUnstableAndHasNoNumbers) {
    for (const int columns : {1, 2}) {
        Floor floor = grid_floor({4}, {5});
        floor.columns.resize(columns);
        const Solution solution = solve(floor);
        EXPECT_THAT(problem_text(solution, "unstable"), AllOf(HasSubstr("unstable"), HasSubstr("V2")));
        EXPECT_TRUE(solution.layout.panels[0].refused());
        EXPECT_TRUE(solution.detailing.groups.empty());
    }
}

TEST(Layout, AFloorWithoutColumnsShowsItsSlabsAndBeamLoads) {
    Floor floor = grid_floor({4}, {5});
    floor.columns.clear();
    const Solution solution = solve(floor);
    EXPECT_EQ(exit_status(solution.problems), 2);
    EXPECT_FALSE(solution.detailing.groups.empty());
    EXPECT_FALSE(solution.forces.beams[0].loads.empty());
    EXPECT_FALSE(solution.forces.beams[0].solved);
}

TEST(Layout, WhatNoMethodCanTakeIsRefusedByName) {
    const auto refusal = [](auto change, std::string_view code) {
        Floor floor = grid_floor({6}, {5});
        change(floor);
        return problem_text(solve(floor), code);
    };
    EXPECT_THAT(refusal([](Floor& f) { f.point_loads = {{"F1", point_m(9, 9), unit::kN(1)}}; }, "load-unsupported"),
                HasSubstr("F1"));

    EXPECT_THAT(refusal([](Floor& f) { add_wall(f, 3, 2, 9, 2, 4); }, "wall-unsupported"), HasSubstr("3 m"));
    EXPECT_THAT(refusal([](Floor& f) { add_column(f, 0.05, 0); }, "columns-overlap"), HasSubstr("P1, P5"));
    EXPECT_THAT(refusal(
                    [](Floor& f) {
                        f.openings = {{"A1", {point_m(1, 1), point_m(3, 1), point_m(3, 4)}}};
                        add_wall(f, 0, 1.5, 5, 1.5, 4);
                    },
                    "wall-unsupported"),
                HasSubstr("W1"));
    EXPECT_THAT(refusal([](Floor& f) { add_slab(f, 0, -1, 6, 0).edges[0] = Support::simple; }, "edge-without-beam"),
                HasSubstr("L2"));
}

TEST(Layout, AFaultInOneSlabLeavesTheOthersTheirResults) {
    Floor floor = grid_floor({4, 4, 4}, {5});
    const double sound = kn(solve(floor).forces.panels[0].spans[0].moment);
    floor.slabs[2].thickness = unit::cm(0.12);
    const Solution solution = solve(floor);
    EXPECT_TRUE(solution.layout.panels[2].refused());
    EXPECT_DOUBLE_EQ(kn(solution.forces.panels[0].spans[0].moment), sound);
    EXPECT_NE(find_problem(solution, "neighbour-refused"), nullptr);
    EXPECT_TRUE(solution.forces.beams[2].solved);
    EXPECT_FALSE(solution.forces.beams[0].solved);
}

TEST(Layout, AFixedEdgeBesideAMuchThinnerSlabWarns) {
    Floor floor = grid_floor({4, 4}, {5});
    floor.slabs[0].thickness = unit::cm(14);
    EXPECT_EQ(find_problem(solve(floor), "thinner-neighbour"), nullptr);
    floor.slabs[0].thickness = unit::cm(15);
    EXPECT_THAT(problem_text(solve(floor), "thinner-neighbour"), HasSubstr("L1 is fixed to L2"));
}

TEST(Validation, NamesTheKeyAndTheLikelySlip) {
    const auto refusal = [](auto change) {
        Floor floor = grid_floor({4}, {5});
        change(floor);
        return complaints(solve(floor));
    };
    EXPECT_THAT(refusal([](Floor& f) { f.slabs[0].thickness = unit::cm(0.12); }),
                AllOf(HasSubstr("thickness_cm"), HasSubstr("metres")));
    EXPECT_THAT(refusal([](Floor& f) { f.slabs[0].thickness = unit::cm(120); }), HasSubstr("millimetres"));
    EXPECT_THAT(refusal([](Floor& f) { f.slabs[0].live = unit::kN_m2(-2); }),
                AllOf(HasSubstr("live"), HasSubstr("minus")));
    EXPECT_THAT(refusal([](Floor& f) { f.slabs[0].live = unit::kN_m2(150); }), HasSubstr("kgf"));
    EXPECT_THAT(refusal([](Floor& f) { f.slabs[0].depth = unit::cm(12); }), HasSubstr("depth_cm"));
    EXPECT_THAT(refusal([](Floor& f) { f = grid_floor({400}, {500}); }),
                AllOf(HasSubstr("outline"), HasSubstr("centimetres")));
    EXPECT_THAT(refusal([](Floor& f) { f.beams[1].name = "V1"; }), HasSubstr("two elements"));
    EXPECT_THAT(refusal([](Floor& f) { f.beams[0].to = f.beams[0].from; }), HasSubstr("V1"));
    EXPECT_THAT(refusal([](Floor& f) { std::swap(f.slabs[0].outline[0], f.slabs[0].outline[1]); }),
                HasSubstr("crosses itself"));
    EXPECT_THAT(refusal([](Floor& f) { f.slabs[0].edges[4] = Support::free; }), HasSubstr("edge 4"));
    EXPECT_THAT(refusal([](Floor& f) { f.concrete = "C15"; }), AllOf(HasSubstr("concrete"), HasSubstr("C20")));
}

TEST(Layout, ABeamThatCannotReachItsLowerSlabIsNamed) {
    Floor floor = grid_floor({4, 4}, {5});
    floor.slabs[1].level = unit::cm(-30);
    EXPECT_EQ(find_problem(solve(floor), "beam-levels"), nullptr);
    floor.slabs[1].level = unit::cm(-120);
    EXPECT_NE(problem_text(solve(floor), "beam-levels").find("L1 and, 120 cm lower, L2"), std::string::npos);
}

} // namespace
} // namespace lajedo::test
