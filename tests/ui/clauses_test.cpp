#include "core/io/project_file.hpp"
#include "tests/ui/window_fixture.hpp"

namespace lajedo::test {

namespace {

TEST_F(Window, CamberPartitionsAndCeilingAreTypedSavedAndUndone) {
    load(grid_floor({4}, {5}));
    click(2, 2);
    enter("camber_cm", "2");
    enter("partitions", "1");
    enter("concentrated_live", "5");
    pick("ceiling", "Bonded to the slab");
    EXPECT_NE(find_problem(solution(), "camber"), nullptr); // past 400 / 350
    const Slab saved = read_project(write_project(floor())).slabs[0];
    EXPECT_EQ(saved.camber, unit::cm(2));
    EXPECT_EQ(saved.partitions, unit::kN_m(1));
    EXPECT_EQ(saved.concentrated_live, unit::kN(5));
    EXPECT_EQ(saved.ceiling, Ceiling::bonded);
    click(2, 2);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(floor().slabs[0].ceiling, Ceiling::none);
}

TEST_F(Window, AFireRatingIsTypedInTheSettings) {
    load(grid_floor({4}, {5}));
    enter("fire_minutes", "180"); // which needs 15 cm
    EXPECT_NE(find_problem(solution(), "fire"), nullptr);
    EXPECT_EQ(read_project(write_project(floor())).settings.fire_minutes, 180);
    enter("fire_screed_cm", "3");
    enter("cover_cm", "3");
    EXPECT_EQ(find_problem(solution(), "fire"), nullptr);
}

} // namespace

} // namespace lajedo::test
