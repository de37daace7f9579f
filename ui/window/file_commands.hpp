#pragma once

#include "ui/document/document.hpp"

#include <QWidget>

class QMenu;

namespace lajedo {

/// New, open and save, with the questions and the messages that they need.
class FileCommands : public QObject {
    Q_OBJECT

public:
    FileCommands(Document& document, QWidget* window);

    void fill(QMenu* menu);
    /// Asks about unsaved changes first. An example opens without a file, so that saving asks for one.
    bool open(const QString& path);
    /// True once there are no unsaved changes that the user wants.
    bool may_discard();

private:
    void list_recent(QMenu* menu);
    void remember_file() const;
    void choose_and_open();
    bool save();
    bool save_as();
    /// `expected` is the fingerprint of what the user knows to be there.
    bool save_to(QString path, QByteArray expected);
    enum class Clash : std::uint8_t { keep_both, replace, cancel };
    [[nodiscard]] Clash ask_about_clash(const QString& path, const QString& other_name) const;

    Document* document_;
    QWidget* window_;
};

} // namespace lajedo
