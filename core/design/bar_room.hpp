#pragma once

#include "core/layout/layout.hpp"

namespace lajedo {

/// How far a bar may run past a side of the outline: to the beam's far face less its cover. Negative at a free side.
Length limit_past(const CodeBasis& basis, const Side& side);
/// The room between the covers of a slab.
Length inner_height(const CodeBasis& basis, Length thickness);
/// The height that the leg of a top bar has in the beams under a side.
Length height_in_beam(const Floor& floor, const Layout& layout, const CodeBasis& basis, const Panel& panel, int side);
/// The least distance between the faces of two parallel bars (NBR 6118, 18.3.2.2; EN 1992-1-1, 8.2).
inline Length least_clear_spacing(Length diameter, Length other) {
    return std::max({diameter, other, unit::cm(2)});
}

} // namespace lajedo
