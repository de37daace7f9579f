#include "tests/ui/window_fixture.hpp"

namespace lajedo::test {

namespace {

TEST_F(Window, AnElementKeepsItsIdThroughUndoAndANewOneNeverTakesIt) {
    load(grid_floor({4}, {5}));
    click(4, 5);
    key(Qt::Key_Delete);
    ASSERT_EQ(floor().columns.size(), 3U);
    key(Qt::Key_P);
    click(4, 5);
    EXPECT_EQ(floor().columns.at(3).id, Id<Column>{5});
    key(Qt::Key_Z, Qt::ControlModifier);
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(floor().columns.at(3).id, Id<Column>{4});
}

} // namespace

} // namespace lajedo::test
