#pragma once

#include "core/trace/labels.hpp"
#include "core/trace/notes.hpp"
#include "core/trace/request.hpp"

namespace lajedo::tracer {

/// A slab while it is being traced.
struct Bay {
    Polygon outline;
    std::string name{};
    std::optional<Length> thickness{};
    bool balcony = false; ///< it has a free edge
    bool stair = false;
    std::vector<Polygon> holes{};
};

/// A slab for each bay of `floor` that was not one of `before` and is not marked as a void, and for each balcony.
/// The labels that it uses are taken from the list.
std::vector<Bay> find_slabs(const Floor& floor, const Floor& before, const LayerRoles& roles,
                            std::vector<Label>& labels, Notes& notes);

} // namespace lajedo::tracer
