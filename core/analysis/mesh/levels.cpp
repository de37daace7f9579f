#include "core/analysis/mesh/levels.hpp"
#include <span>

namespace lajedo {

namespace {

/// By node, its twin at one level.
using Twins = std::map<int, int>;

/// The places where a beam rests on, or carries, a beam at another level than its own. A column needs no shared node.
std::vector<Point> joints_of(const Floor& floor, const Framing& framing, int beam) {
    const BeamLine& line = framing.lines[framing.beams[beam].line];
    const auto has = [&](int own, const BeamNode& node) {
        const Interval stretch = framing.beams[own].stretch;
        return Interval{stretch.from - closable_gap, stretch.to + closable_gap}.holds(node.at);
    };
    std::vector<Point> joints;
    for (const BeamNode& node : line.nodes) {
        const Point at = framing.place_of(line, node.at);
        if (floor.settings.elastic_beams() && framing.at(node).column < 0 &&
            std::ranges::any_of(
                framing.beam_index.near(bounds(at).grown(closable_gap)),
                [&](int other) {
                    const bool alike =
                        framing.beams[other].apart && floor.beams[other].level == floor.beams[beam].level;
                    return !alike && std::ranges::any_of(
                                         framing.lines[framing.beams[other].line].nodes, [&](const BeamNode& theirs) {
                                             return theirs.junction == node.junction && has(other, theirs);
                                         });
                })) {
            joints.push_back(at);
        }
    }
    return joints;
}

void move_to_twins(const Twins& twins, std::span<int> nodes) {
    for (int& node : nodes) {
        const auto twin = twins.find(node);
        node = twin != twins.end() ? twin->second : node;
    }
}

/// The twins of the nodes along those sides of a panel that rest on beams with twins.
Twins twins_under(const Panel& panel, std::span<const std::vector<int>> side_nodes,
                  const std::map<int, const Twins*>& by_beam) {
    Twins own;
    for (int side = 0; side < panel.side_count(); ++side) {
        for (const Bearing& bearing : panel.sides[side].bearings) {
            if (const auto twins = by_beam.find(bearing.beam); twins != by_beam.end()) {
                std::ranges::copy_if(*twins->second, std::inserter(own, own.end()), [&](const auto& twin) {
                    return std::ranges::count(side_nodes[side], twin.first) > 0;
                });
            }
        }
    }
    return own;
}

} // namespace

void part_levels(const Floor& floor, const Layout& layout, const Scope& scope, const MeshPlan& plan, Mesh& mesh) {
    std::map<Length, Twins> by_level;
    std::map<int, const Twins*> by_beam;
    for (std::size_t line = 0; line < scope.beams.size(); ++line) {
        const int beam = scope.beams[line];
        if (!layout.framing.beams[beam].apart) {
            continue;
        }
        Twins& twins = by_level[layout.beam_tops[beam]];
        const std::vector<Point> joints = joints_of(floor, layout.framing, beam);
        for (const int node : mesh.line_nodes[line]) {
            const Point at = mesh.nodes[node];
            if (std::ranges::count(mesh.point_nodes, node) == 0 &&
                std::ranges::none_of(joints, [at](Point joint) { return distance(joint, at) <= node_snap; }) &&
                twins.emplace(node, static_cast<int>(mesh.nodes.size())).second) {
                mesh.nodes.push_back(at);
            }
        }
        move_to_twins(twins, mesh.line_nodes[line]);
        by_beam[beam] = &twins;
    }
    for (std::size_t index = 0; index < scope.panels.size() && !by_beam.empty(); ++index) {
        const Panel& panel = layout.panels[scope.panels[index]];
        const auto sides = std::span(mesh.line_nodes).subspan(plan.first_side[index], panel.sides.size());
        const Twins own = twins_under(panel, sides, by_beam);
        std::ranges::for_each(sides, [&](std::vector<int>& nodes) { move_to_twins(own, nodes); });
        std::ranges::for_each(mesh.cells[index], [&](MeshCell& cell) { move_to_twins(own, cell.nodes); });
    }
}

} // namespace lajedo
