#pragma once

#include "core/io/project_file.hpp"
#include "ui/document/file_names.hpp"

#include <QString>

namespace lajedo {

/// Throws InputError, naming the file, if it cannot be read or is larger than `limit`.
std::string read_file(const QString& path, std::size_t limit);

/// Replaces a file whole or not at all. Throws InputError with the reason.
void write_file(const QString& path, std::string_view bytes);

/// The same for several: none is replaced unless all could be written beside them.
void write_files(const std::vector<std::pair<QString, std::string_view>>& files);

/// "folder/floor-name" for a file "folder/floor.lajedo", and just the name for no file.
QString beside(const QString& path, const QString& name);

/// Tells a file's content from any other, whatever its date and size. Empty for no file.
using Fingerprint = QByteArray;

Fingerprint fingerprint_of(std::string_view bytes);
/// Of what a file holds now. All files that cannot be read have the same one.
Fingerprint fingerprint_on_disk(const QString& path);

/// As write_file(), unless the file now holds something else than `expected`, which would be lost. It is then left as
/// it is, and the result is false.
[[nodiscard]] bool write_unless_changed(const QString& path, std::string_view bytes, const Fingerprint& expected);

/// "folder/floor-2.lajedo", or the first such name that is free.
QString free_name_beside(const QString& path);

struct LoadedProject {
    Floor floor;
    Fingerprint fingerprint; ///< of the very bytes that were read
};

LoadedProject load_to_edit(const QString& path);
Floor load_project(const QString& path);

struct Example {
    QString name; ///< as `--example` takes it
    Text title;

    [[nodiscard]] QString path() const { return ":/examples/" + name + ".lajedo"; }
};

const std::vector<Example>& examples();

} // namespace lajedo
