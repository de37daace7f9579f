#include "ui/document/file_names.hpp"

#include "core/io/encoding.hpp"

#include <QCoreApplication>
#include <QDir>
#include <span>

namespace lajedo {

namespace {

/// A byte is kept as the character with this code plus its own.
constexpr char16_t raw_byte_base = 0xEF00;

bool is_raw_byte(QChar letter) {
    return letter.unicode() >= raw_byte_base + 0x80 && letter.unicode() <= raw_byte_base + 0xFF;
}

char raw_byte_of(QChar letter) {
    return static_cast<char>(letter.unicode() - raw_byte_base);
}

QString path_from_bytes(const QByteArray& bytes) {
    QStringList names;
    for (const QByteArray& name : bytes.split('/')) {
        const bool sound = is_utf8(name.toStdString());
        QString& kept = names.emplace_back(sound ? QString::fromUtf8(name) : QString::fromLatin1(name));
        for (QChar& letter : kept) {
            letter = !sound && letter.unicode() >= 0x80 ? QChar(raw_byte_base + letter.unicode()) : letter;
        }
    }
    return names.join('/');
}

QString path_from_native(const std::filesystem::path& path) {
    const std::u8string bytes = path.generic_u8string();
    return path_from_bytes(QByteArray::fromStdString({bytes.begin(), bytes.end()}));
}

/// The one entry of a folder that Qt would call `name`, or else `name` itself.
QString true_name(const QString& folder, const QString& name) {
    QStringList fitting;
    std::error_code error;
    for (std::filesystem::directory_iterator entry(native_path(folder), error), end; !error && entry != end;
         entry.increment(error)) {
        const QString own = path_from_native(entry->path().filename());
        QString lossy = own;
        std::ranges::replace_if(lossy, is_raw_byte, QChar(QChar::ReplacementCharacter));
        if (lossy == name) {
            fitting << own;
        }
    }
    return fitting.size() == 1 ? fitting.front() : name;
}

} // namespace

QStringList program_arguments(int argc, char** argv) {
    QStringList words = QCoreApplication::arguments();
    const std::span given(argv, argc);
    for (int index = 0; index < argc && index < words.size(); ++index) {
        if (words[index].contains(QChar::ReplacementCharacter)) {
            words[index] = path_from_bytes(given[index]);
        }
    }
    return words.mid(1);
}

QString absolute_path(const QString& path) {
    std::error_code error;
    const QString whole = QDir::isRelativePath(path) && !path.isEmpty()
                              ? path_from_native(std::filesystem::absolute(native_path(path), error))
                              : path;
    QStringList names = (error ? path : whole).split('/');
    names.removeAll(".");
    for (int index = 1; index < names.size(); ++index) {
        if (names[index].contains(QChar::ReplacementCharacter)) {
            names[index] = true_name(names.mid(0, index).join('/') + '/', names[index]);
        }
    }
    return names.join('/');
}

bool has_raw_bytes(const QString& path) {
    return std::ranges::any_of(path, is_raw_byte);
}

std::filesystem::path native_path(const QString& path) {
    QByteArray bytes;
    QString plain;
    for (const QChar letter : path) {
        if (is_raw_byte(letter)) {
            bytes += std::exchange(plain, {}).toUtf8() + raw_byte_of(letter);
        } else {
            plain += letter;
        }
    }
    bytes += plain.toUtf8();
    return std::u8string(bytes.begin(), bytes.end());
}

QString readable_path(const QString& path) {
    QString text;
    for (const QChar letter : QDir::toNativeSeparators(path)) {
        text += is_raw_byte(letter) ? QString::fromStdString(from_windows_1252(std::string(1, raw_byte_of(letter))))
                                    : QString(letter);
    }
    return text;
}

QString readable_name(const QString& path) {
    return readable_path(QFileInfo(path).fileName());
}

bool file_exists(const QString& path) {
    std::error_code error;
    return std::filesystem::exists(native_path(absolute_path(path)), error);
}

bool same_file(const QString& a, const QString& b) {
    std::error_code error;
    return !a.isEmpty() &&
           (absolute_path(a) == absolute_path(b) ||
            std::filesystem::equivalent(native_path(absolute_path(a)), native_path(absolute_path(b)), error));
}

} // namespace lajedo
