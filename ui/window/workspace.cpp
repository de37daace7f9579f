#include "ui/window/workspace.hpp"

#include "core/model/choices.hpp"
#include "ui/document/application.hpp"
#include "ui/document/files.hpp"
#include "ui/language/words.hpp"
#include "ui/window/long_task.hpp"

#include <QMessageBox>
#include <QPushButton>
#include <QSettings>

namespace lajedo {

Workspace::Workspace() {
    make_window();
    if (const auto* application = qobject_cast<Application*>(QCoreApplication::instance())) {
        connect(application, &Application::fault_caught, this, &Workspace::survive);
    }
}

void Workspace::survive(const Text& fault) {
    // A fault in painting comes again at once, and the user must be able to close the message and save.
    constexpr int quiet_ms = 5000;
    const bool repeated =
        std::exchange(last_fault_, words(fault)) == words(fault) && !since_fault_.hasExpired(quiet_ms);
    since_fault_.start();
    if (repeated || window_->findChild<QMessageBox*>("fault") != nullptr) {
        return;
    }
    const bool copied = document_.modified() && autosave_.flush();
    QString text = tr("Lajedo could not finish the last action. The floor and its undo history are kept, but the "
                      "results on the screen may be out of date. Save the floor, and open it again.");
    text += copied ? ' ' + tr("A recovery copy of the unsaved changes has been written.") : QString();
    QWidget* modal = QApplication::activeModalWidget();
    auto* box = new QMessageBox(QMessageBox::Warning, "Lajedo", text + "\n\n" + last_fault_, QMessageBox::Ok,
                                modal != nullptr && !modal->inherits("QProgressDialog") ? modal : window_.get());
    box->setObjectName("fault");
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
    // A drag that was under way ends here, since the box takes the release of the button.
    Q_EMIT window_->bench().finished();
    document_.end_preview();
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

void Workspace::start(const QString& path, const Launcher& launch) {
    const bool recovered = offer_recovery();
    if (path.isEmpty()) {
        return;
    }
    if (!recovered) {
        window_->open(path);
        return;
    }
    const bool superseded = same_file(path, document_.path()) && fingerprint_on_disk(path) == document_.fingerprint();
    if (!superseded && !launch(absolute_path(path))) {
        show_error(window_.get(), tr("A second window could not be started for %1.").arg(readable_path(path)));
    }
}

bool Workspace::offer_recovery() {
    for (const Orphan& orphan : Autosave::orphans()) {
        const QString name = orphan.original.isEmpty() ? tr("an untitled floor") : readable_name(orphan.original);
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
        document_.reset(load_project(orphan.copy), orphan.original, orphan.fingerprint);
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
