#include "core/analysis/field.hpp"

#include "core/analysis/mesh/cell_geometry.hpp"

namespace lajedo {

Moments Moments::turned(Direction along) const {
    const auto [c, s] = along;
    return {c * c * x + s * s * y + 2 * c * s * xy, s * s * x + c * c * y - 2 * c * s * xy,
            c * s * (y - x) + (c * c - s * s) * xy};
}

std::array<SlabMoment, 2> Moments::wood_armer() const {
    const SlabMoment twist = magnitude(xy);
    const SlabMoment none;
    if (x + twist < none) {
        return {none, std::max(y + twist * ratio(twist, -x), none)};
    }
    if (y + twist < none) {
        return {std::max(x + twist * ratio(twist, -y), none), none};
    }
    return {x + twist, y + twist};
}

Polygon PanelMesh::outline_of(int cell) const {
    Polygon outline(cells[cell].corners);
    std::transform(cells[cell].nodes.begin(), cells[cell].nodes.begin() + cells[cell].corners, outline.begin(),
                   [this](int point) { return points[point]; });
    return outline;
}

std::vector<int> PanelMesh::cells_near(const Box& box) const {
    std::vector<int> found;
    for (int cell = 0; cell < std::ssize(cells); ++cell) {
        Box own;
        std::ranges::for_each(cells[cell].nodes, [&](int point) { own.add(points[point]); });
        if (own.meets(box)) {
            found.push_back(cell);
        }
    }
    return found;
}

int PanelMesh::locate(Point p, const std::vector<int>& among) const {
    int best = -1;
    Length deepest = unit::m(-1e300);
    for (const int cell : among) {
        const MeshCell& own = cells[cell];
        Length depth = unit::m(1e300);
        for (int corner = 0; corner < own.corners && depth > deepest; ++corner) {
            const Segment edge{points[own.nodes[corner]], points[own.nodes[(corner + 1) % own.corners]]};
            depth = std::min(depth, edge.frame().local(p).y);
        }
        if (depth > deepest) {
            deepest = depth;
            best = cell;
        }
    }
    return best;
}

ByCase<SlabMoment> PanelField::bending_by_case(std::size_t point, Direction along) const {
    ByCase<SlabMoment> values;
    for (std::size_t index = 0; index < cases.size(); ++index) {
        values[cases[index]] = case_moments[point * cases.size() + index].turned(own(along)).x;
    }
    return values;
}

PointMoments PanelField::on_bars(Face face, Direction along) const {
    return envelope([face, direction = own(along)](const Moments& state) {
        return state.on(face).turned(direction).wood_armer()[0];
    });
}

PointMoments PanelField::bending(Face face, Direction along) const {
    return envelope(
        [face, direction = own(along)](const Moments& state) { return state.on(face).turned(direction).x; });
}

SlabMoment FieldSample::of(const PanelMesh& mesh, const PointMoments& values) const {
    SlabMoment value;
    for (int corner = 0; corner < mesh.cells[cell].corners; ++corner) {
        value += weights.at(corner) * values[mesh.cells[cell].nodes.at(corner)];
    }
    return value;
}

std::optional<FieldSample> sample(const PanelField& field, Point p, const std::vector<int>* among) {
    const PanelMesh& mesh = *field.mesh;
    const int cell = mesh.locate(p, among != nullptr ? *among : mesh.cells_near(bounds(p).grown(node_snap)));
    if (cell < 0 || depth_in(mesh.outline_of(cell), p) < -node_snap) {
        return std::nullopt;
    }
    const Corners corners = corners_from(mesh, cell, p);
    const Eigen::Vector4d weights = corner_weights(corners, Eigen::Vector2d::Zero());
    const Eigen::Vector<double, 12> of_movements = deflection_weights(corners, Eigen::Vector2d::Zero());
    FieldSample found{cell, {weights[0], weights[1], weights[2], weights[3]}, {}, {}};
    for (Eigen::Index corner = 0; corner < corners.cols(); ++corner) {
        const int point = mesh.cells[cell].nodes.at(corner);
        const Moments& own = field.at(point).front();
        found.moments = {found.moments.x + weights[corner] * own.x, found.moments.y + weights[corner] * own.y,
                         found.moments.xy + weights[corner] * own.xy};
        found.deflection += unit::m(
            of_movements.segment<3>(3 * corner)
                .dot(Eigen::Vector3d(raw(field.deflections[point]), field.slopes[point][0], field.slopes[point][1])));
    }
    return found;
}

} // namespace lajedo
