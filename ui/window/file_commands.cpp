#include "ui/window/file_commands.hpp"

#include "ui/document/files.hpp"
#include "ui/language/words.hpp"
#include "ui/window/actions.hpp"
#include "ui/window/long_task.hpp"

#include <QFileDialog>
#include <QMessageBox>
#include <QSettings>

namespace lajedo {

FileCommands::FileCommands(Document& document, QWidget* window)
    : QObject(window), document_(&document), window_(window) {}

void FileCommands::fill(QMenu* menu) {
    add_command(menu, "new", tr("&New"), QKeySequence::New, this, [this] {
        if (may_discard()) {
            document_->reset({});
        }
    });
    add_command(menu, "open", tr("&Open…"), QKeySequence::Open, this, [this] { choose_and_open(); });
    QMenu* recent = menu->addMenu(tr("Open rece&nt"));
    recent->setObjectName("recent");
    connect(recent, &QMenu::aboutToShow, this, [this, recent] { list_recent(recent); });
    QMenu* samples = menu->addMenu(tr("Open an e&xample"));
    for (const Example& example : examples()) {
        add_command(samples, "open_" + example.name, words(example.title), {}, this,
                    [this, path = example.path()] { open(path); });
    }
    menu->addSeparator();
    add_command(menu, "save", tr("&Save"), QKeySequence::Save, this, [this] { save(); });
    add_command(menu, "save_as", tr("Save &as…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, this, [this] { save_as(); });
}

void FileCommands::list_recent(QMenu* menu) {
    menu->clear();
    for (const QString& path : QSettings().value("recent").toStringList()) {
        connect(menu->addAction(readable_path(path).replace('&', "&&")), &QAction::triggered, this,
                [this, path] { open(path); });
    }
    if (menu->isEmpty()) {
        menu->addAction(tr("None yet"))->setEnabled(false);
    }
}

void FileCommands::remember_file() const {
    constexpr int most = 10;
    QStringList paths = QSettings().value("recent").toStringList();
    paths.removeAll(document_->path());
    paths.prepend(document_->path());
    paths.removeAll(QString());
    QSettings().setValue("recent", paths.mid(0, most));
}

bool FileCommands::open(const QString& path) {
    try {
        Floor floor = load_project(path);
        if (!may_discard()) {
            return false;
        }
        // Saving just now may have changed this very file.
        document_->reset(same_file(document_->path(), path) ? load_project(path) : std::move(floor),
                         path.startsWith(':') ? QString() : absolute_path(path));
        remember_file();
        return true;
    } catch (const InputError& error) {
        show_error(window_, words(error.text()));
        return false;
    }
}

void FileCommands::choose_and_open() {
    const QString path = QFileDialog::getOpenFileName(window_, tr("Open a floor"), QFileInfo(document_->path()).path(),
                                                      tr("Lajedo floors (*.lajedo);;All files (*)"));
    if (!path.isEmpty()) {
        open(path);
    }
}

bool FileCommands::may_discard() {
    finish_typing(window_);
    if (!document_->modified()) {
        return true;
    }
    const auto answer =
        QMessageBox::question(window_, "Lajedo", tr("This floor has changes that are not saved. Save them?"),
                              QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

bool FileCommands::save() {
    return document_->path().isEmpty() ? save_as() : save_to(document_->path());
}

bool FileCommands::save_as() {
    QFileDialog dialog(window_, tr("Save the floor"), readable_path(document_->path()), tr("Lajedo floors (*.lajedo)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix("lajedo");
    return dialog.exec() == QDialog::Accepted && save_to(dialog.selectedFiles().front());
}

bool FileCommands::save_to(const QString& path) {
    finish_typing(window_);
    try {
        document_->save_as(path);
        remember_file();
        return true;
    } catch (const InputError& error) {
        show_error(window_, words(error.text()));
        return false;
    }
}

} // namespace lajedo
