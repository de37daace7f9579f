#pragma once

#include "core/model/elements.hpp"

namespace lajedo {

/// Takes one frame onto another, flipping it over its x axis first if it mirrors.
struct Motion {
    Frame from{};
    Frame to{};
    bool mirrors = false;

    [[nodiscard]] Point operator()(const Point& p) const {
        const Point local = from.local(p);
        return to.at(local.x, mirrors ? -local.y : local.y);
    }

    static Motion shift(Point by) { return {{}, {by, {}}}; }
    static Motion turn(Point about, Direction by) { return {{about, {}}, {about, by}}; }
    static Motion mirror(const Segment& line) { return {line.frame(), line.frame(), true}; }
};

/// A floor of the selected elements alone.
Floor extracted(const Floor& floor, const Selection& selection);

/// Moves the selected elements as one body. Nothing stretches.
void transform(Floor& floor, const Selection& selection, const Motion& motion);

/// Adds moved copies of all of another floor's elements, under new names, and returns them. What would double an
/// element that is there is left out, such as the beam and the columns on a mirror line.
Selection add_copies(Floor& floor, Floor source, const Motion& motion);

Selection everything_in(const Floor& floor);

} // namespace lajedo
