#pragma once

#include "ui/paint/drawing_painter.hpp"

namespace lajedo {

/// Lines every `step`, thinned out to stay some pixels apart, with the origin marked.
void paint_grid(QPainter& painter, const Surface& surface, Length step);

} // namespace lajedo
