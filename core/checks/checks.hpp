#pragma once

#include "core/design/design.hpp"

namespace lajedo {

/// The gravest comes last.
enum class Outcome : std::uint8_t { does_not_apply, passed, not_checked, failed };

/// What became of one check on one floor.
struct CheckResult {
    const char* key = ""; ///< stable: scripts may match it
    Text title;
    Outcome outcome = Outcome::not_checked;
    bool advisory = false; ///< it fails only a guide, which gives a warning and not a failure
    std::vector<ElementIndex> failing{};
    /// What was not checked, and why. It may be set beside a failure elsewhere on the floor.
    std::optional<Text> left_out{};
    std::vector<std::string_view> problem_codes{}; ///< those that mean that it fails
};

/// One for each check of the program's list, whatever the method.
using CheckResults = std::vector<CheckResult>;

/// Makes every check that is not part of choosing or laying bars, and adds its problems. A check counts as passed only
/// where it says that it was made.
CheckResults run_checks(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                        const Steps& steps, Design& design, Problems& problems);

/// Fails the checks that a problem of any stage is about.
void settle_outcomes(const Problems& problems, CheckResults& results);

const char* outcome_key(Outcome outcome);
Text outcome_title(const CheckResult& result);

} // namespace lajedo
