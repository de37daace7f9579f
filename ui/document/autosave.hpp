#pragma once

#include "ui/document/document.hpp"
#include "ui/document/worker.hpp"

#include <QDateTime>
#include <QLockFile>
#include <QTimer>

namespace lajedo {

/// Unsaved work that a run of the program left behind. Its lock is held while this lives.
struct Orphan {
    QString copy;
    QString original;       ///< the project's own file; empty if it was untitled
    QByteArray fingerprint; ///< of that file, as the work started from it
    QDateTime when;
    std::shared_ptr<QLockFile> lock;

    void discard() const;
};

/// Keeps a copy of unsaved changes, in the user's data folder, a moment after each one. The copy goes when the floor
/// is saved or closed, so any that is found without a live lock was left by a crash.
class Autosave : public QObject {
    Q_OBJECT

public:
    explicit Autosave(const Document& document);
    Autosave(const Autosave&) = delete;
    Autosave(Autosave&&) = delete;
    Autosave& operator=(const Autosave&) = delete;
    Autosave& operator=(Autosave&&) = delete;
    ~Autosave() override;

    /// The latest first.
    static std::vector<Orphan> orphans();
    /// Writes at once, and waits. Returns whether the copy is up to date.
    bool flush();
    /// The user chose to drop the changes. Without this, a copy of unsaved work outlives the program.
    void abandon() { abandoned_ = true; }

Q_SIGNALS:
    void failed(const QString& reason);

private:
    void write();

    const Document* document_;
    QString copy_;
    QLockFile lock_;
    QTimer delay_;
    bool abandoned_ = false;
    std::atomic<bool> written_ = false;
    Worker worker_;
};

} // namespace lajedo
