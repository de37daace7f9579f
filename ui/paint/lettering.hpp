#pragma once

#include "core/drawing/labels.hpp"

#include <QFont>

namespace lajedo {

/// The font of drawings and sheets, at a size in device units. It is not hinted, so its
/// widths are in proportion at every size and on every device.
QFont lettering_font(double pixel_size, bool bold = false, bool italic = false);

/// Safe to call from any thread.
double text_width(const std::string& text, bool bold);

} // namespace lajedo
