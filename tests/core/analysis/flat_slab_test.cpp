#include "core/design/punching/punching_query.hpp"
#include "core/solve/comparison.hpp"
#include "tests/support/real_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

using unit::cm;
using Perimeter = PerimeterCheck::Kind;

const StripMoments& strip_named(const Solution& solution, const std::string& name) {
    const std::vector<DesignStrip>& strips = solution.layout.panels[0].grid.value().strips;
    return solution.forces.panels[0].strips.at(std::ranges::find(strips, name, &DesignStrip::name) - strips.begin());
}

PunchingQuery ist_column() {
    return {.project = {"ec2-pt", "C25/30", "A400NR"},
            .sides = {cm(50), cm(50)},
            .depth = cm(22),
            .thickness = cm(25),
            .steel_ratio = 0.0096,
            .force = unit::kN(857),
            .beta = 1};
}

double mpa(const Term<Stress>& stress) {
    return unit::MPa.of(stress.value);
}

TEST(Frames, TheStripsAreThoseOfIst) {
    const Solution solution = solve(ist_flat_slab(Method::frames));
    for (const char* name : {"CX1", "CX2"}) {
        EXPECT_WITHIN(kn(strip_named(solution, name).sagging), 51.3, 0.005);
        EXPECT_WITHIN(kn(strip_named(solution, name).hogging), 124.2, 0.005);
    }
    EXPECT_WITHIN(kn(strip_named(solution, "MX1").sagging), 41.9, 0.005);
    EXPECT_WITHIN(kn(strip_named(solution, "MX1").hogging), 41.4, 0.005);
    // 10/8 of two spans one way, over the width of one the other way.
    EXPECT_NEAR(kn(solution.forces.columns[4].floor.live()), 1.25 * 30 * 4, 1e-6);
    EXPECT_NEAR(kn(solution.forces.carried.live()), 480, 1e-6);
}

TEST(Frames, ABuiltInColumnTakesItsShareOfTheFixedEndMoment) {
    Floor floor = ist_flat_slab(Method::frames, ColumnSupports::built_in);
    floor.code = "nbr6118:2023";
    floor.concrete = "C25";
    floor.steel = "CA-50";
    // By symmetry the inner support does not turn: the columns' 8 E I/3 against the slab's 4 E I/6.
    const double column = 8 * std::pow(0.3, 4) / 12 / 3;
    const double slab = 4 * 5 * std::pow(0.25, 3) / 12 / 6;
    EXPECT_WITHIN(unit::kNm.of(solve(floor).forces.columns[3].moments.value()[0].value),
                  18.375 * 5 * 3 * column / (column + slab), 1e-6);
}

TEST(Frames, ComeNearThePlateInTotalAndAreComparedWithIt) {
    const Solution plate = solve(ist_flat_slab(Method::plate));
    const double across = 2.5 * (kn(strip_named(plate, "CX1").hogging) + kn(strip_named(plate, "CX2").hogging) +
                                 2 * kn(strip_named(plate, "MX1").hogging));
    EXPECT_WITHIN(across, 18.375 * 10 * 36 / 8, 0.15);
    const Comparison comparison = compare(plate.floor, {}, &plate);
    ASSERT_EQ(comparison.methods.size(), 3U);
    EXPECT_EQ(comparison.methods[0].method, Method::frames);
    EXPECT_EQ(comparison.joints.size(), 10U);
}

TEST(FlatSlabs, TablesLeaveThemToPlateElementsAndOfferTheMethodsThatApply) {
    Floor floor = ist_flat_slab(Method::tables);
    const Solution changed = solve(floor);
    ASSERT_EQ(complaints(changed), "");
    const Problem* note = find_problem(changed, "method-changed");
    ASSERT_NE(note, nullptr);
    ASSERT_EQ(note->remedies.size(), 3U);
    for (const Remedy& remedy : note->remedies) {
        remedy.apply(floor);
        EXPECT_EQ(complaints(solve(floor)), "");
    }
    floor.settings.method = Method::frames;
    floor.columns[4].at.x += unit::m(1.5);
    EXPECT_THAT(problem_text(solve(floor), "method-changed"), testing::HasSubstr("Equivalent frames need"));
}

TEST(FlatSlabs, TheTopSteelOverAColumnSettlesWithTheMesh) {
    for (const ColumnSupports columns : {ColumnSupports::built_in, ColumnSupports::point}) {
        Floor floor = ist_flat_slab(Method::plate, columns);
        const auto steel = [&](double size) {
            floor.settings.mesh_size = unit::m(size);
            const Solution solution = solve(floor);
            return cm2_m(solution.design.heaviest_top(solution.layout.panels[0], 0)->flexure.steel.value());
        };
        const double fine = steel(0.125);
        EXPECT_WITHIN(steel(0.25), fine, 0.05);
    }
}

TEST(Punching, PositionsAreReadFromThePlan) {
    Floor floor = ist_flat_slab(Method::plate);
    floor.slabs[0].outline = rectangle({}, {cm(-15), cm(1400)}, {cm(-15), cm(1015)});
    for (const double degrees : {0, 30}) {
        std::string found;
        std::ranges::for_each(solve(transformed(floor, degrees)).design.columns,
                              [&](const ColumnPunching& column) { found += choice(column.place.position).key[0]; });
        EXPECT_EQ(found, "ceeeiicee");
    }
    const Solution solution = solve(floor);
    EXPECT_NEAR(in_cm(solution.design.columns[0].punching.of(Perimeter::basic).acting.perimeter),
                60 + 22 * std::numbers::pi, 1e-6);
    EXPECT_NEAR(solution.design.columns[1].punching.of(Perimeter::basic).acting.beta.value().value, 1.4, 1e-9);
}

TEST(Punching, AnOpeningShadesThePerimeterBetweenItsTangents) {
    Floor floor = ist_flat_slab(Method::plate);
    floor.columns[4].round = true;
    floor.openings = {{"A1", rectangle({}, {cm(680), cm(710)}, {cm(460), cm(540)})}};
    const ColumnPunching column = solve(floor).design.columns.at(4);
    const double working = 1 - std::atan(40.0 / 80) / std::numbers::pi;
    EXPECT_WITHIN(mpa(column.punching.of(Perimeter::basic).acting.stress),
                  1.15 * kn(column.force) / (working * std::numbers::pi * 1.18 * 0.22) / 1000, 0.01);
}

TEST(Punching, IstsInnerColumnFailsBareAndPassesWithEachRemedy) {
    const PunchingAnswer bare = answer_punching(ist_column());
    EXPECT_EQ(exit_status(bare.problems), 1);
    EXPECT_WITHIN(mpa(bare.punching->of(Perimeter::basic).acting.stress), 857 / 4.765 / 220, 0.001);
    ASSERT_EQ(bare.remedies.size(), 4U);
    for (const PunchingRemedy& remedy : bare.remedies) {
        PunchingQuery query = ist_column();
        query.steel = remedy.steel;
        query.head = remedy.head ? std::optional(remedy.head->kind) : std::nullopt;
        const PunchingAnswer mended = answer_punching(query);
        EXPECT_EQ(exit_status(mended.problems), 0) << remedy.key;
        EXPECT_EQ(mended.punching->checks.size(), remedy.head ? 4U : 3U);
    }
}

TEST(Punching, RingsFollowTheCodesFormula) {
    PunchingQuery query = ist_column();
    query.steel = ShearSteel::links;
    const Rings rings = answer_punching(query).punching->rings.value();
    // (0.8175 − 0.75 × 0.676) × 4765 × 160/(1.5 × 305) mm2 in each, out to 1.5 d short of 857/(0.676 × 0.22) = 5.76 m.
    EXPECT_GE(unit::cm2.of(rings.steel.value), 5.17);
    EXPECT_LT(unit::cm2.of(rings.steel.value), 1.6 * 5.17);
    EXPECT_GE(200 + 2 * std::numbers::pi * (cm.of(rings.last()) + 33), 576);
    EXPECT_LE(rings.first, cm(11.001));
    EXPECT_LE((cm(200) + 2 * std::numbers::pi * rings.last()) / static_cast<double>(rings.legs), cm(33));
}

TEST(Punching, TheRimOfAHeadIsCheckedAsTheFaceOfAColumnOfItsSize) {
    PunchingQuery query{.sides = {unit::cm(30), unit::cm(30)},
                        .depth = unit::cm(20),
                        .steel_ratio = 0.015,
                        .force = unit::kN(1150),
                        .steel = ShearSteel::studs};
    EXPECT_NE(exit_status(answer_punching(query).problems), 0);
    query.sides = {unit::cm(20), unit::cm(20)};
    query.head = HeadKind::drop;
    query.head_reach = unit::cm(5);
    query.head_depth = unit::cm(50);
    EXPECT_EQ(exit_status(answer_punching(query).problems), 1);
}

TEST(Punching, WhereNothingCanWorkItSaysSo) {
    PunchingQuery query = ist_column();
    query.force = unit::kN(1200);
    query.steel = ShearSteel::studs;
    EXPECT_THAT(Language{}(answer_punching(query).problems.at(0).text),
                testing::HasSubstr("more than punching steel can carry"));
    query.force = unit::kN(20000);
    EXPECT_THAT(Language{}(answer_punching(query).problems.at(0).text), testing::HasSubstr("Neither"));
}

TEST(Punching, NbrTakesTheMomentAtAnEdgeAboutTheReducedPerimeter) {
    const PunchingQuery query{.project = {"nbr6118:2023", "C30", ""},
                              .position = ColumnPosition::edge,
                              .sides = {cm(30), cm(50)},
                              .depth = cm(20),
                              .steel_ratio = 0.01,
                              .force = unit::kN(250),
                              .moments = {unit::kNm(120), unit::kNm(30)}};
    // u* = 205.7 cm, e* = 39.19 cm, Wp1 = 8285 cm2 with K1 = 0.48, and Wp2 = 10867 cm2 with K2 = 0.55.
    const double stress =
        250 / (2.057 * 0.2) + 0.48 * (120 - 250 * 0.3919) / (0.8285 * 0.2) + 0.55 * 30 / (1.0867 * 0.2);
    EXPECT_WITHIN(mpa(answer_punching(query).punching->of(Perimeter::basic).acting.stress), stress / 1000, 0.002);
}

TEST(Punching, EachRemedyOfAFloorMendsItsColumn) {
    for (const Method method : {Method::plate, Method::frames}) {
        Floor floor = ist_flat_slab(method, ColumnSupports::built_in);
        floor.slabs[0].outline = rectangle({}, {cm(-100), cm(1300)}, {cm(-100), cm(1100)});
        floor.slabs[0].live = unit::kN_m2(5.5);
        const Solution failing = solve(floor);
        const auto problem = std::ranges::find_if(failing.problems, [](const Problem& other) {
            return other.elements == std::vector<ElementIndex>{{ElementKind::column, 4}};
        });
        ASSERT_NE(problem, failing.problems.end());
        EXPECT_EQ(problem->remedies.size(), 4U);
        for (const Remedy& remedy : problem->remedies) {
            Floor mended = floor;
            remedy.apply(mended);
            const Solution solution = solve(mended);
            EXPECT_TRUE(solution.design.columns.at(4).punching.passes()) << remedy.key;
            EXPECT_GT(std::max(solution.detailing.quantities.concrete / failing.detailing.quantities.concrete,
                               solution.detailing.quantities.steel / failing.detailing.quantities.steel),
                      1);
        }
    }
}

TEST(FlatSlabs, BottomBarsThroughAColumnCanHangItsLoad) {
    Floor floor = ist_flat_slab(Method::plate);
    floor.code = "nbr6118:2023";
    floor.concrete = "C30";
    floor.steel = "CA-50";
    const Solution solution = solve(floor);
    double crossing_faces = 0;
    for (const BarGroup& group : solution.detailing.groups) {
        const bool through = group.role == BarRole::collapse && group.owner.index == 4;
        crossing_faces +=
            through ? 2 * group.count * unit::cm2_m.of(area_of_bars(group.shape.diameter, unit::m(1))) : 0;
    }
    const auto& load = solution.forces.columns[4].floor;
    EXPECT_GE(43.48 * crossing_faces, 1.5 * 1.2 * (kn(load.dead()) + kn(load.live())));
}

TEST(FlatSlabs, ASmallCornerColumnGetsNoMoreBarsThroughItThanItNeeds) {
    Floor floor = ist_flat_slab(Method::frames);
    floor.columns[0].size_x = floor.columns[0].size_y = unit::cm(20);
    EXPECT_LE(solve(floor).design.columns.at(0).collapse[0].diameter, unit::mm(12));
}

TEST(FlatSlabs, AWaffleIsSolidAroundItsColumnsAndWeighsThat) {
    Floor floor = ist_flat_slab(Method::plate, ColumnSupports::built_in);
    floor.slabs[0].outline = rectangle({}, {cm(-15), cm(1215)}, {cm(-15), cm(1015)});
    floor.slabs[0].thickness = cm(32);
    floor.slabs[0].depth.reset();
    floor.slabs[0].ribs = {RibsAlong::both, cm(60), cm(12), cm(7), {}};
    const Solution solution = solve(floor);
    const Panel& panel = solution.layout.panels[0];
    Area solid;
    std::ranges::for_each(panel.thickenings, [&](const Thickening& zone) { solid += panel.area_within(zone.outline); });
    EXPECT_EQ(find_problem(solution, "solid-zone"), nullptr);
    EXPECT_NEAR(kn(solution.forces.carried.dead()), raw(panel.area) * (2 + 25 * 0.16) + raw(solid) * 25 * 0.16, 0.01);

    floor.columns[4].solid_reach = cm(20);
    for (int click = 0; click < 3 && find_problem(solve(floor), "solid-zone") != nullptr; ++click) {
        const Solution small = solve(floor);
        find_problem(small, "solid-zone")->remedies.at(0).apply(floor);
    }
    EXPECT_GT(floor.columns[4].solid_reach, cm(20));
    EXPECT_EQ(find_problem(solve(floor), "solid-zone"), nullptr);
}

} // namespace
} // namespace lajedo::test
