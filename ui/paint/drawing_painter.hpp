#pragma once

#include "core/drawing/labels.hpp"
#include "ui/paint/theme.hpp"
#include "ui/paint/viewport.hpp"

class QPainter;

namespace lajedo {

/// Where and how a drawing is painted.
struct Surface {
    Viewport viewport;
    double pixels_per_mm = 4.8; ///< of paper, for text and pens
    Theme theme = Theme::light;
    bool screen = true; ///< a screen keeps lines sharp and leaves out what is too small to see

    /// Plan length over paper length.
    [[nodiscard]] double scale() const { return 1000 * pixels_per_mm / viewport.pixels_per_metre; }
};

void paint_shapes(QPainter& painter, const Drawing& drawing, const Surface& surface);
void paint_labels(QPainter& painter, const std::vector<PlacedLabel>& labels, const Surface& surface);

} // namespace lajedo
