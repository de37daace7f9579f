#include "core/io/project_file.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/document/files.hpp"
#include "ui/language/words.hpp"
#include "ui/window/workspace.hpp"

#include <QDockWidget>
#include <QMenu>
#include <QMenuBar>
#include <QMessageBox>
#include <QMimeData>
#include <QProcess>
#include <QPushButton>
#include <QSettings>
#include <QStandardPaths>
#include <QTemporaryDir>

#include <sys/resource.h>

#include <csignal>
#include <fstream>

namespace lajedo::test {
namespace {

class KeepingWork : public Window {
protected:
    void TearDown() override {
        QSettings().clear();
        set_ui_language(LanguageChoice::en);
    }

    /// Clicks a button of the next message box, and keeps its text.
    void answer(const QString& title) {
        on_dialog([this, title](QWidget* box) {
            asked = qobject_cast<QMessageBox*>(box)->text().toStdString();
            for (QPushButton* button : box->findChildren<QPushButton*>()) {
                if (button->text().remove('&').contains(title)) {
                    QTest::mouseClick(button, Qt::LeftButton);
                }
            }
        });
    }

    void open_and_edit() {
        write_file(path, saved);
        ASSERT_TRUE(window.open(path));
        solution();
        click(2, 2);
        key(Qt::Key_Delete);
    }

    /// Another writer changes one digit, and leaves the file's size and date as they were.
    std::string change_on_disk(const std::string& concrete = "C30") {
        std::string theirs = saved;
        const auto date = std::filesystem::last_write_time(native_path(path));
        write_file(path, theirs.replace(theirs.find("C25"), 3, concrete));
        std::filesystem::last_write_time(native_path(path), date);
        return theirs;
    }

    /// Leaves a recovery copy of the file with one slab deleted, as a crash would.
    void crash_with_changes() {
        write_file(path, saved);
        Workspace crashed;
        ASSERT_TRUE(crashed.window().open(path));
        crashed.window().bench().document.edit({}, [](Floor& floor) { floor.slabs.pop_back(); });
    }

    QTemporaryDir folder;
    QString path = folder.filePath("floor.lajedo");
    std::string saved = write_project(grid_floor({4, 4}, {5}));
    std::string asked;
};

void type_into(MainWindow& window, const QString& keys) {
    window.activateWindow();
    ASSERT_TRUE(QTest::qWaitForWindowActive(&window));
    for (const QChar letter : keys) {
        QTest::keyClick(&window.bench().canvas, letter == '\n' ? '\r' : letter.toLatin1());
    }
}

// Run by the next test, in a process of its own.
TEST(Victim, DISABLED_DrawsUntilKilled) {
    qputenv("XDG_DATA_HOME", qgetenv("LAJEDO_TEST_DATA"));
    Workspace workspace;
    type_into(workspace.window(), "v0;0\n4;0\n4;3\n@-2");
    QTest::qWait(120000);
    FAIL() << "it was not killed";
}

TEST_F(KeepingWork, AnUntitledFloorIsRecoveredAfterAKill) {
    qputenv("LAJEDO_TEST_DATA", qgetenv("XDG_DATA_HOME"));
    QProcess victim;
    victim.start(QApplication::applicationFilePath(), {"--gtest_also_run_disabled_tests", "--gtest_filter=Victim.*"});
    const QDir copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) + "/recovery");
    ASSERT_TRUE(QTest::qWaitFor(
        [&] {
            const QStringList names = QDir(copies.path()).entryList({"*.lajedo"});
            return !names.isEmpty() && load_project(copies.filePath(names.front())).beams.size() == 2;
        },
        60000));
    EXPECT_TRUE(Autosave::orphans().empty()) << "the copy belongs to a program that is running";
    victim.kill();
    victim.waitForFinished();

    Workspace workspace;
    answer("Recover");
    ASSERT_TRUE(workspace.offer_recovery());
    const Document& recovered = workspace.window().bench().document;
    EXPECT_EQ(recovered.floor().beams.at(1).to, point_m(4, 3));
    EXPECT_TRUE(recovered.modified());
    answer("Discard");
    EXPECT_TRUE(workspace.window().close());
}

TEST_F(KeepingWork, ClosingAsksAboutChanges) {
    open_and_edit();
    answer("Cancel");
    key(Qt::Key_Q, Qt::ControlModifier);
    EXPECT_TRUE(window.isVisible());
    answer("Save");
    key(Qt::Key_Q, Qt::ControlModifier);
    EXPECT_FALSE(window.isVisible());
    EXPECT_EQ(load_project(path).slabs.size(), 1U);
}

TEST_F(KeepingWork, SavingOverAnotherWritersChangesAsksAndCanKeepBoth) {
    open_and_edit();
    const std::string theirs = change_on_disk();
    write_file(folder.filePath("floor-2.lajedo"), "taken");
    answer("Cancel");
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_THAT(asked, testing::HasSubstr("floor.lajedo was changed"));
    EXPECT_TRUE(document.modified());
    answer("Keep both");
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(read_file(path, 100000), theirs);
    EXPECT_EQ(document.path(), folder.filePath("floor-3.lajedo"));
    EXPECT_EQ(load_project(document.path()).slabs.size(), 1U);
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 3);
}

TEST_F(KeepingWork, AFloorThatIsOpenTwiceIsReplacedOnlyByChoice) {
    open_and_edit();
    Document twin;
    const LoadedProject project = load_to_edit(path);
    twin.reset(project.floor, path, project.fingerprint);
    twin.edit({}, [](Floor& floor) { floor.concrete = "C40"; });
    ASSERT_TRUE(twin.save_as(path, twin.fingerprint()));
    answer("Replace");
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(load_project(path).slabs.size(), 1U);
    EXPECT_FALSE(twin.save_as(path, twin.fingerprint())) << "although it has no changes of its own";
}

TEST_F(KeepingWork, AChangeWhileTheQuestionIsOpenIsAskedAboutToo) {
    open_and_edit();
    change_on_disk();
    std::string latest;
    on_dialog([&](QWidget* box) {
        latest = change_on_disk("C35");
        for (QAbstractButton* button : qobject_cast<QMessageBox*>(box)->buttons()) {
            if (button->text() == "Replace it") {
                QTest::mouseClick(button, Qt::LeftButton);
            }
        }
        answer("Cancel");
    });
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(read_file(path, 100000), latest);
}

TEST_F(KeepingWork, SaveAsAsksAboutAFileThatIsThereAndAboutChangesToItsOwn) {
    open_and_edit();
    const std::string theirs = change_on_disk();
    on_dialog([this](QWidget* dialog) {
        type_file_name(dialog, folder.filePath("floor"));
        on_dialog([this](QWidget* box) {
            QTest::mouseClick(qobject_cast<QMessageBox*>(box)->button(QMessageBox::Yes), Qt::LeftButton);
            answer("Cancel");
        });
    });
    command("save_as");
    EXPECT_THAT(asked, testing::HasSubstr("was changed"));
    EXPECT_EQ(read_file(path, 100000), theirs);
}

TEST_F(KeepingWork, NothingIsAskedWhereNothingWouldBeLost) {
    open_and_edit();
    answer("Cancel");
    write_file(path, saved);
    key(Qt::Key_S, Qt::ControlModifier);
    key(Qt::Key_Z, Qt::ControlModifier);
    key(Qt::Key_S, Qt::ControlModifier);
    ASSERT_TRUE(QFile::remove(path));
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(asked, "");
    EXPECT_EQ(read_file(path, 100000), saved);
}

TEST_F(KeepingWork, RecoveredWorkDoesNotReplaceWhatWasSavedSinceTheCrash) {
    crash_with_changes();
    const std::string theirs = change_on_disk();
    Workspace workspace;
    answer("Recover");
    ASSERT_TRUE(workspace.offer_recovery());
    answer("Keep both");
    workspace.window().findChild<QAction*>("save")->trigger();
    EXPECT_EQ(read_file(path, 100000), theirs);
    EXPECT_EQ(load_project(folder.filePath("floor-2.lajedo")).slabs.size(), 1U);
}

TEST_F(KeepingWork, AFileNamedAtTheStartOpensBesideRecoveredWork) {
    const QString other = folder.filePath("other.lajedo");
    write_file(other, saved);
    for (const QString& named : {other, path}) {
        crash_with_changes();
        Workspace workspace;
        QStringList elsewhere;
        answer("Recover");
        workspace.start(named, [&](const QString& file) { return !(elsewhere << file).isEmpty(); });
        const Document& recovered = workspace.window().bench().document;
        EXPECT_EQ(recovered.floor().slabs.size(), 1U);
        EXPECT_EQ(elsewhere, named == other ? QStringList{other} : QStringList{});
        workspace.window().findChild<QAction*>("save")->trigger();
        EXPECT_FALSE(recovered.modified());
    }
}

TEST_F(KeepingWork, AFileWithANameInLatin1OpensAndIsSaved) {
    const std::string own = folder.path().toStdString() + "/sal\xE3o.lajedo";
    std::ofstream(own) << saved;
    std::filesystem::permissions(own, std::filesystem::perms(0640));
    // As a drop or a desktop's dialog gives it.
    ASSERT_TRUE(window.open(QUrl::fromEncoded("file://" + folder.path().toUtf8() + "/sal%E3o.lajedo").toLocalFile()));
    solution();
    EXPECT_TRUE(window.windowTitle().startsWith("salão.lajedo"));
    click(2, 2);
    key(Qt::Key_Delete);
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_EQ(std::filesystem::file_size(own), write_project(floor()).size());
    EXPECT_EQ(std::filesystem::status(own).permissions(), std::filesystem::perms(0640));
    std::filesystem::remove(own);
    EXPECT_TRUE(std::filesystem::is_empty(native_path(folder.path())));
}

TEST_F(KeepingWork, AFullDiskLeavesTheOldFileWhole) {
    open_and_edit();
    rlimit limit{};
    getrlimit(RLIMIT_FSIZE, &limit);
    const rlimit full{200, limit.rlim_max};
    const auto handler = std::signal(SIGXFSZ, SIG_IGN);
    answer("OK");
    setrlimit(RLIMIT_FSIZE, &full);
    key(Qt::Key_S, Qt::ControlModifier);
    setrlimit(RLIMIT_FSIZE, &limit);
    EXPECT_NE(std::signal(SIGXFSZ, handler), SIG_ERR);
    EXPECT_THAT(asked, testing::HasSubstr("The file is as it was"));
    EXPECT_EQ(read_file(path, 100000), saved);
    EXPECT_EQ(QDir(folder.path()).entryList(QDir::Files | QDir::Hidden).size(), 1);
    EXPECT_TRUE(document.modified());
}

TEST_F(KeepingWork, AFolderThatCannotBeWrittenGivesAMessage) {
    open_and_edit();
    ASSERT_TRUE(folder.remove());
    answer("OK");
    key(Qt::Key_S, Qt::ControlModifier);
    EXPECT_THAT(asked, testing::HasSubstr("Cannot write"));
    EXPECT_TRUE(document.modified());
}

TEST_F(KeepingWork, ADroppedFileOpensAndIsListedAsRecent) {
    write_file(path, saved);
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(path)});
    QDragEnterEvent arrival({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QDropEvent drop({300, 300}, Qt::CopyAction, &data, Qt::LeftButton, {});
    QApplication::sendEvent(window.windowHandle(), &arrival);
    QApplication::sendEvent(window.windowHandle(), &drop);
    ASSERT_TRUE(QTest::qWaitFor([this] { return floor().slabs.size() == 2; }));
    key(Qt::Key_N, Qt::ControlModifier);
    ASSERT_TRUE(floor().slabs.empty());
    auto* recent = find<QMenu>("recent");
    recent->popup({10, 10});
    QTest::mouseClick(recent, Qt::LeftButton, {}, recent->actionGeometry(recent->actions().front()).center());
    EXPECT_EQ(write_project(floor()), saved);
}

TEST_F(KeepingWork, TheLayoutIsRemembered) {
    find<QDockWidget>("results_dock")->toggleViewAction()->trigger();
    key(Qt::Key_Q, Qt::ControlModifier);
    MainWindow next(document);
    next.show();
    EXPECT_FALSE(next.findChild<QDockWidget*>("results_dock")->isVisible());
    EXPECT_TRUE(next.findChild<QDockWidget*>("side_dock")->isVisible());
}

TEST_F(KeepingWork, AChangeOfLanguageKeepsTheFloorAndItsHistory) {
    Workspace workspace;
    type_into(workspace.window(), "v0;0\n4;0\n");
    for (const auto& [language, file] : {std::pair{"language_pt_BR", "&Arquivo"}, {"language_pt_PT", "&Ficheiro"}}) {
        auto* action = workspace.window().findChild<QAction*>(language);
        auto* menu = qobject_cast<QMenu*>(action->associatedObjects().front());
        menu->popup({10, 10});
        QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
        const QString title = file;
        EXPECT_TRUE(QTest::qWaitFor([&] { return workspace.window().menuBar()->actions().front()->text() == title; }));
    }
    Document& kept = workspace.window().bench().document;
    EXPECT_EQ(kept.floor().beams.size(), 1U);
    kept.history().undo();
    EXPECT_TRUE(kept.floor().beams.empty());
}

} // namespace
} // namespace lajedo::test
