#include "core/io/dxf/hatches.hpp"

#include "core/io/dxf/polylines.hpp"

namespace lajedo::dxf {

namespace {

/// An edge that runs clockwise has its angles measured clockwise too.
Chain arc_edge(const FileRecord& edge, Point major, double minor_share) {
    const auto parameter = [&](int code) {
        const double angle = raw(unit::degree(edge.number(code)));
        return std::atan2(std::sin(angle), std::cos(angle) * minor_share);
    };
    const double sense = edge.number(73, 1) != 0 ? 1 : -1;
    return elliptic_arc(edge.point(10), major, Point{-major.y, major.x} * (sense * minor_share), parameter(50),
                        sweep_between(parameter(50), parameter(51)));
}

Chain spline_edge(const FileRecord& edge) {
    std::vector<ControlPoint> controls;
    edge.for_each_part(
        10, [&](const FileRecord& control) { controls.push_back({control.point(10), control.number(42, 1)}); });
    // Some programs list the weights after all the points.
    if (const std::vector<double> weights = edge.numbers(42); weights.size() == controls.size()) {
        for (std::size_t i = 0; i < weights.size(); ++i) {
            controls[i].weight = weights[i];
        }
    }
    return spline(edge.whole(94), controls, edge.numbers(40));
}

Chain edge_points(const FileRecord& edge) {
    switch (edge.whole(72)) {
    case 1: return {edge.point(10), edge.point(11)};
    case 2: return arc_edge(edge, point_m(edge.number(40), 0), 1);
    case 3: return arc_edge(edge, edge.point(11), std::abs(edge.number(40)));
    case 4: return spline_edge(edge);
    default: return {};
    }
}

bool same_place(Point a, Point b) {
    return distance(a, b) < unit::m(1e-6);
}

/// Edges follow one another, but each may run either way.
Chain joined_edges(const FileRecord& path) {
    Chain chain;
    int edges = 0;
    path.for_each_part(72, [&](const FileRecord& edge) {
        Chain points = edge_points(edge);
        if (points.empty()) {
            return;
        }
        const auto gap = [&](Point p) { return std::min(distance(p, points.front()), distance(p, points.back())); };
        if (edges++ == 1 && !same_place(chain.back(), points.front()) && gap(chain.front()) < gap(chain.back())) {
            std::ranges::reverse(chain);
        }
        if (!chain.empty() && distance(chain.back(), points.back()) < distance(chain.back(), points.front())) {
            std::ranges::reverse(points);
        }
        const bool meets = !chain.empty() && same_place(chain.back(), points.front());
        chain.insert(chain.end(), points.begin() + (meets ? 1 : 0), points.end());
        require_few_points(chain.size());
    });
    return chain;
}

Chain polyline_path(const FileRecord& path) {
    Polyline polyline{{}, true};
    path.for_each_part(10, [&](const FileRecord& vertex) { polyline.vertices.push_back(read_vertex(vertex)); });
    return polyline.centre_line();
}

} // namespace

std::vector<Chain> hatch_boundaries(FileRecord hatch) {
    constexpr unsigned is_polyline = 2;
    constexpr unsigned is_text_box = 8;
    // The pattern and the seed points follow the paths, and use the same codes.
    hatch.groups.erase(
        std::ranges::find_if(
            hatch.groups, [](const Group& group) { return group.code == 75 || group.code == 76 || group.code == 98; }),
        hatch.groups.end());
    std::vector<Chain> boundaries;
    std::size_t points = 0;
    hatch.for_each_part(92, [&](const FileRecord& path) {
        Chain chain = path.flag(92, is_polyline) ? polyline_path(path) : joined_edges(path);
        while (chain.size() > 1 && same_place(chain.back(), chain.front())) {
            chain.pop_back();
        }
        if (chain.size() > 2 && !path.flag(92, is_text_box)) {
            chain.push_back(chain.front());
            points += chain.size();
            require_few_points(points);
            boundaries.push_back(std::move(chain));
        }
    });
    return boundaries;
}

} // namespace lajedo::dxf
