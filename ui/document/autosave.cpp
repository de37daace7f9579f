#include "ui/document/autosave.hpp"

#include "ui/document/files.hpp"
#include "ui/language/words.hpp"

#include <QDir>
#include <QStandardPaths>
#include <QUuid>

namespace lajedo {
namespace {

constexpr int delay_ms = 500;

QDir recovery_folder() {
    const QString path = QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery";
    QDir().mkpath(path);
    return {path};
}

void remove_copy(const QString& copy) {
    QFile::remove(copy);
    QFile::remove(copy + ".origin");
    QFile::remove(copy + ".fingerprint");
}

/// Empty if the file is missing.
QByteArray note_in(const QString& path) {
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

} // namespace

void Orphan::discard() const {
    remove_copy(copy);
}

Autosave::Autosave(const Document& document)
    : document_(&document), copy_(recovery_folder().filePath(QUuid::createUuid().toString(QUuid::Id128) + ".lajedo")),
      lock_(copy_ + ".lock") {
    lock_.tryLock();
    delay_.setSingleShot(true);
    delay_.setInterval(delay_ms);
    connect(&delay_, &QTimer::timeout, this, &Autosave::write);
    // A timer that is running is left to run, so that a stream of edits cannot put the copy off.
    const auto schedule = [this] {
        if (!delay_.isActive()) {
            delay_.start();
        }
    };
    connect(&document, &Document::floor_changed, this, schedule);
    connect(&document, &Document::state_changed, this, schedule);
}

Autosave::~Autosave() {
    flush();
}

bool Autosave::flush() {
    write();
    worker_.wait();
    return written_;
}

void Autosave::write() {
    worker_.clear();
    if (abandoned_ || !document_->modified()) {
        worker_.start([this] { remove_copy(copy_); });
        return;
    }
    worker_.start([this, floor = document_->floor(), original = document_->path().toStdString(),
                   fingerprint = document_->fingerprint().toStdString()] {
        written_ = false;
        try {
            write_files(
                {{copy_ + ".origin", original}, {copy_, write_project(floor)}, {copy_ + ".fingerprint", fingerprint}});
            written_ = true;
        } catch (const InputError& error) {
            worker_.reply([this, error] { Q_EMIT failed(tr("Autosave failed. %1").arg(words(error.text()))); });
        }
    });
}

std::vector<Orphan> Autosave::orphans() {
    std::vector<Orphan> found;
    for (const QFileInfo& copy : recovery_folder().entryInfoList({"*.lajedo"}, QDir::Files, QDir::Time)) {
        auto lock = std::make_shared<QLockFile>(copy.filePath() + ".lock");
        lock->setStaleLockTime(0); // stale only if its process has gone, however old
        if (lock->tryLock()) {
            found.push_back({copy.filePath(), QString::fromUtf8(note_in(copy.filePath() + ".origin")),
                             note_in(copy.filePath() + ".fingerprint"), copy.lastModified(), std::move(lock)});
        }
    }
    return found;
}

} // namespace lajedo
