#include "core/layout/layout.hpp"

namespace lajedo {

namespace {

/// A beam is a support if its inertia is at least this share of that of a slab as wide as the beam is long.
constexpr double least_stiffness = 0.25;

double inertia_of(const Beam& beam) {
    return raw(beam.width) * std::pow(raw(beam.height), 3) / 12;
}

/// By junction, the inertia of the stiffest beam there. A column counts as infinitely stiff.
std::vector<double> stiffest_at_junctions(const Floor& floor, const Framing& framing) {
    std::vector<double> stiffest(framing.junctions.size());
    for (const BeamLine& line : framing.lines) {
        double inertia = 0;
        std::ranges::for_each(line.beams,
                              [&](int beam) { inertia = std::max(inertia, inertia_of(floor.beams[beam])); });
        for (const BeamNode& node : line.nodes) {
            stiffest[node.junction] = framing.at(node).held() ? 1e9 : std::max(stiffest[node.junction], inertia);
        }
    }
    return stiffest;
}

} // namespace

std::vector<ElementIndex> token_beams(const Floor& floor, const Layout& layout) {
    const Framing& framing = layout.framing;
    const std::vector<double> stiffest = floor.columns.empty() && floor.bearing_walls.empty()
                                             ? std::vector<double>{}
                                             : stiffest_at_junctions(floor, framing);
    Selection found;
    const auto judge = [&](const Panel& panel, const Bearing& bearing) {
        const Beam& beam = floor.beams[bearing.beam];
        const std::vector<BeamNode>& nodes = framing.lines[framing.beams[bearing.beam].line].nodes;
        const auto holds = [&](const BeamNode& node) { return stiffest[node.junction] > 2 * inertia_of(beam); };
        const auto after = std::partition_point(nodes.begin() + 1, nodes.end() - 1, [&](const BeamNode& node) {
            return node.at < framing.beams[bearing.beam].on_line(bearing.on_beam.middle());
        });
        const Length span = std::find_if(after, nodes.end() - 1, holds)->at -
                            std::find_if(std::make_reverse_iterator(after), nodes.rend() - 1, holds)->at;
        // The slab works as a flange of what stands out of it, which up to doubles the beam's inertia.
        const double flanged = std::clamp(ratio(beam.height, panel.thickness.value), 1.0, 2.0);
        if (!framing.piece(bearing.beam).stands_on &&
            flanged * inertia_of(beam) <
                least_stiffness * raw(span) * std::pow(raw(panel.stiff_thickness.value), 3) / 12) {
            found.insert({ElementKind::beam, bearing.beam});
        }
    };
    for (const Panel& panel : layout.panels) {
        for (int side = 0; side < panel.side_count() && !panel.refused() && !stiffest.empty(); ++side) {
            std::ranges::for_each(panel.sides[side].bearings, [&](const Bearing& bearing) { judge(panel, bearing); });
        }
    }
    return {found.begin(), found.end()};
}

} // namespace lajedo
