#pragma once

#include "core/geometry/polygon.hpp"
#include "core/io/dxf/curves.hpp"
#include "core/io/dxf/file_record.hpp"

namespace lajedo::dxf {

/// The boundary of a SPATIAL_FILTER, in the coordinates of the block that it clips. Empty if it is inverted or damaged.
Polygon clip_boundary(const FileRecord& filter);

/// Clipping multiplies the work of placing a block, so it is counted as it goes.
class ClippingBudget {
public:
    /// Throws InputError once too many edges of boundaries have been tried.
    void spend(std::size_t edges);

private:
    std::size_t spent_ = 0;
};

// A drawing's unit is not known yet, so these work without the tolerance of the floor's geometry.

bool within_clip(const Polygon& boundary, Point p);
/// Adds the parts of a line that lie inside a boundary, or on it.
void add_clipped(std::vector<Chain>& parts, const Chain& line, const Polygon& boundary, ClippingBudget& budget);

} // namespace lajedo::dxf
