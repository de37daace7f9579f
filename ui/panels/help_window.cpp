#include "ui/panels/help_window.hpp"

#include "core/model/choices.hpp"
#include "ui/language/words.hpp"

#include <QScreen>
#include <QTextBrowser>
#include <QVBoxLayout>

namespace lajedo {

HelpWindow::HelpWindow(const QString& page, QWidget* parent) : QDialog(parent) {
    setObjectName("help_window");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("A first floor in five minutes"));
    auto* browser = new QTextBrowser;
    browser->setFrameShape(QFrame::NoFrame);
    browser->document()->setDocumentMargin(14);
    browser->setSource(QUrl("qrc" + page), QTextDocument::MarkdownResource);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(browser);
    resize(QSize(740, 680).boundedTo(screen()->availableSize()));
}

QString tutorial_page() {
    const QString ending =
        ui_language_choice() == LanguageChoice::en ? "" : QString(".") + choice(ui_language_choice()).key;
    return ":/docs/first-floor" + ending + ".md";
}

} // namespace lajedo
