#pragma once

#include "core/solve/solution.hpp"

namespace lajedo {

struct Comparison;

/// What may be said of a floor as a whole. The window, the command line and every paper take their words from here.
struct Verdict {
    /// From the best to the worst.
    enum class Standing : std::uint8_t {
        no_slabs,
        passes,
        warned,
        beyond_guide,
        slightly_short,
        disputed,
        fails,
        refused
    };

    Standing standing = Standing::no_slabs;
    Text outcome{};     ///< of the checks that were made, with the guide values that are exceeded
    Text not_checked{}; ///< a sentence that names the checks that were not made; empty if there is none
    Text brief{};       ///< both in a few words, for the status line

    /// The whole verdict.
    [[nodiscard]] Text line() const;
    /// Whether the floor must not be built as it is.
    [[nodiscard]] bool bad() const { return standing >= Standing::disputed; }
};

/// Pass the comparison of methods wherever the reader is shown one, so that the verdict does not contradict it.
Verdict verdict_on(const Solution& solution, const Comparison* comparison = nullptr);

/// What a comparison finds, in short. A finding against the method that designed the floor is a warning, and one
/// against another method is a note.
Problems findings_of(const Comparison& comparison, Method own);

/// Whether a check that is only a guide is not met by this element.
bool beyond_a_guide(const Solution& solution, ElementIndex element);

/// The elements that fail a check, and what the check left out.
Text details_of(const CheckResult& check, const Floor& floor);

} // namespace lajedo
