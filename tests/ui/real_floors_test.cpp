#include "core/model/ids.hpp"
#include "tests/support/real_floors.hpp"
#include "tests/ui/window_fixture.hpp"

#include <gmock/gmock.h>

#include <QLabel>
#include <QLineEdit>
#include <QTableWidget>
#include <QTest>

namespace lajedo::test {
namespace {

class RealFloors : public Window {
protected:
    std::string texts() { return plan_texts().join('|').toStdString(); }
};

TEST_F(RealFloors, SwitchingTheCodeSaysWhatChangedAndIsOneUndoStep) {
    load(grid_floor({4}, {5}));
    pick("code", "NP EN 1992-1-1:2010");
    EXPECT_EQ(floor().concrete, "C25/30");
    EXPECT_TRUE(std::ranges::any_of(window.findChildren<QLabel*>(), [](const QLabel* label) {
        return label->isVisible() && label->text().contains("from CA-50 to A500NR");
    }));
    click_tab("views", "Bottom bars");
    solution();
    EXPECT_THAT(texts(), testing::HasSubstr("//0."));
    document.history().undo();
    EXPECT_EQ(floor(), with_ids(grid_floor({4}, {5})));
}

TEST_F(RealFloors, AStairIsDrawnWithThreeClicksAndGivenLandings) {
    Floor start = grid_floor({5}, {1.5});
    start.slabs.clear();
    load(start);
    key(Qt::Key_K);
    click(0, 0);
    click(0, 1.5);
    click(5, 1.5);
    ASSERT_EQ(floor().slabs.size(), 1U);
    enter("rise", "1,7");
    enter("lower_landing", "1");
    enter("upper_landing", "1.2");
    EXPECT_EQ(complaints(solution()), "");
    EXPECT_THAT(texts(), testing::HasSubstr("up 10 × 17/28"));
}

TEST_F(RealFloors, AStairInUIsDrawnInItsWellAndBecomesAnL) {
    Floor start = grid_floor({3}, {3.5});
    start.slabs.clear();
    load(start);
    command("u_stair");
    click(0, 0);
    click(0, 3.5);
    click(3, 3.5);
    ASSERT_EQ(floor().slabs.size(), 1U);
    enter("rise", "2,8");
    enter("flight_width", "1.26");
    EXPECT_EQ(complaints(solution(), Severity::warning), "");
    EXPECT_THAT(texts(), testing::AllOf(testing::HasSubstr("up 8 × 17.5/28"), testing::HasSubstr("1.40")));
    pick("kind", "Stair in L");
    enter("flight_width", "0.9");
    ASSERT_EQ(floor().slabs[0].outline.size(), 6U);
    EXPECT_NEAR(unit::m.of(edge_of(floor().slabs[0].outline, 3).length()), 0.9, 1e-9);
    EXPECT_EQ(complaints(solution()), "");
    document.history().undo();
    document.history().undo();
    EXPECT_EQ(floor().slabs[0].outline.size(), 4U);
}

TEST_F(RealFloors, AStairInLIsDrawnWithThreeClicks) {
    Floor start = grid_floor({3.2}, {3.2});
    start.slabs.clear();
    load(start);
    command("l_stair");
    click(3.2, 0);
    click(3.2, 3.2);
    click(0, 3.2);
    EXPECT_EQ(complaints(solution(), Severity::warning), "");
    EXPECT_THAT(texts(), testing::HasSubstr("up 8 × 17.5/27.5"));
}

TEST_F(RealFloors, ASlabBecomesAWaffleAndStripsShowTheirPaths) {
    load(grid_floor({6, 4}, {6}));
    pick("method", "Strips");
    click(8, 2);
    enter("strip_share", "70");
    click(2, 2);
    pick("kind", "Ribbed or waffle");
    enter("rib_spacing_cm", "65");
    EXPECT_EQ(floor().slabs[0].ribs.value().spacing, unit::cm(65));
    click_tab("views", "Moments");
    solution();
    EXPECT_THAT(texts(), testing::HasSubstr("0.70 p"));
}

TEST_F(RealFloors, TheCatalogueOfMeshIsEditedAndUsed) {
    load(grid_floor({3}, {3}));
    pick("bars", "Welded fabric");
    const int chosen = solution().design.panels[0].bottom[0]->fabric.value();
    command("meshes");
    auto* table = find<QTableWidget>("meshes");
    const auto type_into = [table](int row, int column, const QString& text) {
        QTest::mouseClick(table->viewport(), Qt::LeftButton, {},
                          table->visualItemRect(table->item(row, column)).center());
        QTest::keyClick(table, Qt::Key_F2);
        QTest::keyClicks(table->viewport()->findChildren<QLineEdit*>().back(), text);
        QTest::keyClick(table->viewport()->findChildren<QLineEdit*>().back(), Qt::Key_Return);
        QTest::qWait(20);
    };
    type_into(chosen, 0, "Ours");
    type_into(chosen, 1, "400");
    EXPECT_THAT(find<QLabel>("complaint")->text().toStdString(), testing::HasSubstr("main_diameter_mm"));
    table->window()->close();
    reactivate();
    click_tab("views", "Bottom bars");
    solution();
    EXPECT_THAT(texts(), testing::HasSubstr("Ours"));
}

TEST_F(RealFloors, AFlatSlabIsMendedWithOneClickEach) {
    Floor start = ist_flat_slab(Method::tables, ColumnSupports::built_in);
    start.slabs[0].outline = rectangle({}, {unit::m(-1), unit::m(13)}, {unit::m(-1), unit::m(11)});
    start.slabs[0].live = unit::kN_m2(5.5);
    load(start);
    EXPECT_EQ(solution().asked_method, Method::tables);
    EXPECT_FALSE(solution().design.columns.at(4).punching.passes());
    click(6, 5);
    QTest::mouseClick(find("remedy_studs"), Qt::LeftButton);
    EXPECT_TRUE(solution().design.columns.at(4).punching.passes());
    click_tab("views", "Punching");
    solution();
    EXPECT_THAT(texts(), testing::HasSubstr("rings"));
    document.history().undo();
    EXPECT_EQ(floor().columns[4].shear_steel, ShearSteel::none);
}

TEST_F(RealFloors, ThePunchingCalculatorAnswersAsItIsTyped) {
    load(as_at_ist(grid_floor({3}, {3})));
    command("punching");
    for (const auto& [name, text] : {std::pair{"c1", "50"},
                                     {"c2", "50"},
                                     {"depth", "22"},
                                     {"thickness", "25"},
                                     {"ratio", "0,96"},
                                     {"force", "708"},
                                     {"moment_1", "75"}}) {
        auto* field = find("punching_calculator")->findChild<QLineEdit*>(name);
        field->selectAll();
        QTest::keyClicks(field, text);
    }
    EXPECT_THAT(find<QLabel>("answer")->text().toStdString(),
                testing::AllOf(testing::HasSubstr("0.765 MPa of 0.676"), testing::HasSubstr("β = 1.133")));
}

} // namespace
} // namespace lajedo::test
