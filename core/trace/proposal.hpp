#pragma once

#include "core/text/progress.hpp"
#include "core/trace/request.hpp"

namespace lajedo {

/// The likely roles of the layers that are shown, by what they draw and what their texts say. A layer's name only
/// decides between layers that draw the same kind of thing.
LayerRoles propose_roles(const Floor& floor, const Progress& progress = {});

} // namespace lajedo
