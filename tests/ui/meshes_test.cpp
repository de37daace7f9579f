#include "tests/support/plates.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/panels/report_view.hpp"

#include <QSignalSpy>
#include <QTest>

namespace lajedo::test {
namespace {

using testing::Contains;
using testing::HasSubstr;

class Meshing : public Window {};

TEST_F(Meshing, APolygonSlabAndAnOpeningAreDrawnAndUndone) {
    Floor start = l_shaped_floor();
    start.slabs.clear();
    load(start);
    key(Qt::Key_N);
    for (const auto& [x, y] : {std::pair{0.0, 0.0}, {7.0, 0.0}, {5.0, 5.0}}) {
        click(x, y);
    }
    key(Qt::Key_Backspace);
    for (const auto& [x, y] : {std::pair{7.0, 3.5}, {3.5, 3.5}, {3.5, 7.0}, {0.0, 7.0}, {0.0, 0.0}}) {
        click(x, y);
    }
    ASSERT_EQ(floor().slabs.size(), 1U);
    EXPECT_EQ(floor().slabs[0].outline, l_shaped_floor().slabs[0].outline);
    key(Qt::Key_O);
    drag(1, 1, 2, 2.5);
    ASSERT_EQ(floor().openings.size(), 1U);
    EXPECT_EQ(complaints(solution()), "");
    EXPECT_NEAR(raw(solution().layout.panels[0].area), 36.75 - 1.5, 1e-6);
    EXPECT_THAT(plan_texts(), Contains("A1"));
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(floor().openings.empty());
}

TEST_F(Meshing, AnOutlineThatCrossesItselfIsNotTaken) {
    load(grid_floor({6}, {6}));
    key(Qt::Key_O);
    for (const auto& [x, y] : {std::pair{1, 1}, {3, 3}, {3, 1}, {1, 4}}) {
        click(x, y);
    }
    key(Qt::Key_Return);
    EXPECT_TRUE(floor().openings.empty());
}

TEST_F(Meshing, PointAndPatchLoadsAreDrawnAndReachTheColumns) {
    load(grid_floor({5}, {4}));
    const double before = kn(solution().forces.carried.dead());
    key(Qt::Key_Q, Qt::ShiftModifier);
    enter("dead", "12");
    click(1, 1);
    click(2.5, 4);
    key(Qt::Key_Q);
    drag(3, 1, 4.5, 3);
    EXPECT_NEAR(kn(solution().forces.carried.dead()) - before, 2 * 12 + 2 * 3, 1e-6);
    EXPECT_THAT(plan_texts(), Contains("Q1"));
}

TEST_F(Meshing, AMapShowsItsLegendAndTheValueUnderThePointer) {
    load(grid_floor({5, 4}, {4}));
    click_tab("views", "Maps");
    QTest::mouseClick(find("use_plate"), Qt::LeftButton);
    EXPECT_EQ(floor().settings.method, Method::plate);
    pick("map_kind", "Moment my");
    solution();
    EXPECT_THAT(bench().calculator.drawing()->legend.value().title, HasSubstr("my (kNm/m)"));
    hover(2.5, 2);
    EXPECT_NEAR(bench().canvas.value_under_pointer().value().value / 1e3, values_at(solution(), 2.5, 2).my, 0.02);
    const std::size_t shapes = bench().calculator.drawing()->shapes.size();
    tick("show_mesh");
    solution();
    EXPECT_EQ(bench().calculator.drawing()->shapes.size(), shapes + 2);

    bench().canvas.setFocus();
    key(Qt::Key_C);
    drag(-0.5, 2, 9.5, 2);
    EXPECT_TRUE(find("cut_diagrams")->isVisible());
}

TEST_F(Meshing, TheSettingsOfAMeshAppearWithItsMethod) {
    load(grid_floor({5}, {4}));
    pick("method", "Grillage");
    enter("mesh_size", "1");
    enter("grillage_torsion", "0");
    pick("column_supports", "Point");
    EXPECT_EQ(floor().settings.grillage_torsion, 0);
    EXPECT_EQ(solution().forces.mesh.value().nodes, 6 * 5);
}

TEST_F(Meshing, CompareTakesOneClickAndFollowsTheFloor) {
    load(grid_floor({4, 4}, {8}));
    const auto texts = [this] {
        const auto* view = find<ReportView>("compare");
        EXPECT_TRUE(QTest::qWaitFor([view] { return view->current(); }, 30000));
        std::string all;
        std::ranges::for_each(view->drawing().texts, [&](const Lettering& text) { all += text.text + ' '; });
        return all;
    };
    click_tab("views", "Compare");
    EXPECT_THAT(texts(), HasSubstr("L1/L2"));
    EXPECT_THAT(texts(), HasSubstr("Grillage"));
    document.edit("", [](Floor& changed) { changed.slabs[0].name = "Hall"; });
    EXPECT_THAT(texts(), HasSubstr("Hall/L2"));
}

TEST_F(Meshing, AStaleRunIsCancelledAndNeverShown) {
    load(grid_floor({5, 5, 5}, {4, 4, 4}));
    solution();
    const QSignalSpy updates(&bench().calculator, &Calculator::updated);
    document.edit("", [](Floor& changed) {
        changed.settings.method = Method::plate;
        changed.settings.mesh_size = unit::m(0.04);
    });
    EXPECT_TRUE(
        QTest::qWaitFor([this] { return bench().calculator.lagging() && bench().calculator.percent() > 0; }, 30000));
    document.edit("", [](Floor& changed) { changed.settings.mesh_size = unit::m(0.5); });
    EXPECT_LT(solution().forces.mesh.value().nodes, 2000);
    EXPECT_EQ(updates.count(), 1);
}

} // namespace
} // namespace lajedo::test
