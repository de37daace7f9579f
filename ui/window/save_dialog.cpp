#include "ui/window/save_dialog.hpp"

#include "ui/document/file_names.hpp"
#include "ui/language/words.hpp"

#include <QMessageBox>

namespace lajedo {

// A desktop's own dialog asks about the name as typed, before Qt adds the ending, and so can miss the file.
QString ask_where_to_save(QFileDialog& dialog) {
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setOption(QFileDialog::DontConfirmOverwrite);
    while (dialog.exec() == QDialog::Accepted) {
        if (QString path = absolute_path(dialog.selectedFiles().front()); may_replace(path, dialog.parentWidget())) {
            return path;
        }
    }
    return {};
}

bool may_replace(const QString& path, QWidget* parent) {
    if (!file_exists(path)) {
        return true;
    }
    QMessageBox question(QMessageBox::Question, "Lajedo",
                         words(phrase("%1 is already there. Replace it?").with(readable_path(path).toStdString())),
                         QMessageBox::Yes | QMessageBox::No, parent);
    question.setTextFormat(Qt::PlainText);
    question.setDefaultButton(QMessageBox::No);
    return question.exec() == QMessageBox::Yes;
}

} // namespace lajedo
