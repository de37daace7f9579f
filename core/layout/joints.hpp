#pragma once

#include "core/layout/framing.hpp"

namespace lajedo {

// Where the lines of a framing pass moments to one another, and where they do not.

/// Marks the lines that are curved or turn a corner in the air, and makes their junctions rigid.
void find_twisting_lines(Framing& framing);

/// Makes each span a simple beam, wherever the beams can stand so.
void hinge_over_supports(Framing& framing);

/// A wall cannot hold a beam down. So a beam is hinged where it leaves one, unless it needs that moment to stand.
void hinge_at_wall_ends(const Settings& settings, Framing& framing);

} // namespace lajedo
