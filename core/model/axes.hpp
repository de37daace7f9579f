#pragma once

#include "core/model/floor.hpp"

namespace lajedo {

/// The lines of a floor that its dimension chains measure between.
struct FloorAxes {
    Frame frame;                              ///< along the longest beam, turned to lie nearest the drawing's x axis
    std::array<std::vector<Length>, 2> lines; ///< their x and their y in that frame, rising
};

FloorAxes axes_of(const Floor& floor);

} // namespace lajedo
