#pragma once

#include "ui/canvas/canvas.hpp"

namespace lajedo {

/// Opens a text field over a place on the plan, `letters` characters wide. Enter hands the text to `take`, and closes
/// the field if `take` returns true. Escape, or a click elsewhere, closes it and drops the text.
void edit_in_place(Canvas& canvas, Point place, const QString& text, int letters,
                   std::function<bool(const QString&)> take);

} // namespace lajedo
