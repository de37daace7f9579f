#include "tests/support/floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

std::vector<BarGroup> sets_of(const Solution& solution, Face face, BarRole role) {
    std::vector<BarGroup> groups;
    std::ranges::copy_if(solution.detailing.groups, std::back_inserter(groups),
                         [&](const BarGroup& group) { return group.face == face && group.role == role; });
    return groups;
}

std::vector<BarGroup> joint_sets(const Solution& solution, const std::string& name) {
    std::vector<BarGroup> groups = sets_of(solution, Face::top, BarRole::support);
    std::erase_if(groups, [&](const BarGroup& group) {
        return group.owner.index != static_cast<int>(joint_index(solution, name));
    });
    return groups;
}

TEST(Bars, SpacingIsRoundedDownAndKeptWithinTwiceTheThickness) {
    Problems problems;
    const auto code = make_code({}, {}, problems);

    std::vector<Fault> faults;
    const auto spacing = [&](double thickness, double area) {
        const SteelRequest request{.position = {{unit::cm(thickness)}},
                                   .at_least = Term<SteelArea>{unit::cm2_m(area)},
                                   .fixed = {unit::mm(6.3), {}}};
        return in_cm(check_run(propose_run(request, {}, *code, {}), request, *code, {}, faults).bars.value().spacing);
    };
    EXPECT_NEAR(spacing(12, 2.90), 10, 1e-9);
    EXPECT_NEAR(spacing(8, 0.5), 16, 1e-9);
    EXPECT_TRUE(faults.empty());
}

TEST(Bars, AFreeEdgeGetsUBarsRoundTwoBarsOrAWarning) {
    Floor floor = grid_floor({4}, {5});
    floor.beams.erase(std::ranges::find_if(floor.beams, [](const Beam& beam) { return beam.from.y > unit::m(4); }));
    floor.slabs[0].thickness = unit::cm(14);
    const Solution solution = solve(floor);
    const std::vector<BarGroup> u_bars = sets_of(solution, Face::bottom, BarRole::u_bar);
    ASSERT_EQ(u_bars.size(), 1U);
    // 14 cm less two covers of 2.5, legs of twice the thickness, and 3.8 m between the beams at 20 cm.
    EXPECT_NEAR(unit::cm.of(u_bars[0].shape.straight), 9, 1e-9);
    EXPECT_NEAR(unit::cm.of(u_bars[0].shape.hooks[1].leg), 28, 1e-9);
    EXPECT_EQ(u_bars[0].count, 19);
    EXPECT_NEAR(unit::m.of(u_bars[0].run.from.y), 4.975, 1e-9);
    for (const Face face : {Face::bottom, Face::top}) {
        const std::vector<BarGroup> held = sets_of(solution, face, BarRole::edge);
        ASSERT_EQ(held.size(), 1U);
        EXPECT_EQ(held[0].count, 1);
        EXPECT_GT(held[0].run.length(), unit::m(4.1));
    }
    floor.settings.cover = floor.settings.top_cover = unit::cm(5);
    EXPECT_THAT(problem_text(solve(floor), "free-edge-steel"), testing::HasSubstr("do not fit"));
}

TEST(Bars, TheGreaterMomentTakesTheOuterLayer) {
    const PanelDesign design = solve(grid_floor({5}, {4})).design.panels[0];
    const ReinforcedSection& outer = design.bottom[1].value().bars.value();
    const ReinforcedSection& inner = design.bottom[0].value().bars.value();
    EXPECT_NEAR(in_cm(outer.depth), 9.5 - in_cm(outer.diameter) / 2, 1e-9);
    EXPECT_NEAR(in_cm(inner.depth), 9.5 - in_cm(outer.diameter) - in_cm(inner.diameter) / 2, 1e-9);
}

TEST(Bars, FixedBarsAreKeptAndChecked) {
    Floor floor = grid_floor({4, 4}, {5});
    floor.slabs[0].bottom_bars[0] = {unit::mm(10), unit::cm(15)};
    floor.slabs[1].top_bars[3] = {unit::mm(6.3), unit::cm(25)};
    const Solution solution = solve(floor);
    EXPECT_NEAR(cm2_m(solution.design.panels[0].bottom[0].value().bars.value().steel), 5.236, 1e-3);
    EXPECT_THAT(problem_text(solution, "too-little-steel"),
                testing::AllOf(testing::HasSubstr("L1/L2"), testing::HasSubstr("1.25")));
    EXPECT_THAT(problem_text(solution, "spacing"), testing::HasSubstr("20 cm"));
    EXPECT_FALSE(joint_sets(solution, "L1/L2").at(0).passes);
}

TEST(Bars, ASlabTooThinFailsWithAThicknessThatPassesInBending) {
    Floor floor = grid_floor({7}, {7});
    floor.slabs[0].thickness = unit::cm(8);
    floor.slabs[0].live = unit::kN_m2(6);
    const Solution solution = solve(floor);
    EXPECT_FALSE(solution.design.panels[0].bottom[0].value().bars);
    const std::string text = problem_text(solution, "flexure");
    floor.slabs[0].thickness = unit::cm(std::stod(text.substr(text.rfind("of ") + 3)));
    EXPECT_TRUE(solve(floor).design.panels[0].bottom[0].value().flexure.ductile);
}

TEST(Bars, BottomBarsRunToTheFarFacesAndAllowForTheBends) {
    Floor floor = grid_floor({4}, {5});
    floor.slabs[0].thickness = unit::cm(16);
    floor.slabs[0].bottom_bars[0] = {unit::mm(8), unit::cm(15)};
    const BarGroup group = sets_of(solve(floor), Face::bottom, BarRole::span).at(0);
    EXPECT_EQ(group.count, 32); // 480 / 15
    // Legs of 11.5 ø round up to 10 cm, and each bend saves 1.83 cm. 414 between the covers gives 431, cut to 430.
    EXPECT_THAT(group.shape.legs(), testing::ElementsAre(unit::cm(10), unit::cm(413), unit::cm(10)));
    EXPECT_EQ(group.shape.length, unit::cm(430));
}

TEST(Bars, AHookTurnsFurtherWhereItWouldBreakTheCover) {
    for (const auto& [thickness, degrees] : {std::pair{13, 90}, {11, 135}, {10, 180}}) {
        Floor floor = grid_floor({3}, {4});
        floor.slabs[0].thickness = unit::cm(thickness);
        floor.slabs[0].bottom_bars[0].diameter = unit::mm(6.3);
        EXPECT_EQ(sets_of(solve(floor), Face::bottom, BarRole::span).at(0).shape.hooks[0].degrees, degrees)
            << thickness;
    }
}

TEST(Bars, TopBarsReachAQuarterOfTheLargerShortSpan) {
    Floor floor = grid_floor({4, 3}, {5});
    floor.slabs[0].top_bars[1].diameter = unit::mm(8);
    const BarGroup group = joint_sets(solve(floor), "L1/L2").at(0);
    EXPECT_THAT(unit::cm.of(group.shape.straight), testing::AllOf(testing::Ge(216), testing::Lt(221)));
    EXPECT_EQ(group.shape.hooks[0], (Hook{90, unit::cm(7)}));
}

TEST(Bars, ACantileversBarsGoBackAtLeastItsLength) {
    Floor floor = grid_floor({4}, {5});
    add_slab(floor, 0, -1.6, 4, 0).thickness = unit::cm(14);
    const Box run = bounds(joint_sets(solve(floor), "L1/L2").at(0).run);
    EXPECT_NEAR(unit::m.of(run.low.y), -1.575, 0.005);
    EXPECT_GE(unit::m.of(run.high.y), 1.6);
}

TEST(Bars, The2026AmendmentGivesACantileverBottomBars) {
    Floor floor = grid_floor({4}, {5});
    add_slab(floor, 0, -1.5, 4, 0);
    EXPECT_FALSE(solve(floor).design.panels[1].bottom[1]);
    floor.code = "nbr6118:2026";
    EXPECT_NEAR(kn(solve(floor).design.panels[1].bottom[1].value().moment), 4 * 2.25 / 2, 1e-9);
}

TEST(Bars, ALongBarIsLapped) {
    const Solution solution = solve(grid_floor({2}, {15}));
    std::vector<BarGroup> along = sets_of(solution, Face::bottom, BarRole::span);
    along.erase(along.begin());
    ASSERT_EQ(along.size(), 2U);
    EXPECT_EQ(along[0].shape.length, unit::cm(1200));
    // Twice the anchorage of 37.7 ø.
    EXPECT_GE(unit::cm.of(along[0].run.to.y - along[1].run.from.y), 2 * 37.7 * 0.63);
}

TEST(Bars, StaggeringShortensBarsAndBringsCornerSteel) {
    Floor floor = grid_floor({4}, {5});
    floor.settings.bars = BarLayout::staggered;
    const Solution solution = solve(floor);
    const std::vector<BarGroup> bottom = sets_of(solution, Face::bottom, BarRole::span);
    ASSERT_EQ(bottom.size(), 4U);
    EXPECT_EQ(bottom[0].mark, bottom[1].mark);
    EXPECT_NEAR(unit::cm.of(bottom[0].shape.straight), 0.85 * 400 + 7 + 2.5, 2.6);
    EXPECT_LE(in_cm(solution.design.panels[0].bottom[1].value().bars.value().spacing), 17.0001);
    EXPECT_EQ(sets_of(solution, Face::top, BarRole::corner).size(), 8U);
    // With k = 1 and half of the steel.
    const ReinforcedSection& bars = solution.design.panels[0].bottom[0].value().bars.value();
    EXPECT_NEAR(kn_m(solution.design.panels[0].shear[1].resisting),
                3.206 * (1.2 + 0.2 * cm2_m(bars.steel) / in_cm(bars.depth)) * in_cm(bars.depth), 0.01);
}

TEST(Bars, LikeBarsShareAMarkAndTheMassAddsUp) {
    const Solution solution = solve(grid_floor({4, 4}, {5}));
    const std::vector<BarGroup> bottom = sets_of(solution, Face::bottom, BarRole::span);
    EXPECT_EQ(bottom.at(0).mark, bottom.at(2).mark);
    EXPECT_NEAR(unit::kg.of(mass_of(unit::mm(8), unit::m(1))), 0.395, 5e-4); // NBR 7480
    EXPECT_NEAR(unit::m3.of(solution.detailing.quantities.concrete), 4.8, 1e-9);
}

} // namespace
} // namespace lajedo::test
