#include "core/solve/verdict.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/language/words.hpp"

#include <QLabel>
#include <QListView>
#include <QToolButton>
#include <QTreeWidget>

namespace lajedo::test {

namespace {

TEST_F(Window, SaysWhatWasNotCheckedAndLeadsToEveryCheck) {
    load(grid_floor({4}, {5}));
    QStringList rows;
    const QAbstractItemModel* problems = find<QListView>("problems")->model();
    for (int row = 0; row < problems->rowCount(); ++row) {
        rows << problems->index(row, 0).data().toString();
    }
    for (const CheckResult& check : solution().checks) {
        EXPECT_TRUE(!check.left_out || rows.contains("Not checked: " + words(*check.left_out))) << check.key;
    }
    auto* button = find<QToolButton>("verdict_button");
    EXPECT_TRUE(button->text().contains("not checked"));

    click(2, 2);
    enter("thickness_cm", "6");
    EXPECT_TRUE(find<QLabel>("verdict")->text().contains("Not for construction"));
    bench().document.select({});
    QTest::mouseClick(button, Qt::LeftButton);
    const auto* checks = find<QTreeWidget>("checks");
    ASSERT_TRUE(checks->isVisible());
    ASSERT_EQ(checks->topLevelItemCount(), std::ssize(solution().checks));
    EXPECT_EQ(checks->topLevelItem(0)->text(1), "Failed");
    QTest::mouseClick(checks->viewport(), Qt::LeftButton, {},
                      {20, checks->visualItemRect(checks->topLevelItem(0)).center().y()});
    EXPECT_TRUE(bench().document.selection().contains({ElementKind::slab, 0}));

    key(Qt::Key_H, Qt::ControlModifier);
    EXPECT_EQ(button->width(), 0) << "hidden results must not give the verdict away";
}

} // namespace

} // namespace lajedo::test
