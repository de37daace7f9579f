#pragma once

#include "core/solve/solution.hpp"

// Floors for tests and benchmarks, and ways to look into their solutions.

namespace lajedo::test {

/// Beams of 20 x 50 on every line, a column at every crossing, and a slab in every bay, row by row from the bottom.
/// Slabs are 12 cm thick with 1 kN/m2 of finishes and 2 of live load. Spans are between axes.
Floor grid_floor(const std::vector<double>& spans_x, const std::vector<double>& spans_y);

/// A grid of uneven bays, for benchmarks.
Floor uneven_floor(int bays_x, int bays_y);

/// A valid floor with voids, dropped slabs, overrides, balconies, railings, walls and any settings.
Floor random_floor(unsigned seed);

Slab& add_slab(Floor& floor, double x0, double y0, double x1, double y1);
Beam& add_beam(Floor& floor, double x0, double y0, double x1, double y1);
Wall& add_wall(Floor& floor, double x0, double y0, double x1, double y1, double weight);
Column& add_column(Floor& floor, double x, double y);

/// Mirrored in x if asked, then turned about the origin, then moved.
Floor transformed(Floor floor, double degrees, bool mirrored = false, Point offset = {});

const Problem* find_problem(const Solution& solution, std::string_view code);
/// The English text of the first problem with a code, or nothing.
std::string problem_text(const Solution& solution, std::string_view code);
/// The texts of all problems at or above a severity.
std::string complaints(const Solution& solution, Severity least = Severity::refusal);
/// Throws if there is no such joint.
std::size_t joint_index(const Solution& solution, const std::string& name);
double joint_moment(const Solution& solution, const std::string& name);

inline double kn(const Term<Force>& force) {
    return unit::kN.of(force.value);
}
inline double kn_m(const Term<LineLoad>& load) {
    return unit::kN_m.of(load.value);
}
inline double in_cm(const Term<Length>& length) {
    return unit::cm.of(length.value);
}
inline double cm2_m(const Term<SteelArea>& steel) {
    return unit::cm2_m.of(steel.value);
}

} // namespace lajedo::test
