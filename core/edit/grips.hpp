#pragma once

#include "core/model/elements.hpp"

namespace lajedo {

/// A handle that reshapes one element: the end of a line, the side of a four-sided outline, or the corner of another.
struct Grip {
    ElementIndex element;
    int index = 0;
    Point at;
};

std::vector<Grip> grips_of(const Floor& floor, const Selection& selection);

/// Empty if the element would become too small, or turn inside out.
std::optional<Floor> gripped(const Floor& floor, const Grip& grip, Point to);

} // namespace lajedo
