#pragma once

#include <QIcon>

namespace lajedo {

/// One of resources/icons, in the colours of the palette at the time that it is painted. Null if there
/// is none by that name.
QIcon themed_icon(const QString& name);

} // namespace lajedo
