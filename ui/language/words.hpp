#pragma once

#include "core/model/floor.hpp"
#include "core/text/text.hpp"

#include <QString>

namespace lajedo {

/// The language of the window and of the command line.
const Language& ui_language();

/// Changes it. `automatic` follows the system. Widgets that exist keep their texts.
void set_ui_language(LanguageChoice language_choice);
/// Never `automatic`.
LanguageChoice ui_language_choice();
/// Takes a project's unit of force and its way of labelling bars.
void write_as_in(const Project& project);

/// That of a project's sheet and drawings, which may differ from the window's. It is safe on any thread.
Language output_language(const Project& project);

/// Qt takes the system's locale for the C library too, which would put decimal commas into DXF and XLSX files.
/// Call this once the application object exists.
void keep_decimal_points();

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
