#pragma once

#include "core/solve/solution.hpp"

namespace lajedo {

/// The results of a mesh at one place.
struct Probe {
    Point at;
    int panel = 0;
    FieldSample found;
};

/// The results at a point, or empty off the meshed panels. On a joint, they are those of the slab with the greater
/// moment there.
std::optional<Probe> probe(const Solution& solution, Point at);

bool has_fields(const Solution& solution);

} // namespace lajedo
