#include "core/actions/case_steps.hpp"
#include "core/analysis/beams/beams.hpp"

namespace lajedo {

namespace {

using unit::kN;

/// Each wall along its drawn axis, as far as the pieces that stand on it reach.
void place_walls(const Floor& floor, const Framing& framing, std::vector<WallForces>& walls) {
    std::vector<Interval> reach;
    std::ranges::transform(floor.bearing_walls, std::back_inserter(reach),
                           [](const BearingWall& wall) { return Interval{{}, wall.axis().length()}; });
    for (int beam = 0; beam < std::ssize(framing.beams); ++beam) {
        if (const int wall = framing.piece(beam).stands_on_a(ElementKind::bearing_wall); wall >= 0) {
            const Frame frame = floor.bearing_walls[wall].axis().frame();
            const auto [from, to] =
                between(frame.local(framing.beams[beam].axis.from).x, frame.local(framing.beams[beam].axis.to).x);
            reach[wall] = {std::min(reach[wall].from, from), std::max(reach[wall].to, to)};
        }
    }
    for (std::size_t wall = 0; wall < reach.size(); ++wall) {
        const Frame frame = floor.bearing_walls[wall].axis().frame();
        walls.push_back({.axis = {frame.at(reach[wall].from), frame.at(reach[wall].to)}, .on_top = {.solved = true}});
    }
}

void take_loads(const Framing& framing, int beam, const BeamForces& forces, std::vector<WallForces>& walls) {
    const Frame own = framing.beams[beam].axis.frame();
    const auto on = [&](int wall, Length at) {
        return std::clamp(walls[wall].axis.frame().local(own.at(at)).x, Length{}, walls[wall].axis.length());
    };
    if (const int wall = framing.piece(beam).stands_on_a(ElementKind::bearing_wall); wall >= 0) {
        for (const BeamLoad& load : forces.loads) {
            walls[wall].on_top.loads.push_back(
                {between(on(wall, load.stretch.from), on(wall, load.stretch.to)), load.load, load.source});
        }
    }
    for (const BeamPoint& support : forces.supports) {
        if (support.bearing_wall >= 0) {
            walls[support.bearing_wall].on_top.points.push_back({on(support.bearing_wall, support.at), support.force});
        }
    }
    for (const BeamNode& node : framing.lines[framing.beams[beam].line].nodes) {
        if (const int wall = framing.at(node).wall; wall >= 0 && !forces.solved && framing.piece(beam).of_a_beam()) {
            walls[wall].on_top.solved = false;
        }
    }
    if (const int wall = framing.piece(beam).stands_on_a(ElementKind::bearing_wall);
        wall >= 0 && forces.loads.empty()) {
        walls[wall].on_top.solved = false;
    }
}

void add_up(WallForces& wall, const Steps& steps) {
    BeamForces& on_top = wall.on_top;
    std::ranges::sort(on_top.loads, {}, [](const BeamLoad& load) { return raw(load.stretch.from); });
    state_points(on_top.points, true, steps);
    ByCase<Force> along{{dead_case, {}}, {live_case(), {}}};
    std::ranges::for_each(on_top.loads,
                          [&](const BeamLoad& load) { along += load.load.by_action().times(load.stretch.length()); });
    ByCase<Term<Force>> total = given_by_case(
        steps,
        {phrase("Dead line loads, times their lengths"), "G_l", phrase("Live line loads, times their lengths"), "Q_l"},
        kN, along);
    std::ranges::for_each(on_top.points, [&](const BeamPoint& point) {
        std::ranges::for_each(
            point.stated, [&](const auto& entry) { total[entry.load_case] = total[entry.load_case] + entry.value; });
    });
    wall.total = let_by_case(steps, {phrase("Dead load"), "G", phrase("Live load"), "Q"}, kN, total);
    wall.mean = let_by_case(steps, {phrase("Mean dead load"), "g_m", phrase("Mean live load"), "q_m"}, unit::kN_m,
                            wall.total.over(steps.known("l", unit::m, wall.axis.length())));
}

/// As a whole, or at the end of a beam, with the metre of wall around it.
bool is_lifted(const WallForces& wall) {
    const auto lifts = [](const ByCase<Force>& force) {
        return force.dead() + std::min(force.live(), Force{}) < kN(-0.05);
    };
    return lifts(values_of(wall.total)) || std::ranges::any_of(wall.on_top.points, [&](const BeamPoint& point) {
               const Interval around{point.at - unit::cm(50), point.at + unit::cm(50)};
               ByCase<Force> there;
               for (const BeamPoint& other : wall.on_top.points) {
                   there += other.force.times(around.holds(other.at) ? 1.0 : 0.0);
               }
               for (const BeamLoad& load : wall.on_top.loads) {
                   there += load.load.times(std::max(common(around, load.stretch).length(), Length{}));
               }
               return point.force.dead() + std::min(point.force.live(), Force{}) < Force{} && lifts(there);
           });
}

} // namespace

void load_bearing_walls(const Floor& floor, const Framing& framing, const Steps& steps, Forces& forces,
                        Problems& problems) {
    if (floor.bearing_walls.empty()) {
        return;
    }
    place_walls(floor, framing, forces.bearing_walls);
    for (int beam = 0; beam < std::ssize(framing.beams); ++beam) {
        take_loads(framing, beam, forces.beams[beam], forces.bearing_walls);
    }
    std::vector<ElementIndex> lifted;
    for (int index = 0; index < std::ssize(forces.bearing_walls); ++index) {
        WallForces& wall = forces.bearing_walls[index];
        if (!wall.on_top.solved) {
            wall.on_top = {};
            continue;
        }
        add_up(wall, steps.passage({Owner::Kind::bearing_wall, index}, Chapter::reactions, phrase("Total")));
        if (is_lifted(wall)) {
            lifted.push_back({ElementKind::bearing_wall, index});
        }
    }
    if (!lifted.empty()) {
        problems.push_back(problem_about(floor, lifted, Severity::warning, "uplift",
                                         phrase("The floor pulls %1 upwards. Anchor it there, or change the spans.")));
    }
}

} // namespace lajedo
