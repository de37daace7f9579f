#include "core/model/ids.hpp"
#include "tests/support/floors.hpp"
#include "tests/support/real_floors.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/classroom/lesson_window.hpp"
#include "ui/classroom/slide_view.hpp"
#include "ui/panels/report_view.hpp"

#include <QDialogButtonBox>
#include <QFileInfo>
#include <QPushButton>
#include <QSlider>
#include <QTemporaryDir>
#include <QTextBrowser>
#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

std::string texts_of(const Drawing& drawing) {
    std::string all;
    std::ranges::for_each(drawing.texts, [&](const Lettering& text) { all += text.text + ' '; });
    return all;
}

class Classroom : public Window {
protected:
    void start_lesson() {
        key(Qt::Key_F5);
        lesson = find<LessonWindow>("lesson_window");
        ASSERT_TRUE(QTest::qWaitForWindowActive(lesson));
    }

    const Page& slide() {
        EXPECT_TRUE(QTest::qWaitFor([this] { return lesson->current(); }, 30000));
        return find<SlideView>("slide")->page();
    }

    void press_key(Qt::Key code) { QTest::keyClick(lesson->windowHandle(), code); }

    void walk_to(LessonStep step) {
        for (int presses = 0; lesson->step() != step && presses < 100; ++presses) {
            press_key(Qt::Key_Right);
        }
    }

    /// A click on a slider's groove moves it a page.
    void raise(const char* name) {
        auto* slider = lesson->findChild<QSlider*>(name);
        QTest::mouseClick(slider, Qt::LeftButton, {}, {slider->width() - 3, slider->height() / 2});
    }

    LessonWindow* lesson = nullptr;
};

TEST_F(Classroom, TheArrowKeysWalkEveryStepAndBack) {
    load(grid_floor({4, 3}, {5}));
    start_lesson();
    EXPECT_TRUE(lesson->isFullScreen());
    const Lesson expected{std::make_shared<const Solution>(solve_for_lesson(grid_floor({4, 3}, {5})))};
    ASSERT_EQ(steps_of(expected).size(), 15U);
    for (const LessonStep step : steps_of(expected)) {
        walk_to(step);
        const std::string title = step_title(expected, step).pattern();
        EXPECT_THAT(texts_of(slide().drawing), testing::HasSubstr(title));
        EXPECT_GT(slide().drawing.shapes.size(), 3U) << title;
    }
    press_key(Qt::Key_Left);
    EXPECT_EQ(lesson->step(), LessonStep::shape);
    press_key(Qt::Key_Home);
    EXPECT_THAT(texts_of(slide().drawing), testing::HasSubstr("follows the slab L1"));
    press_key(Qt::Key_Down);
    EXPECT_THAT(texts_of(slide().drawing), testing::HasSubstr("follows the slab L2"));
    press_key(Qt::Key_Escape);
    EXPECT_TRUE(QTest::qWaitFor([this] { return window.findChild<LessonWindow*>() == nullptr; }));
}

TEST_F(Classroom, SlidersMoveTheNumbersAndLeaveTheProjectUntilTheyAreKept) {
    load(grid_floor({4}, {5}));
    const Floor before = floor();
    start_lesson();
    walk_to(LessonStep::moments);
    EXPECT_THAT(texts_of(slide().drawing), testing::HasSubstr("8.45 ")); // 8.4 · 4²/15.9
    raise("live");
    EXPECT_THAT(texts_of(slide().drawing), testing::HasSubstr("8.81 ")); // 1.4 · 6.25 · 4²/15.9
    raise("thickness");
    raise("span_y");
    EXPECT_THAT(texts_of(slide().drawing), testing::HasSubstr("9.58 ")); // 1.4 · 6.5 · 4²/15.2
    EXPECT_TRUE(floor() == before);
    QTest::mouseClick(find("keep"), Qt::LeftButton);
    EXPECT_NEAR(unit::m.of(bounds(floor().slabs[0].outline).height()), 5.2, 1e-9);
    document.history().undo();
    QTest::mouseClick(find("reset"), Qt::LeftButton);
    EXPECT_TRUE(floor() == before);
}

TEST_F(Classroom, DraggingTurnsTheDeflectedShape) {
    load(grid_floor({4}, {5}));
    start_lesson();
    walk_to(LessonStep::shape);
    const std::vector<Shape> before = slide().drawing.shapes;
    EXPECT_GT(before.size(), 300U);
    QTest::mousePress(lesson->windowHandle(), Qt::LeftButton, {}, {200, 200});
    QTest::mouseMove(lesson->windowHandle(), {280, 220});
    QTest::mouseRelease(lesson->windowHandle(), Qt::LeftButton, {}, {280, 220});
    EXPECT_FALSE(slide().drawing.shapes.at(10).points == before.at(10).points);
}

TEST_F(Classroom, HiddenResultsComeBackOneAtATime) {
    load(grid_floor({4}, {5}));
    key(Qt::Key_3, Qt::ControlModifier);
    key(Qt::Key_H, Qt::ControlModifier);
    EXPECT_EQ(plan_texts().count("?"), 2);
    EXPECT_FALSE(find("results_dock")->isVisible());
    const Point first = label_place("?");
    click(unit::m.of(first.x), unit::m.of(first.y));
    EXPECT_EQ(plan_texts().count("?"), 1);
    key(Qt::Key_F6);
    EXPECT_EQ(plan_texts().count("?"), 0);
    EXPECT_THAT(plan_texts().join(' ').toStdString(), testing::HasSubstr("8.45"));
    key(Qt::Key_H, Qt::ControlModifier);
    EXPECT_TRUE(find("results_dock")->isVisible());
}

TEST_F(Classroom, SlidesAndExercisesAreWrittenThroughTheirDialogs) {
    const QTemporaryDir folder;
    load(grid_floor({4}, {5}));
    on_dialog([&](QWidget* dialog) { type_file_name(dialog, folder.filePath("slides.pdf")); });
    command("export_slides");
    reactivate();
    on_dialog([&](QWidget* dialog) {
        QTest::keyClicks(dialog->findChild<QWidget*>("count"), "2");
        on_dialog([&](QWidget* files) { type_file_name(files, folder.filePath("test.pdf")); });
        QTest::keyClick(dialog, Qt::Key_Return);
    });
    command("exercises");
    for (const char* name : {"slides.pdf", "test.pdf", "test-answers.pdf"}) {
        EXPECT_GT(QFileInfo(folder.filePath(name)).size(), 10000) << name;
    }
}

TEST_F(Classroom, TheBackwardsTabAnswersAndOptimiseIsOneUndoStep) {
    Floor thick = grid_floor({4, 3}, {5});
    std::ranges::for_each(thick.slabs, [](Slab& slab) { slab.thickness = unit::cm(18); });
    load(thick);
    key(Qt::Key_B, Qt::ControlModifier);
    const auto* view = find<ReportView>("backwards_view");
    ASSERT_TRUE(QTest::qWaitFor([view] { return view->current(); }, 30000));
    EXPECT_THAT(texts_of(view->drawing()), testing::HasSubstr("L2 collapses between"));
    command("optimise");
    EXPECT_THAT(texts_of(find("optimum")->findChild<StepsView*>()->drawing()), testing::HasSubstr("This saves"));
    QTest::keyClick(find("optimum"), Qt::Key_Return);
    EXPECT_LT(floor().slabs[0].thickness, unit::cm(13));
    reactivate();
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(floor() == with_ids(thick));
}

TEST_F(Classroom, F1OpensTheTutorialAndItsStepsMakeAFloorThatPasses) {
    key(Qt::Key_F1);
    const QTextDocument* tutorial = find("help_window")->findChild<QTextBrowser*>()->document();
    EXPECT_THAT(tutorial->toPlainText().toStdString(), testing::HasSubstr("For a balcony"));
    EXPECT_FALSE(tutorial->resource(QTextDocument::ImageResource, QUrl("images/first-floor-plan.png")).isNull());
    find("help_window")->close();
    reactivate();
    key(Qt::Key_G);
    QTest::keyClicks(find("spans_x"), "4; 5");
    QTest::keyClick(find("spans_x"), Qt::Key_Tab);
    QTest::keyClicks(find("spans_y"), "4");
    QTest::keyClick(find("spans_y"), Qt::Key_Return);
    reactivate();
    key(Qt::Key_L);
    drag(9, 0, 10.5, 4);
    EXPECT_EQ(floor().slabs.size(), 3U);
    EXPECT_EQ(complaints(solution(), Severity::failure), "");
}

TEST_F(Classroom, OneClickThickensTheSlabsThatFailAndNoMore) {
    load(grid_floor({7.5, 3}, {8}));
    ASSERT_EQ(exit_status(solution().problems), 1);
    QTest::mouseClick(find("remedy_thicken"), Qt::LeftButton);
    EXPECT_EQ(complaints(solution(), Severity::failure), "");
    Floor thinner = floor();
    thinner.slabs[0].thickness -= unit::cm(1);
    EXPECT_EQ(exit_status(solve(thinner).problems), 1);
}

TEST_F(Classroom, UnderEurocode2NewSlabsTakeItsLiveLoad) {
    Floor bare = as_at_ist(grid_floor({4}, {5}));
    bare.slabs.clear();
    load(bare);
    key(Qt::Key_L);
    click(2, 2);
    EXPECT_EQ(floor().slabs.at(0).live, unit::kN_m2(2));
}

TEST_F(Classroom, ANewSlabGetsAFirstThicknessUntilOneIsTyped) {
    Floor bare = grid_floor({4, 4}, {5});
    bare.slabs.clear();
    load(bare);
    key(Qt::Key_L);
    click(2, 2);
    EXPECT_NEAR(unit::cm.of(floor().slabs.at(0).thickness), 12, 1e-9);
    enter("thickness_cm", "15");
    click(6, 2);
    EXPECT_NEAR(unit::cm.of(floor().slabs.at(1).thickness), 15, 1e-9);
}

} // namespace
} // namespace lajedo::test
