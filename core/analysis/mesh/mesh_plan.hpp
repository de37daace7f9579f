#pragma once

#include "core/analysis/mesh/mesh.hpp"
#include "core/layout/layout.hpp"

namespace lajedo {

/// A mesh with more nodes is refused. A mesh with this many takes about 2 GB.
inline constexpr double most_nodes = 250'000;

/// The panels and beams that are solved together on one mesh.
struct Scope {
    std::vector<int> panels;
    std::vector<int> beams;
    bool alone = false;      ///< one panel on rigid supports, as the tables have it
    bool all_simple = false; ///< as `alone`, but with no fixed edge, for Marcus's pattern loading

    bool operator==(const Scope&) const = default;
};

/// A mesh to be made, and what its lines and points stand for. The scope's beams are its first lines.
struct MeshPlan {
    MeshRequest request;
    std::vector<int> first_side;    ///< the line of side 0 of each panel of the scope
    std::vector<int> point_columns; ///< the column that holds each of the first points
    std::vector<int> solid_columns; ///< the built-in columns, which are meshed at their real size
};

MeshPlan plan_mesh(const Floor& floor, const Layout& layout, const Scope& scope);

/// The span that half of the area of the scope exceeds.
Length usual_span(const Layout& layout, const Scope& scope);

} // namespace lajedo
