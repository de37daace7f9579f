#include "tests/support/real_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

Floor by_strips(Floor floor) {
    floor.settings.method = Method::strips;
    return floor;
}

TEST(Strips, ByDefaultTheTwoStripsDeflectEqually) {
    // 1.4 × (3 + 1 + 2) = 8.4 kN/m2, and 6⁴/(4⁴ + 6⁴) of it spans the 4 m.
    const Solution solution = solve(by_strips(grid_floor({4}, {6})));
    const double share = 1296.0 / (256 + 1296);
    EXPECT_NEAR(kn(solution.forces.panels[0].spans[0].moment), share * 8.4 * 16 / 8, 1e-9);
    EXPECT_NEAR(kn(solution.forces.panels[0].spans[1].moment), (1 - share) * 8.4 * 36 / 8, 1e-9);
    EXPECT_NEAR(kn_m(solution.forces.panels[0].edges[1].reaction.live()), share * 2 * 2, 1e-9);
}

TEST(Strips, TheStrongBandIsThatOfIst) {
    const Solution solution = solve(example_floor("ist-band"));
    const PanelForces& forces = solution.forces.panels[0];
    EXPECT_EQ(complaints(solution, Severity::failure), "");
    EXPECT_WITHIN(kn(forces.spans[0].moment), 9.1, 0.012);
    EXPECT_WITHIN(kn(forces.edges[3].isolated), 16.3, 0.005);
    EXPECT_WITHIN(kn(forces.spans[1].moment), 19.5, 0.005);
    EXPECT_WITHIN(kn(forces.edges[2].isolated), 34.7, 0.005);
    EXPECT_WITHIN(kn(forces.spans[1].bands.at(0).moment), 38.7, 0.005);
    EXPECT_WITHIN(kn(forces.edges[2].bands.at(0).moment), 68.8, 0.005);
    EXPECT_NEAR(raw(forces.spans[1].bands[0].stretch.from), 4.5, 1e-9);
    EXPECT_NEAR(kn(solution.forces.carried.live()), 4 * 30, 1e-6);
}

TEST(Strips, BandsCarryTheStripsThatAnOpeningCuts) {
    Floor floor = by_strips(grid_floor({6}, {6}));
    floor.slabs[0].thickness = unit::cm(20);
    floor.slabs[0].strong_band_width = unit::m(1);
    floor.openings = {{"A1", rectangle({}, {unit::m(2), unit::m(4)}, {unit::m(2), unit::m(4)})}};
    const Solution solution = solve(floor);
    ASSERT_TRUE(solution.layout.panels[0].by_strips());
    // Half of 11.2 kN/m2 spans 1.5 m to the band's centre, and 0.5 m more stands on it: 7 kN/m over the middle 2 m.
    const double band = 5.6 * 36 / 8 + 7 * (3 - 0.5);
    for (const SpanForces& span : solution.forces.panels[0].spans) {
        ASSERT_EQ(span.bands.size(), 2U);
        EXPECT_NEAR(kn(span.bands[0].moment), band, 1e-6);
        EXPECT_NEAR(kn(span.bands[1].moment), band, 1e-6);
    }
    EXPECT_NEAR(kn(solution.forces.carried.live()), 2 * 32, 1e-6);
    floor.settings.method = Method::tables;
    EXPECT_TRUE(solve(floor).layout.panels[0].meshed());
}

TEST(Strips, ThePlasticLimitIsStricterThanTheTables) {
    Floor floor = by_strips(grid_floor({5}, {12}));
    floor.slabs[0].live = unit::kN_m2(2.6);
    // 9.24 × 25/8 = 28.9 kNm/m needs x/d = 0.32 at d = 9 cm.
    floor.slabs[0].depth = unit::cm(9);
    EXPECT_NE(find_problem(solve(floor), "flexure"), nullptr);
    floor.settings.method = Method::tables;
    EXPECT_EQ(find_problem(solve(floor), "flexure"), nullptr);

    floor = by_strips(as_at_ist(grid_floor({4}, {4})));
    floor.steel = "A500ER";
    EXPECT_NE(find_problem(solve(floor), "steel-not-ductile"), nullptr);
}

TEST(Strips, PatternLoadingFreesHalfOfTheLiveLoad) {
    Floor floor = by_strips(grid_floor({5, 5}, {5}));
    std::ranges::for_each(floor.slabs, [](Slab& slab) {
        slab.strip_share = 0.6;
        slab.live = unit::kN_m2(6);
    });
    EXPECT_NEAR(kn(solve(floor).forces.panels[0].spans[0].moment), 0.6 * 25 * (1.4 * 7 * 9 / 128 + 1.4 * 3 / 8), 1e-9);
}

TEST(Stairs, TheFlightIsThatOfIst) {
    const Solution solution = solve(example_floor("ist-stair"));
    const PanelForces& forces = solution.forces.panels[0];
    EXPECT_WITHIN(unit::kN_m2.of(forces.design_load.value), 14.3, 0.005);
    EXPECT_WITHIN(kn_m(forces.edges[1].shear), 45.1, 0.005);
    EXPECT_WITHIN(kn(forces.spans[0].moment), 66.0, 0.005);
    EXPECT_WITHIN(cm2_m(solution.design.panels[0].bottom[0]->flexure.steel.value()), 12.3, 0.01);
}

TEST(Stairs, EveryMethodGivesTheSameLoadsAndNearlyTheSameMoment) {
    Floor floor = example_floor("ist-stair");
    const double dead = kn(solve(floor).forces.carried.dead());
    for (const Method method : available_methods) {
        floor.settings.method = method;
        const Solution solution = solve(floor);
        EXPECT_NEAR(kn(solution.forces.carried.dead()), dead, 1e-4);
        EXPECT_WITHIN(kn(solution.forces.panels[0].spans[0].moment), 66.0, 0.06);
    }
}

TEST(Stairs, NoBarInTensionTurnsRoundAnInsideCorner) {
    Floor floor = example_floor("ist-stair");
    floor.slabs[0].stair->lower_landing = unit::m(1);
    const Solution solution = solve(floor);
    const Flight& flight = solution.layout.panels[0].flight.value();
    int crossing = 0;
    for (const BarGroup& group : solution.detailing.groups) {
        const std::vector<Point>& bends = group.shape.bends;
        for (std::size_t bend = 1; bend + 1 < bends.size(); ++bend) {
            const bool turns_up = cross(edge_of(bends, bend - 1).direction(), edge_of(bends, bend).direction()) > 0;
            const bool near_the_top = bends[bend].y > flight.level_at(bends[bend].x, unit::cm(10));
            // Its pull at the bend must point into the concrete.
            EXPECT_NE(turns_up, near_the_top);
            EXPECT_LE(bends[bend].y, flight.level_at(bends[bend].x, unit::cm(2.5)));
            EXPECT_GE(bends[bend].y, flight.level_at(bends[bend].x, unit::cm(17.5)));
        }
        crossing += bends.empty() ? 0 : 1;
    }
    EXPECT_EQ(crossing, 5); // two at the bottom, two at the top of the foot, and one at the top of the head
}

TEST(Stairs, WhatIsNoStraightFlightIsRefusedByName) {
    Floor floor = example_floor("ist-stair");
    floor.slabs[0].stair->rise = unit::m(3);
    EXPECT_THAT(problem_text(solve(floor), "stair-unsuitable"), testing::HasSubstr("steeper"));
    floor = example_floor("ist-stair");
    floor.beams.pop_back();
    EXPECT_THAT(problem_text(solve(floor), "stair-unsuitable"), testing::HasSubstr("E1"));
}

} // namespace
} // namespace lajedo::test
