#include "core/io/json.hpp"
#include "core/io/project_file.hpp"
#include "core/io/results_file.hpp"
#include "tests/support/floors.hpp"
#include "tests/support/voided_slab.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

using testing::HasSubstr;
using unit::cm;

/// The file of one bay, whose slab has some more keys.
std::string bay_with(const std::string& keys) {
    Floor floor = grid_floor({4}, {5});
    floor.slabs[0].thickness = cm(20);
    Json file = Json::parse(write_project(floor));
    file["slabs"][0].update(Json::parse('{' + keys + '}'));
    return format_json(file);
}

TEST(NewSlabSystem, IsReadAndSavedOnceItIsInTheList) {
    const std::string bytes = bay_with(R"("voids": {"height_cm": 12})");
    EXPECT_THROW(read_project(bytes), InputError);
    const VoidedSlab system;
    Floor floor = read_project(bytes);
    ASSERT_NE(floor.slabs[0].system_inputs.find<Voids>(), nullptr);
    EXPECT_EQ(floor.slabs[0].system_inputs.find<Voids>()->height, cm(12));
    EXPECT_EQ(write_project(floor), bytes);
    EXPECT_EQ(floor, read_project(bytes));
    floor.slabs[0].system_inputs.set(Voids{cm(10)});
    EXPECT_NE(floor, read_project(bytes));
    EXPECT_THROW(read_project(bay_with(R"("voids": {})")), InputError);
}

TEST(NewSlabSystem, IsValidated) {
    const VoidedSlab system;
    EXPECT_THAT(problem_text(solve(read_project(bay_with(R"("voids": {"height_cm": 120})"))), "out-of-range"),
                HasSubstr("“height_cm” is 120 cm, but must be from 4 cm to 40 cm. Was it typed in millimetres?"));
    const std::string stair = R"("stair": {"rise": 1}, )";
    EXPECT_THAT(problem_text(solve(read_project(bay_with(stair + R"("voids": {"height_cm": 12})"))), "two-systems"),
                HasSubstr("either “voids” or “stair”"));
    EXPECT_THAT(problem_text(solve(read_project(
                                 bay_with(stair + R"("ribs": {"spacing_cm": 60, "width_cm": 10, "topping_cm": 5})"))),
                             "stair-unsuitable"),
                HasSubstr("a stair cannot have ribs"));
}

TEST(NewSlabSystem, ChangesWeightAndStiffnessByTablesAndByPlates) {
    const VoidedSlab system;
    for (const Method method : {Method::tables, Method::plate}) {
        const auto results_with = [&](const std::string& keys) {
            Floor floor = read_project(bay_with(keys));
            floor.settings.method = method;
            floor.settings.beam_supports = BeamSupports::rigid;
            floor.settings.beam_torsion = 0;
            floor.settings.column_supports = ColumnSupports::point;
            floor.settings.mesh_size = unit::m(0.5);
            return Json::parse(write_results(solve(floor), {}));
        };
        const Json solid = results_with("");
        const Json voided = results_with(R"("voids": {"height_cm": 12}, "dead": 2.5)");
        // 20 - 12/2 = 14 cm of concrete weigh 1.5 kN/m2 less than 20, which the finishes make up.
        EXPECT_NEAR(voided["slabs"][0]["dead"].get<double>(), 25 * 0.14 + 2.5, 1e-9);
        EXPECT_NEAR(voided["totals"]["concrete_m3"].get<double>(), 4 * 5 * 0.14, 1e-9);
        // Under the same load, and uncracked, the deflections are in the inverse ratio of the inertias.
        const auto sag = [](const Json& results) {
            return results["slabs"][0]["deflection"]["elastic_cm"].get<double>();
        };
        EXPECT_NEAR(sag(solid) / sag(voided), 1 - 0.6 * 0.6 * 0.6 / 2, 0.002) << choice(method).key;
    }
}

} // namespace

} // namespace lajedo::test
