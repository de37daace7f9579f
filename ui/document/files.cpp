#include "ui/document/files.hpp"

#include "ui/document/staged_file.hpp"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>

namespace lajedo {
namespace {

std::string shown(const QString& path) {
    return readable_path(path).toStdString();
}

/// Returns the reason if it cannot.
std::optional<std::string> open_to_read(QFile& file, const QString& path) {
    const QString whole = absolute_path(path);
    if (!has_raw_bytes(whole)) {
        file.setFileName(path);
        file.open(QIODevice::ReadOnly);
    } else if (std::FILE* handle = std::fopen(native_path(whole).string().c_str(), "rb")) {
        file.open(handle, QIODevice::ReadOnly, QFile::AutoCloseHandle);
    } else {
        return std::generic_category().message(errno);
    }
    return file.isOpen() ? std::nullopt : std::optional(file.errorString().toStdString());
}

Floor project_in(const std::string& bytes, const QString& path) {
    try {
        return read_project(bytes);
    } catch (const InputError& error) {
        throw InputError(Text("%1: %2").with(shown(path), error.text()));
    }
}

} // namespace

std::string read_file(const QString& path, std::size_t limit) {
    QFile file;
    const auto unreadable = [&](const std::string& reason) {
        return InputError(phrase("Cannot read %1: %2.").with(shown(path), reason));
    };
    if (const std::optional<std::string> reason = open_to_read(file, path)) {
        throw unreadable(*reason);
    }
    std::string bytes;
    while (static_cast<std::size_t>(file.size()) <= limit && bytes.size() <= limit) {
        const QByteArray block = file.read(1 << 20);
        if (file.error() != QFile::NoError) {
            throw unreadable(file.errorString().toStdString());
        }
        if (block.isEmpty()) {
            return bytes;
        }
        bytes.append(block.constData(), block.size());
    }
    throw InputError(
        phrase("%1 is larger than %2 MB, which is the limit.").with(shown(path), static_cast<int>(limit >> 20)));
}

void write_file(const QString& path, std::string_view bytes) {
    write_files({{path, bytes}});
}

void write_files(const std::vector<std::pair<QString, std::string_view>>& files) {
    std::vector<std::unique_ptr<StagedFile>> staged;
    staged.reserve(files.size());
    for (const auto& [path, bytes] : files) {
        staged.push_back(stage_file(path, bytes));
    }
    std::ranges::for_each(staged, &StagedFile::commit);
}

QString beside(const QString& path, const QString& name) {
    const QFileInfo file(path);
    return path.isEmpty() ? name : file.dir().filePath(readable_path(file.completeBaseName()) + '-' + name);
}

Fingerprint fingerprint_of(std::string_view bytes) {
    return QCryptographicHash::hash(QByteArrayView(bytes), QCryptographicHash::Sha256).toHex();
}

Fingerprint fingerprint_on_disk(const QString& path) {
    // Reading a pipe or a terminal would wait for ever, and they hold nothing to lose.
    if (std::error_code error; !std::filesystem::is_regular_file(native_path(absolute_path(path)), error)) {
        return {};
    }
    try {
        return fingerprint_of(read_file(path, largest_project_file));
    } catch (const InputError&) {
        return "unreadable";
    }
}

bool write_unless_changed(const QString& path, std::string_view bytes, const Fingerprint& expected) {
    // The slow part comes first, so that another writer has the least time to slip in after the comparison.
    const std::unique_ptr<StagedFile> staged = stage_file(path, bytes);
    const Fingerprint now = fingerprint_on_disk(path);
    if (!now.isEmpty() && now != expected && now != fingerprint_of(bytes)) {
        return false;
    }
    staged->commit();
    return true;
}

QString free_name_beside(const QString& path) {
    const QFileInfo file(path);
    for (int number = 2;; ++number) {
        QString name = file.dir().filePath(file.completeBaseName() + QString("-%1.lajedo").arg(number));
        if (!file_exists(name)) {
            return name;
        }
    }
}

LoadedProject load_to_edit(const QString& path) {
    const std::string bytes = read_file(path, largest_project_file);
    return {project_in(bytes, path), fingerprint_of(bytes)};
}

Floor load_project(const QString& path) {
    return project_in(read_file(path, largest_project_file), path);
}

const std::vector<Example>& examples() {
    static const std::vector<Example> all{
        {"flat", phrase("A flat of twelve slabs")},
        {"house", phrase("A house with an L-shaped slab, by plate elements")},
        {"flat-slab", phrase("A flat slab, with studs and a drop panel")},
        {"waffle", phrase("Ribbed and waffle slabs, and welded fabric")},
        {"stairs", phrase("Stairs in L and in U")},
        {"ist-stair", phrase("IST: a stair with two landings")},
        {"ist-band", phrase("IST: strips and a strong band")},
        {"ufpr-8.4", phrase("UFPR 8.4: three slabs and a cantilever")},
        {"ufpr-8.5", phrase("UFPR 8.5: moments and steel")},
        {"ufpr-8.6", phrase("UFPR 8.6: a free edge, and a beam on beams")},
        {"ufpr-8.7", phrase("UFPR 8.7: two like slabs")},
        {"traced-house", phrase("A house as it is built, traced from its formwork plan")},
    };
    return all;
}

} // namespace lajedo
