#include "core/layout/stages.hpp"

#include <numeric>

namespace lajedo {
namespace {

/// A column this far outside the outline still belongs to a row, and an overhang this short to its column strip.
constexpr Length fringe = unit::cm(30.07);

/// The means of the places that lie within `slack` of one another. Empty if two rows are too near to tell apart.
std::vector<Length> rows_among(std::vector<Length> places, Length slack) {
    std::sort(places.begin(), places.end());
    std::vector<Length> rows;
    for (auto first = places.begin(); first != places.end();) {
        const auto end = std::upper_bound(first, places.end(), *first + slack);
        rows.push_back(std::accumulate(first, end, Length{}) / static_cast<double>(end - first));
        if (end != places.end() && *end - end[-1] < unit::m(1)) {
            return {};
        }
        first = end;
    }
    return rows;
}

void add_strips(const Panel& panel, int axis, ColumnGrid& grid) {
    const std::vector<Length>& rows = grid.rows[1 - axis];
    Length longest;
    for (std::size_t span = 1; span < grid.rows[axis].size(); ++span) {
        longest = std::max(longest, grid.rows[axis][span] - grid.rows[axis][span - 1]);
    }
    const auto half_width = [&](std::size_t gap) {
        gap = std::clamp<std::size_t>(gap, 1, rows.size() - 1);
        return std::min(longest, rows[gap] - rows[gap - 1]) / 4.0;
    };
    const Length size = panel.size[1 - axis];
    const std::string letter = axis == 0 ? "X" : "Y";
    Length reached;
    int middles = 0;
    const auto add_middle = [&](Length to) {
        if (to > reached) {
            grid.strips.push_back({'M' + letter + std::to_string(++middles), axis, -1, {reached, to}, {reached, to}});
        }
    };
    for (std::size_t row = 0; row < rows.size(); ++row) {
        Interval across{rows[row] - half_width(row), rows[row] + half_width(row + 1)};
        const Interval core =
            common({rows[row] - half_width(row) / 2.0, rows[row] + half_width(row + 1) / 2.0}, {{}, size});
        across = {across.from < fringe ? Length{} : across.from, across.to > size - fringe ? size : across.to};
        add_middle(across.from);
        grid.strips.push_back({'C' + letter + std::to_string(row + 1), axis, static_cast<int>(row), across, core});
        reached = across.to;
    }
    add_middle(size);
}

} // namespace

std::optional<ColumnGrid> find_grid(const Floor& floor, const Framing& framing, const Panel& panel) {
    std::vector<int> columns = framing.column_index.near(bounds(panel.outline).grown(fringe));
    std::erase_if(columns, [&](int column) {
        return !std::ranges::binary_search(panel.columns, column) &&
               (!framing.under_a_beam[column] || depth_in(panel.outline, floor.columns[column].at) < -fringe);
    });
    ColumnGrid grid;
    const Length slack = 0.1007 * panel.lx.value;
    for (int axis = 0; axis < 2; ++axis) {
        std::vector<Length> places;
        std::ranges::transform(columns, std::back_inserter(places), [&](int column) {
            return std::clamp(coordinate(panel.frame.local(floor.columns[column].at), axis), Length{},
                              panel.size[axis]);
        });
        grid.rows[axis] = rows_among(std::move(places), slack);
    }
    if (grid.rows[0].size() < 2 || grid.rows[1].size() < 2) {
        return std::nullopt;
    }
    for (const Length& y : grid.rows[1]) {
        for (const Length& x : grid.rows[0]) {
            const Point crossing = panel.frame.at(x, y);
            const auto there = std::ranges::find_if(columns, [&](int column) {
                return distance(floor.columns[column].at, crossing) <= std::max(1.5 * slack, 1.5 * fringe);
            });
            if (there == columns.end() && panel.holds(crossing, -tolerance) &&
                panel.distance_to_support(floor, crossing) > fringe) {
                return std::nullopt;
            }
            grid.columns.push_back(there != columns.end() ? *there : -1);
        }
    }
    add_strips(panel, 0, grid);
    add_strips(panel, 1, grid);
    return grid;
}

} // namespace lajedo
