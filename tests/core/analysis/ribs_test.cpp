#include "tests/support/real_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

using unit::cm;

Floor ribbed_bay(RibsAlong along) {
    Floor floor = grid_floor({6}, {6});
    floor.slabs[0].thickness = cm(25);
    floor.slabs[0].ribs = {along, cm(60), cm(10), cm(5), {}};
    return floor;
}

// A T of 60 x 5 on 10 x 20 has 500 cm2, its centroid 7.5 cm down, and 625 + 7500 + 6667 + 11250 cm4.
constexpr double rib_inertia = 26041.7e-8;

TEST(Ribs, WeighAndBendAsTheirRealSection) {
    const Solution one_way = solve(ribbed_bay(RibsAlong::y));
    const PanelForces& forces = one_way.forces.panels[0];
    const double dead = 25 * 0.05 / 0.6 + 1;
    EXPECT_NEAR(unit::kN_m2.of(forces.load.dead().value), dead, 1e-9);
    EXPECT_NEAR(kn(forces.spans[1].moment), 1.4 * (dead + 2) * 36 / 8, 1e-9);
    EXPECT_EQ(kn(forces.spans[0].moment), 0);
    EXPECT_WITHIN(raw(forces.deflections.elastic.value),
                  5 * (dead + 0.6) * 1e3 * 0.6 * 1296 / (384 * raw(one_way.code->basis().modulus.value) * rib_inertia),
                  1e-4);
    EXPECT_NEAR(unit::m3.of(one_way.detailing.quantities.concrete), 36 * 0.05 / 0.6, 1e-9);
    EXPECT_NEAR(unit::kN_m2.of(solve(ribbed_bay(RibsAlong::both)).forces.panels[0].load.dead().value),
                25 * (0.25 - 0.2 * 25 / 36) + 1, 1e-9);
}

TEST(Ribs, ABlockDeeperThanTheToppingIsATee) {
    const Solution solution = solve(ribbed_bay(RibsAlong::y));
    const RibSection& ribs = *solution.layout.panels[0].ribs;
    const Section section{{cm(50)}, {cm(45)}, &ribs};
    // With 15.18 MPa, the wings take 379.5 kN at 42.5 cm. The web's 38.7 kNm needs a block 6.08 cm deep.
    const Flexure found = solution.code->flexure({}, section, {unit::kNm(200) / cm(60)});
    EXPECT_WITHIN(in_cm(found.neutral_axis.value()), 6.08 / 0.8, 0.005);
    EXPECT_WITHIN(cm2_m(found.steel.value()) * 0.6, (379.5 + 1517.9 * 0.0608) / 43.48, 0.005);
    EXPECT_WITHIN(kn(solution.code->resistance({}, section, found.steel.value()).moment) * 0.6, 200, 1e-9);
}

TEST(Ribs, EachGetsItsBarsAndTheToppingItsOwn) {
    const Solution solution = solve(ribbed_bay(RibsAlong::y));
    const auto group =
        std::ranges::find_if(solution.detailing.groups, [](const BarGroup& other) { return other.per_rib > 0; });
    ASSERT_NE(group, solution.detailing.groups.end());
    EXPECT_EQ(group->count, 10 * group->per_rib);
    EXPECT_NEAR(raw(group->bar(0).from.x + group->bar(group->count - 1).from.x), 6, 1e-6);
    EXPECT_GE(static_cast<double>(group->per_rib) * area_of_bars(group->shape.diameter, cm(60)),
              solution.design.panels[0].bottom[1]->needed());
    EXPECT_GE(solution.design.panels[0].top_mat[0].value().provided(), unit::cm2_m(0.9));
    EXPECT_FALSE(solution.design.panels[0].bottom[0]);
}

TEST(Ribs, TheCodesRulesAreChecked) {
    Floor floor = ribbed_bay(RibsAlong::both);
    floor.slabs[0].ribs = {RibsAlong::both, cm(100), cm(10), cm(5), {}};
    const Solution wide = solve(floor);
    EXPECT_THAT(problem_text(wide, "ribs"), testing::HasSubstr("at least 6 cm"));
    EXPECT_EQ(std::ranges::count(wide.detailing.groups, BarRole::link, &BarGroup::role), 2);
    floor = ribbed_bay(RibsAlong::x);
    floor.openings = {{"A1", rectangle({}, {unit::m(2), unit::m(3)}, {unit::m(2), unit::m(3)})}};
    EXPECT_THAT(problem_text(solve(floor), "ribs-unsuitable"), testing::HasSubstr("L1"));
}

TEST(Ribs, OnAMeshAWaffleWithNoTwistingIsAGrid) {
    // Navier's series for a square plate with no stiffness in twisting: w = 0.00820 p l⁴/D. The topping adds a little.
    Floor floor = ribbed_bay(RibsAlong::both);
    floor.slabs[0].ribs->topping = cm(3);
    floor.settings.beam_supports = BeamSupports::rigid;
    floor.settings.beam_torsion = 0;
    for (const Method method : {Method::plate, Method::grillage}) {
        floor.settings.method = method;
        for (const double degrees : {0, 30}) {
            const Solution solution = solve(transformed(floor, degrees));
            const double rigidity = raw(solution.code->basis().modulus.value) *
                                    std::pow(raw(solution.layout.panels[0].stiff_thickness.value), 3) / 12;
            const PanelForces& forces = solution.forces.panels[0];
            EXPECT_WITHIN(raw(forces.deflections.elastic.value),
                          0.0082 * raw(forces.load.dead().value + 0.3 * forces.load.live().value) * 1296 / rigidity,
                          0.02);
        }
    }
}

} // namespace
} // namespace lajedo::test
