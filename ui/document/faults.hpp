#pragma once

#include "core/text/text.hpp"

namespace lajedo {

// A fault is an exception that nothing expected. It ends the command or the job that met it, and never the program.

/// Reports the exception that is being handled as a fault, on any thread. Returns what the user is told of it.
Text report_fault();

/// For a background job that shows its own failures: the words for the exception that is being handled. It reports
/// anything but an InputError as a fault, and lets Cancelled through.
Text explain_failure();

/// Calls `work`, and reports whatever it throws as a fault.
template <class Work>
void guarded(Work&& work) {
    try {
        std::forward<Work>(work)();
    } catch (...) {
        report_fault();
    }
}

} // namespace lajedo
