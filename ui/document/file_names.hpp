#pragma once

#include <QStringList>
#include <filesystem>

namespace lajedo {

// On Linux a file's name is any bytes, and files from old disks and archives have names in Latin-1. Qt loses such
// bytes, and then cannot find the file. Here each is kept in the path as a private-use character.

/// The program's arguments after its own name, with any such bytes kept. Call it once the application object exists.
QStringList program_arguments(int argc, char** argv);

/// A name that lost its bytes in a dialog or a drop gets them back, if only one file fits it.
QString absolute_path(const QString& path);

/// Whether a path holds such bytes, so that Qt's classes cannot open it.
bool has_raw_bytes(const QString& path);
std::filesystem::path native_path(const QString& path);

/// For the user to read, with such bytes taken as Windows-1252.
QString readable_path(const QString& path);
/// The same, without the folder.
QString readable_name(const QString& path);

bool file_exists(const QString& path);
/// Also through links.
bool same_file(const QString& a, const QString& b);

} // namespace lajedo
