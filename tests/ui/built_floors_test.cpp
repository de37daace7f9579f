#include "core/model/column_shapes.hpp"
#include "tests/support/built_floors.hpp"
#include "tests/ui/window_fixture.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

class AsBuilt : public Window {
protected:
    std::string shown() { return plan_texts().join('|').toStdString(); }
};

TEST_F(AsBuilt, ARoomIsDrawnOnBearingWallsAndTheirLoadsAreShown) {
    key(Qt::Key_B);
    enter("thickness_cm", "19");
    for (const auto& [x, y] : {std::pair{0, 0}, {4, 0}, {4, 4}, {0, 4}, {0, 0}}) {
        click(x, y);
    }
    key(Qt::Key_Escape);
    key(Qt::Key_L);
    click(2, 2);
    ASSERT_EQ(floor().bearing_walls.size(), 4U);
    ASSERT_EQ(floor().slabs.size(), 1U);
    EXPECT_EQ(complaints(solution(), Severity::warning), "");
    EXPECT_THAT(shown(), testing::HasSubstr("PAR1  19"));
    click_tab("results", "Bearing walls");
    click_tab("views", "Beam loads");
    solution();
    // A quarter of 1.5 kN/m2 on 16 m2, along 4 m.
    EXPECT_THAT(shown(), testing::HasSubstr("+ 1.5"));
}

TEST_F(AsBuilt, TwoClicksCurveABeamWithItsSlabAndOneUndoStraightensThem) {
    load(grid_floor({4}, {4}));
    key(Qt::Key_V, Qt::ShiftModifier);
    click(1, 0);
    click(2, -0.5);
    EXPECT_NEAR(raw(floor().beams[0].bow), -0.5, 1e-9);
    EXPECT_NEAR(raw(floor().slabs[0].bows.at(0)), -0.5, 1e-9);
    EXPECT_EQ(complaints(solution()), "");
    EXPECT_THAT(shown(), testing::HasSubstr("R=425"));
    document.history().undo();
    EXPECT_TRUE(floor().slabs[0].bows.empty());
}

TEST_F(AsBuilt, AColumnIsGivenAShapeAndABeamALevel) {
    load(grid_floor({4}, {4}));
    click(0, 0);
    pick("shape", "L");
    enter("size_x", "80");
    enter("arm_cm", "19");
    EXPECT_EQ(form_of(floor().columns[0]), ColumnForm::l_shape);
    click(2, 4);
    enter("level_cm", "38");
    EXPECT_EQ(complaints(solution()), "");
    EXPECT_THAT(shown(), testing::AllOf(testing::HasSubstr("L 80×60×19"), testing::HasSubstr("top +38")));
}

TEST_F(AsBuilt, AButtonMendsABeamThatWasDrawnTwice) {
    Floor start = grid_floor({4}, {4});
    add_beam(start, 4, 0, 0, 0);
    load(start);
    solution();
    QTest::mouseClick(find("remedy_delete"), Qt::LeftButton);
    EXPECT_EQ(floor().beams.size(), 4U);
    EXPECT_EQ(complaints(solution()), "");
}

} // namespace
} // namespace lajedo::test
