#pragma once

#include "core/model/problem.hpp"

#include <QStringList>

// Each subcommand takes its own name and its arguments, returns the exit status, and throws InputError for status 2.

namespace lajedo {

int run_design(const QStringList& words);
int run_section(const QStringList& words);

/// Prints the refusals on standard error, and returns the exit status.
int report(const Problems& problems);

} // namespace lajedo
