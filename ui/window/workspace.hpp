#pragma once

#include "ui/document/autosave.hpp"
#include "ui/window/main_window.hpp"

#include <QElapsedTimer>

namespace lajedo {

/// The running program: a document, its autosave and its window. A change of language replaces the window, and keeps
/// the document with its history.
class Workspace : public QObject {
    Q_OBJECT

public:
    Workspace();

    [[nodiscard]] MainWindow& window() { return *window_; }
    /// Opens a file in a window of its own, and returns whether it could.
    using Launcher = std::function<bool(const QString& path)>;
    /// Offers recovery, and opens the file that was named at the start, if any. Where recovered work takes this window,
    /// `launch` gets the file.
    void start(const QString& path, const Launcher& launch);
    /// Offers the autosaves that crashes left, the latest first, until the user takes one. Returns whether one was
    /// taken.
    bool offer_recovery();

private:
    void make_window();
    bool recover(const Orphan& orphan);
    /// Puts the work in safety, and tells the user.
    void survive(const Text& fault);

    Document document_;
    Autosave autosave_{document_};
    std::unique_ptr<MainWindow> window_;
    QString last_fault_;
    QElapsedTimer since_fault_;
};

} // namespace lajedo
