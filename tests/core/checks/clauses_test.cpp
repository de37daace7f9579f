#include "core/design/concentrated_load.hpp"
#include "tests/support/floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

using testing::HasSubstr;
using unit::cm;
using unit::kN_m2;
using unit::kNm_m;

Outcome row_of(const Floor& floor, std::string_view key) {
    const Solution solution = solve(floor);
    return std::ranges::find(solution.checks, key, &CheckResult::key)->outcome;
}

Floor under_eurocode(Floor floor) {
    floor.code = "ec2";
    floor.concrete = "C25/30";
    floor.steel = "A500NR";
    return floor;
}

Floor in_room(Floor floor, const char* key) {
    for (Slab& slab : floor.slabs) {
        slab.room = key;
        slab.live = find_room(key)->live;
        slab.use = find_room(key)->use;
    }
    return floor;
}

Floor with_ribs(Floor floor, RibsAlong along) {
    floor.slabs[0].thickness = cm(30);
    floor.slabs[0].ribs = Ribs{.along = along, .width = cm(12)};
    return floor;
}

/// A simply supported strip, 3 times as long as its span.
Floor one_way_slab(double span, double thickness_cm) {
    Floor floor = grid_floor({span}, {3 * span});
    floor.slabs[0].thickness = cm(thickness_cm);
    return floor;
}

/// The inertia of a cracked metre of slab, in centimetres.
double cracked_inertia_of(const BarRun& run, double modular_ratio) {
    const double steel = modular_ratio * unit::cm2_m.of(run.provided());
    const double d = in_cm(run.section.depth);
    const double x = (-steel + std::sqrt(steel * steel + 200 * steel * d)) / 100;
    return 100 * x * x * x / 3 + steel * (d - x) * (d - x);
}

TEST(ConcentratedLoad, TheBarsOfASmallGarageSlabCarryAWheel) {
    Floor floor = in_room(grid_floor({3}, {3}), "garage");
    // 16.8 kN on a width of 0.32 + 0.625 · 3 m gives 5.74 kNm/m, and the dead load 1.4 · 4 · 3² / 22.7 = 2.22.
    const Solution solution = solve(floor, Recording::on);
    const auto load = ConcentratedEffects::on(floor.slabs[0], solution.layout.panels[0], solution.forces.panels[0],
                                              *solution.code, {});
    EXPECT_NEAR(kNm_m.of(load.value().sagging(0, {}).value), 7.96, 0.02);
    for (const Method method : {Method::tables, Method::strips, Method::plate, Method::grillage}) {
        floor.settings.method = method;
        EXPECT_EQ(row_of(floor, "concentrated-load"), Outcome::passed);
        // The wheel alone needs 574 / (43.5 · 9.2) cm²/m, even with the whole depth as lever arm.
        EXPECT_GT(unit::cm2_m.of(solve(floor).design.panels[0].bottom[1]->needed()), 1.43);
    }
    floor.settings.method = Method::tables;
    floor.slabs[0].bottom_bars[0] = {unit::mm(6.3), cm(20)}; // 6.1 kNm/m, and the uniform loads give 3.9
    EXPECT_EQ(row_of(floor, "concentrated-load"), Outcome::failed);
    floor.slabs[0].concentrated_live = Force{};
    EXPECT_EQ(complaints(solve(floor), Severity::failure), "");
}

TEST(ConcentratedLoad, ItActsWithoutTheUniformLiveLoad) {
    const Floor office = in_room(under_eurocode(grid_floor({6}, {6})), "en-b");
    Floor without = office;
    without.slabs[0].concentrated_live = Force{};
    // 4.5 kN gives 2.6 kNm/m, and 3 kN/m² gives 7.1.
    EXPECT_EQ(solve(office).design.panels[0].bottom[0]->needed(), solve(without).design.panels[0].bottom[0]->needed());
    EXPECT_EQ(row_of(office, "concentrated-load"), Outcome::passed);
}

TEST(ConcentratedLoad, ACantileverCarriesItAtItsCorner) {
    Floor floor = grid_floor({4}, {4});
    add_slab(floor, 4, 0, 5, 4).concentrated_live = unit::kN(10);
    const Solution solution = solve(floor);
    // γn = 1.35 on 14 kN · 1 m / (0.22 + 1 m) and on 1.4 · 4 · 1² / 2.
    const BarRun& top = solution.design.support_lines[joint_index(solution, "L1/L2")].top;
    EXPECT_NEAR(kNm_m.of(solution.code->resistance({}, top.section, {top.needed()}).moment.value), 19.27, 0.1);
}

TEST(ConcentratedLoad, AThinToppingPunches) {
    Floor floor = in_room(with_ribs(under_eurocode(grid_floor({5}, {5})), RibsAlong::both), "en-c4");
    // 10.5 kN on (20 + 4π · 2.8) · 2.8 cm² is 0.68 MPa.
    EXPECT_THAT(complaints(solve(floor), Severity::failure), HasSubstr("punches the topping of L1, with 0.68"));
    floor.slabs[0].ribs->topping = cm(8);
    EXPECT_EQ(row_of(floor, "concentrated-load"), Outcome::passed);
    EXPECT_EQ(
        row_of(in_room(with_ribs(under_eurocode(grid_floor({5}, {5})), RibsAlong::both), "en-b"), "concentrated-load"),
        Outcome::passed);
}

TEST(ConcentratedLoad, WithoutARoomItIsNotKnown) {
    EXPECT_EQ(row_of(under_eurocode(grid_floor({4}, {4})), "concentrated-load"), Outcome::not_checked);
    EXPECT_EQ(row_of(in_room(grid_floor({4}, {4}), "bedroom"), "concentrated-load"), Outcome::does_not_apply);
}

TEST(Partitions, TheirAllowanceIsLiveLoadAndReachesTheColumns) {
    Floor floor = grid_floor({4}, {5});
    floor.slabs[0].partitions = unit::kN_m(1.5);
    for (const Method method : {Method::tables, Method::plate}) {
        floor.settings.method = method;
        EXPECT_NEAR(kn(solve(floor, Recording::on).forces.carried.live()), 20 * 2.75, 1e-3);
        EXPECT_NEAR(kn(solve(under_eurocode(floor)).forces.carried.live()), 20 * 2.8, 1e-3);
    }
}

TEST(Camber, ItRaisesTheLimitAndHasItsOwn) {
    Floor floor = one_way_slab(4.2, 12);
    floor.slabs[0].camber = cm(1);
    EXPECT_NEAR(in_cm(solve(floor).design.panels[0].deflection.limit), 420.0 / 250 + 1, 1e-9);
    EXPECT_EQ(row_of(floor, "camber"), Outcome::passed);
    floor.slabs[0].camber = cm(1.5); // past 420 / 350, and within 420 / 250
    EXPECT_NEAR(in_cm(solve(floor).design.panels[0].deflection.limit), 420.0 / 250 + 1.2, 1e-9);
    EXPECT_EQ(row_of(floor, "camber"), Outcome::failed);
    EXPECT_EQ(row_of(under_eurocode(floor), "camber"), Outcome::passed);
}

TEST(Deflection, FittingsHaveTheirOwnLimits) {
    // Uncracked: 5 · 400⁴ / (384 · 2415 · 13³ / 12) gives 0.0754 cm for each kN/m². In all 4.85 · 2.32 of them, less
    // the slab's 3.25, is 0.60 cm. The limits are 1.14 and 2.29 cm.
    Floor floor = one_way_slab(4, 13);
    floor.slabs[0].ceiling = Ceiling::bonded;
    EXPECT_EQ(row_of(floor, "fitting-deflection"), Outcome::passed);
    floor.slabs[0].thickness = cm(9);
    EXPECT_THAT(problem_text(solve(floor), "fitting-deflection"), HasSubstr("limit of 1.14"));
    floor.slabs[0].ceiling = Ceiling::hung;
    EXPECT_THAT(problem_text(solve(floor), "fitting-deflection"), HasSubstr("limit of 2.29"));

    const Solution hall = solve(in_room(one_way_slab(4.2, 12), "sports-hall"));
    EXPECT_NEAR(in_cm(hall.design.panels[0].deflection.limit), 420.0 / 350, 1e-9);
    EXPECT_THAT(problem_text(hall, "fitting-deflection"), HasSubstr("limit of 0.70"));
}

TEST(Deflection, TheLiveLoadActsOnASlabThatItHasCracked) {
    Floor floor = one_way_slab(3.6, 12);
    floor.slabs[0].live = kN_m2(5);
    // The slab cracks at 1.5 · 2565 · 0.12² / 6 = 9.23 kNm/m. The lasting load gives 8.91, and the whole load 14.58.
    const Solution solution = solve(floor);
    const double share = std::pow(9.234 / 14.58, 3);
    const double inertia =
        share * 14400 + (1 - share) * cracked_inertia_of(*solution.design.panels[0].bottom[0], 210.0 / 24.15);
    EXPECT_NEAR(solution.design.panels[0].deflection.cracking.value, 14400 / inertia, 0.01);
    EXPECT_NEAR(in_cm(solution.design.panels[0].deflection.total.value()) /
                    in_cm(solution.forces.panels[0].deflections.elastic),
                2.32, 0.01);
}

TEST(Deflection, UnderEurocodeCracksStayOpen) {
    // The slab cracks at 2565 · 0.12² / 6 = 6.16 kNm/m. The lasting load gives 4.6 · 3² / 8 = 5.18, and the whole 6.75.
    const auto cracking_with = [](double live) {
        Floor floor = under_eurocode(one_way_slab(3, 12));
        floor.slabs[0].live = kN_m2(live);
        return solve(floor).design.panels[0].deflection.cracking.value;
    };
    EXPECT_GT(cracking_with(2), 1.2);
    EXPECT_EQ(cracking_with(1), 1);
}

TEST(Stresses, RedistributedBarsMayYieldInService) {
    Floor floor = under_eurocode(grid_floor({5, 5}, {15}));
    std::ranges::for_each(floor.slabs, [](Slab& slab) { slab.thickness = cm(20); });
    EXPECT_EQ(row_of(floor, "service-stress"), Outcome::passed);
    // In service the joint has 8 · 5² / 8 = 25 kNm/m. On 3.93 cm²/m with a lever arm of 15.7 cm that is 405 MPa.
    floor.settings.redistribution = 0.7;
    floor.slabs[0].top_bars[1] = {unit::mm(10), cm(20)};
    EXPECT_THAT(problem_text(solve(floor), "service-stress"), testing::ContainsRegex("reach 40[2-8]"));
    EXPECT_EQ(row_of(grid_floor({4}, {4}), "service-stress"), Outcome::does_not_apply);
}

TEST(Fire, SolidSlabsGoByThicknessAndAxisDistance) {
    Floor floor = grid_floor({4}, {4});
    EXPECT_EQ(row_of(floor, "fire"), Outcome::not_checked);
    floor.settings.fire_minutes = 120; // 12 cm, and 20 mm in a square
    EXPECT_EQ(row_of(floor, "fire"), Outcome::passed);
    EXPECT_EQ(row_of(floor, "fire-supports"), Outcome::not_checked);
    floor.slabs[0].thickness = cm(11);
    EXPECT_EQ(row_of(floor, "fire"), Outcome::failed);
    floor.settings.fire_screed = cm(1);
    EXPECT_EQ(row_of(floor, "fire"), Outcome::passed);

    floor = one_way_slab(3, 12);
    floor.settings.fire_minutes = 100; // taken as 120, which needs 40 mm one way
    EXPECT_THAT(problem_text(solve(floor), "fire"), HasSubstr("must be 4"));
    floor.settings.cover = cm(3.7);
    EXPECT_EQ(row_of(floor, "fire"), Outcome::passed);
    floor.beams[0].width = cm(19);
    EXPECT_EQ(row_of(floor, "fire-supports"), Outcome::failed);
}

TEST(Fire, RibsNeedWidthAndAToppingThatInsulates) {
    Floor floor = with_ribs(grid_floor({5}, {5}), RibsAlong::both);
    floor.settings.fire_minutes = 60; // 8 cm of topping, and 25 mm in a rib of 12 cm
    EXPECT_EQ(row_of(floor, "fire"), Outcome::failed);
    floor.settings.fire_screed = cm(3);
    floor.slabs[0].bottom_bars.fill({unit::mm(12.5), cm(60)});
    EXPECT_EQ(row_of(floor, "fire"), Outcome::passed);
    floor.slabs[0].ribs->width = cm(10); // 35 mm
    EXPECT_EQ(row_of(floor, "fire"), Outcome::failed);
}

TEST(Sizes, BeamsAndColumnsHaveLeastOnes) {
    const auto with = [](double beam, double x, double y) {
        Floor floor = grid_floor({4}, {4});
        floor.beams[0].width = cm(beam);
        floor.columns[0].size_x = cm(x);
        floor.columns[0].size_y = cm(y);
        return floor;
    };
    EXPECT_EQ(row_of(with(12, 14, 26), "member-sizes"), Outcome::passed);
    EXPECT_EQ(row_of(with(8, 20, 20), "member-sizes"), Outcome::failed);
    EXPECT_EQ(row_of(with(20, 14, 25), "member-sizes"), Outcome::failed);
    EXPECT_THAT(problem_text(solve(with(20, 12, 60)), "member-size"),
                HasSubstr("P1: a column needs sides of at least 14"));
    EXPECT_EQ(find_problem(solve(with(11, 20, 20)), "member-size")->severity, Severity::warning);
}

TEST(Sizes, HeavyVehiclesNeedTwelveCentimetres) {
    Floor floor = grid_floor({2}, {2});
    floor.slabs[0].thickness = cm(11);
    EXPECT_EQ(row_of(in_room(floor, "garage"), "thickness"), Outcome::passed);
    EXPECT_EQ(row_of(in_room(floor, "heavy-garage"), "thickness"), Outcome::failed);
}

TEST(Sizes, ConduitsThickenTheTopping) {
    Floor floor = with_ribs(grid_floor({5}, {5}), RibsAlong::both);
    floor.slabs[0].ribs->topping = cm(6);
    floor.slabs[0].ribs->conduit = unit::mm(20);
    EXPECT_EQ(row_of(floor, "conduits"), Outcome::passed);
    floor.slabs[0].ribs->conduit_layout = ConduitLayout::crossing;
    EXPECT_THAT(problem_text(solve(floor), "conduits"), HasSubstr("at least 8"));
}

TEST(Sizes, OneWayRibsNeedCrossRibsUnderEurocode) {
    EXPECT_EQ(row_of(with_ribs(under_eurocode(grid_floor({3.2}, {5})), RibsAlong::x), "cross-ribs"), Outcome::passed);
    const Floor longer = with_ribs(under_eurocode(grid_floor({3.5}, {5})), RibsAlong::x);
    EXPECT_EQ(row_of(longer, "cross-ribs"), Outcome::not_checked);
    EXPECT_THAT(problem_text(solve(longer), "cross-rib"), HasSubstr("Add 1 "));
}

TEST(Durability, SiteControlLowersTheCoverOnlyIn2014) {
    Floor floor = grid_floor({4}, {4});
    floor.settings.cover = cm(2);
    floor.code = "nbr6118:2023";
    EXPECT_EQ(row_of(floor, "durability"), Outcome::failed);
    floor.code = "nbr6118:2014";
    EXPECT_EQ(row_of(floor, "durability"), Outcome::passed);
    floor.code = "nbr6118:2023";
    floor.concrete = "C30";
    EXPECT_EQ(row_of(floor, "durability"), Outcome::passed);
}

TEST(Durability, PortugalAsksForC25) {
    Floor floor = under_eurocode(grid_floor({4}, {4}));
    floor.concrete = "C20/25";
    EXPECT_EQ(row_of(floor, "durability"), Outcome::passed);
    floor.code = "ec2-pt";
    EXPECT_EQ(row_of(floor, "durability"), Outcome::failed);
}

TEST(Clauses, ByStripsAnEdgeResistsOneAndAHalfSpanMoments) {
    Floor floor = grid_floor({4, 4}, {5});
    floor.settings.method = Method::strips;
    floor.settings.redistribution = 0.75;
    std::ranges::for_each(floor.slabs, [](Slab& slab) {
        slab.thickness = cm(14);
        slab.live = kN_m2(4);
    });
    const Solution solution = solve(floor, Recording::on);
    const BarRun& top = solution.design.support_lines[joint_index(solution, "L1/L2")].top;
    const SlabMoment span = solution.forces.panels[0].spans[0].moment.value;
    EXPECT_LT(ratio(top.moment.value, span), 1.2);
    EXPECT_NEAR(ratio(solution.code->resistance({}, top.section, {top.needed()}).moment.value, span), 1.5, 1e-6);
}

TEST(Clauses, AShearFailureSaysWhatLinksWouldMendIt) {
    const auto links = [](const Floor& floor, double thickness, double shear) {
        const auto found =
            solve(floor).code->slab_links({}, {{cm(thickness)}, {cm(thickness - 3)}}, {unit::kN_m(shear)});
        return found ? links_unit.of(found->value) : -1;
    };
    const Floor floor = grid_floor({4}, {4});
    EXPECT_NEAR(links(floor, 20, 250), (250 - 0.6 * 1282.5 * 0.17) / (0.9 * 0.17 * 29.625), 0.02);
    EXPECT_EQ(links(floor, 20, 740), -1); // the struts take 0.27 · 0.9 · 17857 · 0.17 = 738
    EXPECT_NEAR(links(under_eurocode(floor), 20, 250), 250 / (0.9 * 0.17 * 43.478 * 2.5), 0.02);
    EXPECT_EQ(links(under_eurocode(floor), 19, 250), -1);

    Floor heavy = one_way_slab(2, 14);
    heavy.slabs[0].live = heavy.slabs[0].dead = kN_m2(50);
    EXPECT_THAT(problem_text(solve(heavy, Recording::on), "shear"), HasSubstr("cm²/m²"));
}

TEST(Clauses, MeshEntersItsSupportsByTenCentimetres) {
    Floor floor = grid_floor({4}, {4});
    floor.settings.bars = BarLayout::fabric;
    floor.beams[0].width = cm(13); // with 3 cm of cover
    EXPECT_EQ(row_of(floor, "anchorage"), Outcome::passed);
    floor.beams[0].width = cm(12);
    EXPECT_EQ(row_of(floor, "anchorage"), Outcome::failed);
}

TEST(Clauses, GymsAndPlainConcrete) {
    Floor floor = grid_floor({4}, {4});
    floor.concrete = "C50";
    const Solution solution = solve(floor);
    EXPECT_NEAR(unit::Hz.of(solution.code->least_frequency({}, find_room("gym"), Use::commercial).least.value), 9.6,
                1e-9);
    // That of C40: 0.85 · 1754 / 1.2 · 0.12² / 6.
    EXPECT_NEAR(kNm_m.of(solution.code->plain_moment({}, {cm(12)}).value), 2.98, 0.01);
}

TEST(Clauses, UnderEurocodeEdgeBarsCoverAFifthOfTheSpanAcross) {
    const Solution solution = solve(under_eurocode(grid_floor({3}, {5.5})));
    int found = 0;
    for (const BarGroup& group : solution.detailing.groups) {
        if (group.role == BarRole::support && std::abs(group.run.direction().y) > 0.9) {
            const double y = std::clamp(2.75, unit::m.of(std::min(group.run.from.y, group.run.to.y)),
                                        unit::m.of(std::max(group.run.from.y, group.run.to.y)));
            EXPECT_GT(std::min(y, 5.5 - y), 0.1 + 1.1 - 1e-3);
            ++found;
        }
    }
    EXPECT_EQ(found, 2);
    EXPECT_EQ(row_of(solution.floor, "ties"), Outcome::not_checked);
    EXPECT_EQ(row_of(grid_floor({3}, {5.5}), "ties"), Outcome::does_not_apply);
}

TEST(Clauses, UnderEurocodeLapsAreStaggered) {
    for (const bool skew : {false, true}) {
        Floor floor = under_eurocode(grid_floor({3}, {16}));
        if (skew) {
            floor.openings.push_back({"A1", rectangle(Frame{}, {cm(20), cm(60)}, {cm(20), cm(60)})});
        }
        const Solution solution = solve(floor);
        std::vector<std::pair<double, double>> ends; // across and along, of each bar that ends in the slab
        double lap = 0;
        for (const BarGroup& group : solution.detailing.groups) {
            for (int index = 0; group.face == Face::bottom && group.role == BarRole::span && index < group.count;
                 ++index) {
                const Segment bar = group.bar(index);
                if (std::min(bar.from.y, bar.to.y) < cm(0) && bar.length() > cm(600) && bar.from.x > cm(100)) {
                    ends.emplace_back(unit::m.of(bar.from.x), unit::m.of(std::max(bar.from.y, bar.to.y)));
                    lap = 1.5 * unit::m.of(group.shape.diameter) * 434.8 / (4 * 2.693);
                }
            }
        }
        std::ranges::sort(ends);
        ASSERT_GT(ends.size(), 3);
        for (std::size_t bar = 1; bar < ends.size(); ++bar) {
            EXPECT_GE(std::abs(ends[bar].second - ends[bar - 1].second), 1.3 * lap);
            EXPECT_NEAR(ends[bar].first - ends[bar - 1].first, ends[1].first - ends[0].first, 1e-6);
        }
        EXPECT_EQ(row_of(floor, "lap-places"), Outcome::not_checked);
    }
    EXPECT_EQ(row_of(under_eurocode(grid_floor({3}, {6})), "lap-places"), Outcome::does_not_apply);
}

} // namespace

} // namespace lajedo::test
