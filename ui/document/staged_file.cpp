#include "ui/document/staged_file.hpp"

#include "core/text/input_error.hpp"
#include "ui/document/file_names.hpp"

#include <QSaveFile>
#include <QUuid>

#ifdef Q_OS_UNIX
#include <unistd.h>
#endif

namespace lajedo {

namespace {

void require_written(bool done, const QString& path, const std::string& reason) {
    if (!done) {
        std::error_code error;
        const Text text = std::filesystem::is_regular_file(native_path(path), error)
                              ? phrase("Cannot write %1: %2. The file is as it was.")
                              : phrase("Cannot write %1: %2.");
        throw InputError(text.with(readable_path(path).toStdString(), reason));
    }
}

class PlainlyNamedFile : public StagedFile {
public:
    PlainlyNamedFile(const QString& path, std::string_view bytes) : file_(path) {
        const bool written = file_.open(QIODevice::WriteOnly) &&
                             file_.write(QByteArray::fromRawData(bytes.data(), bytes.size())) == std::ssize(bytes) &&
                             file_.flush();
        require_written(written, file_.fileName(), file_.errorString().toStdString());
    }

    void commit() override {
        const bool committed = file_.commit();
        require_written(committed, file_.fileName(), file_.errorString().toStdString());
    }

private:
    QSaveFile file_;
};

/// Does what QSaveFile does, for a path that Qt cannot open.
class RawlyNamedFile : public StagedFile {
public:
    explicit RawlyNamedFile(QString path) : path_(std::move(path)) {}
    RawlyNamedFile(const RawlyNamedFile&) = delete;
    RawlyNamedFile(RawlyNamedFile&&) = delete;
    RawlyNamedFile& operator=(const RawlyNamedFile&) = delete;
    RawlyNamedFile& operator=(RawlyNamedFile&&) = delete;
    ~RawlyNamedFile() override {
        std::error_code ignored;
        std::filesystem::remove(beside_, ignored);
    }

    void write(std::string_view bytes) {
        std::error_code error;
        target_ = std::filesystem::weakly_canonical(native_path(path_), error);
        require_written(!error, path_, error.message());
        const std::filesystem::file_status old = std::filesystem::status(target_, error);
        const bool replaces = std::filesystem::exists(old);
        require(!replaces || Handle(std::fopen(target_.string().c_str(), "r+b"), std::fclose) != nullptr);
        beside_ = target_.parent_path() / native_path('.' + QUuid::createUuid().toString(QUuid::Id128));
        const Handle file(std::fopen(beside_.string().c_str(), "wbx"), std::fclose);
        require(file != nullptr);
        if (replaces) {
            std::filesystem::permissions(beside_, old.permissions(), error);
        }
        require(std::fwrite(bytes.data(), 1, bytes.size(), file.get()) == bytes.size() && std::fflush(file.get()) == 0);
#ifdef Q_OS_UNIX
        require(fsync(fileno(file.get())) == 0);
#endif
    }

    void commit() override {
        std::error_code error;
        std::filesystem::rename(beside_, target_, error);
        require_written(!error, path_, error.message());
    }

private:
    using Handle = std::unique_ptr<std::FILE, int (*)(std::FILE*)>;

    /// For calls that leave their reason in errno.
    void require(bool done) const { require_written(done, path_, std::generic_category().message(errno)); }

    QString path_;
    std::filesystem::path target_;
    std::filesystem::path beside_;
};

} // namespace

std::unique_ptr<StagedFile> stage_file(const QString& path, std::string_view bytes) {
    const QString whole = absolute_path(path);
    if (has_raw_bytes(whole)) {
        auto file = std::make_unique<RawlyNamedFile>(whole);
        file->write(bytes);
        return file;
    }
    return std::make_unique<PlainlyNamedFile>(path, bytes);
}

} // namespace lajedo
