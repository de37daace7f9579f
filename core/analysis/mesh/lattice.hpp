#pragma once

#include "core/analysis/mesh/mesh.hpp"
#include "core/geometry/spatial_index.hpp"

#include <set>

namespace lajedo {

/// No two grid lines are nearer than this share of the mesh size.
inline constexpr double closest_lines = 0.3007;

/// The grid lines of all the regions that lie at one angle.
struct Lattice {
    Frame frame;
    std::array<std::set<Length>, 2> keys; ///< the x and the y of the lines between which the others are spread
    Length size;
    bool even = false;

    [[nodiscard]] bool follows(Direction along) const {
        return parallel(along, frame.along) || parallel(along, frame.along.left());
    }
    /// The lines within a stretch of an axis, and the nearest beyond each of its ends.
    [[nodiscard]] std::vector<Length> lines(int axis, Interval stretch) const;
    /// The bounds of a region, in the lattice's axes.
    [[nodiscard]] Box box_of(const MeshRegion& region) const;
};

/// The preferred places of a mesh's nodes: on its lattices, and closer together around its foci.
class Spacing {
public:
    explicit Spacing(const MeshRequest& request);

    /// The lattice that has an axis along a direction, or null if there is none.
    [[nodiscard]] const Lattice* lattice_along(Direction along) const;
    /// How many times the cells are halved at a point.
    [[nodiscard]] int level_at(Point p) const;
    /// The distance from a focus within which cells are halved `level` times.
    [[nodiscard]] Length reach_of(int level) const { return 2.37 * size_ / std::pow(2.0, level - 1); }
    /// The places for nodes between the ends of a line.
    [[nodiscard]] std::vector<Point> divide(const Segment& line) const;
    [[nodiscard]] std::vector<int> foci_near(const Box& box) const { return index_.near(box); }

private:
    void halve(Point from, Point to, std::vector<Point>& points) const;

    Length size_;
    const std::vector<Focus>* foci_;
    SpatialIndex index_;
    std::vector<Lattice> lattices_;
};

} // namespace lajedo
