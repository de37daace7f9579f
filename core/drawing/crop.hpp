#pragma once

#include "core/drawing/drawing.hpp"

namespace lajedo {

/// The part of a drawing inside a box. A text is kept only whole. `scale` is plan length over paper length.
Drawing cropped(const Drawing& drawing, const Box& box, double scale, const TextWidth& width_of);

} // namespace lajedo
