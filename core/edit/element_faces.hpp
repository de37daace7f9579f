#pragma once

#include "core/model/elements.hpp"

namespace lajedo {

/// One side of a column, a beam or a wall, as seen on the plan. The element lies to its left.
struct ElementFace {
    ElementIndex element;
    Segment line;
    bool curved = false; ///< it is one of the chords that follow a curve
    bool end = false;    ///< of a beam or a wall
};

/// None for other kinds of element.
std::vector<ElementFace> faces_of(const Floor& floor, ElementIndex which);

/// The columns, beams and walls that come within `reach` of a point.
std::vector<ElementIndex> members_near(const Floor& floor, Point p, Length reach);

/// The face that a pointer means, other than an end, or one of the element `except`.
std::optional<ElementFace> face_at(const Floor& floor, Point p, Length reach, std::optional<ElementIndex> except = {});

/// The points by which a column can be placed: first its own point, and then its corners and the middles of its faces,
/// anticlockwise from the lower left. A round one has four, on its axes.
std::vector<Point> handles_of(const Column& column);

} // namespace lajedo
