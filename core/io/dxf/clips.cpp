#include "core/io/dxf/clips.hpp"

#include "core/io/dxf/placement.hpp"
#include "core/text/input_error.hpp"

namespace lajedo::dxf {

namespace {

/// The shares of a segment's length at which it meets a boundary, in order, with 0 and 1.
std::vector<double> cuts_along(const Segment& segment, const Polygon& boundary) {
    const auto wedge = [](Point a, Point b) { return raw(a.x * b.y - a.y * b.x); };
    const Point run = segment.to - segment.from;
    std::vector<double> cuts{0, 1};
    for (std::size_t i = 0; i < boundary.size(); ++i) {
        const auto [from, to] = edge_of(boundary, i);
        const double before = wedge(run, from - segment.from);
        const double after = wedge(run, to - segment.from);
        if (before * after <= 0 && before != after) {
            if (const double share = wedge(from - segment.from, to - from) / (after - before);
                share > 1e-9 && share < 1 - 1e-9) {
                cuts.push_back(share);
            }
        }
    }
    std::ranges::sort(cuts);
    cuts.erase(std::unique(cuts.begin(), cuts.end()), cuts.end());
    return cuts;
}

} // namespace

Polygon clip_boundary(const FileRecord& filter) {
    constexpr std::size_t matrix_size = 12;
    constexpr std::size_t most_corners = 100;
    Polygon corners;
    filter.for_each_part(10, [&](const FileRecord& corner) { corners.push_back(corner.point(10)); });
    const std::vector<double> values = filter.numbers(40);
    // Only an inverted clip has a dictionary of its own, by code 360.
    if (corners.size() < 2 || corners.size() > most_corners || values.size() < 2 * matrix_size || filter.has(360)) {
        return {};
    }
    if (corners.size() == 2) {
        corners = {corners[0], {corners[1].x, corners[0].y}, corners[1], {corners[0].x, corners[1].y}};
    }
    // The record ends with two matrices of three rows: from the plan to the block, and from the plan to the boundary.
    const auto matrix = [&](std::size_t from_end) {
        const auto m = values.end() - static_cast<std::ptrdiff_t>(from_end * matrix_size);
        return Placement{point_m(m[0], m[4]), point_m(m[1], m[5]), point_m(m[3], m[7])};
    };
    std::ranges::transform(corners, corners.begin(), matrix(2).around(matrix(1).inverse()));
    return std::ranges::all_of(corners, [](Point p) { return norm(p) < unit::m(1e11); }) ? corners : Polygon{};
}

void ClippingBudget::spend(std::size_t edges) {
    constexpr std::size_t most_edges = 100'000'000;
    spent_ += edges;
    if (spent_ > most_edges) {
        throw InputError(phrase("The drawing's clipped blocks are too large to cut. Export only the floor plan."));
    }
}

bool within_clip(const Polygon& boundary, Point p) {
    return depth_in(boundary, p) > unit::m(-1e-6);
}

void add_clipped(std::vector<Chain>& parts, const Chain& line, const Polygon& boundary, ClippingBudget& budget) {
    bool drawing = false;
    for (std::size_t i = 0; i + 1 < line.size(); ++i) {
        const auto at = [&](double share) {
            return share == 1 ? line[i + 1] : line[i] + (line[i + 1] - line[i]) * share;
        };
        const std::vector<double> cuts = cuts_along({line[i], line[i + 1]}, boundary);
        budget.spend(cuts.size() * std::max<std::size_t>(boundary.size(), 16));
        for (std::size_t k = 0; k + 1 < cuts.size(); ++k) {
            const bool inside = within_clip(boundary, at((cuts[k] + cuts[k + 1]) / 2));
            if (inside && !drawing) {
                parts.push_back({at(cuts[k])});
            }
            if (inside) {
                parts.back().push_back(at(cuts[k + 1]));
            }
            drawing = inside;
        }
    }
}

} // namespace lajedo::dxf
