#pragma once

#include "core/backwards/collapse.hpp"
#include "core/drawing/drawing.hpp"

namespace lajedo {

// Panels without their beams, in plan units. `scale` sizes the symbols for paper at 1:scale.

/// A line for a side that lies as `place` does: heavy on a beam, dashed if free, and hatched outside if fixed.
void draw_held_side(Drawing& drawing, const Side& place, Support support, double scale);

/// Every panel, with gaps between them, each with its case. One is tinted.
Drawing draw_panels_apart(const Solution& solution, int tinted, const Language& language, double scale);

/// One panel with its spans and its isolated moments.
Drawing draw_isolated_moments(const Solution& solution, int index, const Language& language, double scale);

/// The area that loads each side, with arrows towards it.
Drawing draw_reaction_flow(const Solution& solution, int index, const Language& language, double scale);

/// A panel's yield lines: solid where it sags, and dashed where it hogs.
Drawing draw_mechanism(const Solution& solution, const Collapse& collapse, const Language& language, double scale);

} // namespace lajedo
