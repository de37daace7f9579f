#include "core/io/project_file.hpp"
#include "tests/examples/program.hpp"
#include "tests/support/dxf_text.hpp"
#include "tests/support/formwork_plans.hpp"
#include "tests/ui/window_fixture.hpp"
#include "ui/document/files.hpp"
#include "ui/tools/trace_tool.hpp"

#include <QLabel>
#include <QListWidget>
#include <QPushButton>
#include <QTreeWidget>

namespace lajedo::test {
namespace {

using testing::HasSubstr;

class GuidedTracing : public Window {
protected:
    TraceTool& tool() { return *window.findChild<TraceTool*>(); }
    void settle() {
        ASSERT_TRUE(QTest::qWaitFor([this] { return !tool().busy(); }, 60000));
    }
    std::string label_text(const char* name) { return find<QLabel>(name)->text().toStdString(); }

    void push(const char* name) {
        ASSERT_TRUE(find(name)->isVisible() && find(name)->isEnabled()) << name;
        QTest::mouseClick(find(name), Qt::LeftButton);
        settle();
        solution();
    }

    void start_on(const std::string& dxf) {
        write_file(folder.filePath("plan.dxf"), dxf);
        ASSERT_TRUE(window.open(folder.filePath("plan.dxf")));
        solution();
        push("underlay_trace_button");
    }

    QTreeWidgetItem* row(const QString& layer) {
        return find<QTreeWidget>("trace_layers")->findItems(layer + "  (", Qt::MatchStartsWith).at(0);
    }

    QPoint row_pixel(const QString& layer) {
        const auto* list = find<QTreeWidget>("trace_layers");
        return list->viewport()->mapTo(&window, list->visualItemRect(row(layer)).center());
    }

    void give_role(const QString& layer, const QString& role) {
        QTest::mouseClick(window.windowHandle(), Qt::LeftButton, {}, row_pixel(layer));
        pick("trace_role", role);
        settle();
    }

    QColor shown_at(double x, double y) {
        return bench().canvas.grab().toImage().pixelColor(bench().canvas.viewport().map(point_m(x, y)).toPoint());
    }

    QTemporaryDir folder;
};

TEST_F(GuidedTracing, TheExamplePlanBecomesTheHouseInOneUndoStep) {
    QTest::mouseClick(find("example_plan"), Qt::LeftButton);
    solution();
    push("underlay_trace_button");
    EXPECT_EQ(row(plan_layer::beams)->text(1), "Beams");
    EXPECT_EQ(row(plan_layer::columns)->text(1), "Columns");
    EXPECT_EQ(row(plan_layer::slab_labels)->text(1), "Labels");
    EXPECT_EQ(row(plan_layer::sheet)->text(1), "");
    EXPECT_THAT(label_text("trace_scale"), HasSubstr("one unit of the drawing is 0.5 m, and not 1 m"));
    EXPECT_FALSE(find("trace_accept")->isEnabled());

    push("trace_apply_scale");
    EXPECT_THAT(label_text("trace_scale"), HasSubstr("The labels confirm the scale"));
    EXPECT_FALSE(find<QListWidget>("trace_notes")->findItems("voids", Qt::MatchContains).isEmpty());
    const Floor before = floor();
    EXPECT_THAT(before.beams, testing::IsEmpty());

    push("trace_accept");
    EXPECT_EQ(differences(floor(), load_project(":/examples/traced-house.lajedo")), "");
    EXPECT_EQ(complaints(solution()), "");
    EXPECT_FALSE(find("trace")->isVisible());
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_TRUE(floor() == before);
}

TEST_F(GuidedTracing, TheLayerUnderThePointerIsLitAndAClickPicksIt) {
    start_on(formwork_dxf());
    hover(2, 0.1);
    EXPECT_NE(row("BEAMS")->background(0), QBrush());
    EXPECT_EQ(row("AXES")->background(0), QBrush());
    click(2, 0.1);
    EXPECT_TRUE(row("BEAMS")->isSelected());
    click(4.05, -0.2, Qt::ControlModifier);
    EXPECT_TRUE(row("BEAMS")->isSelected() && row("COLUMNS")->isSelected());

    pick("trace_role", "Not traced");
    settle();
    hover(2, 2.5);
    const QImage plain = bench().canvas.grab().toImage();
    QTest::mouseMove(window.windowHandle(), row_pixel("AXES"));
    EXPECT_NE(row("AXES")->background(0), QBrush());
    EXPECT_NE(bench().canvas.grab().toImage(), plain);
    EXPECT_GT(shown_at(4, 2.5).blue(), shown_at(4, 2.5).red() + 100);
}

TEST_F(GuidedTracing, ThePreviewFollowsTheRolesAndEscapeChangesNothing) {
    start_on(formwork_dxf());
    const Floor before = floor();
    EXPECT_EQ(label_text("trace_summary"), "Beams: 5. Columns: 6. Slabs: 2. Walls: 0.");
    const QColor with_slab = shown_at(1.3, 1.3);
    give_role("BEAMS", "Not traced");
    EXPECT_EQ(label_text("trace_summary"), "Beams: 0. Columns: 6. Slabs: 0. Walls: 0.");
    EXPECT_NE(shown_at(1.3, 1.3), with_slab);
    give_role("AXES", "Beams by axes");
    EXPECT_EQ(label_text("trace_summary"), "Beams: 5. Columns: 6. Slabs: 2. Walls: 0.");
    key(Qt::Key_Escape);
    EXPECT_TRUE(floor() == before);

    // The roles are still there.
    key(Qt::Key_T, Qt::ControlModifier);
    settle();
    EXPECT_EQ(row("AXES")->text(1), "Beams by axes");
    key(Qt::Key_Return);
    EXPECT_EQ(floor().slabs.size(), 2U);
    EXPECT_EQ(complaints(solution()), "");
}

/// Walls 15 cm thick around a room, with a window of 2.5 m.
std::string room_dxf() {
    return dxf_file(dxf_rectangle("WALLS", 0, 0, 15, 415) + dxf_rectangle("WALLS", 585, 0, 600, 415) +
                    dxf_rectangle("WALLS", 15, 0, 585, 15) + dxf_rectangle("WALLS", 15, 400, 175, 415) +
                    dxf_rectangle("WALLS", 425, 400, 585, 415));
}

TEST_F(GuidedTracing, TheWidestGapIsASettingAndARefusalSaysWhy) {
    start_on(room_dxf());
    EXPECT_EQ(label_text("trace_summary"), "Beams: 5. Columns: 0. Slabs: 0. Walls: 0.");
    enter("trace_gap", "2,6");
    settle();
    EXPECT_EQ(label_text("trace_summary"), "Beams: 4. Columns: 0. Slabs: 1. Walls: 0.");
    give_role("WALLS", "Wall loads");
    EXPECT_THAT(label_text("trace_summary"), HasSubstr("a wall needs a slab or a beam under it"));
    EXPECT_FALSE(find("trace_accept")->isEnabled());
    key(Qt::Key_Return);
    EXPECT_THAT(floor().walls, testing::IsEmpty());
    // Undoing the import ends the step.
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_FALSE(find("trace")->isVisible());
}

TEST(TraceCommand, WritesAProjectAndListsWhatItLeftOut) {
    const QTemporaryDir folder;
    const QString output = folder.filePath("house.lajedo");
    const QString plan = LAJEDO_SOURCE_DIR "/resources/examples/traced-house.dxf";
    const QStringList words{"trace", plan,        "--output", output,     "--beams",
                            "1",     "--columns", "2",        "--labels", "11,12,13"};
    const Finished traced = run_lajedo(words);
    ASSERT_EQ(traced.status, 0) << traced.err;
    EXPECT_THAT(traced.err, HasSubstr("Left out: Bays that the plan marks as voids"));
    EXPECT_EQ(differences(load_project(output), load_project(example_file("traced-house"))), "");
    EXPECT_EQ(run_lajedo({"design", output}).status, 0);

    const std::string written = read_file(output, largest_project_file);
    for (const auto& [more, reason] : {std::pair{QStringList{"--metres-per-unit", "1"}, "is 0.5 m, and not 1 m"},
                                       {{"--metres-per-unit", "0"}, "takes a number from"},
                                       {{"--walls", "PAREDES"}, "nothing on a layer “PAREDES”"}}) {
        const Finished refused = run_lajedo(words + more);
        EXPECT_EQ(refused.status, 2);
        EXPECT_THAT(refused.err, HasSubstr(reason));
        EXPECT_EQ(read_file(output, largest_project_file), written);
    }
}

TEST(TraceCommand, TheGapIsAFlag) {
    const QTemporaryDir folder;
    write_file(folder.filePath("room.dxf"), room_dxf());
    const QStringList words{"trace", folder.filePath("room.dxf"), "--output", folder.filePath("room.lajedo"), "--beams",
                            "walls"};
    EXPECT_THAT(run_lajedo(words).out, HasSubstr("Slabs: 0."));
    EXPECT_THAT(run_lajedo(words + QStringList{"--gap", "2.5"}).out, HasSubstr("Slabs: 1."));
}

} // namespace
} // namespace lajedo::test
