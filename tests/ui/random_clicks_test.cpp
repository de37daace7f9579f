#include "core/edit/copying.hpp"
#include "core/io/project_file.hpp"
#include "tests/support/dxf_text.hpp"
#include "tests/ui/fault_watch.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/document/files.hpp"
#include "ui/document/underlay_import.hpp"

#include <QAbstractItemView>
#include <QLabel>
#include <QMenu>
#include <QTabBar>
#include <QTabWidget>
#include <QTemporaryDir>
#include <random>

namespace lajedo::test {

namespace {

/// Works on an example as a careless user would. Each round has its own seed, and LAJEDO_CLICK_ROUNDS asks for more.
class RandomClicks : public Window, public testing::WithParamInterface<int> {
protected:
    static int rounds() { return std::max(qEnvironmentVariableIntValue("LAJEDO_CLICK_ROUNDS"), 1); }

    void start_round(int round) {
        engine_.seed(1000 * round + GetParam());
        load(load_project(examples().at(GetParam()).path()));
        start_ = write_project(floor());
    }

    int below(std::size_t count) { return static_cast<int>(engine_() % count); }

    template <class List>
    auto one_of(const List& list) {
        return list[below(std::size(list))];
    }

    /// Mostly at or beside a corner, an edge or a label, where the tools have most to decide.
    QPoint some_pixel() {
        const Canvas& canvas = bench().canvas;
        const Selection all =
            below(3) == 0 && !document.selection().empty() ? document.selection() : everything_in(floor());
        QPoint at(below(canvas.width()), below(canvas.height()));
        if (const int kind = below(6); kind == 0 && !canvas.labels().empty()) {
            at = canvas.viewport().map(one_of(canvas.labels()).patch.frame.origin).toPoint();
        } else if (kind > 1 && !all.empty()) {
            const Polygon outline = footprint(floor(), *std::next(all.begin(), below(all.size())));
            const Segment edge = edge_of(outline, below(outline.size()));
            at = canvas.viewport().map(edge.from + (edge.to - edge.from) * (below(3) / 4.0)).toPoint();
            at += below(2) * QPoint{below(25) - 12, below(25) - 12};
        }
        return canvas.mapTo(
            &window, QPoint(std::clamp(at.x(), 1, canvas.width() - 2), std::clamp(at.y(), 1, canvas.height() - 2)));
    }

    void click_at(QPoint at, Qt::MouseButton button = Qt::LeftButton, Qt::KeyboardModifiers modifiers = {}) {
        QTest::mouseMove(window.windowHandle(), at);
        QTest::mouseClick(window.windowHandle(), button, modifiers, at);
    }

    void press_key(QKeyCombination keys) {
        reactivate();
        QTest::keyClick(window.windowHandle(), keys.key(), keys.keyboardModifiers());
    }

    void press_some_key() {
        press_key(one_of(std::array<QKeyCombination, 12>{Qt::Key_Escape, Qt::Key_Return, Qt::Key_Delete,
                                                         Qt::Key_Backspace, Qt::Key_Left, Qt::SHIFT | Qt::Key_Up,
                                                         Qt::Key_F8, Qt::CTRL | Qt::Key_Z, Qt::CTRL | Qt::Key_Y,
                                                         Qt::CTRL | Qt::Key_A, Qt::CTRL | Qt::Key_X, Qt::Key_F}));
    }

    void type_something() {
        reactivate();
        for (const char letter : one_of(std::array<std::string_view, 10>{"2", "0", "3,5", "-1", "@1;2", "0;0", "2<30",
                                                                         "0.001", "1/0", "(2"})) {
            QTest::keyClick(window.windowHandle(), letter);
        }
        press_key(Qt::Key_Return);
    }

    void drag_somewhere() {
        const QPoint from = some_pixel();
        const QPoint to = below(2) == 0 ? some_pixel() : from + QPoint{below(61) - 30, below(61) - 30};
        QTest::mouseMove(window.windowHandle(), from);
        QTest::mousePress(window.windowHandle(), Qt::LeftButton, {}, from);
        QTest::mouseMove(window.windowHandle(), (from + to) / 2);
        if (below(5) == 0) {
            press_some_key();
        }
        QTest::mouseMove(window.windowHandle(), to);
        QTest::mouseRelease(window.windowHandle(), Qt::LeftButton, {}, to);
    }

    /// Clicks an entry of the context menu, or closes it. Returns whether one was open.
    bool answer_menu(bool choose) {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        if (menu == nullptr) {
            return false;
        }
        if (QAction* entry = one_of(menu->actions()); choose && entry->isEnabled() && !entry->isSeparator()) {
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(entry).center());
        } else {
            QTest::keyClick(menu, Qt::Key_Escape);
        }
        reactivate();
        return true;
    }

    void look_at_results() {
        press_key(Qt::CTRL | static_cast<Qt::Key>(Qt::Key_1 + below(std::min<std::size_t>(all_views.size(), 9))));
        auto* results = find<QTabWidget>("results");
        QTabBar* tabs = results->tabBar();
        click_at(tabs->mapTo(&window, tabs->tabRect(below(tabs->count())).center()));
        if (const auto* table = qobject_cast<QAbstractItemView*>(results->currentWidget())) {
            const QWidget* cells = table->viewport();
            click_at(cells->mapTo(&window, QPoint{below(cells->width()), below(cells->height())}));
        }
        bench().canvas.setFocus();
    }

    void do_something() {
        switch (below(12)) {
        case 0: press_some_key(); break;
        case 1: type_something(); break;
        case 2:
        case 3: drag_somewhere(); break;
        case 4: QTest::mouseDClick(window.windowHandle(), Qt::LeftButton, {}, some_pixel()); break;
        case 5:
            click_at(some_pixel(), Qt::RightButton);
            answer_menu(true);
            break;
        case 6: look_at_results(); break;
        case 7: click_at(some_pixel(), Qt::LeftButton, one_of(std::array{Qt::ShiftModifier, Qt::AltModifier})); break;
        default: click_at(some_pixel());
        }
        // A user does not always wait for the results, so the tools also meet those of an earlier floor.
        if (below(3) == 0) {
            solution();
        }
    }

    /// Gives a tool what it needs to work on, and chooses it.
    void take_up(const QAction& tool) {
        const QString name = tool.objectName();
        if (name.startsWith("underlay") && !floor().underlay) {
            write_file(folder_.filePath("plan.dxf"), formwork_dxf());
            window.open(folder_.filePath("plan.dxf"));
        }
        press_key(Qt::Key_Escape);
        click_tool("select");
        click_at(some_pixel());
        press_key(Qt::Key_Escape);
        if (const Selection all = everything_in(floor()); !all.empty()) {
            document.select({*std::next(all.begin(), below(all.size())), *std::next(all.begin(), below(all.size()))});
            press_key(Qt::CTRL | Qt::Key_C);
        }
        if (tool.isEnabled()) {
            command(name);
        }
    }

    /// Nothing was caught, and the floor can be saved and read back.
    void expect_no_harm() {
        solution();
        bench().canvas.repaint();
        EXPECT_THAT(FaultWatch::take(), testing::IsEmpty());
        const std::string saved = write_project(floor());
        EXPECT_EQ(write_project(read_project(saved)), saved);
    }

    void expect_undo_to_restore_the_example() {
        press_key(Qt::Key_Escape);
        click_tool("select");
        for (int steps = document.history().index(); steps > 0; --steps) {
            press_key(Qt::CTRL | Qt::Key_Z);
        }
        EXPECT_EQ(write_project(floor()), start_);
        press_key(Qt::Key_F);
    }

private:
    std::mt19937 engine_{0}; // NOLINT(cert-msc32-c,cert-msc51-cpp): a failure must come again
    std::string start_;
    QTemporaryDir folder_;
};

TEST_F(Window, AToolForgetsWhatWasRemovedWhileAnotherWasInUse) {
    load(grid_floor({4}, {5}));
    hover(0.15, 1.5);
    ASSERT_TRUE(find<QLabel>("hint")->text().contains("this edge"));
    key(Qt::Key_D);
    document.commit("Clear", {});
    key(Qt::Key_S);
    EXPECT_FALSE(find<QLabel>("hint")->text().contains("this edge"));
}

TEST_P(RandomClicks, WithEveryTool) {
    const QList<QAction*> tools = window.findChild<Toolbox*>()->findChild<QActionGroup*>()->actions();
    ASSERT_GT(tools.size(), 20);
    int edits = 0;
    const auto counter = QObject::connect(&document, &Document::floor_changed, &window, [&edits] { ++edits; });
    for (int round = 0; round < rounds() && !HasFailure(); ++round) {
        start_round(round);
        for (const QAction* tool : tools) {
            SCOPED_TRACE("round " + std::to_string(round) + ", " + tool->objectName().toStdString());
            take_up(*tool);
            for (int step = 0; step < (round == 0 ? 5 : 10); ++step) {
                do_something();
            }
            expect_no_harm();
            // In every other round, each tool works on what the others left.
            if (round % 2 == 0 || tool == tools.back()) {
                expect_undo_to_restore_the_example();
            }
        }
    }
    QObject::disconnect(counter);
    EXPECT_GT(edits, 10 * rounds());
}

TEST_P(RandomClicks, InTheContextMenuOfEveryEdge) {
    for (int round = 0; round < rounds() && !HasFailure(); ++round) {
        start_round(round);
        std::vector<Point> places;
        for (const Panel& panel : solution().layout.panels) {
            std::ranges::transform(panel.sides, std::back_inserter(places), [this](const Side& side) {
                return side.at(side.length * ((2 + below(7)) / 10.0), side.beam_width / 2.0 + bench().reach());
            });
        }
        for (const Point& place : places) {
            SCOPED_TRACE(testing::Message() << "round " << round << ", at " << raw(place.x) << ", " << raw(place.y));
            click(raw(place.x), raw(place.y), {}, Qt::RightButton);
            const bool choose = round > 0 || below(4) == 0;
            EXPECT_TRUE(answer_menu(choose));
            if (choose) {
                click_at(some_pixel());
                click_at(some_pixel());
                expect_no_harm();
                expect_undo_to_restore_the_example();
                solution();
            }
        }
    }
}

INSTANTIATE_TEST_SUITE_P(
    Examples, RandomClicks, testing::Range(0, static_cast<int>(examples().size())), [](const auto& example) {
        return QString(examples().at(example.param).name).replace('-', '_').replace('.', '_').toStdString();
    });

} // namespace

} // namespace lajedo::test
