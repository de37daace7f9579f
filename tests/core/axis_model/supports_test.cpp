#include "core/edit/copying.hpp"
#include "core/edit/elements.hpp"
#include "core/io/project_file.hpp"
#include "core/model/column_shapes.hpp"
#include "core/model/ids.hpp"
#include "tests/support/built_floors.hpp"
#include "tests/support/untidy_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;
using unit::cm;

Floor room_on_walls() {
    Floor floor;
    add_bearing_wall(floor, 0, 0, 4, 0);
    add_bearing_wall(floor, 4, 0, 4, 4);
    add_bearing_wall(floor, 4, 4, 0, 4);
    add_bearing_wall(floor, 0, 4, 0, 0);
    floor.settings.spans = Spans::axes;
    fill_bays(floor);
    return floor;
}

TEST(BearingWalls, ASquareSlabPutsAQuarterOfItsLoadOnEach) {
    for (const Method method : {Method::tables, Method::strips, Method::plate, Method::grillage}) {
        const Solution solution = solve(by_method(room_on_walls(), method));
        ASSERT_EQ(complaints(solution, Severity::warning), "");
        EXPECT_TRUE(solution.forces.beams.empty());
        for (const WallForces& wall : solution.forces.bearing_walls) {
            EXPECT_NEAR(kn(wall.total.dead()), 4.0 * 16 / 4, 0.02);
            EXPECT_NEAR(kn_m(wall.mean.live()), 2.0, 0.01);
        }
    }
}

TEST(BearingWalls, MasonryIsASimpleSupportAndConcreteRestrainsTheSlab) {
    Floor floor = by_method(room_on_walls(), Method::plate);
    // Timoshenko's 0.00406 q a⁴/D, under 4 kN/m2 and 0.3 of 2.
    const Solution simple = solve(floor);
    const double rigidity = raw(simple.code->basis().modulus.value) * std::pow(0.12, 3) / (12 * 0.96);
    const double free_to_turn = 100 * 0.00406 * 4600 * 256 / rigidity;
    EXPECT_NEAR(in_cm(simple.forces.panels[0].deflections.elastic), free_to_turn, 0.02 * free_to_turn);
    std::ranges::for_each(floor.bearing_walls, [](BearingWall& wall) { wall.material = WallMaterial::concrete; });
    // It lies between that and the 0.00126 of a clamped plate.
    const double restrained = in_cm(solve(floor).forces.panels[0].deflections.elastic);
    EXPECT_LT(restrained, 0.6 * free_to_turn);
    EXPECT_GT(restrained, 0.00126 / 0.00406 * free_to_turn);
}

TEST(BearingWalls, ALintelIsASimpleBeamWhetherItStopsAtTheWallsOrRunsOverThem) {
    for (const double reach : {0.0, 0.3, 2.0}) {
        for (const Method method : {Method::tables, Method::plate}) {
            Floor floor;
            add_bearing_wall(floor, 0, 0, 2, 0);
            add_bearing_wall(floor, 5, 0, 7, 0);
            add_beam(floor, 2 - reach, 0, 5 + reach, 0);
            const Solution solution = solve(by_method(floor, method));
            ASSERT_EQ(complaints(solution), "") << reach;
            // Its span is the clear one and 0.3 h at each end.
            EXPECT_NEAR(kn_moment(solution.forces.beams[0].sagging), 1.4 * 2.5 * 3.3 * 3.3 / 8, 0.03) << reach;
            EXPECT_NEAR(kn(solution.forces.bearing_walls[0].total.dead()), 2.5 * (1.5 + std::max(reach, 0.15)), 0.01);
        }
    }
}

TEST(BearingWalls, OnAMeshARingBeamSpansADoorAsALintelDoes) {
    const auto lintel = [](double reach) {
        Floor floor = by_method(room_on_walls(), Method::plate);
        floor.settings.beam_torsion = 0; // or the ring beam would also restrain the slab
        floor.bearing_walls[0].to.x = unit::m(1);
        add_bearing_wall(floor, 3, 0, 4, 0);
        add_beam(floor, 1 - reach, 0, 3 + reach, 0);
        return solve(floor).forces.beams.at(0);
    };
    EXPECT_NEAR(kn_moment(lintel(1).sagging) / kn_moment(lintel(0).sagging), 1, 0.02);
    EXPECT_NEAR(kn(lintel(1).shear) / kn(lintel(0).shear), 1, 0.02);
}

TEST(BearingWalls, ARingBeamThatCantileversKeepsItsMoment) {
    Floor floor = room_on_walls();
    add_beam(floor, 0, 0, 5.5, 0);
    for (const Method method : {Method::tables, Method::plate}) {
        const Solution solution = solve(by_method(floor, method));
        ASSERT_EQ(complaints(solution), "");
        EXPECT_NEAR(kn_moment(solution.forces.beams[0].hogging), 1.4 * 2.5 * 1.5 * 1.5 / 2, 0.02);
    }
}

TEST(BearingWalls, ABeamThatWouldLiftOffOneIsReported) {
    // An overhang of 3 m outweighs a span of 1 m.
    Floor floor = room_on_walls();
    add_beam(floor, 4, 2, 8, 2);
    add_column(floor, 5, 2);
    EXPECT_THAT(problem_text(solve(floor), "uplift"), HasSubstr("PAR2"));
}

TEST(BearingWalls, MasonryCannotHoldABalconyThatHasNoSlabBehindIt) {
    Floor floor = room_on_walls();
    floor.slabs.clear();
    add_slab(floor, 0, -1.2, 4, 0);
    EXPECT_EQ(find_problem(solve(floor), "wall-moment")->severity, Severity::failure);
    EXPECT_NE(complaints(solve(by_method(floor, Method::plate)), Severity::failure), "");
    floor.bearing_walls[0].material = WallMaterial::concrete;
    EXPECT_EQ(find_problem(solve(floor), "wall-moment")->severity, Severity::warning);
}

TEST(BearingWalls, TheEndOfAWallUnderASlabIsSaidNotToBeCheckedForPunching) {
    Floor floor = room_on_walls();
    add_bearing_wall(floor, 2, 0, 2, 2);
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    EXPECT_THAT(problem_text(solution, "wall-end"), HasSubstr("PAR5"));
    EXPECT_EQ(std::ranges::find(solution.checks, std::string_view("punching"), &CheckResult::key)->outcome,
              Outcome::not_checked);
}

Column& make_shaped(Column& column, ColumnForm form, double size_x, double size_y) {
    column.size_x = cm(size_x);
    column.size_y = cm(size_y);
    set_form(column, form, cm(20));
    return column;
}

TEST(ShapedColumns, HaveTheArmsAndTheAreaOfTheirForm) {
    for (const auto& [form, arms, length] :
         {std::tuple{ColumnForm::l_shape, 2U, 160}, {ColumnForm::t_shape, 2U, 160}, {ColumnForm::u_shape, 3U, 220}}) {
        Column column;
        make_shaped(column, form, 100, 80);
        EXPECT_EQ(form_of(column), form);
        EXPECT_EQ(arms_of(column).size(), arms);
        EXPECT_NEAR(unit::cm2.of(area(column.outline())), 20 * length, 1e-6);
        resize(column, cm(130), cm(80));
        EXPECT_NEAR(unit::cm2.of(area(column.outline())), 20 * (length + 30), 1e-6);
        set_arms(column, cm(14));
        EXPECT_NEAR(unit::cm.of(least_side(column)), 14, 1e-6);
        EXPECT_NEAR(unit::cm.of(column.size_x), 130, 1e-6);
    }
}

/// A lift core in a corner of a room, closed by a beam over its door.
Floor room_with_a_core() {
    Floor floor = grid_floor({6}, {6});
    make_shaped(floor.columns[0], ColumnForm::u_shape, 220, 200);
    add_beam(floor, 0.1, 1.8, 1.9, 1.8);
    floor.beams[0].from.x = unit::m(2.1);
    floor.beams[2].from.y = unit::m(1.9);
    floor.slabs.clear();
    fill_bays(floor);
    floor.slabs.at(0).thickness = cm(18);
    return floor;
}

TEST(ShapedColumns, ALiftCoreCarriesTheSlabAlongItsWallsAndItsShaftStaysVoid) {
    const Floor floor = room_with_a_core();
    ASSERT_EQ(floor.slabs.size(), 1U);
    EXPECT_NEAR(unit::m2.of(area(floor.slabs[0].outline)), 36 - 2 * 1.8, 1e-6);
    for (const Method method : {Method::tables, Method::plate}) {
        const Solution solution = solve(by_method(floor, method));
        ASSERT_EQ(complaints(solution), "");
        EXPECT_FALSE(solution.asked_method);
        EXPECT_GT(kn(solution.forces.columns[0].floor.live()), 0.3 * 2 * 32.4) << "it stands well inside the room";
        EXPECT_TRUE(solution.forces.columns[0].moments);
    }
}

TEST(ShapedColumns, AreMirroredAndTurnedWithTheFloor) {
    const Floor floor = room_with_a_core();
    Floor moved = floor;
    transform(moved, everything_in(moved), Motion::mirror({point_m(0, 0), point_m(1, 2)}));
    const Solution before = solve(floor);
    const Solution after = solve(moved);
    ASSERT_EQ(complaints(after), "");
    EXPECT_NEAR(kn(after.forces.columns[0].floor.dead()) / kn(before.forces.columns[0].floor.dead()), 1, 0.01);
}

TEST(ShapedColumns, PunchAsARectangleOfTheirGirth) {
    Floor floor = by_method(grid_floor({5, 5}, {5, 5}), Method::plate);
    floor.beams.clear();
    floor.slabs.clear();
    add_slab(floor, -0.5, -0.5, 10.5, 10.5).thickness = cm(20);
    make_shaped(floor.columns[4], ColumnForm::l_shape, 60, 60);
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    const auto& sides = std::ranges::find(solution.design.columns, 4, &ColumnPunching::column)->place.sides;
    // A string round it has two sides of 60, two of 20, and crosses the inside corner.
    EXPECT_NEAR(unit::cm.of(2.0 * (sides[0] + sides[1])), 160 + 40 * std::numbers::sqrt2, 0.1);
}

/// A slab at a landing, whose beam lies under the floor's own between the same two columns.
Floor room_over_a_landing() {
    Floor floor = grid_floor({4}, {4});
    add_beam(floor, 0, 0, 4, 0).level = cm(-150);
    add_beam(floor, 0, -2, 4, -2).level = cm(-150);
    add_column(floor, 0, -2);
    add_column(floor, 4, -2);
    add_slab(floor, 0, -2, 4, 0).level = cm(-150);
    return floor;
}

TEST(BeamLevels, EachSlabRestsOnTheBeamAtItsOwnLevel) {
    for (const Method method : {Method::tables, Method::plate}) {
        Floor floor = by_method(room_over_a_landing(), method);
        floor.settings.column_supports = ColumnSupports::point;
        floor.settings.beam_supports = BeamSupports::rigid;
        const Solution solution = solve(floor);
        ASSERT_EQ(complaints(solution), "");
        const auto live_on = [&](int beam) {
            Force sum;
            std::ranges::for_each(solution.forces.beams[beam].loads,
                                  [&](const BeamLoad& load) { sum += load.load.live() * load.stretch.length(); });
            return unit::kN.of(sum);
        };
        EXPECT_NEAR(live_on(0), 2 * 16 / 4.0, 0.3);
        EXPECT_NEAR(live_on(4), 2 * 8 / 2.0, 0.3);
    }
}

TEST(BeamLevels, OnAMeshABeamDoesNotBendWithTheOneAboveIt) {
    Floor floor = by_method(room_over_a_landing(), Method::plate);
    floor.slabs.pop_back();
    floor.settings.column_supports = ColumnSupports::point;
    floor.settings.beam_torsion = 0;
    floor.beams.pop_back();
    floor.columns.resize(4);
    const Solution solution = solve(floor);
    ASSERT_EQ(complaints(solution), "");
    // Its own weight is all that it carries. The columns' joints may restrain its ends.
    const BeamForces& lower = solution.forces.beams[4];
    for (const BeamLoad& load : lower.loads) {
        EXPECT_NEAR(unit::kN_m.of(load.load.dead() + load.load.live()), 2.5, 0.02);
    }
}

TEST(BeamLevels, ABeamThatMissesASlabDoesNotHoldIt) {
    Floor floor = grid_floor({4}, {4});
    floor.beams[0].level = cm(-30);
    const Solution solution = solve(floor);
    EXPECT_TRUE(solution.layout.panels[0].sides[0].free());
    EXPECT_THAT(problem_text(solution, "beam-levels"), AllOf(HasSubstr("V1"), HasSubstr("L1")));
}

TEST(BeamLevels, AnUpstandBeamHoldsItsSlabAndIsToldToLiftIt) {
    Floor floor = grid_floor({4}, {4});
    const double level = kn_moment(solve(floor).forces.beams[0].sagging);
    floor.beams[0].level = cm(38);
    const Solution solution = solve(floor);
    EXPECT_NEAR(kn_moment(solution.forces.beams[0].sagging), level, 1e-9);
    EXPECT_THAT(problem_text(solution, "upstand-beam"), HasSubstr("V1"));
}

TEST(RealElements, AreSavedAndReadBack) {
    Floor floor = room_with_a_core();
    add_bearing_wall(floor, 8, 0, 8, 4).material = WallMaterial::concrete;
    floor.beams[1].level = cm(0);
    floor.beams[1].bow = unit::m(0.5);
    floor.slabs[0].bows[2] = unit::m(-0.25);
    const std::string bytes = write_project(floor);
    EXPECT_THAT(bytes,
                AllOf(HasSubstr("shape_cm"), HasSubstr("bearing_walls"), HasSubstr("level_cm"), HasSubstr("bows")));
    EXPECT_EQ(write_project(read_project(bytes)), bytes);
}

TEST(RealElements, BadValuesAreRefusedByTheirKey) {
    const auto refusal = [](auto spoil) {
        Floor floor = room_with_a_core();
        spoil(floor);
        return complaints(solve(floor));
    };
    EXPECT_THAT(refusal([](Floor& floor) { std::swap(floor.columns[0].shape[0], floor.columns[0].shape[1]); }),
                HasSubstr("shape_cm"));
    EXPECT_THAT(refusal([](Floor& floor) { floor.beams[1].bow = unit::m(50); }), HasSubstr("bow"));
    EXPECT_THAT(refusal([](Floor& floor) { floor.slabs[0].bows[9] = unit::m(1); }), HasSubstr("bows"));
    EXPECT_THAT(refusal([](Floor& floor) { add_bearing_wall(floor, 8, 0, 8, 4).thickness = cm(0.14); }),
                HasSubstr("metres"));
}

} // namespace
} // namespace lajedo::test
