#pragma once

#include "core/design/design.hpp"

namespace lajedo {

/// The outcomes of a check, from the least grave to the gravest.
enum class Outcome : std::uint8_t { does_not_apply, passed, not_checked, failed };

/// What became of one check on one floor.
struct CheckResult {
    const char* key = ""; ///< stable: scripts may match it
    Text title;
    Outcome outcome = Outcome::not_checked;
    bool advisory = false; ///< failing this check gives a warning, not a failure
    std::vector<ElementIndex> failing{};
    /// What was not checked, and why. It may be set beside a failure elsewhere on the floor.
    std::optional<Text> left_out{};
    std::vector<std::string_view> problem_codes{}; ///< the codes of the problems that fail this check
};

/// One result for each check in the program's list, whatever the method.
using CheckResults = std::vector<CheckResult>;

/// Makes every check that is not part of choosing or laying bars, and adds its problems. A check counts as passed only
/// where its Coverage says that it was made.
CheckResults run_checks(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                        const Steps& steps, Design& design, Problems& problems);

/// Marks as failed each check for which any stage reported one of its `problem_codes`. A lesser problem with such a
/// code turns a check that seemed not to apply into one that was not made.
void settle_outcomes(const Problems& problems, CheckResults& results);

const char* outcome_key(Outcome outcome);
Text outcome_title(const CheckResult& result);

} // namespace lajedo
