#include "core/drawing/plan.hpp"
#include "core/drawing/section.hpp"
#include "core/io/project_file.hpp"
#include "core/io/results_file.hpp"
#include "tests/support/real_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

/// LAJEDO_FLOORS in the environment asks for more of them.
void for_each_real_floor(const std::function<void(const Floor&)>& test, unsigned usual) {
    const char* wanted = std::getenv("LAJEDO_FLOORS");
    for (unsigned seed = 1; seed <= (wanted != nullptr ? std::stoul(wanted) : usual); ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        test(transformed(seed % 3 == 0 ? random_flat_slab(seed) : random_real_floor(seed),
                         std::array{0, 0, 90, 30}.at(seed % 4)));
    }
}

void expect_covered(const BarRun& steel) {
    EXPECT_TRUE(!steel.passes || steel.provided() >= steel.needed() * (1 - 1e-9));
}

TEST(RandomRealFloors, AreRefusedByNameOrBalanceWithEnoughSteel) {
    for_each_real_floor(
        [](const Floor& floor) {
            const Solution solution = solve(floor);
            EXPECT_THAT(write_results(solution, {}),
                        testing::Not(testing::AnyOf(testing::HasSubstr("nan"), testing::HasSubstr("\"moment\": null"),
                                                    testing::HasSubstr("mpa\": null"))));
            if (exit_status(solution.problems) == 2) {
                EXPECT_NE(find_problem(solution, "ribs-unsuitable"), nullptr) << complaints(solution);
                return;
            }
            EXPECT_NEAR(kn(solution.forces.carried.dead()) / kn(solution.forces.applied.dead()), 1, 1e-5);
            EXPECT_NEAR(kn(solution.forces.carried.live()) / kn(solution.forces.applied.live()), 1, 1e-5);
            EXPECT_TRUE(std::isfinite(raw(solution.detailing.quantities.steel)));
            for (const PanelDesign& panel : solution.design.panels) {
                std::ranges::for_each(panel.zones, expect_covered, &BarZone::steel);
                for (const auto& bottom : panel.bottom) {
                    expect_covered(bottom.value_or(BandedRun{}));
                }
            }
            std::ranges::for_each(solution.design.support_lines, expect_covered, &SupportLineDesign::top);
        },
        90);
}

TEST(RandomRealFloors, EveryBarAndSheetIsInsideTheConcrete) {
    for_each_real_floor([](const Floor& floor) { EXPECT_EQ(steel_outside_the_concrete(solve(floor)), ""); }, 60);
}

TEST(RandomRealFloors, TurningThemChangesLittle) {
    for_each_real_floor(
        [](const Floor& floor) {
            const Solution first = solve(floor);
            const Solution moved = solve(transformed(floor, 0, false, point_m(333000, 7394000)));
            const Solution mirrored =
                solve(transformed(floor, floor.beams.empty() ? 90 : 180, true)); // ribs go by the axes
            for (std::size_t index = 0; index < first.forces.columns.size(); ++index) {
                const double load = kn(first.forces.columns[index].floor.dead());
                EXPECT_NEAR(kn(moved.forces.columns[index].floor.dead()), load, 0.01 + 0.001 * std::abs(load));
                EXPECT_NEAR(kn(mirrored.forces.columns[index].floor.dead()), load, 0.5 + 0.02 * std::abs(load));
            }
            for (std::size_t index = 0; index < first.design.columns.size(); ++index) {
                const auto stress = [index](const Solution& solution) {
                    return raw(
                        solution.design.columns.at(index).punching.of(PerimeterCheck::Kind::basic).acting.stress.value);
                };
                EXPECT_WITHIN(stress(mirrored), stress(first), 0.08);
            }
        },
        24);
}

TEST(RandomRealFloors, AreSavedWholeAndDrawnInEveryView) {
    for_each_real_floor(
        [](const Floor& floor) {
            const Floor saved = read_project(write_project(floor));
            EXPECT_EQ(write_project(saved), write_project(floor));
            const Solution recorded = solve(saved, Recording::on);
            EXPECT_EQ(write_results(solve(saved), {}), write_results(recorded, {}));
            std::ranges::for_each(all_views,
                                  [&](View view) { EXPECT_FALSE(draw_plan(recorded, view, {}).shapes.empty()); });
            std::ranges::for_each(cuts_to_draw(recorded), [&](const Cut& cut) {
                EXPECT_FALSE(draw_section(recorded, cut, {}, 20).shapes.empty());
            });
        },
        24);
}

} // namespace
} // namespace lajedo::test
