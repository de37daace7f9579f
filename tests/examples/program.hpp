#pragma once

#include <QProcess>
#include <QTemporaryDir>

namespace lajedo::test {

struct Finished {
    int status = -1; ///< -1 if it crashed or did not start
    std::string out;
    std::string err;
};

/// Runs a program to its end, without a display and in the C locale, unless `environment` says otherwise.
Finished run_program(const QString& program, const QStringList& arguments, const QStringList& environment = {});

inline Finished run_lajedo(const QStringList& arguments, const QStringList& environment = {}) {
    return run_program(LAJEDO_PROGRAM, arguments, environment);
}

inline QString example_file(const QString& name) {
    return LAJEDO_SOURCE_DIR "/resources/examples/" + name + ".lajedo";
}

} // namespace lajedo::test
