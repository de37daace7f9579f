#pragma once

#include "core/geometry/spatial_index.hpp"
#include "core/trace/member.hpp"

namespace lajedo::tracer {

/// Finds the slabs that beams do not enclose, from the lines of their free edges.
class FreeEdges {
public:
    explicit FreeEdges(const Floor& floor);

    /// Those of some lines that are not part of a beam or a column.
    [[nodiscard]] std::vector<Segment> loose(const std::vector<Segment>& lines) const;
    /// The regions that loose lines close, alone or with the axes of beams. They include the bays.
    [[nodiscard]] std::vector<Polygon> regions(std::vector<Segment> loose) const;
    /// Whether a beam runs along a region, or a column stands in it.
    [[nodiscard]] bool holds_up(const Polygon& region) const;

private:
    [[nodiscard]] bool crosses_a_beam(const Segment& line) const;
    [[nodiscard]] std::vector<Segment> closed_axes() const;

    std::vector<Member> members_;
    std::vector<Segment> axes_; ///< straight, or the chords of a curved one
    std::vector<Polygon> columns_;
    SpatialIndex axis_index_;
    SpatialIndex column_index_;
};

} // namespace lajedo::tracer
