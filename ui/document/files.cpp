#include "ui/document/files.hpp"

#include <QDir>
#include <QFileInfo>
#include <QSaveFile>

#include <deque>

namespace lajedo {
namespace {

std::string shown(const QString& path) {
    return QDir::toNativeSeparators(path).toStdString();
}

} // namespace

std::string read_file(const QString& path, std::size_t limit) {
    QFile file(path);
    const auto unreadable = [&] {
        return InputError(phrase("Cannot read %1: %2.").with(shown(path), file.errorString().toStdString()));
    };
    if (!file.open(QIODevice::ReadOnly)) {
        throw unreadable();
    }
    std::string bytes;
    while (static_cast<std::size_t>(file.size()) <= limit && bytes.size() <= limit) {
        const QByteArray block = file.read(1 << 20);
        if (file.error() != QFile::NoError) {
            throw unreadable();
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
    const auto require = [](bool done, const QSaveFile& file) {
        if (!done) {
            const Text text = QFileInfo(file.fileName()).isFile()
                                  ? phrase("Cannot write %1: %2. The file is as it was.")
                                  : phrase("Cannot write %1: %2.");
            throw InputError(text.with(shown(file.fileName()), file.errorString().toStdString()));
        }
    };
    std::deque<QSaveFile> staged;
    for (const auto& [path, bytes] : files) {
        QSaveFile& file = staged.emplace_back(path);
        require(file.open(QIODevice::WriteOnly) &&
                    file.write(QByteArray::fromRawData(bytes.data(), bytes.size())) == std::ssize(bytes) &&
                    file.flush(),
                file);
    }
    for (QSaveFile& file : staged) {
        require(file.commit(), file);
    }
}

QString beside(const QString& path, const QString& name) {
    const QFileInfo file(path);
    return path.isEmpty() ? name : file.dir().filePath(file.completeBaseName() + '-' + name);
}

Floor load_project(const QString& path) {
    const std::string bytes = read_file(path, largest_project_file);
    try {
        return read_project(bytes);
    } catch (const InputError& error) {
        throw InputError(Text("%1: %2").with(shown(path), error.text()));
    }
}

const std::vector<Example>& examples() {
    static const std::vector<Example> all{
        {"flat", phrase("A flat of twelve slabs")},
        {"house", phrase("A house with an L-shaped slab, by plate elements")},
        {"flat-slab", phrase("A flat slab, with studs and a drop panel")},
        {"waffle", phrase("Ribbed and waffle slabs, and welded fabric")},
        {"ist-stair", phrase("IST: a stair with two landings")},
        {"ist-band", phrase("IST: strips and a strong band")},
        {"ufpr-8.4", phrase("UFPR 8.4: three slabs and a cantilever")},
        {"ufpr-8.5", phrase("UFPR 8.5: moments and steel")},
        {"ufpr-8.6", phrase("UFPR 8.6: a free edge, and a beam on beams")},
        {"ufpr-8.7", phrase("UFPR 8.7: two like slabs")},
    };
    return all;
}

} // namespace lajedo
