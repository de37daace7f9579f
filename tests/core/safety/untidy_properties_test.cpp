#include "tests/support/real_floors.hpp"
#include "tests/support/untidy_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

using unit::kNm_m;

/// LAJEDO_FLOORS in the environment asks for more of them.
void for_each_seed(unsigned usual, const std::function<void(unsigned)>& test) {
    const char* wanted = std::getenv("LAJEDO_FLOORS");
    for (unsigned seed = 1; seed <= (wanted != nullptr ? std::stoul(wanted) : usual); ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        test(seed);
    }
}

Floor floor_by_any_method(unsigned seed) {
    return by_method(
        untidy_floor(seed),
        std::array{Method::tables, Method::plate, Method::tables, Method::strips, Method::grillage}.at(seed % 5));
}

bool passes(const Solution& solution) {
    return exit_status(solution.problems) == 0;
}

Floor heavier(Floor floor, double dead, double live) {
    for (Slab& slab : floor.slabs) {
        slab.dead += unit::kN_m2(dead);
        slab.live += unit::kN_m2(live);
    }
    return floor;
}

/// A floor at the very limit may fall on either side of it. So `changed` may pass only if a sixth more load fails it.
void expect_no_false_pass(const Solution& before, const Solution& changed) {
    ASSERT_EQ(complaints(changed), "");
    if (!passes(before) && passes(changed)) {
        EXPECT_FALSE(passes(solve(heavier(changed.floor, 1.2, 0)))) << complaints(before, Severity::failure);
    }
}

/// The greatest sagging along an axis of the plan, among the panels of a slab.
double sagging(const Solution& solution, int slab, int axis) {
    double greatest = 0;
    for (std::size_t index = 0; index < solution.layout.panels.size(); ++index) {
        if (solution.layout.panels[index].slab == slab) {
            greatest = std::max(greatest, kNm_m.of(solution.forces.panels[index].spans.at(axis).moment.value));
        }
    }
    return greatest;
}

/// The moments of the slabs and the loads on the columns of `first`, within a share of the floor's greatest.
void expect_alike(const Solution& first, const Solution& second, double share) {
    double greatest = 0;
    for (int slab = 0; slab < std::ssize(first.floor.slabs); ++slab) {
        greatest = std::max({greatest, sagging(first, slab, 0), sagging(first, slab, 1)});
    }
    for (int slab = 0; slab < std::ssize(first.floor.slabs); ++slab) {
        for (int axis = 0; axis < 2 && !first.layout.panels[slab].cantilever(); ++axis) {
            EXPECT_NEAR(sagging(second, slab, axis), sagging(first, slab, axis), share * greatest)
                << first.floor.slabs[slab].name;
        }
    }
    const double heaviest = kn(std::ranges::max(first.forces.columns, {}, [](const ColumnForces& column) {
                                   return kn(column.floor.dead());
                               }).floor.dead());
    for (std::size_t column = 0; column < first.forces.columns.size(); ++column) {
        EXPECT_NEAR(kn(second.forces.columns[column].floor.dead()), kn(first.forces.columns[column].floor.dead()),
                    share * heaviest)
            << first.floor.columns[column].name;
    }
}

/// Each beam in two pieces that run opposite ways, and each outline backwards with a corner to spare.
Floor redrawn(Floor floor) {
    for (const Beam& whole : std::exchange(floor.beams, {})) {
        const Point joint = whole.from + (whole.to - whole.from) * 0.37;
        for (const Point& end : {whole.from, whole.to}) {
            Beam& piece = floor.beams.emplace_back(whole);
            piece.name = 'V' + std::to_string(floor.beams.size());
            piece.from = end;
            piece.to = joint;
        }
    }
    for (Slab& slab : floor.slabs) {
        if (slab.railings.empty()) {
            std::ranges::reverse(slab.outline);
            slab.outline.insert(slab.outline.begin() + 1, midpoint(slab.outline[0], slab.outline[1]));
        }
    }
    return floor;
}

TEST(UntidyFloors, DrawnAnotherWayTheyGiveTheSame) {
    for_each_seed(20, [](unsigned seed) {
        const Floor floor = floor_by_any_method(seed);
        const Solution first = solve(floor);
        const Solution second = solve(redrawn(floor));
        expect_alike(first, second, floor.settings.method == Method::grillage ? 0.06 : 0.03);
        expect_no_false_pass(first, second);
        expect_no_false_pass(second, first);
    });
}

TEST(UntidyFloors, LiveLoadAsPatchesIsTheSameLoad) {
    for_each_seed(8, [](unsigned seed) {
        Floor floor = by_method(untidy_floor(seed), Method::plate);
        const Solution typed = solve(floor);
        for (Slab& slab : floor.slabs) {
            floor.patch_loads.push_back({'Q' + slab.name, slab.outline, {}, std::exchange(slab.live, {})});
        }
        const Solution patched = solve(floor);
        expect_alike(typed, patched, 0.03);
        expect_no_false_pass(typed, patched);
    });
}

TEST(UntidyFloors, ATinyCantileverChangesLittleAndMendsNothing) {
    for_each_seed(20, [](unsigned seed) {
        Floor floor = floor_by_any_method(seed);
        const Solution before = solve(floor);
        const Box top = bounds(floor.beams.front().axis());
        const double y = unit::m.of(floor.beams.back().to.y);
        add_slab(floor, 0, y, unit::m.of(top.high.x), y + 0.25).live = unit::kN_m2(0.5);
        const Solution after = solve(floor);
        expect_no_false_pass(before, after);
        for (std::size_t index = 0; index < before.layout.panels.size(); ++index) {
            const double deflection = in_cm(before.forces.panels[index].deflections.elastic);
            EXPECT_GE(in_cm(after.forces.panels[index].deflections.elastic), 0.8 * deflection - 0.01)
                << before.layout.panels[index].name;
        }
    });
}

TEST(UntidyFloors, ATokenBeamChangesLittleAndMendsNothing) {
    for_each_seed(10, [](unsigned seed) {
        Floor floor = floor_by_any_method(seed);
        const Solution before =
            solve(by_method(floor, floor.settings.whole_floor() ? floor.settings.method : Method::plate));
        const Box bay = bounds(floor.slabs[0].outline);
        Beam& token =
            add_beam(floor, unit::m.of(bay.centre().x), 0, unit::m.of(bay.centre().x), unit::m.of(bay.high.y));
        token.width = unit::cm(12);
        token.height = floor.slabs[0].thickness;
        token.self_weight = false;
        const Solution after = solve(floor);
        expect_no_false_pass(before, after);
        EXPECT_GE(sagging(after, 0, 0), 0.85 * sagging(before, 0, 0));
    });
}

TEST(UntidyFloors, MoreLoadMendsNothing) {
    for_each_seed(30, [](unsigned seed) {
        const Floor floor = floor_by_any_method(seed);
        const Solution light = solve(floor);
        if (!passes(light)) {
            // With the same bars, since more steel can rightly mend a deflection.
            EXPECT_FALSE(passes(solve_as_built(heavier(floor, 0.5, 1), light))) << complaints(light, Severity::failure);
            expect_no_false_pass(light, solve(heavier(floor, 0.5, 1)));
        }
    });
}

void expect_settled(const Solution& coarse, const Solution& fine) {
    for (std::size_t index = 0; index < coarse.layout.panels.size(); ++index) {
        const Panel& panel = coarse.layout.panels[index];
        const double most_shear =
            kn_m(std::ranges::max(fine.forces.panels[index].edges, {}, [](const EdgeForces& edge) {
                     return kn_m(edge.shear);
                 }).shear);
        for (int side = 0; side < panel.side_count(); ++side) {
            const EdgeForces& first = coarse.forces.panels[index].edges[side];
            const EdgeForces& second = fine.forces.panels[index].edges[side];
            SCOPED_TRACE(panel.name + " side " + std::to_string(side));
            EXPECT_NEAR(kNm_m.of(first.isolated.value), kNm_m.of(second.isolated.value),
                        0.5 + 0.05 * kNm_m.of(second.isolated.value));
            EXPECT_NEAR(kn_m(first.shear), kn_m(second.shear), 1.5 + 0.05 * most_shear);
        }
    }
}

TEST(UntidyFloors, HalvingTheMeshKeepsTheForcesAndTheVerdict) {
    for_each_seed(5, [](unsigned seed) {
        Floor floor = by_method(untidy_floor(seed), Method::plate);
        const Solution coarse = solve(floor);
        floor.settings.mesh_size = coarse.forces.mesh.value().size / 2.0;
        const Solution fine = solve(floor);
        expect_alike(fine, coarse, 0.05);
        expect_settled(coarse, fine);
        expect_no_false_pass(fine, coarse);
        expect_no_false_pass(coarse, fine);
    });
}

double resisted(const Solution& solution, const BarRun* run) {
    return run != nullptr && run->bars
               ? kNm_m.of(solution.code->resistance({}, *run->bars, {run->provided()}).moment.value)
               : 0;
}

TEST(UntidyFloors, OnRigidBeamsTheTablesAreNotFarUnderPlateElements) {
    for_each_seed(16, [](unsigned seed) {
        Floor floor = untidy_floor(seed);
        floor.settings.spans = Spans::axes;
        floor.settings.beam_supports = BeamSupports::rigid;
        const Solution hand = solve(floor);
        const Solution plate = solve(by_method(floor, Method::plate));
        for (std::size_t index = 0; index < hand.layout.panels.size(); ++index) {
            SCOPED_TRACE(hand.layout.panels[index].name);
            const PanelForces& exact = plate.forces.panels[index];
            EXPECT_GE(in_cm(hand.forces.panels[index].deflections.elastic),
                      0.7 * in_cm(exact.deflections.elastic) - 0.01);
            for (int axis = 0; axis < 2 && hand.design.panels[index].passes && !hand.layout.panels[index].cantilever();
                 ++axis) {
                // At midspan, since a mesh also has peaks of twisting at its corners.
                const Panel& panel = plate.layout.panels[index];
                const double middle =
                    kNm_m.of(sample(*exact.field, centroid(panel.outline))
                                 .value()
                                 .of(*exact.field->mesh, exact.field->bending(Face::bottom, panel.direction(axis))));
                EXPECT_GE(resisted(hand, hand.design.panels[index].heaviest_bottom(axis)), 0.8 * middle) << axis;
                if (axis == panel.short_axis) {
                    EXPECT_GE(kNm_m.of(hand.forces.panels[index].spans.at(axis).hogging.value),
                              0.8 * kNm_m.of(exact.spans.at(axis).hogging.value) - 1);
                }
            }
        }
    });
}

TEST(UntidyFloors, OrdinaryBalconiesPassByPlateElementsWithNoLessThanStatics) {
    for_each_seed(12, [](unsigned seed) {
        Floor floor = room_with_a_balcony(seed);
        floor.settings.spans = Spans::axes;
        const Solution hand = solve(floor);
        const Solution plate = solve(by_method(floor, Method::plate));
        EXPECT_TRUE(!passes(hand) || passes(plate)) << complaints(plate, Severity::failure);
        const int root = hand.layout.panels[1].root;
        EXPECT_GE(raw(plate.forces.panels[1].edges[root].isolated.value),
                  0.99 * raw(hand.forces.panels[1].edges[root].isolated.value));
        EXPECT_GE(kn_m(plate.forces.panels[1].edges[root].shear), 0.99 * kn_m(hand.forces.panels[1].edges[root].shear));
    });
}

} // namespace

} // namespace lajedo::test
