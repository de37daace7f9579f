#include "core/edit/elements.hpp"
#include "tests/support/built_floors.hpp"
#include "tests/support/untidy_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using unit::cm;

double moment_along(const Solution& solution, int panel, int axis) {
    return unit::kNm_m.of(solution.forces.panels.at(panel).spans.at(axis).moment.value);
}

/// Two bays each way, with a beam from each column to the next that stops at their faces.
Floor beams_between_faces() {
    Floor floor = grid_floor({4, 4}, {3, 3});
    floor.beams.clear();
    floor.slabs.clear();
    for (const int line : {0, 1, 2}) {
        for (const int bay : {0, 1}) {
            add_beam(floor, 4 * bay + 0.1, 3 * line, 4 * bay + 3.9, 3 * line);
            add_beam(floor, 4 * line, 3 * bay + 0.1, 4 * line, 3 * bay + 2.9);
        }
    }
    std::ranges::for_each(floor.columns, [](Column& column) { column.size_x = column.size_y = cm(20); });
    return floor;
}

TEST(Faces, AColumnClosesItsBays) {
    Floor floor = beams_between_faces();
    fill_bays(floor);
    ASSERT_EQ(floor.slabs.size(), 4U);
    for (const Slab& slab : floor.slabs) {
        EXPECT_NEAR(unit::m2.of(area(slab.outline)), 12, 1e-6);
    }
    const Solution solution = solve(floor);
    EXPECT_EQ(complaints(solution, Severity::warning), "");
    EXPECT_EQ(find_problem(solution, "beam-joined"), nullptr);
    EXPECT_EQ(solution.layout.framing.lines.size(), 6U) << "the beams are continuous through the columns";
}

TEST(Faces, BeamsOnOppositeFacesOfALongColumnStillCloseTheirBays) {
    Floor floor = grid_floor({8}, {6});
    floor.slabs.clear();
    Column& column = add_column(floor, 4, 3);
    column.size_x = cm(20);
    column.size_y = cm(80);
    add_beam(floor, 0, 2.7, 3.9, 2.7);
    add_beam(floor, 4.1, 3.3, 8, 3.3);
    fill_bays(floor);
    ASSERT_EQ(floor.slabs.size(), 2U);
    for (const Method method : {Method::tables, Method::plate}) {
        EXPECT_EQ(complaints(solve(by_method(floor, method))), "");
    }
}

TEST(Faces, ASlabDrawnToTheFacesIsTheSlabDrawnToTheAxes) {
    Floor axes = grid_floor({4, 5}, {4});
    std::ranges::for_each(axes.columns, [](Column& column) { column.size_x = column.size_y = cm(40); });
    add_slab(axes, 0, -1.2, 4, 0).railings[0] = {};
    Floor faces = axes;
    // Round the columns, to the outer faces, and from the face outwards.
    faces.slabs[0].outline = {point_m(0.2, 0.1), point_m(3.8, 0.1), point_m(3.8, 0.2), point_m(3.9, 0.2),
                              point_m(3.9, 3.8), point_m(3.8, 3.8), point_m(3.8, 3.9), point_m(0.2, 3.9),
                              point_m(0.2, 3.8), point_m(0.1, 3.8), point_m(0.1, 0.2), point_m(0.2, 0.2)};
    faces.slabs[1].outline = {point_m(4.1, -0.1), point_m(9.1, -0.1), point_m(9.1, 4.1), point_m(4.1, 4.1)};
    faces.slabs[2].outline = {point_m(0, -1.2), point_m(4, -1.2), point_m(4, -0.1), point_m(0, -0.1)};
    axes.slabs[0].edges[1] = faces.slabs[0].edges[3] = Support::simple;
    for (const Method method : {Method::tables, Method::plate}) {
        const Solution wanted = solve(by_method(axes, method));
        const Solution found = solve(by_method(faces, method));
        ASSERT_EQ(complaints(found), "");
        for (const int panel : {0, 1, 2}) {
            EXPECT_NEAR(moment_along(found, panel, 0), moment_along(wanted, panel, 0), 1e-6);
            EXPECT_NEAR(moment_along(found, panel, 1), moment_along(wanted, panel, 1), 1e-6);
        }
        EXPECT_NEAR(joint_moment(found, "L1/L3"), joint_moment(wanted, "L1/L3"), 1e-6);
        EXPECT_EQ(sides_by_edge(faces, found.layout, found.layout.panels[0]).size(), 12U);
    }
}

TEST(Faces, AnEdgeIsSetOnTheSlabAsItWasDrawn) {
    Floor floor = grid_floor({4, 4}, {5});
    floor.slabs[0].outline = grown(floor.slabs[0].outline, cm(-10));
    const Polygon drawn = floor.slabs[0].outline;
    set_support(floor, solve(floor).layout, 0, 1, Support::simple);
    EXPECT_EQ(floor.slabs[0].outline, drawn);
    EXPECT_EQ(solve(floor).layout.panels[0].sides[1].support, Support::simple);
}

/// A room whose lower side has a beam of 19 cm and then one of 14, flush outside.
Floor flush_room() {
    Floor floor = grid_floor({6}, {4});
    floor.beams[0] = {"V1", point_m(0, 0.025), point_m(2.9, 0.025), cm(19)};
    add_beam(floor, 3.1, 0, 6, 0).width = cm(14);
    Column& column = add_column(floor, 3, 0.03);
    column.size_x = column.size_y = cm(20);
    floor.slabs.clear();
    fill_bays(floor);
    return floor;
}

TEST(Jogs, ARectangleButForAJogGoesByTheTables) {
    const Solution solution = solve(flush_room());
    ASSERT_EQ(complaints(solution, Severity::warning), "");
    EXPECT_EQ(solution.layout.panels.at(0).analysis.solver, Solver::tables);
    EXPECT_THAT(problem_text(solution, "jog"), AllOf(HasSubstr("V1"), HasSubstr("2.5 cm")));
    EXPECT_GT(unit::kNm.of(solution.forces.beams[0].hogging.value), 5) << "it is continuous over the column";
}

TEST(Jogs, BarsKeepTheirCoverToTheRealFaces) {
    Floor floor = flush_room();
    floor.beams[0] = {"V1", point_m(0, 0.05), point_m(2.9, 0.05), cm(14)};
    const Solution solution = solve(floor);
    const Side& side = solution.layout.panels.at(0).sides[0];
    // The two beams share only the concrete from y = -2 cm to 7 cm.
    EXPECT_NEAR(unit::cm.of(side.at({}, side.face()).y), 7, 1e-6);
    EXPECT_NEAR(unit::cm.of(side.at({}, -side.far_face()).y), -2, 1e-6);
}

TEST(Jogs, BeamsThatShareTooLittleConcreteAreNotMadeOne) {
    Floor floor = grid_floor({8}, {5});
    add_beam(floor, 4, 0, 4, 2.5);
    add_beam(floor, 4.15, 2.5, 4.15, 5);
    const Solution solution = solve(floor);
    EXPECT_EQ(find_problem(solution, "jog"), nullptr);
    EXPECT_TRUE(solution.asked_method || exit_status(solution.problems) == 2) << "they are no support for the tables";
}

TEST(Eccentricity, AColumnTakesEachReactionTimesItsDistanceFromTheCentre) {
    // A lone beam of 2.5 kN/m over 4 m, whose axis passes the first column and is 8 cm off the second.
    Floor floor;
    add_beam(floor, 0, 0, 4, 0);
    for (const auto& [x, y] : {std::pair{0.0, 0.18}, {4.0, -0.08}}) {
        Column& column = add_column(floor, x, y);
        column.size_x = column.size_y = cm(30);
    }
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    EXPECT_NEAR(unit::kNm.of(solution.forces.columns[0].moments.value()[1].value), 1.4 * 5 * 0.18, 1e-6);
    EXPECT_NEAR(unit::kNm.of(solution.forces.columns[1].moments.value()[1].value), 1.4 * 5 * 0.08, 1e-6);
    const Solution meshed = solve(by_method(floor, Method::plate));
    ASSERT_EQ(complaints(meshed), "");
    EXPECT_NEAR(kn(meshed.forces.columns[0].floor.dead()) + kn(meshed.forces.columns[1].floor.dead()), 10, 1e-3);
}

TEST(BuiltFloors, AreSolvedInBalanceByEveryMethod) {
    const char* asked = std::getenv("LAJEDO_FLOORS");
    for (unsigned seed = 0; seed < (asked != nullptr ? std::stoul(asked) : 24U); ++seed) {
        const Floor floor = transformed(built_floor(seed), seed % 3 == 0 ? 30 : 0);
        SCOPED_TRACE(seed);
        ASSERT_GE(floor.slabs.size(), 4U);
        const Solution by_hand = solve(by_method(floor, seed % 2 == 0 ? Method::tables : Method::strips));
        // A floor that is out of balance is refused.
        ASSERT_EQ(complaints(by_hand), "");
        EXPECT_EQ(by_hand.layout.panels.size(), floor.slabs.size());
        EXPECT_LE(std::ranges::count(by_hand.layout.panels, false, &Panel::rectangular), 1) << "only at a curved beam";
        Floor meshed = by_method(floor, seed % 4 == 1 ? Method::grillage : Method::plate);
        meshed.settings.mesh_size = cm(45);
        meshed.settings.beam_supports = seed % 4 == 2 ? BeamSupports::rigid : BeamSupports::elastic;
        meshed.settings.column_supports = seed % 4 == 3 ? ColumnSupports::point : ColumnSupports::built_in;
        const Solution whole = solve(meshed);
        ASSERT_EQ(complaints(whole), "");
        EXPECT_NEAR(kn(whole.forces.carried.dead()) / kn(by_hand.forces.carried.dead()), 1, 2e-3);
    }
}

} // namespace
} // namespace lajedo::test
