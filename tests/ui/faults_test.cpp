#include "tests/support/floors.hpp"
#include "tests/ui/fault_watch.hpp"
#include "ui/document/files.hpp"
#include "ui/window/long_task.hpp"
#include "ui/window/workspace.hpp"

#include <QDir>
#include <QMessageBox>
#include <QPushButton>
#include <QStandardPaths>
#include <QTest>
#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

using testing::ElementsAre;
using testing::HasSubstr;

class ThrowingWidget : public QWidget {
protected:
    void mousePressEvent(QMouseEvent* /*event*/) override { throw std::out_of_range("in a click"); }
};

TEST(Faults, AreCaughtInAnEventAndInAQueuedSlot) {
    ThrowingWidget widget;
    widget.show();
    QTest::mouseClick(&widget, Qt::LeftButton);
    QMetaObject::invokeMethod(&widget, [] { throw std::logic_error("in a slot"); }, Qt::QueuedConnection);
    QApplication::processEvents();
    EXPECT_THAT(FaultWatch::take(), ElementsAre(HasSubstr("in a click"), HasSubstr("in a slot")));
}

TEST(Faults, AJobThatThrowsGivesWayToTheNext) {
    int runs = 0;
    std::vector<int> received;
    LatestJob<int> job(
        [&] { return [run = ++runs](const Progress&) { return run > 1 ? run : throw std::logic_error("in a job"); }; },
        [&](int result) { received.push_back(result); });
    job.request();
    job.request();
    ASSERT_TRUE(QTest::qWaitFor([&] { return !job.busy(); }));
    EXPECT_THAT(received, ElementsAre(2));
    EXPECT_FALSE(run_long_task(nullptr, {}, [](const Progress&) { throw std::logic_error("in a task"); }));
    EXPECT_THAT(FaultWatch::take(), ElementsAre(HasSubstr("in a job"), HasSubstr("in a task")));
}

TEST(Faults, AnEditThatMeetsOneIsKeptCopiedAndCanBeUndone) {
    Workspace workspace;
    Document& document = workspace.window().bench().document;
    document.reset(grid_floor({4}, {5}));
    const auto faulty =
        QObject::connect(&document, &Document::floor_changed, &document, [] { throw std::logic_error("in a panel"); });
    document.edit("Thicken", [](Floor& floor) { floor.slabs[0].thickness = unit::cm(17); });
    QObject::disconnect(faulty);
    EXPECT_THAT(FaultWatch::take(), ElementsAre(HasSubstr("in a panel")));
    EXPECT_TRUE(document.modified());

    const QDir recovery(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    const QFileInfoList copies = recovery.entryInfoList({"*.lajedo"}, QDir::Files, QDir::Time);
    ASSERT_FALSE(copies.empty());
    EXPECT_NEAR(unit::cm.of(load_project(copies.front().filePath()).slabs[0].thickness), 17, 1e-9);

    auto* box = workspace.window().findChild<QMessageBox*>("fault");
    ASSERT_NE(box, nullptr);
    EXPECT_THAT(box->text().toStdString(), testing::AllOf(HasSubstr("recovery copy"), HasSubstr("in a panel")));
    QTest::mouseClick(box->button(QMessageBox::Ok), Qt::LeftButton);
    document.history().undo();
    EXPECT_EQ(document.floor().slabs[0].thickness, unit::cm(12));
}

} // namespace

} // namespace lajedo::test
