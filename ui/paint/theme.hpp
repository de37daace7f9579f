#pragma once

#include "core/drawing/drawing.hpp"

#include <QColor>
#include <QPalette>

namespace lajedo {

/// The colours of a drawing on one kind of background.
enum class Theme : std::uint8_t { light, dark, print };

Theme theme_for(const QPalette& palette);
QColor colour(Ink ink, Theme theme);
/// For the selection, snap markers and previews.
QColor accent(Theme theme);

} // namespace lajedo
