#include "tests/support/real_floors.hpp"
#include "tests/support/untidy_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

// Where a hand method's usual simplification is unsafe.

using unit::cm;
using unit::kN_m2;

double peak_at(const Solution& solution, int side) {
    return kn_m(solution.forces.panels[0].edges[side].greatest_shear());
}

Floor by_plates_on_rigid_beams(Floor floor) {
    floor.settings.beam_supports = BeamSupports::rigid;
    floor.settings.beam_torsion = 0;
    return by_method(std::move(floor), Method::plate);
}

TEST(PeakShear, CoversPlateTheoryAtTheMiddleOfEachEdge) {
    // Timoshenko and Woinowsky-Krieger, table 8: the reaction at the middle of a long and of a short edge, over p lx.
    for (const auto& [length, on_long, on_short] : {std::array{2.0, 0.420, 0.420}, std::array{3.0, 0.486, 0.480}}) {
        for (const Method method : {Method::tables, Method::strips}) {
            const Solution solution = solve(by_method(grid_floor({2}, {length}), method));
            EXPECT_WITHIN(peak_at(solution, 1), 1.1 * on_long * 1.4 * 6 * 2, 0.1);
            EXPECT_WITHIN(peak_at(solution, 0), 1.1 * on_short * 1.4 * 6 * 2, 0.1);
        }
    }
}

TEST(PeakShear, FailsAHeavyPanelWhoseMeanWouldPass) {
    Floor floor = grid_floor({2}, {3});
    floor.slabs[0].live = kN_m2(47);
    const Solution solution = solve(floor);
    EXPECT_LT(kn_m(solution.forces.panels[0].edges[1].shear), kn_m(solution.design.panels[0].shear[1].resisting));
    EXPECT_NE(find_problem(solution, "shear"), nullptr);
    EXPECT_NE(find_problem(solve(by_plates_on_rigid_beams(floor)), "shear"), nullptr);
}

TEST(PeakShear, TakesInTheForceWhereABeamMeetsAFreeEdge) {
    for (const double depth : {2.5, 4.0}) {
        Floor floor = grid_floor({5}, {depth});
        floor.slabs[0].edges[2] = Support::free;
        EXPECT_WITHIN(peak_at(solve(floor), 1), peak_at(solve(by_plates_on_rigid_beams(floor)), 1), 0.25) << depth;
    }
}

TEST(FreeCorner, IsAnOverhangAndLoadsTheFarEndsOfItsBeams) {
    Floor floor;
    add_slab(floor, 0, 0, 2, 2).thickness = cm(9);
    add_beam(floor, 0, 0, 2, 0).self_weight = false;
    add_beam(floor, 0, 0, 0, 2).self_weight = false;
    add_column(floor, 0, 0);
    add_column(floor, 2, 0);
    add_column(floor, 0, 2);
    for (const Method method : available_methods) {
        const Solution solution = solve(by_method(floor, method));
        EXPECT_THAT(problem_text(solution, "thickness"), testing::HasSubstr("10 cm"));
        if (!solution.floor.settings.whole_floor()) {
            // Moments about either beam: the column at the far end of the other takes half of the load.
            EXPECT_WITHIN(kn(solution.forces.columns[1].floor.live()), kn(solution.forces.applied.live()) / 2, 0.15);
            EXPECT_GE(peak_at(solution, 0), 0.95 * peak_at(solve(by_plates_on_rigid_beams(floor)), 0));
        }
    }
}

TEST(DroppedBalcony, DeflectsNoLessThanByPlateElements) {
    const auto with_a_balcony = [](Floor floor, double width) {
        Slab& balcony = add_slab(floor, 0, -1.6, width, 0);
        balcony.level = cm(-5);
        // Beams that neither sag nor resist twisting, as the hand methods take them.
        std::ranges::for_each(floor.beams, [](Beam& beam) { beam.height = cm(140); });
        floor.settings.beam_torsion = 0;
        floor.settings.column_supports = ColumnSupports::point;
        return floor;
    };
    Floor opposite_balcony = grid_floor({6}, {2.5});
    add_slab(opposite_balcony, 0, 2.5, 6, 4.3).level = cm(-5);
    Floor long_column = grid_floor({5}, {3.6});
    add_column(long_column, 4.3, 1.8).size_x = cm(160);
    for (const Floor& floor : {with_a_balcony(opposite_balcony, 6), with_a_balcony(long_column, 5),
                               with_a_balcony(grid_floor({5.4}, {3, 6}), 5.4)}) {
        const auto tip = [&](Method method) {
            return in_cm(solve(by_method(floor, method)).forces.panels.back().deflections.elastic);
        };
        EXPECT_GE(tip(Method::tables), 0.95 * tip(Method::plate));
        EXPECT_LE(tip(Method::tables), 3 * tip(Method::plate));
    }
}

} // namespace

} // namespace lajedo::test
