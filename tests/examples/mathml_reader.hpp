#pragma once

#include <QString>

#include <vector>

namespace lajedo::test {

/// A value in SI units, with its powers of force and of length.
struct Dimensioned {
    double value = 0;
    double force = 0;
    double length = 0;
};

/// One printed step that has a substitution, worked out as a checker would.
struct WorkedStep {
    QString title;
    Dimensioned substitution;
    Dimensioned result;
};

/// Reads the steps of an HTML sheet with an XML parser, and evaluates their MathML. It shares no code with the
/// program, and has its own table of units. Throws if the file is not well formed.
std::vector<WorkedStep> work_through(const std::string& html);

} // namespace lajedo::test
