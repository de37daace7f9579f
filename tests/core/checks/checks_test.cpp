#include "tests/support/floors.hpp"
#include "tests/support/real_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

Outcome outcome_of(const Solution& solution, std::string_view key) {
    return std::ranges::find(solution.checks, key, &CheckResult::key)->outcome;
}

TEST(Checks, EachHasOneOfFourOutcomes) {
    Floor floor = grid_floor({6}, {6});
    floor.slabs[0].thickness = unit::cm(9); // a sixty-seventh of its span
    const Solution solution = solve(floor);
    EXPECT_EQ(outcome_of(solution, "thickness"), Outcome::passed);
    EXPECT_EQ(outcome_of(solution, "deflection"), Outcome::failed);
    EXPECT_EQ(outcome_of(solution, "ribs"), Outcome::does_not_apply);
    EXPECT_EQ(outcome_of(solution, "beams"), Outcome::not_checked);
}

TEST(Checks, NothingPassesOnASlabThatWasRefused) {
    Floor floor = grid_floor({4}, {4});
    add_slab(floor, 10, 0, 14, 4);
    const Solution solution = solve(floor);
    const CheckResult& bending = *std::ranges::find(solution.checks, std::string_view("bending"), &CheckResult::key);
    EXPECT_EQ(bending.outcome, Outcome::not_checked);
    EXPECT_THAT(Language{}(bending.left_out.value()), testing::HasSubstr("L2"));
}

TEST(Checks, EveryMethodHasTheSameListAndEveryFailureIsInIt) {
    const std::size_t count = solve(grid_floor({4}, {4})).checks.size();
    for (unsigned seed = 0; seed < 40; ++seed) {
        Floor floor = seed % 4 == 0 ? random_flat_slab(seed) : random_real_floor(seed);
        std::ranges::for_each(floor.slabs, [](Slab& slab) { slab.live *= 4.0; });
        const Solution solution = solve(floor);
        ASSERT_EQ(solution.checks.size(), count);
        for (const Problem& problem : solution.problems) {
            const auto failed = std::ranges::count_if(solution.checks, [&](const CheckResult& check) {
                return check.outcome == Outcome::failed && std::ranges::count(check.problem_codes, problem.code) > 0;
            });
            EXPECT_TRUE(problem.severity != Severity::failure || failed == 1) << seed << ' ' << problem.code;
        }
    }
}

TEST(Checks, GivenBarsAreCheckedAndNeverChanged) {
    const Solution light = solve(grid_floor({4}, {5}));
    Floor loaded = light.floor;
    loaded.slabs[0].live = unit::kN_m2(10); // 14 kN/m2 in all, against 6
    const Solution heavy = solve(loaded);
    Problems problems;
    const Design checked = check_bars(light.design, loaded, heavy.layout, heavy.forces, *heavy.code, {}, problems);
    EXPECT_EQ(checked.panels[0].bottom[0]->provided(), light.design.panels[0].bottom[0]->provided());
    EXPECT_STREQ(problems.at(0).code, "too-little-steel");
    EXPECT_TRUE(heavy.design.panels[0].bottom[0]->passes);
}

} // namespace

} // namespace lajedo::test
