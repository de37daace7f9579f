#include "ui/language/words.hpp"

#include <QCoreApplication>

namespace lajedo {

const Language& ui_language() {
    static const Language language{
        [](const char* source) { return QCoreApplication::translate(phrase_context, source).toStdString(); }};
    return language;
}

QString plain_tooltip(const QString& text) {
    return text.isEmpty() ? text : "<p>" + text.toHtmlEscaped().replace('\n', "<br>") + "</p>";
}

} // namespace lajedo
