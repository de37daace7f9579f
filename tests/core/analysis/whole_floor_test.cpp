#include "core/io/results_file.hpp"
#include "core/solve/comparison.hpp"
#include "tests/support/plates.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

using testing::HasSubstr;

/// Two 4 m spans of a 2 m strip with free sides. With Poisson's ratio zero they bend as a beam.
Floor two_span_strip(Method method) {
    Floor floor = bare_plate({{0, 0}, {4, 0}, {4, 2}, {0, 2}}, "FSFS", 0);
    floor.settings.method = method;
    floor.settings.mesh_size = unit::m(0.2);
    floor.slabs.push_back(floor.slabs[0]);
    floor.slabs[1].name = "L2";
    std::ranges::for_each(floor.slabs[1].outline, [](Point& p) { p.x += unit::m(4); });
    add_beam(floor, 8, 0, 8, 2).self_weight = false;
    for (const double x : {0, 4, 8}) {
        add_column(floor, x, 0);
        add_column(floor, x, 2);
    }
    return floor;
}

class BothEngines : public testing::TestWithParam<Method> {};

TEST_P(BothEngines, AStripIsAContinuousBeam) {
    const Solution solution = solve(two_span_strip(GetParam()));
    ASSERT_EQ(complaints(solution), "");
    EXPECT_NEAR(joint_moment(solution, "L1/L2"), 160.0 / 8, 0.2);
    EXPECT_NEAR(kn(solution.forces.panels[0].spans[0].moment), 160.0 * 9 / 128, 0.12);
    EXPECT_NEAR(kn_m(solution.forces.panels[0].edges[1].reaction.dead()), 40.0 * 5 / 8, 0.1);
    EXPECT_NEAR(kn_m(solution.forces.panels[0].edges[1].shear), 40.0 * 5 / 8, 0.5);
    EXPECT_NEAR(unit::kN_m.of(solution.forces.beams[0].loads.at(0).load.dead()), 50, 0.1);
    EXPECT_NEAR(unit::kNm.of(solution.forces.beams[0].sagging.value), 50.0 * 4 / 8, 0.25);
    // Hogging ends a quarter of the span from the support.
    EXPECT_NEAR(raw(solution.forces.support_lines[joint_index(solution, "L1/L2")].covered[0]), 1, 0.101);
}

TEST_P(BothEngines, ASimpleEdgeAndAStepAreHinges) {
    Floor released = two_span_strip(GetParam());
    released.slabs[0].edges[1] = Support::simple;
    Floor stepped = two_span_strip(GetParam());
    stepped.slabs[1].level = unit::cm(-30);
    for (const Floor& floor : {released, stepped}) {
        const Solution solution = solve(floor);
        EXPECT_NEAR(values_at(solution, 2, 1).mx, 20, 0.2);
        EXPECT_NEAR(values_at(solution, 6, 1).mx, 20, 0.2);
    }
}

TEST_P(BothEngines, PatternLoadingLoadsOneSpanAtATime) {
    Floor floor = two_span_strip(GetParam());
    std::ranges::for_each(floor.slabs, [](Slab& slab) { slab.live = unit::kN_m2(10); });
    const Solution solution = solve(floor);
    EXPECT_EQ(solution.forces.mesh->live_cases, 2);
    // The end reaction is 3/8 g l + 7/16 q l.
    const double reaction = 15 + 17.5;
    EXPECT_NEAR(kn(solution.forces.panels[0].spans[0].moment), reaction * reaction / 40, 0.27);
    EXPECT_NEAR(joint_moment(solution, "L1/L2"), 40, 0.4);
    floor.settings.pattern_loading = PatternLoading::off;
    EXPECT_NEAR(kn(solve(floor).forces.panels[0].spans[0].moment), 320.0 * 9 / 128, 0.23);
}

TEST_P(BothEngines, SlabsThatTouchWithNoBeamAreContinuous) {
    Floor floor = two_span_strip(GetParam());
    floor.beams.erase(floor.beams.begin());
    std::erase_if(floor.columns, [](const Column& column) { return column.at.x == unit::m(4); });
    std::ranges::for_each(floor.slabs, [](Slab& slab) { slab.thickness = unit::cm(35); });
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    EXPECT_NEAR(values_at(solution, 4, 1).mx, 80, 0.8);
    // The bottom bars are lapped across the joint.
    Interval covered{unit::m(1e3), {}};
    for (const BarGroup& group : solution.detailing.groups) {
        if (group.face == Face::bottom && group.role == BarRole::span && group.run.direction().x > 0.9) {
            (group.panel == 0 ? covered.to : covered.from) = group.panel == 0 ? group.run.to.x : group.run.from.x;
        }
    }
    EXPECT_GE(raw(covered.length()), 25 * 2 * 0.008);
}

TEST_P(BothEngines, ABuiltInColumnTakesItsShareOfABeamsMoment) {
    Floor floor;
    floor.settings.method = GetParam();
    floor.settings.gamma_g = 1;
    floor.settings.columns_above = false;
    Beam& beam = add_beam(floor, 0, 0, 6, 0);
    beam.self_weight = false;
    beam.dead = unit::kN_m(20);
    for (const double x : {0, 6}) {
        add_column(floor, x, 0).size_x = unit::cm(40);
    }
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    // By symmetry, with the beam rigid for a = 0.2 m inside each column and flexible over l = 5.6 m between them.
    const double column = 4 * (0.2 * 0.4 * 0.4 * 0.4 / 12) / 3;
    const double clear = 2 * (0.2 * 0.5 * 0.5 * 0.5 / 12) / 5.6;
    const double fixed_end = 20 * 5.6 * 5.6 / 12 + 20 * 2.8 * 0.2 + 20 * 0.2 * 0.2 / 2;
    const double moment = fixed_end * column / (column + clear);
    EXPECT_NEAR(unit::kNm.of(solution.forces.columns[0].moments.value()[0].value), moment, 0.001 * moment);
    EXPECT_NEAR(unit::kNm.of(solution.forces.beams[0].sagging.value), 90 - moment, 0.1);
    EXPECT_NEAR(kn(solution.forces.columns[0].floor.dead()), 60, 1e-6);
}

TEST_P(BothEngines, AMechanismIsRefusedByNameAndTheRestIsSolved) {
    Floor floor = grid_floor({4}, {4});
    floor.settings.method = GetParam();
    floor.settings.column_supports = ColumnSupports::point;
    add_slab(floor, 10, 0, 14, 4).name = "L9";
    add_column(floor, 10, 2);
    add_column(floor, 14, 2);
    const Solution solution = solve(floor);
    EXPECT_THAT(problem_text(solution, "unstable"), HasSubstr("L9"));
    EXPECT_THAT(problem_text(solution, "unstable"), testing::Not(HasSubstr("L1")));
    EXPECT_TRUE(solution.layout.panels[1].refused());
    EXPECT_FALSE(probe(solution, point_m(12, 1)));
    EXPECT_GT(values_at(solution, 2, 2).mx, 0);
}

TEST_P(BothEngines, ABalconyHangsOnItsBeamsTorsionOrIsRefused) {
    Floor floor;
    floor.settings.method = GetParam();
    add_beam(floor, 0, 0, 4, 0);
    add_column(floor, 0, 0);
    add_column(floor, 4, 0);
    add_slab(floor, 0, -1, 4, 0);
    const Solution held = solve(floor);
    EXPECT_THAT(problem_text(held, "beam-torsion"), HasSubstr("V1"));
    EXPECT_NEAR(unit::kNm.of(held.forces.columns[0].moments.value()[1].value), 1.4 * 6 * 4 * 0.5 / 2, 0.01);
    floor.settings.column_supports = ColumnSupports::point;
    EXPECT_THAT(problem_text(solve(floor), "unstable"), HasSubstr("L1"));
}

INSTANTIATE_TEST_SUITE_P(Meshes, BothEngines, testing::Values(Method::plate, Method::grillage),
                         [](const auto& method) { return method.param == Method::plate ? "plate" : "grillage"; });

TEST(WholeFloor, WhatIsJoinedToARefusedSlabGetsNoNumbers) {
    Floor floor = grid_floor({4, 4}, {4});
    floor.settings.method = Method::plate;
    floor.slabs[1].thickness = unit::cm(0.12);
    const Solution solution = solve(floor);
    EXPECT_THAT(problem_text(solution, "joined-to-refused"), HasSubstr("L1"));
    EXPECT_FALSE(has_fields(solution));
    EXPECT_TRUE(solution.detailing.groups.empty());
}

TEST(WholeFloor, AnOversizedMeshIsRefusedBeforeItIsBuilt) {
    Floor floor = grid_floor({40, 40}, {40, 40});
    floor.settings.method = Method::plate;
    floor.settings.mesh_size = unit::m(0.02);
    int reports = 0;
    const Solution solution = solve(floor, Recording::off, {[&](double) { ++reports; }, nullptr});
    EXPECT_THAT(problem_text(solution, "mesh-too-large"), HasSubstr("mesh_size"));
    EXPECT_EQ(reports, 0);
}

TEST(WholeFloor, AChangeOfLoadReusesTheFactorAndAChangeOfSizeDoesNot) {
    Floor floor = grid_floor({4, 5}, {4});
    floor.settings.method = Method::plate;
    add_wall(floor, 1, 1, 3, 2, 4);
    const SolveContext context{{}, solve(floor).forces.mesh->structure};
    floor.slabs[0].live = unit::kN_m2(7);
    floor.walls[0].weight = unit::kN_m(6);
    floor.patch_loads = {{"Q1", floor.slabs[1].outline, unit::kN_m2(1), {}}};
    const Solution again = solve(floor, Recording::off, context);
    EXPECT_EQ(again.forces.mesh->structure, context.earlier);
    EXPECT_EQ(write_results(again, {}), write_results(solve(floor), {}));
    floor.beams[0].height = unit::cm(60);
    EXPECT_NE(solve(floor, Recording::off, context).forces.mesh->structure, context.earlier);
}

TEST(WholeFloor, ASoftOfficeFloorFailsOnFrequencyAndADwellingIsWarned) {
    Floor floor = grid_floor({9}, {9});
    floor.settings.method = Method::plate;
    floor.slabs[0].thickness = unit::cm(16);
    EXPECT_EQ(find_problem(solve(floor), "frequency")->severity, Severity::warning);
    floor.slabs[0].use = Use::commercial;
    const Solution office = solve(floor);
    EXPECT_EQ(find_problem(office, "frequency")->severity, Severity::failure);
    EXPECT_DOUBLE_EQ(raw(office.design.frequency->limit.least.value), 1.2 * 4);
}

TEST(WholeFloor, TheSteelAtAReentrantCornerAndOverAColumnSettles) {
    Floor flat;
    add_slab(flat, 0, 0, 12, 10).thickness = unit::cm(25);
    for (int index = 0; index < 9; ++index) {
        add_column(flat, 6 * (index % 3), 5 * std::floor(index / 3.0));
    }
    for (Floor floor : {l_shaped_floor(), flat}) {
        for (const ColumnSupports columns : {ColumnSupports::built_in, ColumnSupports::point}) {
            floor.settings.method = Method::plate;
            floor.settings.column_supports = columns;
            std::vector<double> moments;
            for (const double size : {0.5, 0.25, 0.125}) {
                floor.settings.mesh_size = unit::m(size);
                const Solution solution = solve(floor);
                moments.push_back(kn(solution.design.heaviest_top(solution.layout.panels[0], 0)->moment));
            }
            EXPECT_NEAR(moments[0] / moments[2], 1, 0.1);
            EXPECT_NEAR(moments[1] / moments[2], 1, 0.03);
        }
    }
}

TEST(WoodArmer, FollowsTheRuleInEachOfItsBranches) {
    const auto on_bars = [](double x, double y, double xy) {
        const auto [along_x, along_y] = Moments{unit::kNm_m(x), unit::kNm_m(y), unit::kNm_m(xy)}.wood_armer();
        return std::pair{unit::kNm_m.of(along_x), unit::kNm_m.of(along_y)};
    };
    EXPECT_EQ(on_bars(10, 4, -3), std::pair(13.0, 7.0));
    EXPECT_EQ(on_bars(10, -8, 4), std::pair(12.0, 0.0));
    EXPECT_EQ(on_bars(-8, 1, 4), std::pair(0.0, 3.0));
    EXPECT_EQ(on_bars(-8, -8, 4), std::pair(0.0, 0.0));
}

TEST(TablesWithAMesh, APanelWithAPatchLoadOverAllOfItMatchesCzerny) {
    // Case 1 at λ = 1.5 has αx = 12.7. A band's mean, with twisting, is within a few percent of that peak.
    Floor floor = grid_floor({4}, {6});
    floor.patch_loads = {{"Q1", floor.slabs[0].outline, unit::kN_m2(4), {}}};
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    EXPECT_TRUE(solution.layout.panels[0].meshed());
    EXPECT_NEAR(kn(solution.forces.panels[0].spans[0].moment), 1.4 * 10 * 16 / 12.7, 0.03 * 17.6);
    EXPECT_NEAR(kn(solution.forces.carried.dead()), 8 * 24 + 20 * 2.5, 1e-6);
}

TEST(TablesWithAMesh, AnLShapedPanelIsMadeCompatibleWithItsNeighbour) {
    Floor floor = l_shaped_floor();
    add_slab(floor, 7, 0, 9, 3.5);
    add_beam(floor, 7, 0, 9, 0);
    add_beam(floor, 7, 3.5, 9, 3.5);
    add_beam(floor, 9, 0, 9, 3.5);
    add_column(floor, 9, 0);
    add_column(floor, 9, 3.5);
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    const PanelForces& l = solution.forces.panels[0];
    const double own = kn(l.edges[solution.layout.panels[0].edge_sides[1]].isolated);
    EXPECT_NEAR(joint_moment(solution, "L1/L2"), 0.8 * own, 1e-9);
    EXPECT_NEAR(kn(l.spans[0].moment) - kn(l.spans[0].isolated), 0.1 * own, 1e-9);
    EXPECT_FALSE(solution.layout.panels[1].meshed());
}

TEST(WholeFloor, AFreeEdgeThatEndsInsideAColumnIsNoMechanism) {
    Floor floor = grid_floor({5.5}, {1.4});
    floor.beams.erase(floor.beams.begin(), floor.beams.begin() + 2);
    std::ranges::for_each(floor.columns, [](Column& column) { column.size_x = column.size_y = unit::cm(30); });
    floor.settings.method = Method::plate;
    floor.settings.mesh_size = unit::m(0.1);
    EXPECT_EQ(complaints(solve(floor)), "");
}

TEST(Comparing, ASoftSharedBeamIsNamedAsTheCause) {
    Floor floor = grid_floor({4, 4}, {8});
    floor.beams[3].width = unit::cm(15);
    floor.beams[3].height = unit::cm(30);
    const Comparison comparison = compare(floor);
    ASSERT_EQ(comparison.methods.size(), 4U);
    const auto span = std::ranges::find(comparison.shortfalls, Compared::span, &Shortfall::kind);
    ASSERT_NE(span, comparison.shortfalls.end());
    EXPECT_TRUE(span->unsafe);
    EXPECT_STREQ(span->cause, "beam-deflection");
    EXPECT_THAT(Language{}(comparison.describe(*span)), HasSubstr("L1, along"));
}

TEST(Comparing, OnRigidBeamsTheMethodsAgree) {
    Floor floor = grid_floor({4, 4}, {5});
    floor.settings.beam_supports = BeamSupports::rigid;
    floor.settings.beam_torsion = 0;
    const Comparison comparison = compare(floor);
    const auto& joint = comparison.joints.at(0).by_method;
    EXPECT_NEAR(ratio(joint[0]->moment, joint[3]->moment), 1, 0.04);
    EXPECT_NEAR(ratio(joint[2]->moment, joint[3]->moment), 1, 0.08);
    EXPECT_TRUE(std::ranges::none_of(
        comparison.shortfalls, [](const Shortfall& found) { return found.unsafe && found.kind != Compared::beam; }));
}

TEST(Comparing, AMethodThatRefusesTheFloorIsLeftOutWithItsReason) {
    Floor floor = grid_floor({6}, {6});
    add_beam(floor, 0, 3, 2, 3);
    const Comparison comparison = compare(floor);
    ASSERT_EQ(comparison.left_out.size(), 2U); // tables and strips
    EXPECT_THAT(Language{}(comparison.left_out[0].second), HasSubstr("V5"));
    EXPECT_EQ(comparison.methods.size(), 2U);
    EXPECT_LT(exit_status(comparison.problems), 2);
}

} // namespace
} // namespace lajedo::test
