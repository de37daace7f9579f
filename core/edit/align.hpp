#pragma once

#include "core/edit/element_faces.hpp"
#include "core/text/text.hpp"

namespace lajedo {

struct Aligned {
    std::optional<Floor> floor;
    Text obstacle{}; ///< why there is no floor
};

/// Moves an element at right angles to a fixed face, until one of its own faces is in line with that. A column turns
/// by up to 45 degrees to suit, and a round one is made to touch the line. What meets a beam follows as in a drag, but
/// the fixed element never moves; and if it is joined to the beam, nor do the supports that still hold the beam.
Aligned aligned(const Floor& floor, const ElementFace& moving, const ElementFace& fixed);

} // namespace lajedo
