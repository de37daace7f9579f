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
    bool screen = true;       ///< a screen keeps lines sharp and leaves out what is too small to see
    bool see_through = false; ///< slabs let an underlay show

    /// Plan length over paper length.
    [[nodiscard]] double scale() const { return 1000 * pixels_per_mm / viewport.pixels_per_metre; }
};

/// Paints a drawing's shapes and texts, but not its labels.
void paint(QPainter& painter, const Drawing& drawing, const Surface& surface);
/// As paint(), and also paints the labels that fit at this zoom. Returns those labels.
std::vector<PlacedLabel> paint_with_labels(QPainter& painter, const Drawing& drawing, const Surface& surface);

} // namespace lajedo
