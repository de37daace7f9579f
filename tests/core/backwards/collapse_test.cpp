#include "core/backwards/collapse.hpp"
#include "tests/support/floors.hpp"
#include "tests/support/real_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

PlasticPanel plastic_panel(double x, double y, std::array<double, 2> sagging, std::array<double, 4> hogging = {}) {
    PlasticPanel panel{
        {{{unit::m(x)}, {unit::m(y)}}}, {}, {{{unit::kNm_m(sagging[0])}, {unit::kNm_m(sagging[1])}}}, {}};
    for (int side = 0; side < 4; ++side) {
        panel.sides.at(side) = hogging.at(side) > 0 ? Support::fixed : Support::simple;
        panel.hogging.at(side) = {unit::kNm_m(hogging.at(side))};
    }
    return panel;
}

double by_strips(const PlasticPanel& panel) {
    return unit::kN_m2.of(strip_bound(panel, {}).load.value);
}

double by_yield_lines(const PlasticPanel& panel) {
    return unit::kN_m2.of(yield_line_bound(panel, {}).load.value);
}

TEST(Collapse, ASimplySupportedSquareLiesBetween16And24) {
    EXPECT_NEAR(by_strips(plastic_panel(5, 5, {10, 10})), 16 * 10.0 / 25, 1e-9);
    EXPECT_NEAR(by_yield_lines(plastic_panel(5, 5, {10, 10})), 24 * 10.0 / 25, 1e-6);
    EXPECT_NEAR(by_yield_lines(plastic_panel(5, 5, {10, 10}, {10, 10, 10, 10})), 48 * 10.0 / 25, 1e-6);
}

TEST(Collapse, TheIstExampleCarries12Point7) {
    const PlasticPanel panel = plastic_panel(7, 4, {9.3, 19.7}, {0, 0, 0, 16.1});
    EXPECT_NEAR(by_strips(panel), 12.7, 0.05);
    EXPECT_NEAR(unit::kN_m2.of(strip_bound(panel, {}).strict.value),
                2 * std::pow(std::sqrt(9.3) + std::sqrt(25.4), 2) / 49 + 8 * 19.7 / 16, 1e-9);
}

// The same slab from its bars: 15 cm, C25/30 and A400, with depths that give those three moments.
TEST(Collapse, TheIstExampleComesOutOfAFloorWithItsBars) {
    Floor floor = as_at_ist(grid_floor({7}, {4}));
    Slab& slab = floor.slabs[0];
    slab.thickness = unit::cm(15);
    slab.depth = unit::cm(12);
    slab.edges[3] = Support::fixed;
    // m = As fyd (d - As fyd/(2 fcd)) gives 9.3, 19.7 and 16.1 kNm/m for these spacings.
    slab.bottom_bars = {FixedBars{unit::mm(6), unit::cm(12.43)}, FixedBars{unit::mm(8), unit::cm(10.2)}};
    slab.top_bars[3] = {unit::mm(8), unit::cm(12.58)};
    EXPECT_NEAR(unit::kN_m2.of(find_collapse(solve(floor), 0, {}).value().lower), 12.7, 0.05);
}

TEST(Collapse, SaysWhenALoadIsNotUniform) {
    EXPECT_FALSE(find_collapse(solve(grid_floor({4}, {5})), 0, {}).value().other_loads);
    EXPECT_TRUE(find_collapse(solve(example_floor("ist-stair")), 0, {}).value().other_loads);
}

TEST(Collapse, FourSupportedSidesGiveJohansensFormula) {
    for (const PlasticPanel& panel :
         {plastic_panel(7, 4, {9.3, 19.7}, {0, 0, 0, 16.1}), plastic_panel(3, 8, {12, 4}, {5, 20, 0, 9}),
          plastic_panel(6, 5, {30, 6}, {0, 0, 14, 0})}) {
        // Each span, reduced for its fixity and scaled to a unit moment.
        std::array<double, 2> spans{};
        for (int axis = 0; axis < 2; ++axis) {
            double sum = 0;
            std::ranges::for_each(ends_of(axis), [&](int side) {
                sum += std::sqrt(kn(panel.sagging.at(axis)) + kn(panel.hogging.at(side)));
            });
            spans.at(axis) = 2 * unit::m.of(panel.span.at(axis).value) / sum;
        }
        const auto [a, b] = std::ranges::minmax(spans);
        EXPECT_WITHIN(by_yield_lines(panel), 24 / (a * a * std::pow(std::sqrt(3 + a * a / (b * b)) - a / b, 2)), 1e-5);
    }
}

TEST(Collapse, FreeEdgesGiveTheirClosedForms) {
    PlasticPanel square = plastic_panel(4, 4, {10, 10});
    square.sides[2] = Support::free;
    EXPECT_WITHIN(by_yield_lines(square), 14.14 * 10 / 16, 1e-3); // Johansen's Y, on three simple sides
    EXPECT_NEAR(by_strips(square), 8 * 10.0 / 16, 1e-9);
    square.sides[0] = Support::free;
    EXPECT_WITHIN(by_yield_lines(square), 8 * 10.0 / 16, 1e-6);
    PlasticPanel cantilever = plastic_panel(1.5, 4, {0, 0}, {0, 0, 0, 18});
    cantilever.sides = {Support::free, Support::free, Support::free, Support::fixed};
    EXPECT_NEAR(by_strips(cantilever), 16, 1e-9);
    EXPECT_NEAR(by_yield_lines(cantilever), 16, 1e-9);
}

TEST(Collapse, RunForwardsByStripsTheLowerBoundJustUsesTheBars) {
    Floor floor = grid_floor({5}, {5});
    floor.settings.method = Method::strips;
    Slab& slab = floor.slabs[0];
    slab.thickness = unit::cm(20);
    slab.depth = unit::cm(16);
    slab.bottom_bars.fill({unit::mm(8), unit::cm(10)});
    const Pressure lower = find_collapse(solve(floor), 0, {}).value().lower;
    for (const double share : {0.999, 1.001}) {
        slab.live = share * lower / 1.4 - unit::kN_m2(6);
        EXPECT_EQ(find_problem(solve(floor), "too-little-steel") != nullptr, share > 1);
    }
}

TEST(Collapse, NoMechanismFormsUnderTheDesignLoadOfAPanelWithAFreeEdge) {
    for (int fixity = 0; fixity < 8; ++fixity) {
        for (const double depth : {1.5, 2.0, 2.5, 3.0, 3.5, 4.0, 5.0, 7.0, 9.0}) {
            Floor floor = grid_floor({5}, {depth});
            Slab& slab = floor.slabs[0];
            slab.thickness = unit::cm(25);
            slab.live = unit::kN_m2(20); // so that the least steel adds little
            slab.edges = {{2, Support::free}};
            for (const int bit : {0, 1, 2}) {
                slab.edges[std::array{0, 1, 3}.at(bit)] = (fixity >> bit) % 2 == 1 ? Support::fixed : Support::simple;
            }
            const Solution solution = solve(floor);
            EXPECT_GE(ratio(find_collapse(solution, 0, {}).value().upper.load.value,
                            solution.forces.panels[0].design_load.value),
                      1)
                << fixity << ' ' << depth;
        }
    }
}

TEST(Collapse, OnRandomFloorsTheBoundsAreInOrderAndTheMechanismCarriesTheDesignLoad) {
    for (unsigned seed = 0; seed < 40; ++seed) {
        const Solution solution = solve(random_floor(seed));
        for (int panel = 0; panel < std::ssize(solution.layout.panels); ++panel) {
            if (const auto collapse = find_collapse(solution, panel, {});
                collapse && solution.design.panels[panel].passes) {
                EXPECT_LE(collapse->strict_lower, collapse->lower * (1 + 1e-9)) << seed;
                EXPECT_LE(collapse->lower, collapse->upper.load.value) << seed;
                EXPECT_GE(collapse->upper.load.value, solution.forces.panels[panel].design_load.value)
                    << seed << ' ' << panel;
            }
        }
    }
}

} // namespace
} // namespace lajedo::test
