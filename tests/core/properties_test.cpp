#include "core/drawing/labels.hpp"
#include "core/drawing/plan.hpp"
#include "core/io/project_file.hpp"
#include "core/io/results_file.hpp"
#include "tests/support/floors.hpp"

#include <gtest/gtest.h>
#include <rapidcheck/gtest.h>

namespace lajedo::test {
namespace {

Floor any_floor() {
    return random_floor(*rc::gen::noShrink(rc::gen::resize(rc::kNominalSize, rc::gen::arbitrary<unsigned>())));
}

double any_angle() {
    return *rc::gen::element(90.0, 180.0, 30.0, 45.0, 211.7);
}

/// Everything that a designer reads off a floor, in an order that does not depend on how the floor lies.
std::vector<double> fingerprint(const Solution& solution) {
    std::vector<double> values;
    const auto add_sorted = [&](std::vector<double> some) {
        std::ranges::sort(some);
        values.insert(values.end(), some.begin(), some.end());
    };
    std::vector<double> moments;
    std::vector<double> reactions;
    std::vector<double> deflections;
    for (std::size_t index = 0; index < solution.forces.panels.size(); ++index) {
        const PanelForces& panel = solution.forces.panels[index];
        std::ranges::for_each(panel.spans, [&](const SpanForces& span) { moments.push_back(kn(span.moment)); });
        std::ranges::for_each(panel.edges, [&](const EdgeForces& edge) {
            reactions.insert(reactions.end(), {kn_m(edge.reaction.dead()), kn_m(edge.shear)});
        });
        deflections.push_back(in_cm(solution.design.panels[index].deflection.total.value_or(Term<Length>{})));
    }
    std::ranges::for_each(solution.forces.support_lines,
                          [&](const SupportLineForces& support_line) { moments.push_back(kn(support_line.moment)); });
    std::ranges::for_each(std::array{moments, reactions, deflections}, add_sorted);
    for (const BeamForces& beam : solution.forces.beams) {
        values.insert(values.end(), {unit::kNm.of(beam.sagging.value), unit::kNm.of(beam.hogging.value)});
    }
    std::ranges::for_each(solution.forces.columns,
                          [&](const ColumnForces& column) { values.push_back(kn(column.floor.dead())); });
    for (const Mark& mark : solution.detailing.marks) {
        values.insert(values.end(),
                      {1.0 * mark.count, unit::mm.of(mark.shape.diameter), unit::cm.of(mark.shape.length)});
    }
    return values;
}

void require_same_results(const Floor& a, const Floor& b) {
    const std::vector<double> first = fingerprint(solve(a));
    const std::vector<double> second = fingerprint(solve(b));
    RC_LOG() << write_project(a) << write_project(b);
    RC_ASSERT(first.size() == second.size());
    for (std::size_t i = 0; i < first.size(); ++i) {
        RC_ASSERT(std::abs(first[i] - second[i]) <= 1e-4 * (1 + std::abs(first[i])));
    }
}

RC_GTEST_PROP(RandomFloors, ColumnsCarryAllTheLoad, ()) {
    const Floor floor = transformed(any_floor(), any_angle());
    const Solution solution = solve(floor);
    RC_ASSERT(complaints(solution) == "");
    double dead = 0;
    double live = 0;
    for (const Slab& slab : floor.slabs) {
        dead += raw((slab.dead + unit::kN_m3(25) * slab.thickness) * area(slab.outline));
        live += raw(slab.live * area(slab.outline));
        for (const auto& [edge, railing] : slab.railings) {
            dead += raw(railing.weight * edge_of(slab.outline, edge).length());
            live += raw(railing.vertical * edge_of(slab.outline, edge).length());
        }
    }
    std::ranges::for_each(floor.beams, [&](const Beam& beam) {
        dead += raw(unit::kN_m3(25) * beam.width * beam.height * beam.axis().length());
    });
    std::ranges::for_each(floor.walls, [&](const Wall& wall) { dead += raw(wall.weight * wall.axis().length()); });
    RC_ASSERT(std::abs(raw(solution.forces.carried.dead().value) / dead - 1) < 1e-7);
    RC_ASSERT(std::abs(raw(solution.forces.carried.live().value) / live - 1) < 1e-7);
    RC_ASSERT(std::abs(raw(solution.forces.applied.dead().value) / dead - 1) < 1e-7);
}

RC_GTEST_PROP(RandomFloors, EachBeamIsInEquilibrium, ()) {
    for (const BeamForces& beam : solve(any_floor()).forces.beams) {
        Force force;
        Moment moment;
        const auto add = [&](Force load, Length at) {
            force += load;
            moment += load * at;
        };
        std::ranges::for_each(beam.loads, [&](const BeamLoad& load) {
            add(load.load.dead() * load.stretch.length(), load.stretch.middle());
        });
        std::ranges::for_each(beam.points, [&](const BeamPoint& point) { add(point.force.dead(), point.at); });
        std::ranges::for_each(beam.supports, [&](const BeamPoint& point) { add(-point.force.dead(), point.at); });
        RC_ASSERT(std::abs(unit::kN.of(force)) + std::abs(unit::kNm.of(moment)) < 1e-4);
    }
}

RC_GTEST_PROP(RandomFloors, TurningAndMirroringChangeNothing, ()) {
    const Floor floor = any_floor();
    const double angle = any_angle();
    require_same_results(floor, transformed(floor, angle, *rc::gen::arbitrary<bool>()));
}

RC_GTEST_PROP(RandomFloors, SurveyCoordinatesChangeNothing, ()) {
    const Floor floor = any_floor();
    require_same_results(floor, transformed(floor, any_angle(), false, point_m(333000, 7394000)));
}

RC_GTEST_PROP(RandomFloors, EveryBarIsInsideTheConcreteAndEnough, ()) {
    const Floor floor = transformed(any_floor(), any_angle());
    const Solution solution = solve(floor);
    std::vector<Polygon> concrete;
    std::ranges::transform(floor.slabs, std::back_inserter(concrete), &Slab::outline);
    for (const Beam& beam : floor.beams) {
        concrete.push_back(
            rectangle(beam.axis().frame(), {{}, beam.axis().length()}, {-beam.width / 2.0, beam.width / 2.0}));
    }
    for (const BarGroup& group : solution.detailing.groups) {
        RC_ASSERT(group.shape.length <= stock_length);
        for (const Point& corner :
             rectangle(group.run.frame(), {{}, group.run.length()}, {-group.spread / 2.0, group.spread / 2.0})) {
            RC_ASSERT(std::ranges::any_of(
                concrete, [&](const Polygon& part) { return depth_in(part, corner) > unit::mm(-0.01); }));
        }
    }
    const auto enough = [](const BarRun& steel) {
        return !steel.passes || steel.bars.value().steel.value >= steel.needed() * 0.999999;
    };
    for (const PanelDesign& panel : solution.design.panels) {
        RC_ASSERT(std::ranges::all_of(panel.bottom, [&](const auto& steel) { return !steel || enough(*steel); }));
    }
    RC_ASSERT(std::ranges::all_of(solution.design.support_lines, enough, &SupportLineDesign::top));
}

RC_GTEST_PROP(RandomFloors, RecordingChangesNoResult, ()) {
    const Floor floor = any_floor();
    const Solution live = solve(floor);
    RC_ASSERT(live.record == nullptr);
    RC_ASSERT(write_results(live, {}) == write_results(solve(floor, Recording::on), {}));
}

RC_GTEST_PROP(RandomFloors, SavingIsStableAndLosesNothing, ()) {
    const Floor floor =
        transformed(any_floor(), any_angle(), false, *rc::gen::element(Point{}, point_m(333000, 7394000)));
    const std::string saved = write_project(floor);
    RC_ASSERT(write_project(read_project(saved)) == saved);
    require_same_results(floor, read_project(saved));
}

RC_GTEST_PROP(RandomFloors, LabelsNeverOverlap, ()) {
    const Solution solution = solve(transformed(any_floor(), any_angle()));
    const Drawing drawing = draw_plan(solution, *rc::gen::elementOf(all_views), {});
    const Placing placing{*rc::gen::element(25.0, 50.0, 120.0), {}, *rc::gen::arbitrary<bool>()};
    const auto placed = place_labels(
        drawing, placing, [](const std::string& text, bool) { return 0.75 * static_cast<double>(text.size()); });
    for (auto label = placed.begin(); label != placed.end(); ++label) {
        RC_ASSERT(std::none_of(placed.begin(), label,
                               [&](const PlacedLabel& other) { return other.patch.overlaps(label->patch); }));
    }
}

RC_GTEST_PROP(RandomFloors, ADisturbedFloorIsRefusedOrBalances, ()) {
    Floor floor = any_floor();
    const auto by = [] { return unit::m(*rc::gen::element(0.0, 0.003, -0.004, 0.012, -0.09, 0.4, -2.0)); };
    for_each_element(floor, [&](ElementIndex, auto& element) {
        for_each_point(element, [&](Point& p) {
            p = *rc::gen::resize(rc::kNominalSize, rc::gen::inRange(0, 40)) == 0 ? p + Point{by(), by()} : p;
        });
    });
    const Solution solution = solve(floor);
    RC_ASSERT(problem_text(solution, "out-of-balance") == "");
    std::ranges::for_each(all_views, [&](View view) { RC_ASSERT(!draw_plan(solution, view, {}).shapes.empty()); });
    RC_ASSERT(std::ranges::all_of(fingerprint(solution), [](double value) { return std::isfinite(value); }));
}

TEST(Invariance, APanelListedClockwiseWithRoundedCornersKeepsItsSchedule) {
    Floor floor = grid_floor({3}, {6});
    floor.slabs[0].edges[1] = Support::fixed;
    Floor other = transformed(floor, 30);
    std::ranges::reverse(other.slabs[0].outline);
    for_each_element(other, [](ElementIndex, auto& element) {
        for_each_point(
            element, [](Point& p) { p = point_m(std::round(raw(p.x) * 1e3) / 1e3, std::round(raw(p.y) * 1e3) / 1e3); });
    });
    const std::vector<double> square = fingerprint(solve(floor));
    const std::vector<double> turned = fingerprint(solve(other));
    ASSERT_EQ(square.size(), turned.size());
    for (std::size_t i = 0; i < square.size(); ++i) {
        EXPECT_NEAR(turned[i], square[i], 1e-3 * square[i] + 1e-6);
    }
}

} // namespace
} // namespace lajedo::test
