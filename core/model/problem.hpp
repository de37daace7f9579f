#pragma once

#include "core/model/elements.hpp"
#include "core/text/text.hpp"

#include <functional>

namespace lajedo {

enum class Severity : std::uint8_t {
    note,
    warning,
    failure, ///< designed, but a check fails
    refusal, ///< cannot be analysed
};

/// A change to the floor that mends a problem. It holds only for the floor that the problem was found in.
struct Remedy {
    const char* key; ///< stable: scripts may match it
    Text title;
    std::function<void(Floor&)> apply;
};

struct Problem {
    Severity severity = Severity::note;
    const char* code = ""; ///< stable: scripts may match it
    std::vector<ElementIndex> elements;
    Box place; ///< empty when it concerns the whole project
    Text text; ///< the cause, and what to do
    std::vector<Remedy> remedies{};
    /// Set where only the hand methods have this problem, so that the floor can go to plate elements. It says why.
    std::optional<Text> beyond_hand_methods{};
};

using Problems = std::vector<Problem>;

inline bool any_at_least(const Problems& problems, Severity severity) {
    return std::ranges::any_of(problems, [&](const Problem& problem) { return problem.severity >= severity; });
}

/// One problem about many elements. Their names fill the text's %1.
Problem problem_about(const Floor& floor, std::vector<ElementIndex> elements, Severity severity, const char* code,
                      const Text& text);

} // namespace lajedo
