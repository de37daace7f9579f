#include "tests/support/floors.hpp"

#include <gmock/gmock.h>

// The test slab carries g = 4 and q = 2 kN/m2, so its design load is 8.4 kN/m2. Its modulus is 24150 MPa.

namespace lajedo::test {
namespace {

constexpr double design_load = 8.4;
constexpr double strip_rigidity = 24150e3 * 0.12 * 0.12 * 0.12 / 12;

double span_moment(const Floor& floor, int axis, int panel = 0) {
    return kn(solve(floor).forces.panels.at(panel).spans[axis].moment);
}

Floor with_balcony(double reach) {
    Floor floor = grid_floor({4}, {5});
    add_slab(floor, 0, -reach, 4, 0);
    return floor;
}

TEST(Loads, LayersAndWallsAddUp) {
    Floor floor = grid_floor({4}, {5});
    Slab& slab = floor.slabs[0];
    slab.thickness = unit::cm(10);
    slab.dead = {};
    slab.layers = {{"screed", unit::cm(1), unit::kN_m3(21)},
                   {"gypsum", unit::cm(1), unit::kN_m3(12.5)},
                   {"parquet", {}, {}, unit::kN_m2(0.65)}};
    EXPECT_NEAR(unit::kN_m2.of(solve(floor).forces.panels[0].load.dead().value), 3.485, 1e-9);
    add_wall(floor, 1, 1, 1, 3, 0).masonry = Masonry{};
    const Solution solution = solve(floor);
    EXPECT_NEAR(kn_m(solution.forces.walls[0]), 4.5, 1e-9);
    EXPECT_NEAR(unit::kN_m2.of(solution.forces.panels[0].load.dead().value), 3.485 + 9.0 / 20, 1e-9);
}

TEST(Loads, AWallAcrossTwoPanelsIsSharedByLength) {
    Floor floor = grid_floor({4, 4}, {5});
    add_wall(floor, 3, 2, 7, 2, 5);
    const Solution solution = solve(floor);
    EXPECT_NEAR(unit::kN_m2.of(solution.forces.panels[0].load.dead().value), 4 + 5.0 / 20, 1e-9);
    EXPECT_NEAR(unit::kN_m2.of(solution.forces.panels[1].load.dead().value), 4 + 15.0 / 20, 1e-9);
}

TEST(Tables, InterpolatesBetweenRows) {
    EXPECT_NEAR(span_moment(grid_floor({4}, {4.9}), 0), design_load * 16 / 16.4, 1e-6);
    EXPECT_NEAR(span_moment(grid_floor({4.9}, {4}), 0), design_load * 16 / 22.35, 1e-6);
}

TEST(Tables, DeflectionUsesTheQuasiPermanentLoad) {
    const Solution solution = solve(grid_floor({4}, {4}));
    const double elastic = 100 * 4.6 * 256 / (12 * strip_rigidity * 21.4);
    EXPECT_NEAR(in_cm(solution.forces.panels[0].deflections.elastic), elastic, 1e-9);
    EXPECT_NEAR(in_cm(solution.design.panels[0].deflection.total.value()), elastic * (3 - 0.68 * 0.996), 1e-9);
    EXPECT_NEAR(in_cm(solution.design.panels[0].deflection.limit), 1.6, 1e-9);
}

TEST(Tables, BaresTakesTheCentreAndExactThePeak) {
    // At a ratio of 1.5 and ν = 0.3, Timoshenko's table 8 has 0.0812 and 0.0498 at the centre. The curvatures of a
    // simply supported plate do not depend on ν, which gives the moments for 0.15.
    const double curvature_x = (0.0812 - 0.3 * 0.0498) / 0.91;
    const double curvature_y = (0.0498 - 0.3 * 0.0812) / 0.91;
    Floor floor = grid_floor({4}, {6});
    floor.settings.coefficients = Coefficients::bares;
    EXPECT_NEAR(span_moment(floor, 0) / (design_load * 16), curvature_x + 0.15 * curvature_y, 1e-4);
    EXPECT_NEAR(span_moment(floor, 1) / (design_load * 16), curvature_y + 0.15 * curvature_x, 1e-4);
    floor.settings.coefficients = Coefficients::exact;
    floor.settings.poisson = 0.3;
    EXPECT_NEAR(span_moment(floor, 0) / (design_load * 16), 0.0812, 1e-4);
}

TEST(Tables, ALongSlabSpansOneWayWithDistributionSteel) {
    Floor floor = grid_floor({3}, {7});
    const Solution solution = solve(floor);
    EXPECT_NEAR(kn(solution.forces.panels[0].spans[0].moment), design_load * 9 / 8, 1e-9);
    EXPECT_EQ(kn(solution.forces.panels[0].spans[1].moment), 0);
    EXPECT_NEAR(cm2_m(solution.design.panels[0].bottom[0].value().minimum), 1.8, 1e-9);
    EXPECT_NEAR(cm2_m(solution.design.panels[0].bottom[1].value().minimum), 0.9, 1e-9);
    floor.settings.long_slabs = LongSlabs::two_way;
    EXPECT_NEAR(span_moment(floor, 1), design_load * 9 / 23.5, 1e-9);
}

TEST(Tables, ARatioOfTwoIsTwoWayEvenWithRoundedCoordinates) {
    EXPECT_NEAR(span_moment(grid_floor({3}, {6.001}), 0), design_load * 9 / 9.9, 1e-6);
}

TEST(OneWay, AWallAcrossTheSpanIsALineLoad) {
    Floor floor = grid_floor({3}, {7});
    add_wall(floor, 1.5, 0, 1.5, 7, 5);
    const Solution solution = solve(floor);
    const PanelForces& forces = solution.forces.panels[0];
    EXPECT_NEAR(kn(forces.spans[0].moment), design_load * 9 / 8 + 7 * 3.0 / 4, 1e-6);
    EXPECT_NEAR(in_cm(forces.deflections.elastic), 100 * (4.6 * 81 / (12 * 6.7) + 5 * 27.0 / 48) / strip_rigidity,
                1e-6);
    EXPECT_NEAR(kn_m(forces.edges[1].reaction.dead()), 4 * (1.5 * 5.5 / 7) + 2.5, 1e-6);
}

TEST(OneWay, TwoWallsInLineLoadAStripOnce) {
    Floor floor = grid_floor({3}, {7});
    add_wall(floor, 1.5, 0, 1.5, 3, 5);
    add_wall(floor, 1.5, 4, 1.5, 7, 5);
    EXPECT_NEAR(span_moment(floor, 0), design_load * 9 / 8 + 7 * 3.0 / 4, 1e-6);
}

TEST(OneWay, FixedEndsFollowTheClosedForms) {
    Floor floor = grid_floor({3}, {7});
    add_wall(floor, 1, 0, 1, 7, 5);
    floor.slabs[0].edges = {{3, Support::fixed}};
    EXPECT_NEAR(kn(solve(floor).forces.panels[0].edges[3].isolated), design_load * 9 / 8 + 7 * 1 * 2 * 5 / 18.0, 1e-6);
    floor.slabs[0].edges[1] = Support::fixed;
    const Solution solution = solve(floor);
    EXPECT_NEAR(kn(solution.forces.panels[0].edges[3].isolated), design_load * 9 / 12 + 7 * 4 / 9.0, 1e-6);
    EXPECT_NEAR(kn(solution.forces.panels[0].edges[1].isolated), design_load * 9 / 12 + 7 * 2 / 9.0, 1e-6);
}

TEST(OneWay, AWallAlongTheSpanGetsABandWithItsOwnBars) {
    Floor floor = grid_floor({3}, {7});
    add_wall(floor, 0, 3, 3, 3, 6);
    const Solution solution = solve(floor);
    const SpanForces& span = solution.forces.panels[0].spans[0];
    EXPECT_NEAR(kn(span.moment), design_load * 9 / 8, 1e-6);
    ASSERT_EQ(span.bands.size(), 1U);
    EXPECT_NEAR(unit::m.of(span.bands[0].stretch.length()), 1.5, 1e-9);
    EXPECT_NEAR(kn(span.bands[0].moment), (design_load + 1.4 * 6 / 1.5) * 9 / 8, 1e-6);
    const BandedRun& steel = solution.design.panels[0].bottom[0].value();
    EXPECT_GT(cm2_m(steel.bands.at(0).steel.bars.value().steel), cm2_m(steel.bars.value().steel));
    EXPECT_EQ(std::ranges::count(solution.detailing.groups, Face::bottom, &BarGroup::face), 4);
}

TEST(Cantilever, CarriesARailingAtItsTip) {
    Floor floor = with_balcony(1.2);
    floor.slabs[1].railings[0] = {};
    const Solution solution = solve(floor);
    const EdgeForces& root = solution.forces.panels[1].edges[2];
    const double moment = design_load * 1.44 / 2 + 1.4 * (2.5 * 1.2 + 1.1);
    EXPECT_NEAR(kn(root.isolated), 1.35 * moment, 1e-6);
    EXPECT_NEAR(joint_moment(solution, "L1/L2"), 1.35 * moment, 1e-6);
    EXPECT_NEAR(kn_m(root.shear), 1.35 * (design_load * 1.2 + 1.4 * 2.5), 1e-6);
    EXPECT_NEAR(kn_m(root.reaction.live()), 2 * 1.2 + 2, 1e-6);
    const double deflection = 4.6 * std::pow(1.2, 4) / 8 + 1.1 * std::pow(1.2, 3) / 3 + 0.33 * 1.44 / 2;
    EXPECT_NEAR(in_cm(solution.forces.panels[1].deflections.elastic), 100 * deflection / strip_rigidity, 1e-6);
    EXPECT_NEAR(in_cm(solution.design.panels[1].deflection.limit), 240.0 / 250, 1e-9);
    EXPECT_EQ(find_problem(solution, "beam-torsion"), nullptr);
}

TEST(Cantilever, AParapetOnItsTipIsCarried) {
    Floor floor = with_balcony(1.2);
    add_wall(floor, 0, -1.2, 4, -1.2, 2);
    EXPECT_NEAR(joint_moment(solve(floor), "L1/L2"), 1.35 * (design_load * 1.44 / 2 + 1.4 * 2 * 1.2), 1e-6);
}

TEST(Cantilever, WithNoSlabBehindItTwistsTheBeam) {
    Floor floor = with_balcony(1);
    floor.slabs.erase(floor.slabs.begin());
    const Solution solution = solve(floor);
    EXPECT_THAT(problem_text(solution, "beam-torsion"),
                testing::AllOf(testing::HasSubstr("V1"), testing::HasSubstr("5.67 kNm/m")));
    EXPECT_NEAR(unit::kNm_m.of(solution.forces.beams[0].torsion.value), 1.35 * design_load / 2, 1e-6);
}

TEST(Compatibility, EachRuleAndTheSpanCorrection) {
    // Case 3 at a ratio of 1.25 and of 2: β is 9.9 and 8.3, and α is 21.4 and 16.2.
    const double large = design_load * 16 / 9.9;
    const double small = design_load * 6.25 / 8.3;
    for (const auto& [rule, joint] : {std::pair{Compatibility::average, 0.8 * large},
                                      {Compatibility::largest, large},
                                      {Compatibility::stiffness, (large / 2.5 + small / 4) / (1 / 2.5 + 1 / 4.0)}}) {
        Floor floor = grid_floor({4, 2.5}, {5});
        floor.settings.compatibility = rule;
        EXPECT_NEAR(joint_moment(solve(floor), "L1/L2"), joint, 1e-6);
        EXPECT_NEAR(span_moment(floor, 0), design_load * 16 / 21.4 + (large - joint) / 2, 1e-6);
        EXPECT_NEAR(span_moment(floor, 0, 1), design_load * 6.25 / 16.2, 1e-6);
    }
}

TEST(Compatibility, AFixedEdgeBesideASimpleOneKeepsItsMoment) {
    Floor floor = grid_floor({4, 2.5}, {5});
    floor.slabs[0].edges[1] = Support::simple;
    EXPECT_NEAR(joint_moment(solve(floor), "L1/L2"), design_load * 6.25 / 8.3, 1e-6);
}

TEST(PatternLoading, AppliesByItselfToHeavyLiveLoad) {
    Floor floor = grid_floor({4, 4}, {5});
    EXPECT_NEAR(span_moment(floor, 0), design_load * 16 / 21.4, 1e-6);
    floor.slabs[0].live = floor.slabs[1].live = unit::kN_m2(6);
    EXPECT_NEAR(span_moment(floor, 0), 1.4 * 16 * (7 / 21.4 + 3 / 15.9), 1e-6);
    EXPECT_NEAR(joint_moment(solve(floor), "L1/L2"), 14 * 16 / 9.9, 1e-6);
    floor.settings.pattern_loading = PatternLoading::off;
    EXPECT_NEAR(span_moment(floor, 0), 14 * 16 / 21.4, 1e-6);
}

TEST(FreeEdges, ACornerSlabGetsTopBarsBothWaysForItsTwisting) {
    Floor floor = grid_floor({2}, {2});
    floor.slabs[0].edges = {{1, Support::free}, {2, Support::free}};
    const Solution solution = solve(floor);
    // The mean twisting moment is p a b / 8, by virtual work.

    EXPECT_GT(kn(solution.forces.panels[0].spans[0].moment), design_load * 4 / 8);
    for (const int axis : {0, 1}) {
        EXPECT_TRUE(std::ranges::any_of(solution.design.panels[0].zones, [&](const BarZone& zone) {
            return zone.face == Face::top && zone.axis == axis && kn(zone.steel.moment) > design_load * 4 / 8;
        }));
    }
}

} // namespace
} // namespace lajedo::test
