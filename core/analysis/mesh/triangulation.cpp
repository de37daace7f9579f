#include "core/analysis/mesh/triangulation.hpp"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Triangulation_face_base_with_info_2.h>
#include <CGAL/Triangulation_vertex_base_with_info_2.h>

#include <random>

namespace lajedo {
namespace {

struct FaceMark {
    bool inside = false;
    std::array<bool, 3> bounded{};
};

using Kernel = CGAL::Exact_predicates_inexact_constructions_kernel;
using VertexBase = CGAL::Triangulation_vertex_base_with_info_2<int, Kernel>;
using FaceBase =
    CGAL::Constrained_triangulation_face_base_2<Kernel, CGAL::Triangulation_face_base_with_info_2<FaceMark, Kernel>>;
using Delaunay =
    CGAL::Constrained_Delaunay_triangulation_2<Kernel, CGAL::Triangulation_data_structure_2<VertexBase, FaceBase>>;

/// Every four points of a grid lie on a circle, which only slow exact arithmetic can settle. A shake of a tenth of a
/// micrometre settles it at once.
std::vector<Delaunay::Vertex_handle> insert_shaken(Delaunay& delaunay,
                                                   const std::vector<std::array<double, 2>>& points) {
    std::minstd_rand dice;
    const auto shake = [&] { return 1e-7 * static_cast<double>(dice()) / std::minstd_rand::max(); };
    std::vector<std::pair<Kernel::Point_2, int>> numbered;
    numbered.reserve(points.size());
    for (const auto& [x, y] : points) {
        const double shaken_x = x + shake();
        numbered.emplace_back(Kernel::Point_2(shaken_x, y + shake()), static_cast<int>(numbered.size()));
    }
    delaunay.insert(numbered.begin(), numbered.end());
    std::vector<Delaunay::Vertex_handle> vertices(points.size());
    for (const Delaunay::Vertex_handle vertex : delaunay.finite_vertex_handles()) {
        vertices[vertex->info()] = vertex;
    }
    return vertices;
}

} // namespace

std::vector<std::array<int, 3>> triangulate(const std::vector<std::array<double, 2>>& points,
                                            const std::vector<Edge>& boundary, const std::vector<Edge>& constraints) {
    Delaunay delaunay;
    const std::vector<Delaunay::Vertex_handle> vertices = insert_shaken(delaunay, points);
    if (delaunay.dimension() < 2 || delaunay.number_of_vertices() != points.size()) {
        return {};
    }
    try {
        for (const auto& [from, to] : constraints) {
            delaunay.insert_constraint(vertices[from], vertices[to]);
        }
    } catch (const Delaunay::Intersection_of_constraints_exception&) {
        return {};
    }
    std::vector<Delaunay::Face_handle> waiting;
    for (const auto& [from, to] : boundary) {
        Delaunay::Face_handle left;
        int opposite = 0;
        // It gives the face on the right, so the edge is asked for backwards.
        if (!delaunay.is_edge(vertices[to], vertices[from], left, opposite)) {
            return {};
        }
        left->info().bounded.at(opposite) = true;
        waiting.push_back(left);
    }
    std::vector<std::array<int, 3>> triangles;
    while (!waiting.empty()) {
        const Delaunay::Face_handle face = waiting.back();
        waiting.pop_back();
        if (delaunay.is_infinite(face)) {
            return {};
        }
        if (std::exchange(face->info().inside, true)) {
            continue;
        }
        triangles.push_back({face->vertex(0)->info(), face->vertex(1)->info(), face->vertex(2)->info()});
        for (int edge = 0; edge < 3; ++edge) {
            if (!face->info().bounded.at(edge)) {
                waiting.push_back(face->neighbor(edge));
            }
        }
    }
    return triangles;
}

} // namespace lajedo
