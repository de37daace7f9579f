#include "core/analysis/moment_map.hpp"
#include "core/drawing/plan.hpp"
#include "core/io/project_file.hpp"
#include "core/io/results_file.hpp"
#include "tests/support/plates.hpp"
#include "tests/support/real_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

/// LAJEDO_FLOORS in the environment asks for more of them.
void for_each_meshed_floor(const std::function<void(const Floor&)>& test, unsigned usual = 24) {
    const char* wanted = std::getenv("LAJEDO_FLOORS");
    for (unsigned seed = 1; seed <= (wanted != nullptr ? std::stoul(wanted) : usual); ++seed) {
        const Floor floor = transformed(random_meshed_floor(seed), std::array{0, 0, 90, 30}.at(seed % 4));
        SCOPED_TRACE("seed " + std::to_string(seed));
        test(floor);
    }
}

/// The mean steel of a face across a line through a point, square to a direction. Each bar counts for the share of its
/// own strip that lies on the line.
SteelArea steel_across(const Solution& solution, Face face, const Frame& at, Length width) {
    const Segment line{at.at({}, -width), at.at({}, width)};
    SteelArea total;
    for (const BarGroup& group : solution.detailing.groups) {
        const double square = std::abs(dot(group.run.direction(), at.along));
        if (group.face != face || group.role == BarRole::u_bar || square < 0.01) {
            continue;
        }
        const Length strip =
            group.count > 1 ? magnitude(group.bar(0).frame().local(group.bar(1).from).y) / square : unit::cm(10);
        for (int index = 0; index < group.count; ++index) {
            if (const auto crossed = crossing(line, group.bar(index))) {
                const Length y = at.local(*crossed).y;
                const Length on_it = common({y - strip / 2.0, y + strip / 2.0}, {-width / 2.0, width / 2.0}).length();
                total += area_of_bars(group.shape.diameter, width) * square *
                         std::max(ratio(on_it, std::max(strip, tolerance)), 0.0);
            }
        }
    }
    return total;
}

TEST(RandomMeshes, TheColumnsCarryTheLoadAndEachBeamBalances) {
    for_each_meshed_floor([](const Floor& floor) {
        const Solution solution = solve(floor);
        ASSERT_EQ(complaints(solution), "");
        EXPECT_NEAR(kn(solution.forces.carried.dead()) / kn(solution.forces.applied.dead()), 1, 1e-5);
        EXPECT_NEAR(kn(solution.forces.carried.live()) / kn(solution.forces.applied.live()), 1, 1e-5);
        for (const BeamForces& beam : solution.forces.beams) {
            Force left;
            std::ranges::for_each(beam.loads,
                                  [&](const BeamLoad& load) { left += load.load.dead() * load.stretch.length(); });
            std::ranges::for_each(beam.points, [&](const BeamPoint& point) { left += point.force.dead(); });
            std::ranges::for_each(beam.supports, [&](const BeamPoint& point) { left -= point.force.dead(); });
            EXPECT_NEAR(unit::kN.of(left), 0, 0.05);
        }
    });
}

TEST(RandomMeshes, EveryBarIsInsideTheConcrete) {
    for_each_meshed_floor([](const Floor& floor) { EXPECT_EQ(steel_outside_the_concrete(solve(floor)), ""); });
}

// This counts the bars as they are drawn, and so checks zoning and clipping together.
TEST(RandomMeshes, TheBarsThatAreDrawnCarryTheMoments) {
    for_each_meshed_floor([](const Floor& floor) {
        const Solution solution = solve(floor);
        for (std::size_t index = 0; index < solution.layout.panels.size() && floor.settings.whole_floor(); ++index) {
            const Panel& panel = solution.layout.panels[index];
            const PanelField& field = *solution.forces.panels[index].field;
            const SlabMoment plain = solution.code->plain_moment({}, panel.thickness).value;
            const Length width = averaging_width(panel, {}).value;
            for (int which = 0; which < 4 && solution.design.panels[index].passes; ++which) {
                const Face face = which < 2 ? Face::bottom : Face::top;
                const Direction along = panel.direction(which % 2);
                const PointMoments moments = field.bending(face, along);
                for (std::size_t point = 0; point < moments.size(); point += 3) {
                    const Frame at{field.mesh->points[point], along};
                    SlabMoment mean;
                    for (int step = -5; step <= 5 && panel.holds(at.origin, width / 2.0 + unit::cm(15)); ++step) {
                        mean += sample(field, at.at({}, width * (step / 11.0)))->of(*field.mesh, moments) / 11.0;
                    }
                    const Section section{panel.thickness, {panel.thickness.value - unit::cm(2.8)}};
                    // The design reads the same bands at fixed steps, and the depth here is a round figure.
                    EXPECT_TRUE(mean <= 1.1 * plain ||
                                0.95 * mean <=
                                    solution.code->resistance({}, section, {steel_across(solution, face, at, width)})
                                        .moment.value)
                        << panel.name << ' ' << which << " at " << raw(at.origin.x) << ' ' << raw(at.origin.y);
                }
            }
        }
    });
}

TEST(RandomMeshes, TurningMirroringAndMovingChangeLittle) {
    for_each_meshed_floor(
        [](const Floor& floor) {
            const Solution first = solve(floor);
            const Solution moved = solve(transformed(floor, 0, false, point_m(333000, 7394000)));
            const Solution mirrored = solve(transformed(floor, 90, true));
            for (std::size_t index = 0; index < floor.columns.size(); ++index) {
                const double load = kn(first.forces.columns[index].floor.dead());
                EXPECT_NEAR(kn(moved.forces.columns[index].floor.dead()), load, 0.01);
                EXPECT_NEAR(kn(mirrored.forces.columns[index].floor.dead()), load, 0.5 + 0.01 * load);
            }
            EXPECT_NEAR(ratio(moved.detailing.quantities.steel, first.detailing.quantities.steel), 1, 0.005);
            EXPECT_NEAR(ratio(mirrored.detailing.quantities.steel, first.detailing.quantities.steel), 1, 0.03);
        },
        12);
}

TEST(RandomMeshes, RecordingAndSavingChangeNoResult) {
    for_each_meshed_floor(
        [](const Floor& floor) {
            const Floor saved = read_project(write_project(floor));
            EXPECT_EQ(write_project(saved), write_project(floor));
            EXPECT_EQ(write_results(solve(saved), {}), write_results(solve(saved, Recording::on), {}));
        },
        8);
}

TEST(RandomMeshes, ADisturbedFloorIsRefusedOrBalances) {
    unsigned count = 0;
    for_each_meshed_floor([&](Floor floor) {
        const std::array slips{0.003, -0.004, 0.012, 0.018, -0.09, 0.4, 0.0};
        for_each_element(floor, [&](ElementIndex, auto& element) {
            for_each_point(element, [&](Point& p) {
                p = ++count % 23 == 0 ? p + point_m(slips.at(count % 7), slips.at(count / 7 % 7)) : p;
            });
        });
        const Solution solution = solve(floor);
        EXPECT_EQ(problem_text(solution, "out-of-balance") + problem_text(solution, "mesh-failed"), "");
        EXPECT_TRUE(std::isfinite(raw(solution.detailing.quantities.steel)));
        std::ranges::for_each(all_views,
                              [&](View view) { EXPECT_FALSE(draw_plan(solution, view, {}).shapes.empty()); });
    });
}

TEST(Meshes, ARectangleKeepsItsScheduleHoweverItLies) {
    Floor floor = grid_floor({3, 4}, {6});
    floor.settings.method = Method::plate;
    const auto schedule = [](const Floor& placed) {
        std::vector<std::array<long, 3>> rows;
        for (const Mark& mark : solve(placed).detailing.marks) {
            rows.push_back(
                {mark.count, std::lround(raw(mark.shape.diameter) * 1e4), std::lround(unit::cm.of(mark.shape.length))});
        }
        return rows;
    };
    EXPECT_EQ(schedule(transformed(floor, 90)), schedule(floor));
    EXPECT_EQ(schedule(transformed(floor, 30, true, point_m(333000, 7394000))), schedule(floor));
}

TEST(ClippedBars, ThoseOfATriangleVaryAndAreEachListed) {
    Floor floor = bare_plate({{0, 0}, {5, 0}, {0, 4}}, "SSS");
    floor.slabs[0].dead = unit::kN_m2(5);
    const Solution solution = solve(floor);
    const auto group = std::ranges::find_if(solution.detailing.groups, [](const BarGroup& other) {
        return other.role == BarRole::span && other.lengths.size() > 10 && other.run.direction().x > 0.9;
    });
    ASSERT_NE(group, solution.detailing.groups.end());
    for (int index = 0; index < group->count; ++index) {
        // From 3 cm inside the far face of one 20 cm beam to the same in the skew one.
        const double y = raw(group->bar(index).from.y);
        EXPECT_NEAR(raw(group->bar(index).length()), 0.07 + 5 * (1 - y / 4) + 0.07 * std::hypot(5, 4) / 4, 0.012);
    }
    EXPECT_EQ(solution.detailing.marks[group->mark - 1].lengths.size(), group->lengths.size());
    EXPECT_THAT(bar_label(*group, {}), testing::HasSubstr("…"));
}

TEST(Zones, ExtraBarsAtMidspanSaveSteelOnAHeavySlab) {
    Floor floor = grid_floor({8}, {8});
    floor.settings.method = Method::plate;
    floor.settings.beam_supports = BeamSupports::rigid;
    floor.slabs[0].thickness = unit::cm(22);
    floor.point_loads = {{"F1", point_m(4, 4), unit::kN(120), {}, unit::cm(100)}};
    const Solution zoned = solve(floor);
    const PanelDesign& design = zoned.design.panels[0];
    ASSERT_NE(design.heaviest_bottom(0), &*design.bottom[0]);
    EXPECT_GE(design.heaviest_bottom(0)->provided(), design.heaviest_bottom(0)->needed());
    EXPECT_GE(design.bottom[0]->provided(), 0.5 * design.heaviest_bottom(0)->provided());
    // Fixing a diameter asks for one even mat.
    floor.slabs[0].bottom_bars = {FixedBars{unit::mm(12.5), {}}, FixedBars{unit::mm(12.5), {}}};
    EXPECT_LT(zoned.detailing.quantities.steel, 0.95 * solve(floor).detailing.quantities.steel);
}

} // namespace
} // namespace lajedo::test
