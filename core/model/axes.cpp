#include "core/model/axes.hpp"

namespace lajedo {

namespace {

/// Those that no beam's line places already.
void add_rows_of_columns(const Floor& floor, FloorAxes& axes) {
    for (int axis = 0; axis < 2; ++axis) {
        std::vector<Length>& lines = axes.lines.at(axis);
        std::sort(lines.begin(), lines.end());
        const auto of_beams = std::ssize(lines);
        for (const Column& column : floor.columns) {
            const Point local = axes.frame.local(column.at);
            const Length at = axis == 0 ? local.x : local.y;
            const Length reach = std::max(column.size_x, column.size_y) / 2.0 + tolerance;
            if (const auto near = std::lower_bound(lines.begin(), lines.begin() + of_beams, at - reach);
                near == lines.begin() + of_beams || *near > at + reach) {
                lines.push_back(at);
            }
        }
    }
}

} // namespace

FloorAxes axes_of(const Floor& floor) {
    FloorAxes axes;
    if (!floor.beams.empty()) {
        const Beam& longest =
            *std::ranges::max_element(floor.beams, {}, [](const Beam& beam) { return raw(beam.axis().length()); });
        axes.frame = {longest.from, nearest_to_x(longest.axis().direction())};
    } else if (!floor.slabs.empty() && floor.slabs[0].outline.size() > 2) {
        axes.frame.along = nearest_to_x(edge_of(floor.slabs[0].outline, 0).direction());
    }
    const auto add_line = [&](const Segment& line, bool beam) {
        const Point a = axes.frame.local(line.from);
        const Point b = axes.frame.local(line.to);
        const bool along_x = magnitude(a.y - b.y) <= tolerance;
        const bool along_y = magnitude(a.x - b.x) <= tolerance;
        if (along_y || (beam && !along_x)) {
            axes.lines[0].insert(axes.lines[0].end(), {a.x, b.x});
        }
        if (along_x || (beam && !along_y)) {
            axes.lines[1].insert(axes.lines[1].end(), {a.y, b.y});
        }
    };
    for (const Beam& beam : floor.beams) {
        add_line(beam.axis(), true);
    }
    add_rows_of_columns(floor, axes);
    for (const Slab& slab : floor.slabs) {
        for (std::size_t edge = 0; edge < slab.outline.size(); ++edge) {
            add_line(edge_of(slab.outline, edge), false);
        }
    }
    for (std::vector<Length>& lines : axes.lines) {
        std::sort(lines.begin(), lines.end());
        lines.erase(
            std::unique(lines.begin(), lines.end(), [](Length a, Length b) { return b - a <= 2.0 * tolerance; }),
            lines.end());
    }
    return axes;
}

} // namespace lajedo
