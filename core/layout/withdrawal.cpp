#include "core/geometry/disjoint_sets.hpp"
#include "core/layout/layout.hpp"

namespace lajedo {
namespace {

/// Calls `visit(beam)` for each beam that a panel touches, whether or not it was found to rest on it.
template <class Visitor>
void for_each_beam_touching(const Floor& floor, const Framing& framing, const Panel& panel, Visitor visit) {
    for (const int beam : framing.beam_index.near(bounds(panel.outline).grown(unit::cm(80)))) {
        const Segment& axis = framing.beams[beam].axis;
        bool touches = total_length(stretches_in(panel.outline, axis, -tolerance)) > closable_gap;
        for (std::size_t edge = 0; edge < panel.outline.size(); ++edge) {
            touches = touches ||
                      shared_stretch(axis, edge_of(panel.outline, edge), floor.beams[beam].width / 2.0 + unit::cm(5));
        }
        if (touches) {
            visit(beam);
        }
    }
}

/// The number of the part of the floor that each panel is in, and after them each beam.
std::vector<int> parts_of(const Floor& floor, const Layout& layout) {
    const auto first_beam = static_cast<int>(layout.panels.size());
    const auto first_node = first_beam + static_cast<int>(floor.beams.size());
    const auto first_column = first_node + static_cast<int>(layout.framing.junctions.size());
    DisjointSets parts(first_column + floor.columns.size());
    std::vector<Box> boxes;
    std::ranges::transform(layout.panels, std::back_inserter(boxes),
                           [](const Panel& panel) { return bounds(panel.outline); });
    const SpatialIndex panel_index(boxes);
    for (int index = 0; index < first_beam; ++index) {
        const Panel& panel = layout.panels[index];
        for_each_beam_touching(floor, layout.framing, panel, [&](int beam) { parts.join(index, first_beam + beam); });
        std::ranges::for_each(panel.columns, [&](int column) { parts.join(index, first_column + column); });
        for (const Side& side : panel.sides) {
            if (side.kind == SideKind::joined) {
                std::ranges::for_each(panel_index.near(bounds(side.segment()).grown(tolerance)),
                                      [&](int other) { parts.join(index, other); });
            }
        }
    }
    for (const std::vector<int>& stair : layout.turning_stairs) {
        std::ranges::for_each(stair, [&](int run) { parts.join(run, stair.front()); });
    }
    for (const BeamLine& line : layout.framing.lines) {
        std::ranges::for_each(line.beams, [&](int beam) { parts.join(first_beam + beam, first_beam + line.beams[0]); });
        std::ranges::for_each(line.nodes, [&](const BeamNode& beam_node) {
            parts.join(first_node + beam_node.junction, first_beam + line.beams[0]);
        });
    }
    int count = 0;
    std::vector<int> numbers = parts.numbered(count);
    numbers.resize(first_node);
    return numbers;
}

/// Nothing that is joined to a refused part can be solved without it.
void refuse_what_is_joined(const Floor& floor, Layout& layout, Problems& problems) {
    const std::size_t first_beam = layout.panels.size();
    std::vector<std::size_t> refused;
    for (std::size_t index = 0; index < first_beam + floor.beams.size(); ++index) {
        const auto unsound = [&](std::size_t beam) {
            const Framing& framing = layout.framing;
            return floor.settings.elastic_beams() &&
                   (!layout.beam_loads_known[beam] ||
                    !framing.group_sound[framing.lines[framing.beams[beam].line].group]);
        };
        if (index < first_beam ? layout.panels[index].refused() : unsound(index - first_beam)) {
            refused.push_back(index);
        }
    }
    if (refused.empty()) {
        return;
    }
    const std::vector<int> parts = parts_of(floor, layout);
    std::set<int> lost;
    std::ranges::for_each(refused, [&](std::size_t index) { lost.insert(parts[index]); });
    std::vector<ElementIndex> dragged;
    for (std::size_t index = 0; index < parts.size(); ++index) {
        if (lost.contains(parts[index]) && index >= first_beam) {
            layout.beam_loads_known[index - first_beam] = false;
        } else if (lost.contains(parts[index]) && layout.panels[index].refuse()) {
            dragged.push_back({ElementKind::slab, layout.panels[index].slab});
        }
    }
    if (!dragged.empty()) {
        problems.push_back(problem_about(
            floor, dragged, Severity::refusal, "joined-to-refused",
            phrase("The whole floor is solved together, so %1 must wait until the other errors are mended.")));
    }
}

void drop_support_lines_of_refused(Layout& layout) {
    const auto removed = std::erase_if(layout.support_lines, [&](const SupportLine& support_line) {
        return layout.panels[support_line.first.panel].refused() ||
               (support_line.second && layout.panels[support_line.second->panel].refused());
    });
    if (removed == 0) {
        return;
    }
    for (Panel& panel : layout.panels) {
        std::ranges::for_each(panel.sides, [](Side& side) { side.support_lines.clear(); });
    }
    for (int index = 0; index < std::ssize(layout.support_lines); ++index) {
        layout.support_lines[index].for_each_side([&](const SupportLineSide& side) {
            layout.panels[side.panel].sides[side.side].support_lines.push_back(index);
        });
    }
}

} // namespace

Layout without(const Floor& floor, Layout layout, const Refusals& refused, Problems& problems) {
    std::ranges::for_each(refused.panels, [&](int panel) { layout.panels[panel].refuse(); });
    std::ranges::for_each(refused.beams, [&](int beam) { layout.beam_loads_known[beam] = false; });
    for (const std::vector<int>& stair : layout.turning_stairs) {
        if (std::ranges::any_of(stair, [&](int run) { return layout.panels[run].refused(); })) {
            std::ranges::for_each(stair, [&](int run) { layout.panels[run].refuse(); });
        }
    }
    for (const Panel& panel : layout.panels) {
        if (panel.refused()) {
            // A beam that touches a refused slab has a load that nobody knows.
            for_each_beam_touching(floor, layout.framing, panel,
                                   [&](int beam) { layout.beam_loads_known[beam] = false; });
        }
    }
    if (floor.settings.whole_floor()) {
        refuse_what_is_joined(floor, layout, problems);
    }
    drop_support_lines_of_refused(layout);
    return layout;
}

} // namespace lajedo
