#include "core/solve/like_problems.hpp"
#include "tests/examples/program.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/document/files.hpp"

#include <QListView>
#include <QPushButton>

namespace lajedo::test {
namespace {

/// Three slabs side by side, each under the least thickness.
Floor three_thin_slabs() {
    Floor floor = grid_floor({2, 2, 2}, {2});
    std::ranges::for_each(floor.slabs, [](Slab& slab) { slab.thickness = unit::cm(7); });
    return floor;
}

TEST(LikeProblemsLine, KeepsEveryNameAndNumberThatDiffers) {
    const auto sagging = [](const char* name, int cm, Severity severity = Severity::failure) {
        return Problem{severity, "deflection", {}, {}, Text("%2 sags %1, over %3.").with(cm, name, 2)};
    };
    const Problems problems{sagging("L1", 3), {Severity::failure, "deflection", {}, {}, Text("Other words.")},
                            sagging("L2", 4), sagging("L2", 4),
                            sagging("L3", 3), sagging("L4", 3, Severity::warning)};
    const std::vector<LikeProblems> groups = like_problems(problems);
    ASSERT_EQ(groups.size(), 3U);
    EXPECT_EQ(groups[0].line({}), "(4 cases) L1 sags 3, over 2. Likewise: L2, 4; L3, 3.");
    EXPECT_EQ(groups[2].line({}), "L4 sags 3, over 2.");
    EXPECT_EQ(like_problems(problems, 3).size(), 4U);
}

TEST(LikeProblemsLine, IsInTheSummaryAndTheSheetButNotInTheResults) {
    const QTemporaryDir folder;
    const QString path = folder.filePath("floor.lajedo");
    write_file(path, write_project(three_thin_slabs()));
    const auto one_line = testing::ContainsRegex("\\(3 cases\\) L1[^\n]* Likewise: L2; L3\\.");
    EXPECT_THAT(run_lajedo({"design", path}).out, one_line);
    run_lajedo({"export", path, "--sheet", folder.filePath("sheet.html")});
    EXPECT_THAT(read_file(folder.filePath("sheet.html"), 1U << 26U), one_line);
    const QString results = QString::fromStdString(run_lajedo({"design", path, "--json"}).out);
    EXPECT_EQ(results.count("\"code\": \"thickness\""), 3);
}

TEST_F(Window, LikeProblemsShareALineThatFindsThemAllAndOpens) {
    load(three_thin_slabs());
    auto* list = find<QListView>("problems");
    const auto click_row = [&](int row) {
        QTest::qWait(20);
        list->scrollTo(list->model()->index(row, 0));
        QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                          list->visualRect(list->model()->index(row, 0)).center());
    };
    const int closed = list->model()->rowCount();
    ASSERT_TRUE(list->model()->index(0, 0).data().toString().contains("(3 cases)"));
    click_row(0);
    EXPECT_EQ(document.selection().size(), 3U);
    EXPECT_EQ(list->model()->rowCount(), closed + 3);
    click_row(2);
    EXPECT_EQ(document.selection(), (Selection{{ElementKind::slab, 1}}));
    click_row(0);
    EXPECT_EQ(list->model()->rowCount(), closed);
    QTest::keyClick(list, Qt::Key_Right);
    EXPECT_EQ(list->model()->rowCount(), closed + 3);
    QTest::mouseClick(find<QPushButton>("remedy_thicken"), Qt::LeftButton);
    EXPECT_EQ(find_problem(solution(), "thickness"), nullptr);
}

} // namespace
} // namespace lajedo::test
