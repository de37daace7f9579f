#pragma once

#include "core/layout/layout.hpp"

namespace lajedo {

/// Where a flat slab passes its moment into a column beside a free edge. A corner column has two.
struct EdgeJoint {
    int column = 0;
    int panel = 0;
    Direction inwards; ///< away from the edge, along a side of the column
    Length inner_face; ///< from the column's centre
    Interval width;    ///< of slab that passes the moment: from the column's centre, to the left of `inwards`
    Length depth;      ///< of the top bars
};

/// The effective depth that the moment into an edge column is limited with, before its bars are known.
Length depth_at_edge_columns(const Floor& floor, const Panel& panel, const DesignCode& code);

/// The joints of a column. There are none unless a flat slab touches it, and none where it carries a beam one and a
/// half times as deep as that slab.
std::vector<EdgeJoint> edge_joints(const Floor& floor, const Layout& layout, int column, const DesignCode& code);

} // namespace lajedo
