#include "core/detailing/accessories.hpp"
#include "core/detailing/cutting.hpp"
#include "tests/support/floors.hpp"

#include <gtest/gtest.h>

namespace lajedo::test {
namespace {

Mark pieces(int count, double length) {
    return {Face::bottom, {.diameter = unit::mm(8), .length = unit::cm(length)}, count};
}

TEST(Cutting, FindsAnExactFitThatTheLongestFirstWouldMiss) {
    // 500 + 500 wastes 200, but 500 + 350 + 350 wastes nothing.
    const std::vector<CuttingPattern> plan = plan_cutting({pieces(10, 500), pieces(20, 350)});
    ASSERT_EQ(plan.size(), 1U);
    EXPECT_EQ(plan[0].stock_bars, 10);
    EXPECT_EQ(plan[0].offcut, Length{});
}

TEST(Cutting, GivesEveryBarOfRandomFloorsExactlyOnce) {
    for (unsigned seed = 0; seed < 40; ++seed) {
        std::vector<Mark> marks = solve(random_floor(seed)).detailing.marks;
        for (const CuttingPattern& pattern : plan_cutting(marks)) {
            Length used = pattern.offcut;
            for (const auto& [mark, count, length] : pattern.pieces) {
                EXPECT_EQ(marks[mark - 1].shape.diameter, pattern.diameter);
                marks[mark - 1].count -= count * pattern.stock_bars;
                used += marks[mark - 1].shape.length * static_cast<double>(count);
            }
            EXPECT_GE(pattern.offcut, Length{});
            EXPECT_NEAR(unit::m.of(used), 12, 1e-9);
        }
        EXPECT_TRUE(std::ranges::all_of(marks, [](const Mark& mark) { return mark.count == 0; })) << seed;
    }
}

TEST(Accessories, SpacersStandEveryHalfMetre) {
    const Solution solution = solve(grid_floor({4}, {5}));
    const Accessories found = count_accessories(solution.layout, solution.detailing, *solution.code);
    EXPECT_EQ(found.spacers, 8 * 10); // 3.8 by 4.8 m between the beams
    EXPECT_EQ(found.chairs.at(0).diameter, unit::mm(8));
}

} // namespace
} // namespace lajedo::test
