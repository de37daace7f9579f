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

Floor load_project(const QString& path);

struct Example {
    QString name; ///< as `--example` takes it
    Text title;

    [[nodiscard]] QString path() const { return ":/examples/" + name + ".lajedo"; }
};

const std::vector<Example>& examples();

} // namespace lajedo
