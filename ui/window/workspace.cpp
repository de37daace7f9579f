#include "ui/window/workspace.hpp"

#include "core/model/choices.hpp"
#include "ui/document/files.hpp"
#include "ui/language/words.hpp"
#include "ui/window/long_task.hpp"

#include <QFileInfo>
#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace lajedo {

Workspace::Workspace() {
    make_window();
}

void Workspace::make_window() {
    const LanguageChoice chosen = choice_named<LanguageChoice>(QSettings().value("language").toString().toStdString())
                                      .value_or(LanguageChoice::automatic);
    if (window_) {
        window_->remember_layout();
    }
    set_ui_language(chosen);
    auto fresh = std::make_unique<MainWindow>(document_, chosen);
    fresh->show();
    window_ = std::move(fresh);
    connect(&autosave_, &Autosave::failed, &window_->bench(), &Workbench::message);
    connect(window_.get(), &MainWindow::closed, &autosave_, &Autosave::abandon);
    connect(window_.get(), &MainWindow::language_chosen, this, [this](LanguageChoice language_choice) {
        QSettings().setValue("language", choice(language_choice).key);
        QTimer::singleShot(0, this, &Workspace::make_window);
    });
}

bool Workspace::offer_recovery() {
    for (const Orphan& orphan : Autosave::orphans()) {
        const QString name =
            orphan.original.isEmpty() ? tr("an untitled floor") : QFileInfo(orphan.original).fileName();
        QMessageBox box(QMessageBox::Question, "Lajedo",
                        tr("Lajedo did not close properly. It kept your unsaved work on %1, from %2.")
                            .arg(name, orphan.when.toString("yyyy-MM-dd HH:mm")),
                        {}, window_.get());
        box.setTextFormat(Qt::PlainText);
        QPushButton* take = box.addButton(tr("Recover"), QMessageBox::AcceptRole);
        const QPushButton* drop = box.addButton(tr("Discard"), QMessageBox::DestructiveRole);
        box.addButton(tr("Ask next time"), QMessageBox::RejectRole);
        box.setDefaultButton(take);
        box.exec();
        if (box.clickedButton() == take && recover(orphan)) {
            return true;
        }
        if (box.clickedButton() == drop) {
            orphan.discard();
        }
    }
    return false;
}

bool Workspace::recover(const Orphan& orphan) {
    try {
        document_.reset(load_project(orphan.copy), orphan.original);
    } catch (const InputError& error) {
        show_error(window_.get(), words(error.text()));
        return false;
    }
    document_.history().resetClean();
    // The old copy goes only once this run has its own.
    if (autosave_.flush()) {
        orphan.discard();
    }
    return true;
}

} // namespace lajedo
