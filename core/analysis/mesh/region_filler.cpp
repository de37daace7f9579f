#include "core/analysis/mesh/skeleton.hpp"
#include "core/analysis/mesh/triangulation.hpp"

#include <algorithm>
#include <map>
#include <unordered_map>

namespace lajedo {
namespace {

/// A node keeps this share of its cell's size clear of the lines.
constexpr double clearance = 0.4507;
constexpr int finest = 64;

using Planar = std::array<double, 2>;

double cotangent_at(const Planar& apex, const Planar& a, const Planar& b) {
    const Planar u{a[0] - apex[0], a[1] - apex[1]};
    const Planar v{b[0] - apex[0], b[1] - apex[1]};
    return (u[0] * v[0] + u[1] * v[1]) / std::abs(u[0] * v[1] - u[1] * v[0]);
}

/// Two triangles on one circle become a quadrilateral, so that no arbitrary diagonal shows in the results.
std::vector<MeshCell> pair_up(const std::vector<std::array<int, 3>>& triangles, const std::vector<Planar>& points,
                              std::vector<Edge> constraints) {
    std::ranges::for_each(
        constraints, [](Edge& edge) { edge = {std::min(edge.first, edge.second), std::max(edge.first, edge.second)}; });
    std::ranges::sort(constraints);
    struct Longest {
        Edge edge;
        std::array<int, 3> turned; ///< from the corner opposite
        double cotangent;
    };
    std::vector<Longest> all;
    all.reserve(triangles.size());
    for (const auto& triangle : triangles) {
        Longest best{{}, {}, 1e300};
        for (int apex = 0; apex < 3; ++apex) {
            const std::array turned{triangle[apex], triangle[(apex + 1) % 3], triangle[(apex + 2) % 3]};
            if (const double cotangent = cotangent_at(points[turned[0]], points[turned[1]], points[turned[2]]);
                cotangent < best.cotangent) {
                best = {std::minmax(turned[1], turned[2]), turned, cotangent};
            }
        }
        all.push_back(best);
    }
    std::ranges::sort(all, {}, &Longest::edge);
    std::vector<MeshCell> cells;
    cells.reserve(triangles.size());
    for (std::size_t i = 0; i < all.size(); ++i) {
        const auto& [edge, own, cotangent] = all[i];
        if (i + 1 < all.size() && all[i + 1].edge == edge && std::abs(cotangent + all[i + 1].cotangent) < 0.0203 &&
            std::abs(cotangent) < 0.6 && !std::ranges::binary_search(constraints, edge)) {
            cells.push_back({{own[0], own[1], all[++i].turned[0], own[2]}, 4});
        } else {
            cells.push_back({{own[0], own[1], own[2], own[2]}, 3});
        }
    }
    return cells;
}

/// Works in the axes of the region's lattice.
class RegionFiller {
public:
    RegionFiller(const MeshRequest& request, const MeshRegion& region, const Spacing& spacing, Mesh& mesh)
        : request_(&request), region_(&region), spacing_(&spacing), mesh_(&mesh),
          lattice_(spacing.lattice_along(region.frame.along)), box_(lattice_->box_of(region).grown(2.0 * node_snap)),
          around_(bounds(rectangle(lattice_->frame, {box_.low.x, box_.high.x}, {box_.low.y, box_.high.y}))),
          xs_(lattice_->lines(0, {box_.low.x, box_.high.x})), ys_(lattice_->lines(1, {box_.low.y, box_.high.y})),
          columns_(bucket_of(box_.high).first + 1),
          buckets_(static_cast<std::size_t>(columns_) * (bucket_of(box_.high).second + 1), -1) {}

    std::vector<MeshCell> fill(const Skeleton& skeleton) {
        take_boundary();
        take_lines(skeleton);
        take_guides();
        take_grid(finer_points());
        std::vector<MeshCell> cells = pair_up(triangulate(points_, boundary_, constraints_), points_, constraints_);
        for (MeshCell& cell : cells) {
            for (int& point : cell.nodes) {
                if (nodes_[point] < 0) {
                    nodes_[point] = static_cast<int>(mesh_->nodes.size());
                    mesh_->nodes.push_back(
                        lattice_->frame.at(box_.low + point_m(points_[point][0], points_[point][1])));
                }
                point = nodes_[point];
            }
        }
        return cells;
    }

private:
    struct Obstacle {
        Segment place;
        int next;
    };

    [[nodiscard]] Point place_of(int node) const { return lattice_->frame.local(mesh_->nodes[node]); }

    [[nodiscard]] std::pair<int, int> bucket_of(Point p) const {
        const auto step = [&](Length at, Length from, Length to) {
            return static_cast<int>(ratio(std::clamp(at, from, to) - from, request_->size));
        };
        return {step(p.x, box_.low.x, box_.high.x), step(p.y, box_.low.y, box_.high.y)};
    }

    int add_point(Point p, int node = -1) {
        points_.push_back({raw(p.x - box_.low.x), raw(p.y - box_.low.y)});
        nodes_.push_back(node);
        return static_cast<int>(points_.size()) - 1;
    }

    int point_of(int node) {
        const auto [known, fresh] = numbers_.emplace(node, static_cast<int>(points_.size()));
        return fresh ? add_point(place_of(node), node) : known->second;
    }

    void add_obstacle(const Segment& place) {
        const Box reach = bounds(place).grown(clearance * request_->size);
        const auto [first_column, first_row] = bucket_of(reach.low);
        const auto [last_column, last_row] = bucket_of(reach.high);
        for (int row = first_row; row <= last_row; ++row) {
            for (int column = first_column; column <= last_column; ++column) {
                int& head = buckets_[static_cast<std::size_t>(row) * columns_ + column];
                obstacles_.push_back({place, head});
                head = static_cast<int>(obstacles_.size()) - 1;
            }
        }
    }

    [[nodiscard]] bool has_room(Point p, Length cell) const {
        const auto [column, row] = bucket_of(p);
        for (int at = buckets_[static_cast<std::size_t>(row) * columns_ + column]; at >= 0; at = obstacles_[at].next) {
            if (distance(p, obstacles_[at].place) < clearance * cell) {
                return false;
            }
        }
        return box_.holds(p);
    }

    void take_boundary() {
        for (const auto& [line, on_the_left] : region_->boundary) {
            const std::vector<int>& chain = mesh_->line_nodes[line];
            for (std::size_t i = 1; i < chain.size(); ++i) {
                const int from = point_of(chain[i - 1]);
                const int to = point_of(chain[i]);
                boundary_.push_back(on_the_left ? Edge{from, to} : Edge{to, from});
            }
        }
        // Where a tongue of the region was snapped to nothing, its two edges cancel.
        std::vector<Edge> sorted = boundary_;
        std::ranges::sort(sorted);
        std::erase_if(boundary_,
                      [&](Edge edge) { return std::ranges::binary_search(sorted, Edge{edge.second, edge.first}); });
    }

    void take_lines(const Skeleton& skeleton) {
        for (const int index : skeleton.index.near(around_)) {
            const std::vector<int>& piece = skeleton.pieces[index];
            for (std::size_t i = piece.size() > 1 ? 1 : 0; i < piece.size(); ++i) {
                const int before = piece[i > 0 ? i - 1 : 0];
                const Segment edge{place_of(before), place_of(piece[i])};
                if (!box_.meets(bounds(edge))) {
                    continue;
                }
                add_obstacle(edge);
                const int from = point_of(before);
                if (i > 0) {
                    constraints_.emplace_back(from, point_of(piece[i]));
                }
            }
        }
    }

    void take_guides() {
        for (const Segment& guide : request_->guides) {
            if (!bounds(guide).meets(around_)) {
                continue;
            }
            std::vector<Point> along = spacing_->divide(guide);
            along.insert(along.begin(), guide.from);
            along.push_back(guide.to);
            std::vector<Segment> laid;
            bool joined = false;
            for (const Point& on_plan : along) {
                const Point p = lattice_->frame.local(on_plan);
                const bool fits = has_room(p, request_->size / std::pow(2.0, spacing_->level_at(on_plan)));
                if (fits) {
                    add_point(p);
                    laid.push_back({joined ? laid.back().to : p, p});
                }
                joined = fits;
            }
            std::ranges::for_each(laid, [this](const Segment& edge) { add_obstacle(edge); });
        }
    }

    static Length place_along(const std::vector<Length>& lines, int fine) {
        const int cell = fine / finest;
        return fine % finest == 0
                   ? lines[cell]
                   : lines[cell] + (lines[cell + 1] - lines[cell]) * (static_cast<double>(fine % finest) / finest);
    }

    static Length cell_at(const std::vector<Length>& lines, int fine) {
        const auto cell = static_cast<std::size_t>(fine / finest);
        const Length after = cell + 1 < lines.size() ? lines[cell + 1] - lines[cell] : unit::m(1e9);
        return fine % finest == 0 && cell > 0 ? std::min(after, lines[cell] - lines[cell - 1]) : after;
    }

    [[nodiscard]] Length cell_size(int x, int y) const {
        return std::min({cell_at(xs_, x), cell_at(ys_, y), request_->size});
    }

    /// The points around the foci, in 64ths of the grid, with how often their cells are halved.
    [[nodiscard]] std::map<std::pair<int, int>, int> finer_points() const {
        std::map<std::pair<int, int>, int> found;
        for (const int index : spacing_->foci_near(around_)) {
            const Focus& focus = request_->foci[index];
            const Point centre = lattice_->frame.local(focus.at);
            for (int level = 1; level <= focus.levels; ++level) {
                const Length reach = spacing_->reach_of(level);
                const auto span = [&](const std::vector<Length>& lines, Length middle) {
                    const auto first = std::upper_bound(lines.begin() + 1, lines.end(), middle - reach) - 1;
                    const auto last = std::lower_bound(lines.begin(), lines.end() - 1, middle + reach);
                    return std::pair{static_cast<int>(first - lines.begin()) * finest,
                                     static_cast<int>(last - lines.begin()) * finest};
                };
                const auto [left, right] = span(xs_, centre.x);
                const auto [bottom, top] = span(ys_, centre.y);
                for (int y = bottom; y <= top; y += finest >> level) {
                    for (int x = left; x <= right; x += finest >> level) {
                        if (distance({place_along(xs_, x), place_along(ys_, y)}, centre) < reach) {
                            found[{x, y}] = std::max(found[{x, y}], level);
                        }
                    }
                }
            }
        }
        return found;
    }

    /// Where the boundary crosses a row, in order.
    [[nodiscard]] std::vector<double> crossings(Length y) const {
        const double row = raw(y - box_.low.y);
        std::vector<double> found;
        for (const auto& [from, to] : boundary_) {
            const Planar& a = points_[from];
            const Planar& b = points_[to];
            if ((a[1] > row) != (b[1] > row)) {
                found.push_back(raw(box_.low.x) + a[0] + (b[0] - a[0]) * (row - a[1]) / (b[1] - a[1]));
            }
        }
        std::ranges::sort(found);
        return found;
    }

    void take_grid(const std::map<std::pair<int, int>, int>& finer) {
        for (const auto& [fine, level] : finer) {
            const Point p{place_along(xs_, fine.first), place_along(ys_, fine.second)};
            if (has_room(p, cell_size(fine.first, fine.second) / std::pow(2.0, level))) {
                add_point(p);
            }
        }
        for (int row = 0; row < std::ssize(ys_); ++row) {
            const std::vector<double> crossed = crossings(ys_[row]);
            for (int column = 0; column < std::ssize(xs_); ++column) {
                const Point p{xs_[column], ys_[row]};
                const bool inside = (std::ranges::lower_bound(crossed, raw(p.x)) - crossed.begin()) % 2 == 1;
                if (inside && !finer.contains({column * finest, row * finest}) &&
                    has_room(p, cell_size(column * finest, row * finest))) {
                    add_point(p);
                }
            }
        }
    }

    const MeshRequest* request_;
    const MeshRegion* region_;
    const Spacing* spacing_;
    Mesh* mesh_;
    const Lattice* lattice_;
    Box box_;
    Box around_; ///< on the plan
    std::vector<Length> xs_;
    std::vector<Length> ys_;
    int columns_;
    std::vector<int> buckets_; ///< the first obstacle near each square of the mesh's size
    std::vector<Obstacle> obstacles_;
    std::vector<Planar> points_; ///< from the box's corner
    std::vector<int> nodes_;     ///< of each point, or -1 until a cell uses it
    std::unordered_map<int, int> numbers_;
    std::vector<Edge> boundary_;
    std::vector<Edge> constraints_;
};

} // namespace

std::vector<MeshCell> fill_region(const MeshRequest& request, const MeshRegion& region, const Spacing& spacing,
                                  const Skeleton& skeleton, Mesh& mesh) {
    return RegionFiller(request, region, spacing, mesh).fill(skeleton);
}

} // namespace lajedo
