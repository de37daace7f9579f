#include "core/layout/stages.hpp"

#include <numbers>

namespace lajedo {
namespace {

Length longer_side(const Column& column) {
    return std::max(column.size_x, column.size_y);
}

/// The beams that leave a column.
struct Arms {
    std::vector<double> bearings; ///< in radians
    Length depth;                 ///< of the deepest
};

std::vector<Arms> arms_by_column(const Floor& floor, const Framing& framing) {
    std::vector<Arms> all(floor.columns.size());
    for (std::size_t index = 0; index < framing.beams.size(); ++index) {
        const FramedBeam& beam = framing.beams[index];
        const Direction along = beam.axis.direction();
        for (const BeamNode& beam_node : framing.lines[beam.line].nodes) {
            const int column = framing.junction_columns[beam_node.junction];
            if (column < 0 || beam_node.at < beam.stretch.from - closable_gap ||
                beam_node.at > beam.stretch.to + closable_gap) {
                continue;
            }
            Arms& arms = all[column];
            arms.depth = std::max(arms.depth, floor.beams[index].height);
            // A beam that ends within the column does not leave it.
            const Length within = longer_side(floor.columns[column]);
            const Length at = beam.on_beam(beam_node.at);
            if (at > within) {
                arms.bearings.push_back(std::atan2(-along.y, -along.x));
            }
            if (beam.axis.length() - at > within) {
                arms.bearings.push_back(std::atan2(along.y, along.x));
            }
        }
    }
    return all;
}

/// The ways in which a slab would bear on the column. A flat slab does in any sector of well over half a turn with no
/// beam, and beside a lone beam. Another slab does only beyond the end of a lone beam.
std::vector<Direction> unguarded(std::vector<double> bearings, bool flat) {
    constexpr double half_turn = std::numbers::pi;
    bearings.resize(std::max<std::size_t>(bearings.size(), 1));
    std::ranges::sort(bearings);
    bearings.push_back(bearings.front() + 2 * half_turn);
    for (std::size_t index = 1; index < bearings.size(); ++index) {
        if (const double gap = bearings[index] - bearings[index - 1]; gap > 1.2 * half_turn) {
            const double middle = bearings[index] - gap / 2;
            const Direction out{std::cos(middle), std::sin(middle)};
            const bool lone = gap > 1.9 * half_turn;
            if (lone && flat) {
                return {out, out.left(), -out.left()};
            }
            if (lone || flat) {
                return {out};
            }
        }
    }
    return {};
}

bool bears_on(const Panel& panel, const Column& column, const Arms& arms) {
    if (panel.refused() || panel.flight || !panel.holds(column.at, -longer_side(column) / 2.0)) {
        return false;
    }
    if (arms.depth < panel.thickness.value + unit::cm(1)) {
        return true;
    }
    const Length reach = longer_side(column) / 2.0 + unit::cm(50);
    return std::ranges::any_of(unguarded(arms.bearings, !panel.columns.empty()),
                               [&](Direction way) { return panel.holds(column.at + way * reach, -tolerance); });
}

} // namespace

void warn_of_unchecked_punching(const Floor& floor, const SpatialIndex& panel_index, const Layout& layout,
                                Problems& problems) {
    const std::vector<Arms> arms = arms_by_column(floor, layout.framing);
    for (int index = 0; index < std::ssize(arms); ++index) {
        const Column& column = floor.columns[index];
        if (layout.framing.under_a_beam[index] &&
            std::ranges::any_of(panel_index.near(bounds(column.at).grown(longer_side(column))),
                                [&](int panel) { return bears_on(layout.panels[panel], column, arms[index]); })) {
            problems.push_back(problem_about(floor, {{ElementKind::column, index}}, Severity::warning,
                                             "punching-unchecked",
                                             phrase("%1 carries a beam, so its punching is not checked, yet the slab "
                                                    "bears on it directly. Check it in the punching calculator.")));
        }
    }
}

void warn_of_idle_columns(const Floor& floor, const Layout& layout, Problems& problems) {
    std::vector<bool> used = layout.framing.under_a_beam;
    for (const Panel& panel : layout.panels) {
        std::ranges::for_each(panel.columns, [&](int column) { used[column] = true; });
    }
    Selection refused;
    for (const Problem& problem : problems) {
        if (problem.severity == Severity::refusal) {
            refused.insert(problem.elements.begin(), problem.elements.end());
        }
    }
    for (int column = 0; column < std::ssize(used); ++column) {
        const Column& own = floor.columns[column];
        if (layout.framing.under_a_beam[column] && (own.head || own.shear_steel != ShearSteel::none)) {
            problems.push_back(
                problem_about(floor, {{ElementKind::column, column}}, Severity::warning, "head-unused",
                              phrase("%1 carries a beam, so its head and its punching steel are left out.")));
        }
        if (!used[column] && !refused.contains({ElementKind::column, column})) {
            problems.push_back(problem_about(floor, {{ElementKind::column, column}}, Severity::warning, "idle-column",
                                             phrase("No beam rests on %1. Move it onto a beam's axis, or delete it.")));
        }
    }
}

} // namespace lajedo
