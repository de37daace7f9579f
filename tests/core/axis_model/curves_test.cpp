#include "core/edit/curves.hpp"
#include "core/edit/elements.hpp"
#include "tests/support/built_floors.hpp"
#include "tests/support/untidy_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

using testing::HasSubstr;
using unit::cm;

TEST(Arcs, HaveTheLengthAndTheRadiusOfTheirCircle) {
    const Arc half = Arc::through(point_m(-2, 0), point_m(std::numbers::sqrt2, std::numbers::sqrt2), point_m(2, 0));
    EXPECT_NEAR(raw(half.bow), 2, 1e-9);
    EXPECT_NEAR(raw(half.radius()), 2, 1e-9);
    EXPECT_NEAR(raw(half.length()), 2 * std::numbers::pi, 1e-9);
    const std::vector<Point> points = half.points();
    for (std::size_t chord = 0; chord + 1 < points.size(); ++chord) {
        EXPECT_NEAR(raw(norm(points[chord])), 2, 1e-9);
        EXPECT_NEAR(raw(norm(edge_of(points, chord).middle())), 2, 0.0101);
    }
}

/// Four quarters of a circle of 3 m radius, with a column between each two.
Floor ring_beam() {
    Floor floor;
    const std::array corners{point_m(3, 0), point_m(0, 3), point_m(-3, 0), point_m(0, -3)};
    for (std::size_t quarter = 0; quarter < 4; ++quarter) {
        const Point& from = corners.at(quarter);
        const Point& to = corners.at((quarter + 1) % 4);
        add_beam(floor, raw(from.x), raw(from.y), raw(to.x), raw(to.y)).bow = unit::m(-3 * (1 - std::sqrt(0.5)));
        add_column(floor, raw(from.x), raw(from.y));
    }
    return floor;
}

// By statics and symmetry alone, with α half the angle between columns: the moment over a column is w R² (1 - α cot α),
// that at midspan w R² (α/sin α - 1), and the greatest torque of a ring on four columns 0.0331 w R².
TEST(Curves, ARingBeamHasTheMomentsAndTheTorqueOfStatics) {
    const double unit_moment = 1.4 * 2.5 * 9;
    const double alpha = std::numbers::pi / 4;
    for (const Method method : {Method::tables, Method::plate}) {
        Floor floor = by_method(ring_beam(), method);
        floor.settings.column_supports = ColumnSupports::point;
        const Solution solution = solve(floor);
        ASSERT_EQ(complaints(solution), "");
        ASSERT_EQ(solution.forces.beams.size(), 4U);
        const BeamForces& beam = solution.forces.beams[0];
        EXPECT_NEAR(kn_moment(beam.hogging) / unit_moment, 1 - alpha / std::tan(alpha), 0.004);
        EXPECT_NEAR(kn_moment(beam.sagging) / unit_moment, alpha / std::sin(alpha) - 1, 0.003);
        EXPECT_NEAR(kn_moment(beam.torque) / unit_moment, 0.0331, 0.002);
        EXPECT_TRUE(beam.points.empty());
        EXPECT_EQ(beam.supports.size(), 2U);
        EXPECT_THAT(problem_text(solution, "beam-torsion"), HasSubstr("V1 is curved"));
    }
}

TEST(Curves, ARoundBayGetsOneSlabWithCurvedEdges) {
    Floor floor = ring_beam();
    fill_bays(floor);
    ASSERT_EQ(floor.slabs.size(), 1U);
    follow_curved_beams(floor, floor.slabs[0]);
    EXPECT_EQ(floor.slabs[0].outline.size(), 4U);
    floor.slabs[0].thickness = cm(16);
    floor.settings.beam_supports = BeamSupports::rigid;
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    EXPECT_NEAR(unit::m2.of(solution.layout.panels[0].area) / (9 * std::numbers::pi), 1, 0.005);
    // A simply supported circular plate has (3 + ν) p R²/16 at its centre.
    EXPECT_NEAR(unit::kNm_m.of(solution.forces.panels[0].spans[0].moment.value) / (3.2 * 1.4 * 7 * 9 / 16), 1, 0.06);
}

TEST(Curves, ACurvedBalconyHasTheRootMomentOfItsSegment) {
    Floor floor = grid_floor({4}, {4});
    add_slab(floor, 0, -0.6, 4, 0).bows[0] = unit::m(-0.5);
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    // The segment is close to a parabola: two thirds of its box, with its centroid at two fifths of its rise.
    const double mean = 1.4 * 6 * (0.6 * 0.3 + 2.0 / 3 * 0.5 * (0.6 + 0.2));
    EXPECT_GE(joint_moment(solution, "L1/L2"), mean);
    EXPECT_TRUE(solution.layout.panels[1].cantilever());
}

TEST(Curves, OneEdgeBarFollowsACurvedFreeEdgeAtEachFace) {
    Floor floor = grid_floor({4}, {4});
    add_slab(floor, 0, -0.6, 4, 0).bows[0] = unit::m(-0.5);
    const Solution solution = solve(floor);
    const Arc edge = floor.slabs[1].edge(0);
    const Point centre = point_m(2, -1.1) + Point{{}, edge.radius()};
    int curved = 0;
    for (const BarGroup& group : solution.detailing.groups) {
        curved += group.course.empty() ? 0 : 1;
        for (const Point& p : group.course) {
            EXPECT_NEAR(unit::cm.of(edge.radius() - distance(p, centre)), 4, 1.5)
                << "the cover, a U-bar and half a bar";
            EXPECT_NEAR(raw(group.shape.length), raw(edge.length()), 0.2);
        }
    }
    EXPECT_EQ(curved, 2);
}

TEST(Curves, BendingABeamBendsTheSlabOnIt) {
    Floor floor = grid_floor({4}, {4});
    bend(floor, {point_m(4, 0), point_m(0, 0)}, unit::m(0.4));
    EXPECT_EQ(floor.beams[0].bow, unit::m(-0.4));
    EXPECT_EQ(floor.slabs[0].bows.at(0), unit::m(-0.4));
    EXPECT_EQ(complaints(solve(floor)), "");
}

TEST(Corners, ABeamThatTurnsInTheAirTwistsByStatics) {
    Floor floor = grid_floor({4}, {4});
    floor.beams[0].to.x = unit::m(5.5);
    add_beam(floor, 5.5, 0, 5.5, 1);
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    EXPECT_FALSE(solution.asked_method);
    const double load = 1.4 * 2.5;
    EXPECT_NEAR(kn_moment(solution.forces.beams[4].hogging), load / 2, 1e-4);
    EXPECT_NEAR(kn_moment(solution.forces.beams[0].torque), load / 2, 1e-4);
    EXPECT_THAT(problem_text(solution, "beam-torsion"), HasSubstr("V1 turns a corner"));
}

TEST(Corners, ARoomWithNoColumnAtOneCornerGoesToPlateElements) {
    Floor floor = grid_floor({4, 4}, {4});
    floor.columns.pop_back();
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    EXPECT_EQ(solution.asked_method, Method::tables);
    EXPECT_THAT(problem_text(solution, "method-changed"), HasSubstr("corner in the air"));
}

TEST(Corners, AFloorOnTwoColumnsIsRefusedThoughItsBeamsAreFlush) {
    for (const std::array kept : {std::array{0, 1}, std::array{0, 3}}) {
        Floor floor = grid_floor({4}, {4});
        floor.columns = {floor.columns[kept[0]], floor.columns[kept[1]]};
        floor.columns[0].at = floor.columns[0].at + point_m(0.04, 0.06);
        const Solution solution = solve(floor);
        EXPECT_NE(find_problem(solution, "unstable"), nullptr);
        EXPECT_FALSE(solution.asked_method);
    }
}

} // namespace
} // namespace lajedo::test
