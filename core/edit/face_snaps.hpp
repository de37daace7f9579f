#pragma once

#include "core/edit/snap.hpp"

namespace lajedo {

/// What the concrete's outline offers to a pointer.
struct FaceSnaps {
    std::vector<Snap> points;
    std::optional<Segment> face; ///< the nearest within reach
};

/// Of columns, beams and bearing walls. What is buried in another of them is left out, and so is one that is too thin
/// on the screen for its faces to be told from its axis. `axes` are the lines near the pointer.
FaceSnaps face_snaps(const Floor& floor, const SnapQuery& query, const std::vector<Segment>& axes);

} // namespace lajedo
