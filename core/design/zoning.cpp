#include "core/design/zoning.hpp"

#include "core/geometry/disjoint_sets.hpp"

namespace lajedo {
namespace {

/// A zone of fewer rows would have only a bar or two.
constexpr int fewest_rows = 3;

/// The squares of one row that one bar would serve.
struct RowRun {
    int row;
    int first;
    int end;
};
using Runs = std::vector<RowRun>;

Squares around(const Runs& runs) {
    Squares box{runs.front().first, runs.front().end, runs.front().row, runs.back().row + 1};
    for (const RowRun& run : runs) {
        box.first_column = std::min(box.first_column, run.first);
        box.end_column = std::max(box.end_column, run.end);
    }
    return box;
}

/// Those that touch from row to row, each set in the order of the rows.
std::vector<Runs> connected(const Runs& runs) {
    DisjointSets sets(runs.size());
    for (int index = 0; index < std::ssize(runs); ++index) {
        for (int other = index - 1; other >= 0 && runs[other].row >= runs[index].row - 1; --other) {
            if (runs[other].first <= runs[index].end && runs[index].first <= runs[other].end) {
                sets.join(index, other);
            }
        }
    }
    int count = 0;
    const std::vector<int> numbers = sets.numbered(count);
    std::vector<Runs> groups(count);
    for (std::size_t index = 0; index < runs.size(); ++index) {
        groups[numbers[index]].push_back(runs[index]);
    }
    return groups;
}

double length_of_bars(const Runs& runs, double overrun) {
    double total = 0;
    for (const Runs& group : connected(runs)) {
        const Squares box = around(group);
        total += std::max(box.end_row - box.first_row, fewest_rows) * (box.end_column - box.first_column + 2 * overrun);
    }
    return total;
}

/// The rows at which to part a group, if that leaves no more than a `share` of its bars. Rows that save alike are all
/// taken, so that a symmetric slab stays so.
std::vector<int> worth_parting(const Runs& group, double overrun, double share) {
    const Squares box = around(group);
    double least = share * length_of_bars(group, overrun);
    std::vector<int> rows;
    for (int row = box.first_row + fewest_rows; row <= box.end_row - fewest_rows; ++row) {
        const auto middle = std::ranges::lower_bound(group, row, {}, &RowRun::row);
        const double length =
            length_of_bars({group.begin(), middle}, overrun) + length_of_bars({middle, group.end()}, overrun);
        if (length < least * (1 - 1e-9)) {
            least = length;
            rows.clear();
        }
        if (length <= least * (1 + 1e-9)) {
            rows.push_back(row);
        }
    }
    if (rows.size() > 1) {
        rows = rows.back() - rows.front() >= fewest_rows ? std::vector{rows.front(), rows.back()}
                                                         : std::vector{rows.front()};
    }
    return rows;
}

/// Makes one of any zones whose bars would overlap.
void merge_overlapping(std::vector<Squares>& zones, double overrun) {
    for (bool merged = true; merged;) {
        merged = false;
        for (std::size_t index = 0; index < zones.size() && !merged; ++index) {
            const Squares zone = zones[index];
            const auto other = std::find_if(zones.begin() + static_cast<std::ptrdiff_t>(index) + 1, zones.end(),
                                            [&](const Squares& next) {
                                                return next.first_row < zone.end_row && zone.first_row < next.end_row &&
                                                       next.first_column < zone.end_column + 2 * overrun &&
                                                       zone.first_column < next.end_column + 2 * overrun;
                                            });
            if (other != zones.end()) {
                zones[index] = {std::min(zone.first_column, other->first_column),
                                std::max(zone.end_column, other->end_column),
                                std::min(zone.first_row, other->first_row), std::max(zone.end_row, other->end_row)};
                zones.erase(other);
                merged = true;
            }
        }
    }
}

} // namespace

std::vector<Squares> cover_squares(const MomentMap& map, const Squares& within, Covering covering,
                                   const std::function<bool(int column, int row)>& needs) {
    const double past = ratio(covering.overrun, map.pitch_along);
    Runs runs;
    within.for_each([&](int column, int row) {
        if (!needs(column, row)) {
            return;
        }
        if (runs.empty() || runs.back().row != row || column - runs.back().end > 2 * past) {
            runs.push_back({row, column, column});
        }
        runs.back().end = column + 1;
    });
    std::vector<Squares> zones;
    for (std::vector<Runs> waiting = connected(runs); !waiting.empty();) {
        Runs group = std::move(waiting.back());
        waiting.pop_back();
        const std::vector<int> rows = worth_parting(group, past, covering.few ? 0.6507 : 0.7507);
        if (rows.empty()) {
            Squares& zone = zones.emplace_back(around(group));
            while (zone.end_row - zone.first_row < std::min(fewest_rows, within.end_row - within.first_row)) {
                zone.first_row = std::max(zone.first_row - 1, within.first_row);
                zone.end_row = std::min(zone.end_row + 1, within.end_row);
            }
            continue;
        }
        for (const int row : rows) {
            const auto middle = std::ranges::lower_bound(group, row, {}, &RowRun::row);
            std::ranges::move(connected({group.begin(), middle}), std::back_inserter(waiting));
            group.erase(group.begin(), middle);
        }
        std::ranges::move(connected(group), std::back_inserter(waiting));
    }
    if (covering.few) {
        merge_overlapping(zones, past);
    }
    std::ranges::sort(zones, {}, [](const Squares& zone) { return std::pair{zone.first_row, zone.first_column}; });
    return zones;
}

} // namespace lajedo
