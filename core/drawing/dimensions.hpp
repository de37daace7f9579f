#pragma once

#include "core/drawing/drawing.hpp"

namespace lajedo {

/// A chain of dimensions along a frame's x axis.
struct DimensionChain {
    Frame frame;
    std::vector<Length> stops;
    Length tick;      ///< half the length of a tick, on the plan
    Length extension; ///< of the witness lines, to the frame's left; negative to its right
    std::string key;  ///< its labels are "key/0", "key/1" and so on
    Unit<Length> in = unit::m;
};

void draw_chain(Drawing& drawing, const DimensionChain& chain, const Language& language);

} // namespace lajedo
