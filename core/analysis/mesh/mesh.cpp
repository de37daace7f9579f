#include "core/analysis/mesh/skeleton.hpp"

#include <algorithm>
#include <map>

namespace lajedo {
namespace {

class SkeletonMaker {
public:
    SkeletonMaker(const MeshRequest& request, const Spacing& spacing, Mesh& mesh)
        : request_(&request), spacing_(&spacing), mesh_(&mesh) {}

    Skeleton make() {
        const std::vector<Segment>& lines = request_->lines;
        std::vector<std::pair<int, int>> ends;
        ends.reserve(lines.size());
        for (const Segment& line : lines) {
            const int from = node_at(line.from);
            ends.emplace_back(from, node_at(line.to));
        }
        add_crossings();
        for (const Point& point : request_->points) {
            mesh_->point_nodes.push_back(node_at(point));
            skeleton_.pieces.push_back({mesh_->point_nodes.back()});
        }
        std::vector<Box> boxes;
        std::ranges::transform(mesh_->nodes, std::back_inserter(boxes),
                               [](Point p) { return bounds(p).grown(node_snap); });
        corners_ = SpatialIndex(boxes);
        for (const auto& [from, to] : ends) {
            mesh_->line_nodes.push_back(chain(from, to));
        }
        boxes.clear();
        for (const std::vector<int>& piece : skeleton_.pieces) {
            boxes.push_back(bounds(Segment{mesh_->nodes[piece.front()], mesh_->nodes[piece.back()]}));
        }
        skeleton_.index = SpatialIndex(boxes);
        return std::move(skeleton_);
    }

private:
    int node_at(Point p) {
        const long long column = std::llround(ratio(p.x, 2.0 * node_snap));
        const long long row = std::llround(ratio(p.y, 2.0 * node_snap));
        for (long long x = column - 1; x <= column + 1; ++x) {
            const auto last = snapped_.upper_bound({x, row + 1});
            for (auto near = snapped_.lower_bound({x, row - 1}); near != last; ++near) {
                if (distance(mesh_->nodes[near->second], p) <= node_snap) {
                    return near->second;
                }
            }
        }
        mesh_->nodes.push_back(p);
        return snapped_.emplace(std::pair{column, row}, static_cast<int>(mesh_->nodes.size()) - 1)->second;
    }

    void add_crossings() {
        const std::vector<Segment>& lines = request_->lines;
        const SpatialIndex index(lines, tolerance);
        for (int first = 0; first < std::ssize(lines); ++first) {
            for (const int second : index.near(bounds(lines[first]))) {
                if (const auto at = second > first ? crossing(lines[first], lines[second]) : std::nullopt) {
                    node_at(*at);
                }
            }
        }
    }

    /// From one corner to another, by way of every corner that lies near enough to the line between them.
    std::vector<int> chain(int from, int to) {
        const Segment line{mesh_->nodes[from], mesh_->nodes[to]};
        const Frame frame = line.frame();
        std::vector<int> corners = corners_.near(bounds(line));
        std::erase_if(corners, [&](int node) {
            const Point local = frame.local(mesh_->nodes[node]);
            return node == from || node == to || magnitude(local.y) > node_snap ||
                   !Interval{{}, line.length()}.holds(local.x);
        });
        std::ranges::sort(corners, {}, [&](int node) { return raw(frame.local(mesh_->nodes[node]).x); });
        std::vector<int> nodes{from};
        if (from != to) {
            corners.push_back(to);
        }
        for (const int corner : corners) {
            const std::vector<int>& piece = piece_between(nodes.back(), corner);
            if (piece.back() == corner) {
                nodes.insert(nodes.end(), piece.begin() + 1, piece.end());
            } else {
                nodes.insert(nodes.end(), piece.rbegin() + 1, piece.rend());
            }
        }
        return nodes;
    }

    const std::vector<int>& piece_between(int from, int to) {
        const auto [known, fresh] = pieces_.emplace(std::minmax(from, to), skeleton_.pieces.size());
        if (fresh) {
            std::vector<int> piece{from};
            for (const Point& p : spacing_->divide({mesh_->nodes[from], mesh_->nodes[to]})) {
                piece.push_back(static_cast<int>(mesh_->nodes.size()));
                mesh_->nodes.push_back(p);
            }
            piece.push_back(to);
            skeleton_.pieces.push_back(std::move(piece));
        }
        return skeleton_.pieces[known->second];
    }

    const MeshRequest* request_;
    const Spacing* spacing_;
    Mesh* mesh_;
    Skeleton skeleton_;
    std::multimap<std::pair<long long, long long>, int> snapped_;
    SpatialIndex corners_;
    std::map<std::pair<int, int>, std::size_t> pieces_;
};

} // namespace

Skeleton make_skeleton(const MeshRequest& request, const Spacing& spacing, Mesh& mesh) {
    return SkeletonMaker(request, spacing, mesh).make();
}

double expected_nodes(const MeshRequest& request) {
    const Spacing spacing(request);
    double nodes = 0;
    for (const MeshRegion& region : request.regions) {
        const Lattice& lattice = *spacing.lattice_along(region.frame.along);
        const Box box = lattice.box_of(region);
        const auto cells = [&](int axis, Length from, Length to) {
            return static_cast<double>(lattice.lines(axis, {from + tolerance, to - tolerance}).size()) - 1;
        };
        nodes += cells(0, box.low.x, box.high.x) * cells(1, box.low.y, box.high.y) *
                 ratio(region.area, region.size.x * region.size.y);
    }
    std::ranges::for_each(request.lines, [&](const Segment& line) { nodes += ratio(line.length(), request.size) / 4; });
    std::ranges::for_each(request.foci, [&](const Focus& focus) { nodes += 50.0 * focus.levels; });
    return nodes;
}

Mesh make_mesh(const MeshRequest& request, const Progress& progress) {
    const Spacing spacing(request);
    Mesh mesh;
    const Skeleton skeleton = make_skeleton(request, spacing, mesh);
    for (const MeshRegion& region : request.regions) {
        if (progress) {
            progress(static_cast<double>(mesh.cells.size()) / static_cast<double>(request.regions.size()));
        }
        mesh.cells.push_back(fill_region(request, region, spacing, skeleton, mesh));
    }
    return mesh;
}

} // namespace lajedo
