#pragma once

#include "ui/canvas/canvas.hpp"

namespace lajedo {

/// Opens a field over a place on the plan, wide enough for some letters. Enter hands its text to `take`, and closes
/// it if that returns true. Escape, or a click elsewhere, closes it without.
void edit_in_place(Canvas& canvas, Point place, const QString& text, int letters,
                   std::function<bool(const QString&)> take);

} // namespace lajedo
