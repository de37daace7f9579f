#include "core/detailing/centre_line.hpp"
#include "core/io/project_file.hpp"
#include "core/systems/stair/turning_stair.hpp"
#include "tests/support/built_floors.hpp"
#include "tests/support/dice.hpp"
#include "tests/support/real_floors.hpp"
#include "tests/support/untidy_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

using testing::HasSubstr;
using unit::cm;
using unit::kN;
using unit::kNm_m;
using unit::m;

// Every stair here is 14 cm thick, with 16 steps of 17.5 by 28 cm in flights 1 m wide and 2.24 m long.
constexpr double flight = 2.24;
constexpr double side = flight + 1;
constexpr double level_dead = 25 * 0.14 + 1;
constexpr double live = 2.5;
const double flight_dead = 25 * (0.14 * std::hypot(17.5, 28) / 28 + 0.175 / 2) + 1;
const double level_design = 1.4 * (level_dead + live);
const double flight_design = 1.4 * (flight_dead + live);

/// A simply supported beam under loads that are even in stretches, worked by adding up thin slices.
struct SimpleBeam {
    double span = 0;
    std::vector<std::array<double, 3>> loads; ///< from, to, and the load per length

    template <class Influence>
    [[nodiscard]] double sum(Influence influence) const {
        constexpr int slices = 400;
        double total = 0;
        for (const auto& [from, to, load] : loads) {
            for (int slice = 0; slice < slices; ++slice) {
                total += load * (to - from) / slices * influence(std::lerp(from, to, (slice + 0.5) / slices));
            }
        }
        return total;
    }
    [[nodiscard]] double first() const {
        return sum([this](double at) { return 1 - at / span; });
    }
    [[nodiscard]] double second() const {
        return sum([this](double at) { return at / span; });
    }
    [[nodiscard]] double moment() const {
        double greatest = 0;
        for (int step = 1; step < 100; ++step) {
            const double x = span * step / 100;
            greatest =
                std::max(greatest, sum([&](double at) { return std::min(at, x) * (span - std::max(at, x)) / span; }));
        }
        return greatest;
    }
    /// At midspan, times EI.
    [[nodiscard]] double deflection() const {
        return sum([this](double at) {
            const double near = std::min(at, span - at);
            return near * (3 * span * span - 4 * near * near) / 48;
        });
    }
};

/// A beam on a column at each end.
void add_support(Floor& floor, double x0, double y0, double x1, double y1) {
    add_beam(floor, x0, y0, x1, y1).self_weight = false;
    for (const Point& end : {point_m(x0, y0), point_m(x1, y1)}) {
        if (std::ranges::count(floor.columns, end, &Column::at) == 0) {
            add_column(floor, raw(end.x), raw(end.y));
        }
    }
}

Floor with_a_stair(const Polygon& outline) {
    Floor floor;
    floor.settings.pattern_loading = PatternLoading::off;
    floor.slabs = {
        {.name = "E1", .outline = outline, .thickness = cm(14), .dead = unit::kN_m2(1), .live = unit::kN_m2(live)}};
    return floor;
}

/// It climbs along y from the origin, and then along x. V1 is at its foot and V2 at its head.
Floor l_stair(bool beam_ahead, bool beam_behind) {
    Floor floor = with_a_stair(Stairwell::through({}, point_m(0, side), point_m(side, 0)).l_shape(m(1), m(1)));
    floor.slabs[0].system_inputs.set(LStair{});
    add_support(floor, 0, 0, 1, 0);
    add_support(floor, side, flight, side, side);
    if (beam_ahead) {
        add_support(floor, 0, side, 1, side);
    }
    if (beam_behind) {
        add_support(floor, 0, flight, 0, side);
    }
    return floor;
}

/// V1 is under its foot and its head.
Floor u_stair(double breadth, bool beam_ahead, bool beams_beside, UStair stair = {}) {
    Floor floor = with_a_stair(Stairwell::through({}, point_m(0, side), point_m(breadth, 0)).rectangle());
    floor.slabs[0].system_inputs.set(stair);
    add_support(floor, 0, 0, breadth, 0);
    if (beam_ahead) {
        add_support(floor, 0, side, breadth, side);
    }
    for (const double x : beams_beside ? std::vector{0.0, breadth} : std::vector<double>{}) {
        add_support(floor, x, flight, x, side);
    }
    return floor;
}

double moment_of(const Solution& solution, int run) {
    const PanelForces& forces = solution.forces.panels.at(run);
    return kNm_m.of(forces.spans.at(forces.main_axis).moment.value);
}

/// The design value of all the load on a beam.
double load_on(const Solution& solution, int beam) {
    Force total;
    for (const BeamLoad& load : solution.forces.beams.at(beam).loads) {
        total += 1.4 * (load.load.dead() + load.load.live()) * load.stretch.length();
    }
    return kN.of(total);
}

double on_the_columns(const Solution& solution) {
    return 1.4 * (kn(solution.forces.carried.dead()) + kn(solution.forces.carried.live()));
}

TEST(TurningStairs, AFlightOfAnLRestsOnTheLandingOfTheOtherByEveryMethod) {
    const SimpleBeam upper{0.5 + flight, {{0.5, 0.5 + flight, flight_design}}};
    const SimpleBeam lower{side, {{0, flight, flight_design}, {flight, side, level_design + upper.first()}}};
    for (const Method method : available_methods) {
        for (const BeamSupports beams : {BeamSupports::elastic, BeamSupports::rigid}) {
            Floor floor = by_method(l_stair(true, false), method);
            floor.settings.beam_supports = beams;
            const Solution solution = solve(floor);
            ASSERT_EQ(complaints(solution, Severity::warning), "");
            EXPECT_WITHIN(moment_of(solution, 0), lower.moment(), 1e-3);
            EXPECT_WITHIN(moment_of(solution, 1), upper.moment(), 1e-3);
            EXPECT_WITHIN(load_on(solution, 0), lower.first(), 1e-3);
            EXPECT_WITHIN(load_on(solution, 1), upper.second(), 1e-3);
            EXPECT_WITHIN(load_on(solution, 2), lower.second(), 1e-3);
            EXPECT_WITHIN(on_the_columns(solution), 2 * flight * flight_design + level_design, 1e-3);
        }
    }
}

TEST(TurningStairs, TheLowerFlightHangsFromTheUpperWhereThatHasTheBeam) {
    const SimpleBeam lower{flight + 0.5, {{0, flight, flight_design}}};
    const SimpleBeam upper{side, {{0, 1, level_design + lower.second()}, {1, side, flight_design}}};
    const Solution solution = solve(l_stair(false, true));
    EXPECT_WITHIN(moment_of(solution, 0), lower.moment(), 1e-3);
    EXPECT_WITHIN(moment_of(solution, 1), upper.moment(), 1e-3);
    const int resting = opposite(solution.layout.panels[0].flight->foot);
    EXPECT_WITHIN(kn_m(solution.forces.panels[0].edges[resting].shear), lower.second(), 1e-3);
    EXPECT_GT(kn_m(solution.design.panels[0].shear[resting].resisting), 0);
}

TEST(TurningStairs, TwoFlightsWithBeamsShareTheirLanding) {
    const SimpleBeam each{side, {{0, flight, flight_design}, {flight, side, level_design / 2}}};
    const Solution solution = solve(l_stair(true, true));
    for (const int index : {0, 1}) {
        EXPECT_WITHIN(moment_of(solution, index), each.moment(), 1e-3);
        EXPECT_WITHIN(load_on(solution, index), each.first(), 1e-3);
        EXPECT_WITHIN(load_on(solution, 2 + index), each.second(), 1e-3);
    }
    // Under 0.3 of the live load, and along the slope.
    const SimpleBeam lasting{side,
                             {{0, flight, flight_dead + 0.3 * live}, {flight, side, (level_dead + 0.3 * live) / 2}}};
    const double rigidity = raw(solution.code->basis().modulus.value) / 1000 * std::pow(0.14, 3) / 12;
    EXPECT_WITHIN(raw(solution.forces.panels[0].deflections.elastic.value),
                  lasting.deflection() / rigidity * std::hypot(17.5, 28) / 28, 1e-3);
}

TEST(TurningStairs, TheFlightsOfAUSpanToTheBeamPastTheirLandingOrRestOnTheLanding) {
    const SimpleBeam to_the_beam{side, {{0, flight, flight_design}, {flight, side, 1.1 * level_design}}};
    const Solution ahead = solve(u_stair(2.2, true, false));
    EXPECT_EQ(complaints(ahead, Severity::warning), "");
    EXPECT_WITHIN(moment_of(ahead, 0), to_the_beam.moment(), 1e-3);
    EXPECT_WITHIN(moment_of(ahead, 2), to_the_beam.moment(), 1e-3);
    EXPECT_WITHIN(load_on(ahead, 1), 2 * to_the_beam.second(), 1e-3);
    EXPECT_THAT(problem_text(ahead, "stair-foot"), HasSubstr("V1"));

    const SimpleBeam resting{flight + 0.5, {{0, flight, flight_design}}};
    const SimpleBeam landing{2.2, {{0, 2.2, level_design}, {0, 1, resting.second()}, {1.2, 2.2, resting.second()}}};
    const Solution beside = solve(u_stair(2.2, false, true));
    EXPECT_EQ(complaints(beside, Severity::warning), "");
    EXPECT_WITHIN(moment_of(beside, 0), resting.moment(), 1e-3);
    EXPECT_WITHIN(moment_of(beside, 1), landing.moment(), 1e-3);
    EXPECT_WITHIN(load_on(beside, 1), landing.first(), 1e-3);
}

TEST(TurningStairs, TheMiddleOfThreeFlightsRestsOnBothLandings) {
    UStair three{{m(3.5)}};
    three.flights = UFlights::three;
    const SimpleBeam middle{2.12, {{0.5, 1.62, flight_design}}};
    const SimpleBeam outer{side, {{0, flight, flight_design}, {flight, side, level_design + middle.first()}}};
    const Solution solution = solve(u_stair(3.12, true, false, three));
    EXPECT_EQ(solution.layout.panels.at(1).flight->steps, 4);
    EXPECT_WITHIN(moment_of(solution, 1), middle.moment(), 1e-3);
    EXPECT_WITHIN(moment_of(solution, 2), outer.moment(), 1e-3);
    // Its landings are 70 cm apart in height, and one beam of 50 cm cannot reach both.
    EXPECT_NE(find_problem(solution, "beam-levels"), nullptr);
}

TEST(TurningStairs, AWallOnALandingIsCarried) {
    Floor floor = l_stair(true, false);
    add_wall(floor, 0.05, 2.4, 0.05, 3, 5);
    const double added = load_on(solve(floor), 2) - load_on(solve(l_stair(true, false)), 2);
    EXPECT_WITHIN(added, 1.4 * 5 * 0.6 * 2.7 / side, 1e-3);
}

TEST(TurningStairs, ABeamCountsOnlyAtTheLevelOfTheLanding) {
    Floor floor = l_stair(true, false);
    floor.beams[2].level = m(-1.4);
    EXPECT_EQ(complaints(solve(floor), Severity::warning), "");
    floor.beams[2].level = m(0);
    EXPECT_THAT(complaints(solve(floor)), HasSubstr("free-standing landing"));

    // A slab of the floor holds the beam up at its own level.
    floor.beams[2].level.reset();
    add_slab(floor, 0, side, 1, side + 0.8);
    EXPECT_THAT(complaints(solve(floor)), HasSubstr("free-standing landing"));
}

TEST(TurningStairs, BearingWallsHoldALandingUnderTheSlabsThatTheyCarry) {
    const SimpleBeam to_the_wall{side, {{0, flight, flight_design}, {flight, side, 1.1 * level_design}}};
    for (const Method method : available_methods) {
        Floor floor = by_method(u_stair(2.2, false, false), method);
        add_bearing_wall(floor, 0, side, 2.2, side);
        const Solution alone = solve(floor);
        ASSERT_EQ(complaints(alone, Severity::warning), "");
        EXPECT_WITHIN(on_the_columns(alone), 2 * (to_the_wall.first() + to_the_wall.second()), 1e-3);
        EXPECT_WITHIN(1.4 * (kn(alone.forces.columns[0].floor.dead()) + kn(alone.forces.columns[0].floor.live())),
                      to_the_wall.first(), 0.01);

        add_bearing_wall(floor, 0, side + 2, 2.2, side + 2);
        add_slab(floor, 0, side, 2.2, side + 2);
        const Solution with_a_slab = solve(floor);
        ASSERT_EQ(complaints(with_a_slab), "");
        EXPECT_WITHIN(moment_of(with_a_slab, 0), to_the_wall.moment(), 1e-3);
    }
}

TEST(TurningStairs, OneDrawnToTheFacesRestsOnALandingBeamUnderABeamOfTheFloor) {
    const SimpleBeam to_the_beam{side, {{0, flight, flight_design}, {flight, side, 1.1 * level_design}}};
    for (const Method method : available_methods) {
        Floor floor = by_method(u_stair(2.2, true, false), method);
        floor.beams[1].level = m(0);
        add_support(floor, 0, side, 2.2, side);
        floor.beams[2].level = m(-1.4);
        floor.slabs[0].outline = {point_m(0, 0.1), point_m(2.2, 0.1), point_m(2.2, side - 0.1), point_m(0, side - 0.1)};
        const Solution solution = solve(floor);
        ASSERT_EQ(complaints(solution, Severity::warning), "");
        EXPECT_NEAR(load_on(solution, 1), 0, 1e-6);
        EXPECT_WITHIN(load_on(solution, 2), 2 * to_the_beam.second(), 1e-3);
    }
}

TEST(TurningStairs, WhatCannotBeDesignedIsRefusedByName) {
    const auto refusal = [](const std::function<void(Floor&)>& change) {
        Floor floor = l_stair(true, false);
        change(floor);
        const Solution solution = solve(floor);
        EXPECT_TRUE(std::ranges::all_of(solution.layout.panels, &Panel::refused));
        return problem_text(solution, "stair-unsuitable");
    };
    EXPECT_THAT(refusal([](Floor& floor) { floor.beams.pop_back(); }), HasSubstr("free-standing"));
    EXPECT_THAT(refusal([](Floor& floor) { floor.beams.erase(floor.beams.begin()); }), HasSubstr("its foot"));
    EXPECT_THAT(refusal([](Floor& floor) { floor.slabs[0].outline[2].x += cm(20); }), HasSubstr("Winders"));
    EXPECT_THAT(refusal([](Floor& floor) { floor.slabs[0].system_inputs.set(LStair{{m(5)}}); }), HasSubstr("45°"));
    EXPECT_THAT(refusal([](Floor& floor) { add_support(floor, 0, flight, 1, flight); }), HasSubstr("V4 crosses"));
    EXPECT_THAT(refusal([](Floor& floor) { floor.slabs[0].railings[1] = {}; }), HasSubstr("railings"));
    EXPECT_THAT(refusal([](Floor& floor) { floor.slabs[0].edges[0] = Support::fixed; }), HasSubstr("fixed"));
    EXPECT_THAT(refusal([](Floor& floor) { floor.point_loads = {{"F1", point_m(2, 2.7), kN(5)}}; }),
                HasSubstr("point loads"));
}

TEST(TurningStairs, AThinOneFails) {
    Floor floor = l_stair(true, false);
    floor.slabs[0].thickness = cm(10);
    EXPECT_THAT(complaints(solve(floor), Severity::failure), HasSubstr("E1a"));
}

TEST(TurningStairs, ItsConcreteIsCountedOnce) {
    const double volume = 2 * flight * (flight_dead - 1) / 25 + 0.14;
    EXPECT_WITHIN(raw(solve(l_stair(true, true)).detailing.quantities.concrete), volume, 1e-6);
}

TEST(TurningStairs, ItsBarsStayInTheWaistAndCrossInLayers) {
    // The long section of the lower flight. The soffit's kink lies 14 tan(θ/2) = 4 cm further on.
    const Polygon lower{point_m(-0.1, -2.8625),           point_m(flight, -1.4),
                        point_m(side + 0.1, -1.4),        point_m(side + 0.1, -1.54),
                        point_m(flight + 0.04015, -1.54), point_m(-0.1, -3.0276)};
    const Solution solution = solve(l_stair(true, false));
    std::array<double, 2> lowest_in_the_landing{};
    int bottom_groups_up_the_flight = 0;
    for (const BarGroup& group : solution.detailing.groups) {
        const bool main = group.face == Face::bottom && !group.shape.bends.empty();
        bottom_groups_up_the_flight += main && group.panel == 0 ? 1 : 0;
        for (const auto& [plan, z] : centre_line(solution.floor, solution.layout, *solution.code, group, 0)) {
            if (group.panel == 0 && plan.y > cm(10)) {
                EXPECT_GE(cm.of(depth_in(lower, {plan.y, z})), 2.4) << key_of(group.id);
            }
            if (main && plan.x < m(1) && plan.y > m(flight)) {
                lowest_in_the_landing.at(group.panel) = std::min(lowest_in_the_landing.at(group.panel), raw(z));
            }
        }
    }
    EXPECT_EQ(bottom_groups_up_the_flight, 2); // they cross at the inside corner
    const auto diameter = [&](int run) {
        return raw(solution.design.panels[run].bottom[solution.forces.panels[run].main_axis]->bars->diameter.value);
    };
    EXPECT_NEAR(lowest_in_the_landing[0], -1.54 + 0.025 + diameter(0) / 2, 1e-3);
    EXPECT_NEAR(lowest_in_the_landing[1] - lowest_in_the_landing[0], (diameter(0) + diameter(1)) / 2, 1e-3);
}

TEST(TurningStairs, AnyOneIsInBalanceAndTheSameHoweverItIsTurned) {
    for (unsigned seed = 1; seed <= 20; ++seed) {
        SCOPED_TRACE(seed);
        Dice dice(seed);
        const int supports = 1 + dice.below(3);
        UStair stair{{m(dice.between(2.4, 3.1)), cm(17.5), m(dice.below(2) * 0.4)}, m(dice.between(0.8, 1))};
        stair.flights = dice.one_in(2) ? UFlights::three : UFlights::two;
        Floor floor = dice.one_in(3) ? l_stair(supports != 1, supports != 2)
                                     : u_stair(dice.between(2.6, 3.4), supports != 1, supports != 2, stair);
        floor = by_method(dice.one_in(2) ? by_eurocode(floor) : floor, available_methods.at(dice.below(5)));
        floor.settings.pattern_loading = dice.one_in(2) ? PatternLoading::on : PatternLoading::off;
        const Solution solution = solve(floor, Recording::on);
        const Solution turned = solve(read_project(write_project(transformed(floor, dice.below(360), dice.one_in(2)))));
        ASSERT_EQ(complaints(solution) + complaints(turned), "");
        EXPECT_WITHIN(kn(solution.forces.carried.dead()), kn(solution.forces.applied.dead()), 1e-4);
        EXPECT_WITHIN(kn(solution.forces.carried.live()), kn(solution.forces.applied.live()), 1e-4);
        for (int run = 0; run < std::ssize(solution.layout.panels); ++run) {
            EXPECT_WITHIN(moment_of(turned, run), moment_of(solution, run), 5e-3);
        }
    }
}

} // namespace

} // namespace lajedo::test
