#pragma once

#include "core/geometry/polygon.hpp"
#include "core/model/underlay.hpp"

// The lines of an underlay, as they lie on the plan.

namespace lajedo::tracer {

/// The points of a polyline. A closed one ends on its first point.
using Chain = std::vector<Point>;

/// The polylines of some layers, within the crop.
std::vector<Chain> chains_on(const Underlay& underlay, const std::vector<int>& layers);
std::vector<Segment> segments_of(const std::vector<Chain>& chains);
std::vector<int> shown_layers(const Underlay& underlay);

/// With the lines that overlap or follow one another made one, and without specks.
std::vector<Segment> merged_lines(std::vector<Segment> lines);
/// Each end that touches no other line goes farther, to close a small gap.
std::vector<Segment> with_loose_ends_longer(const std::vector<Segment>& lines, Length by);
Length length_of(const std::vector<Segment>& lines);

/// Within about a degree, which is as true as a plan drawn by hand.
inline bool runs_along(Direction a, Direction b) {
    return std::abs(cross(a, b)) < 0.02;
}
/// From left to right, or else upwards, as a plan is read.
inline Segment in_reading_sense(const Segment& line) {
    const Direction along = line.direction();
    return along.x + 0.05 * along.y < 0 ? Segment{line.to, line.from} : line;
}
inline Segment lengthened(const Segment& line, Length by) {
    return {line.frame().at(-by), line.frame().at(line.length() + by)};
}
inline Segment part_along(const Frame& frame, Interval stretch) {
    return {frame.at(stretch.from), frame.at(stretch.to)};
}
/// Where a line lies along a frame's x axis.
inline Interval shadow_on(const Frame& frame, const Segment& line) {
    return between(frame.local(line.from).x, frame.local(line.to).x);
}
/// Sizes are built to half a centimetre.
inline Length nominal(Length size) {
    return unit::cm(std::round(2 * unit::cm.of(size)) / 2);
}

} // namespace lajedo::tracer
