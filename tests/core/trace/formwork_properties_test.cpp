#include "core/io/dxf/reader.hpp"
#include "core/text/input_error.hpp"
#include "core/trace/proposal.hpp"
#include "core/trace/trace.hpp"
#include "tests/support/floors.hpp"
#include "tests/support/formwork_plans.hpp"
#include "tests/support/real_floors.hpp"

#include <gmock/gmock.h>

#include <fstream>
#include <sstream>

namespace lajedo::test {
namespace {

/// As a user does who takes the roles that are proposed, and the scale of the labels.
Floor traced_unaided(const std::string& dxf) {
    Floor floor;
    floor.underlay = read_dxf(dxf).underlay;
    const TraceRequest request{propose_roles(floor)};
    floor.underlay->scale = check_scale(*floor.underlay, request.roles).found.value_or(floor.underlay->scale);
    return trace_plan(floor, request).floor;
}

TEST(FormworkPlans, NinetyFiveUntidyFloorsInAHundredComeBackFromTheirPlansAndCanBeSolved) {
    int failures = 0;
    std::string report;
    for (unsigned seed = 0; seed < 100; ++seed) {
        const BuiltFloor built = random_built_floor(seed);
        std::string wrong;
        try {
            const Floor traced = traced_unaided(formwork_plan(built, random_plan_style(seed)));
            wrong = differences(traced, built.floor) + complaints(solve(traced));
        } catch (const InputError& error) {
            wrong = Language{}(error.text());
        }
        failures += wrong.empty() ? 0 : 1;
        report += wrong.empty() ? "" : "Floor " + std::to_string(seed) + ": " + wrong + '\n';
    }
    EXPECT_LE(failures, 5) << report;
}

TEST(TracedHouse, ItsPlanGivesTheExampleWhichPassesItsChecks) {
    std::ostringstream dxf;
    dxf << std::ifstream(LAJEDO_SOURCE_DIR "/resources/examples/traced-house.dxf").rdbuf();
    const Floor house = example_floor("traced-house");
    const Floor traced = traced_unaided(dxf.str());
    EXPECT_EQ(differences(traced, house), "");
    EXPECT_EQ(traced.walls.size(), house.walls.size());
    EXPECT_EQ(complaints(solve(house), Severity::failure), "");
    EXPECT_EQ(complaints(solve(traced), Severity::failure), "");
}

} // namespace
} // namespace lajedo::test
