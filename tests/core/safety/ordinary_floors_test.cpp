#include "core/solve/probe.hpp"
#include "tests/support/real_floors.hpp"
#include "tests/support/untidy_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

// Ordinary floors on which a simplification would give a wrong verdict. Each is checked by statics or by plate theory.

using unit::cm;
using unit::kN_m2;
using unit::kNm;
using unit::kNm_m;

Floor room(const std::vector<double>& spans_x, const std::vector<double>& spans_y, double thickness,
           Method method = Method::tables) {
    Floor floor = grid_floor(spans_x, spans_y);
    floor.code = "nbr6118:2026";
    floor.concrete = "C30";
    floor.settings.method = method;
    std::ranges::for_each(floor.slabs, [&](Slab& slab) { slab.thickness = cm(thickness); });
    return floor;
}

Slab& add_balcony(Floor& floor, double from, double to, double depth, double thickness) {
    Slab& balcony = add_slab(floor, from, -depth, to, 0);
    balcony.thickness = cm(thickness);
    balcony.live = kN_m2(2.5);
    return balcony;
}

/// Long one-way slabs side by side, on beams that do not count, under 5 kN/m2 of live load.
Floor one_way_spans(const std::vector<double>& spans, double thickness) {
    Floor floor = by_eurocode(room(spans, {20}, thickness));
    floor.settings.beam_supports = BeamSupports::rigid;
    std::ranges::for_each(floor.slabs, [](Slab& slab) { slab.live = kN_m2(5); });
    return floor;
}

bool says(const Solution& solution, std::string_view code) {
    return find_problem(solution, code) != nullptr;
}

double span_moment(const Solution& solution, int panel, int axis) {
    return kNm_m.of(solution.forces.panels[panel].spans.at(axis).moment.value);
}

TEST(Fixity, EavesDoNotClampASlab) {
    Floor floor = room({12}, {5}, 12);
    for (const double x : {4, 8}) {
        add_column(floor, x, 0);
        add_column(floor, x, 5);
    }
    const Solution bare = solve(floor);
    add_slab(floor, 0, -0.4, 12, 0);
    add_slab(floor, 0, 5, 12, 5.4);
    const Solution with_eaves = solve(floor);
    // The eaves' 0.4 kNm/m is a thirtieth of the span's moment.
    EXPECT_WITHIN(in_cm(with_eaves.forces.panels[0].deflections.elastic),
                  in_cm(bare.forces.panels[0].deflections.elastic), 0.06);
    EXPECT_WITHIN(kNm.of(with_eaves.forces.beams[2].sagging.value), kNm.of(bare.forces.beams[2].sagging.value), 0.08);
    EXPECT_TRUE(says(with_eaves, "deflection"));
}

TEST(Fixity, AShortSpanBetweenLongOnesHasTopBarsRightAcross) {
    const Solution solution = solve(one_way_spans({6, 4, 6}, 22));
    // Three moments, with the end spans loaded: 24 M = (p1 6³ + p2 4³)/4.
    const double loaded = 1.35 * 6.5 + 1.5 * 5;
    const double unloaded = 1.35 * 6.5;
    const double at_midspan = (loaded * 216 + unloaded * 64) / 96 - unloaded * 16 / 8;
    EXPECT_GE(kNm_m.of(solution.forces.panels[1].spans[0].hogging.value), 0.99 * at_midspan);
    const Segment middle{point_m(8, 9.5), point_m(8, 10.5)};
    EXPECT_TRUE(std::ranges::any_of(solution.detailing.groups, [&](const BarGroup& group) {
        bool crosses = false;
        for (int bar = 0; bar < group.count; ++bar) {
            crosses = crosses || crossing(middle, group.bar(bar));
        }
        return crosses && group.face == Face::top;
    }));
}

TEST(Fixity, ACantileversRootTurnsWithItsBackSpan) {
    Floor floor = one_way_spans({3.5}, 16);
    floor.slabs[0].live = {};
    Slab& balcony = add_slab(floor, -1.8, 0, 0, 20);
    balcony.thickness = cm(16);
    balcony.live = {};
    const Solution solution = solve(floor);
    // A beam with an overhang: p a (3 a³ + 4 a² l − l³)/(24 E I).
    const double rigidity = raw(solution.code->basis().modulus.value) * std::pow(0.16, 3) / 12;
    const double tip = 5000 * 1.8 * (3 * std::pow(1.8, 3) + 4 * 1.8 * 1.8 * 3.5 - std::pow(3.5, 3)) / (24 * rigidity);
    EXPECT_WITHIN(raw(solution.forces.panels[1].deflections.elastic.value), tip, 0.05);
}

TEST(Fixity, SoDoesThatOfADroppedOneAndWithNoSlabBehindTheResultsSayWhatIsLeftOut) {
    Floor floor = room({4.5}, {3}, 10);
    add_balcony(floor, 0.4, 4.1, 1.7, 15).level = cm(-5);
    const auto deflection = [&](Method method) {
        return in_cm(solve(by_method(floor, method)).forces.panels[1].deflections.elastic);
    };
    EXPECT_THAT(deflection(Method::tables) / deflection(Method::plate),
                testing::AllOf(testing::Gt(0.9), testing::Lt(2)));
    floor.slabs.erase(floor.slabs.begin());
    const CheckResults checks = solve(floor).checks;
    EXPECT_EQ(std::ranges::find(checks, std::string_view("overhang-deflection"), &CheckResult::key)->outcome,
              Outcome::not_checked);
}

TEST(Fixity, AWallLikeColumnCarriesTheSlabThatItReachesInto) {
    Floor floor = room({7}, {5}, 15);
    add_column(floor, 3.5, 0.9).size_y = unit::m(2);
    for (const Method method : available_methods) {
        for (const ColumnSupports supports : {ColumnSupports::point, ColumnSupports::built_in}) {
            floor.settings.column_supports = supports;
            const Solution solution = solve(by_method(floor, method));
            EXPECT_EQ(complaints(solution), "");
            // Over half of the slab's 166 kN is nearer to it and to its beam than to any other support.
            EXPECT_GE(kn(solution.forces.columns[4].floor.dead()), 85);
            EXPECT_TRUE(std::ranges::any_of(solution.design.panels[0].zones,
                                            [](const BarZone& zone) { return zone.face == Face::top; }));
        }
    }
}

TEST(Fixity, ATokenBeamIsNoSupport) {
    Floor floor = room({7}, {7}, 11);
    Beam& token = add_beam(floor, 3.5, 0, 3.5, 7);
    token.height = cm(12);
    const Solution solution = solve(floor);
    EXPECT_TRUE(says(solution, "method-changed"));
    EXPECT_TRUE(says(solution, "deflection"));
    EXPECT_EQ(solution.as_drawn().settings.method, Method::tables);
    floor.settings.beam_supports = BeamSupports::rigid;
    EXPECT_TRUE(says(solve(floor), "token-beam"));
}

TEST(Fixity, NorDoesItWidenTheLimitOnDeflection) {
    Floor floor = room({6}, {5}, 11, Method::plate);
    add_beam(floor, 3, 0, 3, 5).height = cm(11);
    EXPECT_WITHIN(in_cm(solve(floor).design.panels[0].deflection.limit), 500.0 / 250, 0.01);
}

TEST(Patterns, LiveLoadInAPatchIsPatternedLikeAnyOther) {
    for (const Method method : {Method::tables, Method::plate}) {
        Floor floor = room({4, 4, 4}, {8}, 15, method);
        std::ranges::for_each(floor.slabs, [](Slab& slab) { slab.live = kN_m2(12); });
        const double typed = span_moment(solve(floor), 1, 0);
        std::ranges::for_each(floor.slabs, [](Slab& slab) { slab.live = {}; });
        floor.patch_loads.push_back(
            {"Q1", {point_m(0, 0), point_m(12, 0), point_m(12, 8), point_m(0, 8)}, {}, kN_m2(12)});
        EXPECT_WITHIN(span_moment(solve(floor), 1, 0), typed, 0.07);
    }
}

TEST(Patterns, Eurocode2HasNoWaiver) {
    const Solution solution = solve(one_way_spans({5, 5, 5}, 18));
    const double dead = 1.35 * 5.5 * 25;
    const double live = 1.5 * 5 * 25;
    // The coefficients of three equal spans.
    EXPECT_GE(span_moment(solution, 0, 0), 0.96 * (0.080 * dead + 0.101 * live));
    EXPECT_GE(span_moment(solution, 1, 0), 0.93 * (0.025 * dead + 0.075 * live));
}

TEST(Patterns, ABeamsOwnLiveLoadIsPatternedUnderTheTables) {
    Floor floor = by_eurocode(room({5, 5}, {4}, 12));
    floor.slabs.clear();
    floor.beams[0].self_weight = false;
    floor.beams[0].live = unit::kN_m(10);
    // One of two equal spans loaded: 49/512 p l².
    EXPECT_WITHIN(kNm.of(solve(floor).forces.beams[0].sagging.value), 49.0 / 512 * 15 * 25, 1e-3);
}

TEST(Overhangs, AnEaveThatTurnsACornerIsACantilever) {
    for (const Method method : {Method::tables, Method::plate}) {
        Floor floor = room({4}, {4}, 10, method);
        Slab& eave = add_slab(floor, 0, 0, 1, 1);
        eave.outline = {point_m(0, 4),   point_m(4, 4),     point_m(4, 0),
                        point_m(4.8, 0), point_m(4.8, 4.8), point_m(0, 4.8)};
        eave.thickness = cm(9);
        const Solution solution = solve(floor);
        EXPECT_TRUE(says(solution, "thickness"));
        EXPECT_GE(joint_moment(solution, "L1/L2"), 0.9 * 1.5 * 1.4 * 5.25 * 0.8 * 0.8 / 2);
        EXPECT_TRUE(solution.forces.panels[1].collapse_moment);
    }
}

TEST(Overhangs, SoIsASlabThatRunsPastItsBeams) {
    Floor floor = room({4}, {4}, 9, Method::plate);
    floor.slabs[0].outline = {point_m(-1.2, -1.2), point_m(5.2, -1.2), point_m(5.2, 5.2), point_m(-1.2, 5.2)};
    EXPECT_TRUE(says(solve(floor), "thickness"));
}

TEST(Overhangs, PastColumnsTheyHaveTheFactorAndBottomBars) {
    for (const Method method : {Method::frames, Method::plate}) {
        Floor floor = room({5, 5}, {5, 5}, 16, method);
        floor.beams.clear();
        floor.slabs.resize(1);
        floor.slabs[0].outline = {point_m(-0.1, -1.6), point_m(10.1, -1.6), point_m(10.1, 10.1), point_m(-0.1, 10.1)};
        const Solution solution = solve(floor);
        const PanelForces& forces = solution.forces.panels[0];
        EXPECT_DOUBLE_EQ(forces.factor_at(solution.layout.panels[0], point_m(5, 0)), 1.95 - 0.05 * 16);
        EXPECT_DOUBLE_EQ(forces.factor_at(solution.layout.panels[0], point_m(5, 5)), 1);
        ASSERT_EQ(forces.overhang_moments.size(), 1U);
        EXPECT_WITHIN(kNm_m.of(forces.overhang_moments[0].value), 5 * 1.5 * 1.5 / 2, 1e-6);
    }
}

TEST(Overhangs, BalconiesJoinedSideBySideAreEachACantilever) {
    Floor floor = room({4, 4}, {4}, 12, Method::plate);
    add_balcony(floor, 0, 4, 1.4, 13).level = cm(-5);
    add_balcony(floor, 4, 8, 1.3, 13).level = cm(-5);
    const Solution solution = solve(floor);
    EXPECT_EQ(complaints(solution, Severity::failure), "");
    const int root = solution.layout.panels[2].root;
    ASSERT_GE(root, 0);
    EXPECT_GE(kNm_m.of(solution.forces.panels[2].edges[root].isolated.value), 1.3 * 1.4 * 6.75 * 1.4 * 1.4 / 2 * 0.999);
}

TEST(Overhangs, ANotchInASpanIsNone) {
    Floor floor = room({5}, {4}, 9, Method::plate);
    floor.slabs[0].outline = {point_m(0, 0), point_m(2, 0), point_m(2, 1), point_m(3, 1),
                              point_m(3, 0), point_m(5, 0), point_m(5, 4), point_m(0, 4)};
    EXPECT_FALSE(says(solve(floor), "thickness"));
}

TEST(Overhangs, ADroppedBalconyIsFixedToItsBeamWhichGetsTheTorque) {
    for (const Method method : {Method::tables, Method::plate, Method::grillage}) {
        Floor floor = room({5}, {4}, 12, method);
        add_balcony(floor, 0.5, 4.5, 1.5, 12).level = cm(-3);
        const Solution solution = solve(floor);
        EXPECT_EQ(complaints(solution), "");
        const double root = 1.4 * 6.5 * 1.5 * 1.5 / 2;
        EXPECT_GE(kNm.of(solution.forces.beams[0].torque.value), root * 4 / 2);
        if (method == Method::plate) {
            EXPECT_WITHIN(kNm_m.of(probe(solution, point_m(2.5, -0.15)).value().found.moments.y), -root * 0.81, 0.25);
        }
    }
}

TEST(Overhangs, AStairDoesNotPinTheColumnThatItTouches) {
    Floor floor = room({4, 1.2}, {4}, 14, Method::plate);
    floor.slabs.pop_back();
    const double without = kNm.of(solve(floor).forces.columns[1].moments.value()[0].value);
    add_slab(floor, 4, 0, 5.2, 4).stair = Stair{};
    const Solution solution = solve(floor);
    EXPECT_EQ(complaints(solution), "");
    EXPECT_GT(without, 1);
    EXPECT_GE(kNm.of(solution.forces.columns[1].moments.value()[0].value), 0.5 * without);
}

TEST(Meshes, ABalconyIsNotFailedForAPeakBesideAColumn) {
    Floor dropped = room({4}, {4}, 11, Method::plate);
    add_balcony(dropped, 0, 4, 1.1, 10).level = cm(-5);
    EXPECT_EQ(complaints(solve(dropped), Severity::failure), "");
    Floor level = room({4}, {4}, 12, Method::plate);
    add_balcony(level, 0, 4, 1.5, 12).railings[0] = {unit::kN_m(1.5)};
    EXPECT_FALSE(says(solve(level), "flexure"));
}

TEST(Meshes, AJointInsideAColumnHasNoMomentOfItsOwn) {
    Floor floor = room({4, 4}, {4, 4}, 11, Method::plate);
    floor.beams[1].to.x = unit::m(4);
    // They are too far out of line to be made one beam.
    floor.beams[1].width = unit::cm(14);
    add_beam(floor, 4, 4.08, 8, 4.08).width = unit::cm(14);
    floor.slabs[1].outline[2].y = floor.slabs[1].outline[3].y = unit::m(4.08);
    floor.slabs[3].outline[0].y = floor.slabs[3].outline[1].y = unit::m(4.08);
    const Solution solution = solve(floor);
    EXPECT_EQ(complaints(solution, Severity::failure), "");
    // Czerny gives p l²/14.3 at the middle of a long joint.
    EXPECT_LE(joint_moment(solution, "L2/L3"), 1.4 * 5.75 * 16 / 14.3);
}

TEST(Meshes, ShearAtARootIsNoLessThanStaticsAndSettles) {
    Floor floor = room({5}, {4}, 25, Method::plate);
    add_balcony(floor, 0, 5, 3, 25).live = kN_m2(3);
    std::vector<double> shears;
    for (const double size : {0.25, 0.125}) {
        floor.settings.mesh_size = unit::m(size);
        const Solution solution = solve(floor);
        shears.push_back(kn_m(solution.forces.panels[1].edges[solution.layout.panels[1].root].shear));
        EXPECT_GE(shears.back(), 0.9999 * 1.4 * 10.25 * 3);
    }
    EXPECT_WITHIN(shears[0], shears[1], 0.05);
}

TEST(Meshes, TheLoadsOfABeamGiveItsDiagram) {
    for (const BeamSupports supports : {BeamSupports::elastic, BeamSupports::rigid}) {
        Floor floor = room({4}, {4}, 12, Method::plate);
        floor.settings.beam_supports = supports;
        add_balcony(floor, 0, 4, 1.5, 16).railings[0] = {unit::kN_m(1.5)};
        const BeamForces beam = solve(floor).forces.beams[0];
        // By symmetry, the moment of the loads on half of it about its end.
        double free_moment = 0;
        for (const BeamLoad& load : beam.loads) {
            const Interval half = common(load.stretch, {{}, unit::m(2)});
            free_moment += half.length() > Length{}
                               ? 1.4 * kNm.of((load.load.dead() + load.load.live()) * half.length() * half.middle())
                               : 0;
        }
        EXPECT_WITHIN(free_moment, kNm.of(beam.sagging.value + beam.hogging.value), 0.03);
        EXPECT_GE(unit::kN.of(beam.supports.front().force.live()), 4);
    }
}

TEST(Meshes, OneThatIsTooCoarseIsRefined) {
    Floor floor = room({5, 5}, {5}, 12, Method::plate);
    floor.settings.beam_supports = BeamSupports::rigid;
    floor.settings.mesh_size = unit::m(5);
    floor.settings.beam_torsion = 0;
    const Solution solution = solve(floor);
    EXPECT_TRUE(says(solution, "mesh-refined"));
    // Czerny's case 2: p l²/11.9.
    EXPECT_WITHIN(joint_moment(solution, "L1/L2"), 1.4 * 6 * 25 / 11.9, 0.04);
}

TEST(Shear, AOneWaySlabHasThatOfItsStripAndNotTheMeanOfItsEdge) {
    const Solution solution = solve(room({2}, {6}, 12));
    EXPECT_WITHIN(kn_m(solution.forces.panels[0].edges[1].shear), 1.4 * 6 * 2 / 2, 1e-6);
}

TEST(Joints, RibsBesideAThinSlabAreCheckedEachInItsOwnSection) {
    Floor floor = room({3, 3.5}, {4}, 10);
    floor.slabs[1].thickness = cm(22);
    floor.slabs[1].ribs = Ribs{};
    EXPECT_FALSE(says(solve(floor), "flexure"));
}

TEST(Frequency, EveryMethodChecksASportsHall) {
    Floor floor = room({7}, {7}, 17);
    floor.slabs[0].room = "sports-hall";
    floor.slabs[0].live = kN_m2(5);
    for (const Method method : available_methods) {
        EXPECT_THAT(complaints(solve(by_method(floor, method)), Severity::failure), testing::HasSubstr("Hz"));
    }
    // A square plate on simple supports: ω = 2 π² √(D/m)/a².
    floor.settings.beam_supports = BeamSupports::rigid;
    const Solution solution = solve(floor);
    const double rigidity = raw(solution.code->basis().modulus.value) * std::pow(0.17, 3) / 12 / 0.96;
    const double mass = raw(solution.code->in_service({}, floor.slabs[0].use)
                                .quasi_permanent.of(solution.forces.panels[0].load)
                                .value) /
                        9.80665;
    EXPECT_WITHIN(raw(solution.design.frequency.value().found.value),
                  std::numbers::pi * std::sqrt(rigidity / mass) / 49, 0.04);
}

} // namespace

} // namespace lajedo::test
