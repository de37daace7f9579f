#pragma once

#include "core/geometry/geometry.hpp"

// Curves as chains of chords, each turning through 15 degrees at most.

namespace lajedo::dxf {

/// The points centre + major·cos t + minor·sin t, for t from `start` over `sweep`, in radians.
std::vector<Point> elliptic_arc(Point centre, Point major, Point minor, double start, double sweep);

/// A chain of points. A closed one ends on its first point.
using Chain = std::vector<Point>;

/// Anticlockwise, and a whole turn where the ends meet. In radians.
double sweep_between(double start, double end);

/// Throws InputError if a drawing with so many points is past the limit.
void require_few_points(std::size_t points);

/// Carries a polyline on to a point. `bulge` is the tangent of a quarter of the angle that the side turns through.
void add_side(std::vector<Point>& line, Point to, double bulge);

struct ControlPoint {
    Point at;
    double weight = 1;
};

/// A NURBS curve. Its control polygon, if the knots do not suit it.
std::vector<Point> spline(int degree, const std::vector<ControlPoint>& controls, const std::vector<double>& knots);

} // namespace lajedo::dxf
