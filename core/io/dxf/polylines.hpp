#pragma once

#include "core/io/dxf/curves.hpp"
#include "core/io/dxf/file_record.hpp"

namespace lajedo::dxf {

/// A corner of a polyline, with the side that leaves it.
struct Vertex {
    Point at;
    double bulge = 0;
    Length start_width{};
    Length end_width{};
};

/// From a VERTEX, or from the like groups of an LWPOLYLINE. The widths hold where it gives none of its own.
Vertex read_vertex(const FileRecord& groups, Length start_width = {}, Length end_width = {});

struct Polyline {
    std::vector<Vertex> vertices;
    bool closed = false;

    [[nodiscard]] Length greatest_width() const;
    [[nodiscard]] Chain centre_line() const;
    /// What bounds its width: one closed outline if it is open, and two if it is closed.
    [[nodiscard]] std::vector<Chain> faces() const;
};

/// The lines of an MLINE, without its caps. None if it is damaged.
std::vector<Chain> multiline_elements(const FileRecord& mline);

} // namespace lajedo::dxf
