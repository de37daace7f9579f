#pragma once

#include "core/geometry/spatial_index.hpp"
#include "core/trace/lines.hpp"

namespace lajedo::tracer {

/// Finds the crosses with which a plan marks a hole.
class Crosses {
public:
    explicit Crosses(std::vector<Segment> lines);

    /// Whether two lines cross a bay from corner to corner.
    [[nodiscard]] bool cross_out(const Polygon& bay) const;
    /// The rectangles within a slab that are drawn with both their diagonals.
    [[nodiscard]] std::vector<Polygon> holes_in(const Polygon& slab) const;

private:
    [[nodiscard]] bool drawn(const Segment& side) const;

    std::vector<Segment> lines_;
    SpatialIndex index_;
};

} // namespace lajedo::tracer
