#pragma once

#include "core/solve/probe.hpp"
#include "tests/support/floors.hpp"

namespace lajedo::test {

/// One weightless slab under 10 kN/m2, with factors of one, on rigid beams without torsion. `edges` has a letter for
/// each: S for simple, C for clamped and F for free. There are no columns.
Floor bare_plate(const std::vector<std::pair<double, double>>& corners, std::string_view edges, double poisson = 0.3);

/// The same, 4 m square from the origin, its edges in the order lower, right, upper, left.
Floor bare_square(std::string_view edges, double poisson = 0.3);

/// Of the first slab, in kNm.
double plate_rigidity(const Floor& floor);

/// An L of two 7 x 3.5 m arms, on beams and columns, with the loads of grid_floor().
Floor l_shaped_floor();

/// A random floor by a mesh, with skew edges, openings, point and patch loads, and a coarse mesh.
Floor random_meshed_floor(unsigned seed);

/// The results at a point in kNm/m and metres. Throws if there are none.
struct PlateValues {
    double mx;
    double my;
    double mxy;
    double w;
};
PlateValues values_at(const Solution& solution, double x, double y);

} // namespace lajedo::test
