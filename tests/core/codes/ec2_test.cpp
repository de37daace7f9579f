#include "core/codes/code_switch.hpp"
#include "core/codes/ec2/ec2.hpp"
#include "core/drawing/plan.hpp"
#include "tests/support/real_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

std::unique_ptr<DesignCode> eurocode(const char* concrete, const char* steel = "A500NR", const char* exposure = "",
                                     const char* key = "ec2") {
    Problems problems;
    return make_code({key, concrete, steel, exposure}, {}, problems);
}

ReinforcedSection strip_with(double thickness_cm, double depth_cm, double diameter_mm, double spacing_cm) {
    return reinforce({{unit::cm(thickness_cm)}, {unit::cm(depth_cm)}}, {unit::mm(diameter_mm)}, {unit::cm(spacing_cm)},
                     {});
}

TEST(Eurocode, MaterialsAreThoseOfTable31) {
    for (const auto& [name, modulus] : {std::pair{"C20/25", 30}, {"C30/37", 33}, {"C50/60", 37}, {"C90/105", 44}}) {
        EXPECT_NEAR(unit::MPa.of(eurocode(name)->basis().modulus.value) / 1000, modulus, 0.5) << name;
    }
    EXPECT_NEAR(unit::MPa.of(eurocode("C25/30", "A400NR")->basis().block.yield_stress.value), 347.8, 0.05);
    EXPECT_NEAR(eurocode("C25/30")->basis().block.ductility_limit.value, 0.448, 1e-9);
    EXPECT_NEAR(unit::per_mille.of(eurocode("C70/85")->basis().block.ultimate_strain.value), 2.7, 0.05);
}

TEST(Eurocode, CoverFollowsTheExposureAndTheAnnex) {
    EXPECT_NEAR(in_cm(eurocode("C30/37", "A500NR", "XC4", "ec2-pt")->basis().cover), 4, 1e-9);
    // S4, less one for a slab and one for the concrete: 20 mm and the 10 of deviation.
    EXPECT_NEAR(in_cm(eurocode("C40/50", "A500NR", "XC4")->basis().cover), 3, 1e-9);
    EXPECT_NEAR(unit::mm.of(eurocode("C30/37", "A500NR", "XC3")->basis().crack_limit.value), 0.3, 1e-9);
}

TEST(Eurocode, AnchorageAndLapsAreThoseOfTheUsualTables) {
    // C25/30 and 500 MPa: 40 diameters in good bond, 58 in poor, and 61 with all bars lapped.
    const auto code = eurocode("C25/30");
    EXPECT_NEAR(in_cm(code->anchorage({}, {unit::mm(10)}, true)), 40.4, 0.2);
    EXPECT_NEAR(in_cm(code->anchorage({}, {unit::mm(10)}, false)), 57.7, 0.2);
    EXPECT_NEAR(in_cm(code->lap({}, {unit::mm(10)}, true)), 60.6, 0.3);
    EXPECT_NEAR(unit::mm.of(code->pin_diameter(unit::mm(20))), 140, 1e-9);
}

TEST(Eurocode, TheCrackTablesAreInterpolated) {
    const auto [diameter, spacing] = ec2::crack_table(unit::MPa(260), unit::mm(0.3));
    EXPECT_NEAR(unit::mm.of(diameter), 14, 1e-9);
    EXPECT_NEAR(unit::mm.of(spacing), 175, 1e-9);
    EXPECT_EQ(ec2::crack_table(unit::MPa(390), unit::mm(0.4)).spacing, Length{});
}

TEST(Eurocode, SpanOverDepthIsThatOfTable74N) {
    const auto limit = [](SpanKind kind, double percent) {
        ReinforcedSection section = strip_with(24, 20, 12, 10);
        section.steel = {percent / 100 * unit::cm(20)};
        return eurocode("C30/37")
            ->deflection({}, {{unit::cm(1)}, {section, {}}, {}, kind, {unit::m(5)}, section.steel.value})
            .slenderness.value()
            .limit.value;
    };
    EXPECT_NEAR(limit(SpanKind::simple, 0.5), 20, 0.6);
    EXPECT_NEAR(limit(SpanKind::simple, 1.5), 14, 0.1);
    EXPECT_NEAR(limit(SpanKind::inner, 1.5), 21, 0.1);
    EXPECT_NEAR(limit(SpanKind::cantilever, 0.5), 8, 0.3);
}

TEST(Eurocode, DeflectionLiesBetweenTheTwoStates) {
    // By hand, for C25/30 indoors, h0 = 200 mm and 30 days: φ = 2.615, εcs = 0.473 ‰, αe = 22.97, Mcr = 17.10 kNm/m,
    // x = 61.0 mm, III = 28 180 cm4/m against 66 667, and ζ = 0.766. Shrinkage adds 2.56e-5 × (0.766 × 109/2.818e5 +
    // 0.234 × 70/6.667e5) mm⁻¹ of curvature.
    const LongTermDeflection found =
        eurocode("C25/30")->deflection({}, {{unit::cm(0.3)},
                                            {strip_with(20, 17, 12, 15), {unit::kNm_m(25)}},
                                            {},
                                            SpanKind::simple,
                                            {unit::m(5)},
                                            unit::cm2_m(6)});
    const double softening = 0.766 * 66667 / 28140 + 0.234;
    const double curvature = 0.473e-3 * 22.97 * 754 * (0.766 * 109 / 2.814e8 + 0.234 * 70 / 6.667e8);
    EXPECT_WITHIN(found.cracking.value, softening, 0.01);
    EXPECT_WITHIN(in_cm(found.total), 0.3 * softening * 3.615 + curvature * 5000 * 5000 / 8 / 10, 0.01);
}

TEST(Eurocode, RedistributionLowersTheJointAndRaisesTheSpans) {
    Floor floor = as_at_ist(grid_floor({5, 5}, {5}));
    const Solution elastic = solve(floor);
    floor.settings.redistribution = 0.8;
    const Solution eased = solve(floor);
    const double joint = joint_moment(elastic, "L1/L2");
    EXPECT_NEAR(joint_moment(eased, "L1/L2"), 0.8 * joint, 1e-9);
    EXPECT_NEAR(kn(eased.forces.panels[0].spans[0].moment) - kn(elastic.forces.panels[0].spans[0].moment), 0.1 * joint,
                1e-9);
    EXPECT_NEAR(eased.forces.support_lines[joint_index(eased, "L1/L2")].axis_limit.value().value, 0.288, 1e-9);

    floor.steel = "A500ER";
    floor.settings.redistribution = 0.7;
    EXPECT_NEAR(joint_moment(solve(floor), "L1/L2"), 0.8 * joint, 1e-9);
    EXPECT_THAT(problem_text(solve(floor), "redistribution"), testing::HasSubstr("80 %"));
}

TEST(Eurocode, HeldCornersGetTopBars) {
    const Solution solution = solve(as_at_ist(grid_floor({5}, {5})));
    EXPECT_EQ(std::ranges::count(solution.detailing.groups, BarRole::corner, &BarGroup::role), 8);
    EXPECT_GE(solution.design.panels[0].corners.at(0).provided(), solution.design.panels[0].bottom[0]->needed());
    EXPECT_EQ(std::ranges::count(solve(grid_floor({5}, {5})).detailing.groups, BarRole::corner, &BarGroup::role), 0);
}

TEST(SwitchingCodes, MapsMaterialsAndRoomsAndSaysSo) {
    Floor floor = grid_floor({4}, {4});
    floor.concrete = "C30";
    floor.exposure = "III";
    floor.slabs[0].room = "office";
    floor.slabs[0].live = unit::kN_m2(2.5);
    std::string said;
    std::ranges::for_each(switch_code(floor, available_codes().back()),
                          [&](const Text& change) { said += Language{}(change) + ' '; });
    EXPECT_EQ(floor.code + floor.concrete + floor.steel + floor.exposure + floor.slabs[0].room,
              "ec2-ptC30/37A500NRXD1en-b");
    EXPECT_EQ(floor.slabs[0].live, unit::kN_m2(3));
    EXPECT_THAT(said, testing::AllOf(testing::HasSubstr("from CA-50 to A500NR"), testing::HasSubstr("3 kN/m²"),
                                     testing::HasSubstr("1.35")));
    EXPECT_EQ(complaints(solve(floor)), "");
    switch_code(floor, available_codes().at(1));
    EXPECT_EQ(floor.concrete + floor.steel + floor.exposure + floor.slabs[0].room, "C30CA-50IIIoffice");
    EXPECT_TRUE(switch_code(floor, available_codes().at(0)).empty());
}

} // namespace
} // namespace lajedo::test
