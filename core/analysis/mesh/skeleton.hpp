#pragma once

#include "core/analysis/mesh/lattice.hpp"

namespace lajedo {

/// The lines of a mesh, cut where they meet and divided by nodes.
struct Skeleton {
    std::vector<std::vector<int>> pieces; ///< chains of nodes, each once; a lone point is a chain of one
    SpatialIndex index;
};

/// Fills in the mesh's line and point nodes.
Skeleton make_skeleton(const MeshRequest& request, const Spacing& spacing, Mesh& mesh);

/// Adds the nodes inside a region to the mesh, and returns its cells.
std::vector<MeshCell> fill_region(const MeshRequest& request, const MeshRegion& region, const Spacing& spacing,
                                  const Skeleton& skeleton, Mesh& mesh);

} // namespace lajedo
