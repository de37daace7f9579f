#include "core/backwards/capacity.hpp"
#include "core/backwards/search.hpp"
#include "core/edit/first_thickness.hpp"
#include "core/edit/stretch.hpp"
#include "tests/support/floors.hpp"
#include "tests/support/real_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

/// The floor with its designed bars written into it, as a user would fix them.
Floor with_bars_fixed(const Solution& solution) {
    Floor floor = solution.floor;
    const auto fixed = [](const BarRun& steel) {
        return FixedBars{steel.bars.value().diameter.value, steel.bars.value().spacing.value};
    };
    for (std::size_t index = 0; index < solution.layout.panels.size(); ++index) {
        const Panel& panel = solution.layout.panels[index];
        Slab& slab = floor.slabs[panel.slab];
        slab.bottom_bars = {fixed(solution.design.panels[index].bottom[0].value()),
                            fixed(solution.design.panels[index].bottom[1].value())};
        for (const Side& side : panel.sides) {
            slab.top_bars[side.outline_edge] = fixed(solution.design.support_lines[side.support_lines.at(0)].top);
        }
    }
    return floor;
}

int status_of(const Floor& floor) {
    return exit_status(solve(floor).problems);
}

std::vector<Floor> floors_to_ask_about() {
    Floor heavy = grid_floor({5.5}, {6.5});
    heavy.slabs[0].thickness = unit::cm(17);
    heavy.slabs[0].live = unit::kN_m2(6);
    Floor by_strips = as_at_ist(grid_floor({4, 4}, {4.5, 3.5}));
    by_strips.settings.method = Method::strips;
    std::ranges::for_each(by_strips.slabs, [](Slab& slab) { slab.thickness = unit::cm(15); });
    return {grid_floor({4, 3, 4.5}, {5}), heavy, by_strips};
}

TEST(Backwards, TheGreatestLiveLoadPassesForwardsAndAHundredthMoreFailsItsCheck) {
    for (const Floor& floor : floors_to_ask_about()) {
        const Solution solution = solve(floor);
        ASSERT_EQ(complaints(solution, Severity::failure), "");
        for (const SlabLimits& limits : find_capacity(solution).slabs) {
            Floor built = with_bars_fixed(solution);
            EXPECT_GE(limits.live.value.value(), floor.slabs[limits.slab].live);
            built.slabs[limits.slab].live = limits.live.value.value();
            EXPECT_EQ(complaints(solve(built), Severity::failure), "");
            built.slabs[limits.slab].live += unit::kN_m2(0.01);
            EXPECT_NE(find_problem(solve(built), limits.live.obstacle.value().code), nullptr);
        }
    }
}

TEST(Backwards, TheLeastThicknessAndTheGreatestSpanPassAndFailJustBeyond) {
    for (const Floor& floor : floors_to_ask_about()) {
        double tightest = 1e9;
        for (const SlabLimits& limits : find_capacity(solve(floor)).slabs) {
            Floor thin = floor;
            thin.slabs[limits.slab].thickness = limits.thickness.value.value();
            EXPECT_EQ(status_of(thin), 0);
            thin.slabs[limits.slab].thickness -= unit::cm(1);
            EXPECT_NE(status_of(thin), 0);
            const Solution longer = solve(scaled(floor, limits.enlargement));
            EXPECT_TRUE(longer.design.panels[limits.slab].passes);
            EXPECT_EQ(longer.layout.panels[limits.slab].lx.value, limits.span.value);
            EXPECT_FALSE(solve(scaled(floor, limits.enlargement + 0.01)).design.panels[limits.slab].passes);
            tightest = std::min(tightest, limits.enlargement);
        }
        EXPECT_EQ(status_of(scaled(floor, tightest)), 0);
    }
}

// One way over 3 m, h 16, d 13, ø8 c/12: As fyd = 4.189 · 43.48 = 182.1 kN/m, x = 182.1/(0.68 · 17857) = 1.5 cm, and
// mRd = 182.1 · (0.13 - 0.4 · 0.015) = 22.58 kNm/m. So q = 8 · 22.58/(1.4 · 9) - 5 = 9.34 kN/m2.
TEST(Backwards, AOneWaySlabCarriesWhatAHandCalculationGives) {
    Floor floor = grid_floor({3}, {9});
    floor.slabs[0].thickness = unit::cm(16);
    floor.slabs[0].depth = unit::cm(13);
    floor.slabs[0].bottom_bars = {FixedBars{unit::mm(8), unit::cm(12)}, FixedBars{unit::mm(8), unit::cm(20)}};
    floor.exposure = "I";
    const SlabLimits limits = find_capacity(solve(floor)).slabs.at(0);
    EXPECT_NEAR(unit::kN_m2.of(limits.live.value.value()), 9.34, 0.02);
    EXPECT_STREQ(limits.live.obstacle.value().code, "too-little-steel");
}

TEST(Backwards, BarsThatFailWithNoLiveLoadGiveNoAnswer) {
    Floor floor = grid_floor({5}, {6});
    floor.slabs[0].bottom_bars[0] = {unit::mm(5), unit::cm(20)};
    const SlabLimits limits = find_capacity(solve(floor)).slabs.at(0);
    EXPECT_FALSE(limits.live.value);
    EXPECT_TRUE(limits.live.obstacle);
    EXPECT_TRUE(limits.thickness.value); // with other bars
}

TEST(Backwards, EveryDesignPassesAsBuiltAtItsOwnLoadAndFailsUnderMuchMore) {
    for (unsigned seed = 1; seed <= 45; ++seed) {
        SCOPED_TRACE(seed);
        Floor floor = seed % 3 == 0 ? random_flat_slab(seed) : random_real_floor(seed);
        const Solution designed = solve(floor);
        if (exit_status(designed.problems) == 2) {
            continue;
        }
        const Solution same = solve_as_built(floor, designed);
        for (std::size_t panel = 0; panel < designed.design.panels.size(); ++panel) {
            EXPECT_TRUE(same.design.panels.at(panel).passes || !designed.design.panels[panel].passes)
                << complaints(same, Severity::failure);
        }
        std::ranges::for_each(floor.slabs, [](Slab& slab) { slab.live = unit::kN_m2(70); });
        const Solution loaded = solve_as_built(floor, designed);
        EXPECT_TRUE(find_problem(loaded, "too-little-steel") != nullptr || find_problem(loaded, "flexure") != nullptr);
    }
}

TEST(Backwards, AFlatSlabKeepsItsZonesAndItsStuds) {
    Floor floor = example_floor("flat-slab");
    floor.settings.mesh_size = unit::m(0.6);
    const Solution designed = solve(floor);
    const Pressure greatest = find_capacity(designed).slabs.at(0).live.value.value();
    EXPECT_GE(greatest, floor.slabs[0].live);
    floor.slabs[0].live = greatest;
    EXPECT_EQ(exit_status(solve_as_built(floor, designed).problems), 0);
    floor.slabs[0].live += unit::kN_m2(0.01);
    EXPECT_EQ(exit_status(solve_as_built(floor, designed).problems), 1);
    EXPECT_EQ(status_of(floor), 0); // with other bars it would pass
}

TEST(Backwards, ALargeFloorTriedInGroupsGivesAnswersThatHoldOneByOne) {
    const Solution solution = solve(uneven_floor(7, 6));
    ASSERT_EQ(complaints(solution, Severity::failure), "");
    for (const SlabLimits& limits : find_capacity(solution).slabs) {
        Floor floor = solution.floor;
        floor.slabs[limits.slab].live = limits.live.value.value();
        EXPECT_EQ(exit_status(solve_as_built(floor, solution).problems), 0) << limits.slab;
        floor.slabs[limits.slab].live += unit::kN_m2(0.01);
        EXPECT_EQ(exit_status(solve_as_built(floor, solution).problems), 1) << limits.slab;
    }
}

TEST(Search, FindsEveryEdgeFromEveryStartEitherWay) {
    for (int edge = -1; edge <= 20; ++edge) {
        for (int start = 0; start <= 20; ++start) {
            Search rising(start, 0, 20, 3);
            Search falling(start, 20, 0, 1);
            while (rising.next()) {
                rising.tell(rising.next() <= edge);
            }
            while (falling.next()) {
                falling.tell(falling.next() > edge);
            }
            EXPECT_EQ(rising.answer(), edge < 0 ? std::nullopt : std::optional(edge));
            EXPECT_EQ(falling.answer(), edge == 20 ? std::nullopt : std::optional(edge + 1));
        }
    }
}

TEST(FirstThickness, FollowsPinheiroAndIstAndTheCodesLeast) {
    const auto first = [](Floor floor) {
        give_first_thickness(floor, 0);
        return unit::cm.of(floor.slabs.back().thickness);
    };
    EXPECT_NEAR(first(grid_floor({4}, {5})), 12, 1e-9);     // 2.5 · 3.5 + 2.5 + 0.5 = 11.75
    EXPECT_NEAR(first(grid_floor({3.6}, {9})), 15, 1e-9);   // 360/25
    EXPECT_NEAR(first(grid_floor({1.5}, {1.5})), 11, 1e-9); // two covers, a bar of 6.3 mm and a hook 7 of them high
    EXPECT_NEAR(first(ist_flat_slab(Method::tables)), 23, 1e-9); // 600/27
    Floor balcony = grid_floor({4}, {5});
    add_slab(balcony, 4, 0, 5.6, 5);
    EXPECT_NEAR(first(balcony), 13, 1e-9); // 2 · 160/25
}

TEST(Capacity, AColumnThatAlreadyPunchesLimitsItsSlab) {
    Floor floor = ist_flat_slab(Method::frames);
    const Solution solution = solve(floor);
    ASSERT_NE(find_problem(solution, "punching"), nullptr);
    const SlabLimits limits = find_capacity(solution).slabs.at(0);
    EXPECT_LT(limits.live.value.value_or(Pressure{}), floor.slabs[0].live);
    EXPECT_LT(limits.span.value.value_or(Length{}), unit::m(6));
    set_thickness(floor.slabs[0], limits.thickness.value.value());
    EXPECT_EQ(problem_text(solve(floor), "punching"), "");
}

} // namespace
} // namespace lajedo::test
