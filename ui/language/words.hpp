#pragma once

#include "core/text/text.hpp"

#include <QString>

namespace lajedo {

/// The language of the window and of the command line.
const Language& ui_language();

inline QString qstring(const std::string& text) {
    return QString::fromStdString(text);
}

/// A text, a measure or a unit in the window's language.
template <class T>
QString words(const T& text) {
    return qstring(ui_language()(text));
}

/// For a tooltip or another place that would take a user's `<b>` for markup.
QString plain_tooltip(const QString& text);

} // namespace lajedo
