#include "core/design/punching/laid_bars.hpp"
#include "core/design/punching/punching_query.hpp"
#include "tests/support/real_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

using unit::cm;
using unit::kN;

const PerimeterCheck& at_2d(const Punching& punching) {
    return punching.of(PerimeterCheck::Kind::basic);
}

const ColumnPunching& punching_at(const Solution& solution, int column) {
    return solution.design.columns.at(std::ranges::find(solution.design.columns, column, &ColumnPunching::column) -
                                      solution.design.columns.begin());
}

Floor under_ec2(Floor floor) {
    floor.code = "ec2";
    floor.concrete = "C30/37";
    floor.steel = "A500NR";
    return floor;
}

/// A flat slab of square bays in C30, flush with the outer faces of its square columns.
Floor square_bays(int bays, double span, double column_cm, double thickness_cm) {
    Floor floor;
    floor.concrete = "C30";
    floor.settings.method = Method::plate;
    floor.settings.mesh_size = unit::m(span / 10);
    const double half = column_cm / 200;
    Slab& slab = add_slab(floor, -half, -half, bays * span + half, bays * span + half);
    slab.thickness = cm(thickness_cm);
    slab.dead = unit::kN_m2(1.5);
    slab.live = unit::kN_m2(3);
    for (int row = 0; row <= bays; ++row) {
        for (int step = 0; step <= bays; ++step) {
            Column& column = add_column(floor, step * span, row * span);
            column.size_x = column.size_y = cm(column_cm);
        }
    }
    return floor;
}

void add_sized_beam(Floor& floor, const std::array<double, 4>& ends, double width_cm, double height_cm) {
    Beam& beam = add_beam(floor, ends[0], ends[1], ends[2], ends[3]);
    beam.width = cm(width_cm);
    beam.height = cm(height_cm);
}

/// The same on the axes of deep beams along its rim.
Floor rimmed_bays(int bays, double span, double thickness_cm) {
    Floor floor = square_bays(bays, span, 30, thickness_cm);
    const double size = bays * span;
    floor.slabs[0].outline = rectangle({}, {{}, unit::m(size)}, {{}, unit::m(size)});
    for (const double at : {0.0, size}) {
        add_sized_beam(floor, {0, at, size, at}, 30, 80);
        add_sized_beam(floor, {at, 0, at, size}, 30, 80);
    }
    return floor;
}

/// A slab of 3 x 3 m and 20 cm, with a design force of 448 kN by NBR 6118 on 15 x 15 cm at its middle.
Floor under_a_heavy_load(Method method) {
    Floor floor = rimmed_bays(1, 3, 20);
    floor.settings.method = method;
    floor.point_loads = {{"F1", point_m(1.5, 1.5), kN(240), kN(80), cm(15)}};
    return floor;
}

double beta_of(const PunchingQuery& query) {
    return at_2d(answer_punching(query).punching.value()).acting.beta.value().value;
}

TEST(PunchingWithBeams, ATokenBeamOrAShallowBandHidesNothing) {
    for (const Floor& bare : {rimmed_bays(2, 6.5, 22), under_ec2(rimmed_bays(2, 6.5, 22))}) {
        const Solution flat = solve(bare);
        ASSERT_FALSE(punching_at(flat, 4).punching.passes());
        for (const auto& [width, height] : {std::pair{15.0, 30.0}, {100.0, 24.0}, {12.0, 22.0}}) {
            Floor floor = bare;
            add_sized_beam(floor, {0, 6.5, 13, 6.5}, width, height);
            const Solution solution = solve(floor);
            EXPECT_FALSE(punching_at(solution, 4).punching.passes()) << width;
            EXPECT_GT(kn(punching_at(solution, 4).force), 0.8 * kn(punching_at(flat, 4).force));
            EXPECT_EQ(exit_status(solution.problems), 1);
        }
    }
}

TEST(PunchingWithBeams, NorDoesOneThatTheMethodTakesAsRigid) {
    for (const Method method : {Method::tables, Method::plate}) {
        Floor floor = rimmed_bays(2, 6.5, 22);
        floor.settings.method = method;
        floor.settings.beam_supports = BeamSupports::rigid;
        add_sized_beam(floor, {0, 6.5, 13, 6.5}, 15, 35);
        add_sized_beam(floor, {6.5, 0, 6.5, 13}, 15, 35);
        EXPECT_FALSE(punching_at(solve(floor), 4).punching.passes());
    }
}

TEST(PunchingWithBeams, StudsMendItAndAreLaid) {
    Floor floor = rimmed_bays(2, 6.5, 22);
    add_sized_beam(floor, {0, 6.5, 13, 6.5}, 15, 30);
    floor.columns[4].shear_steel = ShearSteel::studs;
    const Solution solution = solve(floor);
    EXPECT_TRUE(punching_at(solution, 4).punching.passes());
    EXPECT_TRUE(std::ranges::any_of(solution.detailing.groups, [](const BarGroup& group) {
        return group.role == BarRole::link && group.owner == Owner{Owner::Kind::column, 4};
    }));
}

TEST(PunchingWithBeams, DeepBeamsRaiseNoAlarmWhateverStandsOnThem) {
    for (const Method method : {Method::tables, Method::strips, Method::grillage, Method::plate}) {
        Floor floor = grid_floor({5, 3.5}, {4, 5});
        floor.settings.method = method;
        floor.columns[4].size_y = cm(120);
        floor.point_loads = {{"F1", floor.columns[0].at, kN(500), kN(200)}};
        add_wall(floor, 0, 4, 8.5, 4, 20);
        EXPECT_FALSE(solve(floor).design.has_punching()) << choice(method).key;
    }
}

TEST(PunchingUnderLoads, AHeavyLoadPunchesByEveryMethod) {
    for (const Method method : {Method::tables, Method::strips, Method::grillage, Method::plate}) {
        const Solution solution = solve(under_a_heavy_load(method));
        const LoadPunching& load = solution.design.loads.at(0);
        const double d = raw(load.depth.value);
        EXPECT_NEAR(d, 0.165, 0.01);
        EXPECT_WITHIN(unit::MPa.of(at_2d(load.punching).acting.stress.value),
                      0.448 / ((0.6 + 4 * std::numbers::pi * d) * d), 1e-6);
        EXPECT_THAT(problem_text(solution, "punching"), testing::HasSubstr("F1 punches"));
    }
}

TEST(PunchingUnderLoads, SoDoesTheSameLoadInHalves) {
    Floor floor = under_a_heavy_load(Method::plate);
    floor.point_loads = {{"F1", point_m(1.5, 1.5), kN(120), kN(40), cm(15)},
                         {"F2", point_m(1.5, 1.5), kN(120), kN(40), cm(15)}};
    const Solution solution = solve(floor);
    ASSERT_EQ(solution.design.loads.size(), 1U);
    EXPECT_NEAR(kn(solution.design.loads[0].force), 448, 1e-6);
    EXPECT_FALSE(solution.design.loads[0].punching.passes());
}

TEST(PunchingUnderLoads, AHeavyPatchIsListedAndALightOneIsNot) {
    Floor floor = rimmed_bays(1, 2, 10);
    floor.patch_loads = {{"Q1", rectangle({}, {cm(50), cm(150)}, {cm(50), cm(150)}), unit::kN_m2(75), unit::kN_m2(50)}};
    EXPECT_NEAR(kn(solve(floor).design.loads.at(0).force), 1.4 * 125, 1e-6);
    floor.patch_loads[0].dead = floor.patch_loads[0].live = unit::kN_m2(5);
    EXPECT_TRUE(solve(floor).design.loads.empty());
}

TEST(PunchingUnderLoads, AFreeEdgeShortensThePerimeterAndABeamDoesNot) {
    Floor floor = under_a_heavy_load(Method::plate);
    floor.point_loads[0].at = point_m(1.5, 0.25);
    EXPECT_EQ(solve(floor).design.loads.at(0).place.position, ColumnPosition::interior);
    floor.beams.erase(floor.beams.begin());
    floor.point_loads[0] = {"F1", point_m(1.5, 0.1), kN(20), {}, cm(20)};
    const LoadPunching load = solve(floor).design.loads.at(0);
    EXPECT_NEAR(in_cm(at_2d(load.punching).acting.perimeter), 60 + 2 * std::numbers::pi * in_cm(load.depth), 1.1);
}

TEST(PunchingUnderLoads, ALoadBetweenRibsHasOnlyTheTopping) {
    Floor floor = rimmed_bays(1, 5, 30);
    floor.slabs[0].ribs = {RibsAlong::both, cm(60), cm(12), cm(5), {}};
    floor.point_loads = {{"F1", point_m(2.5, 2.5), kN(3), {}, cm(10)}};
    EXPECT_TRUE(solve(floor).design.loads.at(0).punching.passes());
    // 42 kN on (40 + 4 π 2.5) x 2.5 cm is over 2 MPa.
    floor.point_loads[0].dead = kN(30);
    EXPECT_FALSE(solve(floor).design.loads.at(0).punching.passes());
}

TEST(PunchingAtWalls, TheEndsOfALongColumnTakeMoreThanTheirLength) {
    for (const Method method : {Method::plate, Method::frames}) {
        Floor floor = square_bays(2, 7, 40, 22);
        floor.settings.method = method;
        floor.columns[4].size_x = cm(200);
        floor.columns[4].size_y = cm(20);
        const ColumnPunching wall = punching_at(solve(floor), 4);
        const double d = raw(wall.depth.value);
        // It draws the slab from about 7.8 x 7.3 m. All but a band as long as its sides, less 3 d, loads the ends.
        const double band = (2 - 3 * d) / 7.5;
        const double to_an_end = (1 - band) / (1 - band / 2) / 2 * kn(wall.force);
        EXPECT_WITHIN(unit::MPa.of(at_2d(wall.punching).acting.stress.value),
                      to_an_end / ((0.2 + 3 * d + 2 * std::numbers::pi * d) * d) / 1000, 0.08);
    }
}

TEST(PunchingByEurocode, ATraceOfCrossMomentChangesLittleAtAWall) {
    // u1 = 691.3 cm, W1 = 20000 + 4000 + 1600 + 6400 + 25133 cm2, and k = 0.8.
    EXPECT_WITHIN(beta_of({.project = {"ec2", "C30/37", ""},
                           .sides = {cm(200), cm(20)},
                           .depth = cm(20),
                           .steel_ratio = 0.01,
                           .force = kN(600),
                           .moments = {unit::kNm(300), unit::kNm(0.1)}}),
                  1 + 0.8 * 50 * 691.3 / 57133, 0.001);
}

TEST(PunchingByEurocode, AnEccentricityAlongAnEdgeReadsItsShareAtHalfOfC1OverC2) {
    // u1 = 275.7 cm, u1* = 215.7 cm, W1 = 11910 cm2, and k = 0.6 at 60/(2 x 30).
    EXPECT_WITHIN(beta_of({.project = {"ec2", "C30/37", ""},
                           .position = ColumnPosition::edge,
                           .sides = {cm(60), cm(30)},
                           .depth = cm(20),
                           .steel_ratio = 0.005,
                           .force = kN(300),
                           .moments = {unit::kNm(30), unit::kNm(60)}}),
                  275.7 / 215.7 + 0.6 * 20 * 275.7 / 11910, 0.001);
}

TEST(PunchingByEurocode, AnEccentricityTowardsTheEdgeCountsFromThePerimetersCentroid) {
    // u1 = 268.2 cm has its centroid 35.04 cm from the column's centre, and W1 = 7210 cm2 about it. k = 2/3.
    EXPECT_WITHIN(beta_of({.project = {"ec2", "C30/37", ""},
                           .position = ColumnPosition::edge,
                           .sides = {cm(50), cm(30)},
                           .depth = cm(22),
                           .steel_ratio = 0.005,
                           .force = kN(200),
                           .moments = {unit::kNm(-18), std::nullopt}}),
                  1 + 2.0 / 3 * (9 + 35.04) * 268.2 / 7210, 0.001);
}

TEST(PunchingByEurocode, TheModulusAboutTheCentroidIsTheIntegralAlongThePerimeter) {
    for (const ColumnPosition position : {ColumnPosition::edge, ColumnPosition::corner}) {
        for (const Length& first : {cm(20), cm(150)}) {
            const ColumnPlace place{{}, {Direction{}, Direction{}.left()}, position, {first, cm(40)}, false, {}};
            const std::vector<Point> points = points_along(place.perimeter({}, cm(36)), 2000);
            const PunchingCase loaded{position, {Term<Length>{first}, Term<Length>{cm(40)}}};
            const OpenPerimeter open = about_its_centroid(loaded, 0, cm(36));
            double centroid = 0;
            double spread = 0;
            std::ranges::for_each(points, [&](Point p) { centroid += raw(p.x) / 2000; });
            std::ranges::for_each(points, [&](Point p) { spread += std::abs(raw(p.x) - centroid) / 2000; });
            EXPECT_WITHIN(raw(open.centroid), centroid, 0.005);
            EXPECT_WITHIN(raw(open.modulus), spread * raw(full_perimeter(loaded, {cm(36)}).value), 0.005);
        }
    }
}

TEST(PunchingByEurocode, TheSimpleFactorNeedsNearlyEqualSpans) {
    Floor floor = under_ec2(square_bays(2, 6, 40, 22));
    floor.settings.column_supports = ColumnSupports::point;
    const auto beta_with_a_first_span_of = [&](double span) {
        for (const int column : {1, 4, 7}) {
            floor.columns[column].at.x = unit::m(span);
        }
        return at_2d(punching_at(solve(floor), 4).punching).acting.beta.value().value;
    };
    EXPECT_NEAR(beta_with_a_first_span_of(5.5), 1.15, 1e-9);
    EXPECT_GT(beta_with_a_first_span_of(4), 1.3);
}

TEST(PunchingByNbr, AFaceThatPassesOnlyWithoutItsMomentGetsAWarning) {
    PunchingQuery query{.project = {"nbr6118:2023", "C30", ""},
                        .sides = {cm(20), cm(20)},
                        .depth = cm(20),
                        .steel_ratio = 0.02,
                        .force = kN(500)};
    EXPECT_TRUE(answer_punching(query).problems.empty());
    // 3.13 MPa of 5.09 from the force, and 0.6 x 50/(0.06 x 0.2) = 2.5 MPa from the moment.
    query.moments[0] = unit::kNm(50);
    const Problems problems = answer_punching(query).problems;
    ASSERT_EQ(problems.size(), 1U);
    EXPECT_STREQ(problems[0].code, "punching-face");
}

TEST(PunchingByNbr, ASlabThatBracesTheBuildingHasSteelForHalfOfTheForce) {
    Floor floor = square_bays(2, 5, 40, 24);
    floor.settings.method = Method::frames;
    ASSERT_TRUE(punching_at(solve(floor), 4).punching.passes());
    floor.settings.slab_braces = true;
    EXPECT_THAT(problem_text(solve(floor), "punching"), testing::HasSubstr("braces"));
    floor.columns[4].shear_steel = ShearSteel::links;
    const Solution solution = solve(floor);
    const ColumnPunching& column = punching_at(solution, 4);
    const Rings rings = column.punching.rings.value();
    // Links in 24 cm work at 333 MPa.
    EXPECT_GE(1.5 * ratio(column.depth.value, rings.spacing) * unit::cm2.of(rings.steel.value) * 33.33,
              kn(column.force) / 2);
    EXPECT_LE(rings.diameter, bottom_bars_at(solution.layout, solution.design, 0, point_m(5.4, 5.4), {}).diameter);
}

TEST(EdgeColumns, UnderEurocodeTheSpanTakesWhatTheJointCannotPass) {
    for (const Method method : {Method::plate, Method::grillage, Method::frames}) {
        Floor floor = under_ec2(square_bays(3, 7, 40, 24));
        floor.settings.method = method;
        floor.settings.pattern_loading = PatternLoading::off;
        floor.slabs[0].depth = cm(20);
        const Solution solution = solve(floor);
        const double moment = unit::kNm.of(solution.forces.columns[4].moments.value()[0].value);
        const double limit = 0.17 * 0.8 * 0.2 * 0.2 * 30000;
        EXPECT_LE(moment, limit * 1.001);
        EXPECT_GE(moment, limit * 0.9);
    }
}

TEST(EdgeColumns, ATokenBeamAlongTheEdgeDoesNotLiftTheLimit) {
    Floor floor = under_ec2(square_bays(2, 7, 40, 24));
    floor.slabs[0].depth = cm(20);
    add_sized_beam(floor, {0, 0, 0, 14}, 12, 24);
    EXPECT_LE(unit::kNm.of(solve(floor).forces.columns[3].moments.value()[0].value), 0.17 * 0.81 * 0.2 * 0.2 * 30000);
}

TEST(EdgeColumns, TheReleasedMomentsLeaveTheSlabInEquilibrium) {
    Floor floor = under_ec2(square_bays(1, 8, 50, 22));
    floor.settings.pattern_loading = PatternLoading::off;
    floor.settings.mesh_size = unit::m(0.4);
    const Solution solution = solve(floor);
    // Half of the slab, about the middle section.
    const double load = (1.35 * (5.5 + 1.5) + 1.5 * 3) * 8.5 * 4.25;
    const double by_statics =
        load * (4 - 4.25 / 2) - 2 * unit::kNm.of(solution.forces.columns[0].moments.value()[0].value);
    double across = 0;
    for (int step = 0; step < 34; ++step) {
        across += 0.25 * values_at(solution, 4, 0.25 * step - 0.125).mx;
    }
    EXPECT_WITHIN(across, by_statics, 0.02);
}

TEST(EdgeColumns, TheBarsBesideThemCarryTheirMoment) {
    for (Floor floor : {square_bays(2, 6, 35, 24), under_ec2(square_bays(2, 6, 35, 24))}) {
        for (const Method method : {Method::plate, Method::frames}) {
            floor.settings.method = method;
            const Solution solution = solve(floor);
            double steel = 0;
            for (int step = 0; step < 14; ++step) {
                const Point at = point_m(0.175, 5.675 + 0.05 * step);
                steel += 0.05 *
                         unit::cm2_m.of(top_bars_at(solution.layout, solution.forces, solution.design, 0, at, {}).area);
            }
            // In 70 cm, at 435 MPa, with a lever arm of no more than 20 cm.
            EXPECT_GE(steel * 43.5 * 0.2, unit::kNm.of(solution.forces.columns[3].moments.value()[0].value));
        }
    }
}

TEST(Frames, UnderNbrTheTopBarsReachAQuarterOfTheSpanAndHalfOfThemFurther) {
    Floor floor = square_bays(2, 6, 40, 22);
    floor.settings.method = Method::frames;
    const Solution solution = solve(floor);
    const auto steel_at = [&](double x) {
        double area = 0;
        for (const BarGroup& group : solution.detailing.groups) {
            for (int index = 0; index < group.count && group.face == Face::top; ++index) {
                const bool crosses = crossing(group.bar(index), Segment{point_m(x, 4.5), point_m(x, 7.5)}).has_value();
                area += crosses ? std::pow(raw(group.shape.diameter), 2) : 0;
            }
        }
        return area;
    };
    EXPECT_GT(steel_at(6), 0);
    EXPECT_GE(steel_at(6.2 + 0.25 * 6), 0.999 * steel_at(6));
    EXPECT_GE(steel_at(6.2 + 0.35 * 6), 0.5 * steel_at(6));
}

} // namespace
} // namespace lajedo::test
