#pragma once

#include "core/analysis/mesh/mesh_plan.hpp"

namespace lajedo {

/// A mesh is flat, so a beam under another beam or under a slab would share its nodes. This gives such a beam nodes of
/// its own, and moves the slabs that rest on it onto them.
void part_levels(const Floor& floor, const Layout& layout, const Scope& scope, const MeshPlan& plan, Mesh& mesh);

} // namespace lajedo
