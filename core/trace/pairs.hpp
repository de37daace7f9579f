#pragma once

#include "core/trace/curves.hpp"

namespace lajedo::tracer {

struct Pairing {
    std::vector<Member> pieces; ///< wherever both faces are drawn
    Strokes unpaired;
    double share = 0; ///< of the lines' length that is in pairs
};

/// Finds the faces of beams or walls: lines from 8 to 60 cm apart, or as far as a label says. Each stretch of a line
/// serves once, first in a pair that is as wide as a label, and then in the narrowest. The treads of a stair, and
/// the axis between two faces, are not taken for faces.
Pairing pair_faces(Strokes strokes, const std::vector<Label>& labels);

/// The parts of lines that do not run along or within any of the members.
std::vector<Segment> clear_of(const std::vector<Segment>& lines, const std::vector<Member>& members);

} // namespace lajedo::tracer
