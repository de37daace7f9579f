#include "core/model/ids.hpp"
#include "tests/ui/window_fixture.hpp"

#include <QStatusBar>

namespace lajedo::test {
namespace {

class ByFaces : public Window {
protected:
    /// Near enough for a pixel to be about a centimetre, and without the grid.
    void start_with(const Floor& start) {
        load(start);
        bench().canvas.zoom_to({point_m(-0.6, -0.6), point_m(4.6, 3.6)});
        key(Qt::Key_F9);
    }

    void expect_snap(double x, double y, SnapKind kind, Point at, Length error = unit::mm(0.01)) {
        const Snap found = bench().snap({point_m(x, y)});
        EXPECT_EQ(found.kind, kind) << x << ' ' << y;
        EXPECT_LT(distance(found.at, at), error) << raw(found.at.x) << ' ' << raw(found.at.y);
    }

    [[nodiscard]] Box box_of(ElementKind kind, int index) { return bounds(footprint(floor(), {kind, index})); }

    /// With the axes at x = 0 and 4 m and at y = 0 and 3 m, beams 20 cm wide, and columns of 40 x 40.
    static Floor bay() {
        Floor floor = grid_floor({4}, {3});
        std::ranges::for_each(floor.columns, [](Column& column) { column.size_x = column.size_y = unit::cm(40); });
        return floor;
    }

    /// 60 x 60, with legs 20 thick, and its outer corner at its own point.
    static void make_l(Column& column) {
        column.set_shape(
            {point_m(0, 0), point_m(0.6, 0), point_m(0.6, 0.2), point_m(0.2, 0.2), point_m(0.2, 0.6), point_m(0, 0.6)});
    }

    void align(double x0, double y0, double x1, double y1) {
        key(Qt::Key_A, Qt::ShiftModifier);
        click(x0, y0);
        click(x1, y1);
    }
};

void expect_at(Point p, double x, double y) {
    EXPECT_LT(distance(p, point_m(x, y)), unit::mm(0.01)) << raw(p.x) << ' ' << raw(p.y);
}

TEST_F(ByFaces, ThePointerSnapsToCornersAndFaces) {
    Floor start = bay();
    make_l(add_column(start, 1, 1));
    start.bearing_walls.push_back({"PAR1", point_m(3, 1), point_m(3, 2)});
    start_with(start);
    key(Qt::Key_W);
    click(-0.21, 0.22);
    click(1.22, 1.21);
    expect_at(floor().walls.at(0).from, -0.2, 0.2);
    expect_at(floor().walls.at(0).to, 1.2, 1.2);
    key(Qt::Key_Z, Qt::ControlModifier);
    expect_snap(0.21, -0.11, SnapKind::corner, point_m(0.2, -0.1));
    expect_snap(2.5, 0.11, SnapKind::on_face, point_m(2.5, 0.1));
    expect_snap(2.5, 0.03, SnapKind::on_line, point_m(2.5, 0));
    expect_snap(3.08, 2.01, SnapKind::corner, point_m(3.07, 2));
    expect_snap(2.92, 1.3, SnapKind::on_face, point_m(2.93, 1.3));
    EXPECT_NE(bench().snap({point_m(0.1, 0.1)}).kind, SnapKind::corner) << "the beams' faces meet inside the column";
}

TEST_F(ByFaces, ACurvedBeamOffersItsArcAndNotItsChord) {
    Floor start;
    add_beam(start, 0, 0, 4, 0).bow = unit::m(2);
    start_with(start);
    expect_snap(2.01, 2.01, SnapKind::midpoint, point_m(2, 2));
    for (const auto& [radius, kind] : {std::pair{2.1, SnapKind::on_face}, {2.0, SnapKind::on_line}}) {
        const Snap found = bench().snap({point_m(2 + 0.6 * radius, 0.8 * radius)});
        EXPECT_EQ(found.kind, kind);
        EXPECT_NEAR(raw(distance(found.at, point_m(2, 0))), radius, 0.011);
    }
    EXPECT_LT(bench().snap({point_m(1, 0.02)}).kind, SnapKind::on_face);
}

TEST_F(ByFaces, FromAfarOnlyAxesAttract) {
    start_with(bay());
    bench().canvas.zoom_to({point_m(-30, -30), point_m(30, 30)});
    expect_snap(0.2, 0.2, SnapKind::end, {});
}

TEST_F(ByFaces, AColumnIsPlacedByACornerOrAFace) {
    start_with({});
    key(Qt::Key_P);
    key(Qt::Key_X);
    type("1;1");
    expect_at(floor().columns.at(0).at, 1.1, 1.1);
    key(Qt::Key_X);
    click(1.1, 1.21);
    expect_at(floor().columns.at(1).at, 1.1, 1.3);
    bench().patterns.edit({}, [](Floor& patterns) { make_l(patterns.columns.front()); });
    key(Qt::Key_R);
    key(Qt::Key_X, Qt::ShiftModifier);
    type("3;1");
    expect_at(box_of(ElementKind::column, 2).low, 3, 1);
    EXPECT_GT(depth_in(floor().columns[2].outline(), point_m(3.5, 1.5)), Length{}) << "its upright leg is on the right";
}

TEST_F(ByFaces, AColumnIsDraggedByACornerOrAFace) {
    Floor start = bay();
    add_column(start, 2, 1.5).size_x = unit::cm(50);
    start.columns.back().size_y = unit::cm(30);
    start_with(start);
    drag(1.77, 1.37, 0.23, 0.23);
    expect_at(box_of(ElementKind::column, 4).low, 0.2, 0.2);
    key(Qt::Key_Z, Qt::ControlModifier);
    press(2, 1.5);
    hover(2.5, 1);
    hover(2.6, 0.27);
    key(Qt::Key_X);
    key(Qt::Key_X);
    release(2.6, 0.27);
    EXPECT_NEAR(raw(box_of(ElementKind::column, 4).low.y), 0.1, 1e-6);
}

TEST_F(ByFaces, ColumnsAreAlignedWithABeamOneAfterAnother) {
    start_with(bay());
    align(2, -0.1, 0, -0.2);
    click(4, -0.2);
    expect_at(floor().columns[0].at, 0, 0.1);
    EXPECT_EQ(std::ranges::count(floor().columns, point_m(4, 0.1), &Column::at), 1);
    EXPECT_EQ(floor().beams, with_ids(bay()).beams);
    EXPECT_EQ(document.history().count(), 2);
}

TEST_F(ByFaces, ABeamMadeFlushWithItsColumnTakesItsSlabAndLeavesTheColumns) {
    start_with(bay());
    align(0, -0.2, 2, -0.1);
    EXPECT_EQ(floor().columns, with_ids(bay()).columns);
    EXPECT_NEAR(raw(bounds(floor().slabs[0].outline).low.y), -0.1, 1e-9);
    EXPECT_EQ(std::ranges::count_if(floor().beams,
                                    [](const Beam& beam) { return raw(std::min(beam.from.y, beam.to.y)) == -0.1; }),
              3);
    EXPECT_EQ(complaints(solution()), "");
    key(Qt::Key_Z, Qt::ControlModifier);
    EXPECT_EQ(floor(), with_ids(bay()));
}

TEST_F(ByFaces, ABeamAlignedWithSomethingElseTakesItsColumnsAlong) {
    Floor start = bay();
    start.bearing_walls.push_back({"PAR1", point_m(1, 0.8), point_m(3, 0.8)});
    start_with(start);
    align(2, 0.87, 2, 0.1);
    expect_at(floor().columns[0].at, 0, 0.77);
    EXPECT_EQ(floor().bearing_walls, with_ids(start).bearing_walls);
}

TEST_F(ByFaces, OfTwoBeamsInLineOnlyOneMoves) {
    Floor start;
    add_beam(start, 0, 1, 2, 1).width = unit::cm(14);
    add_beam(start, 2, 1, 4, 1).width = unit::cm(20);
    add_column(start, 2, 1);
    start_with(start);
    align(3, 1.1, 1, 1.07);
    expect_at(floor().beams[0].from, 0, 1.03);
    expect_at(floor().beams[0].to, 2, 1.03);
    expect_at(floor().beams[1].from, 2, 1);
    expect_at(floor().columns[0].at, 2, 1);
}

TEST_F(ByFaces, AColumnTurnsToASkewFaceAndARoundOneTouchesIt) {
    Floor start;
    add_beam(start, 0, 0, 4, 2);
    add_column(start, 1, 2.5);
    add_column(start, 3, 3).round = true;
    start_with(start);
    align(1.95, 1.1, 1, 2.5 - raw(start.columns[0].size_y) / 2);
    click(3, 3 - raw(start.columns[1].size_x) / 2);
    const Frame beam = start.beams[0].axis().frame();
    EXPECT_NEAR(raw(floor().columns[0].angle), std::atan(0.5), 1e-6);
    EXPECT_NEAR(raw(beam.local(floor().columns[0].at).y), 0.1 + raw(start.columns[0].size_y) / 2, 1e-5);
    EXPECT_NEAR(raw(beam.local(floor().columns[1].at).y), 0.1 + raw(start.columns[1].size_x) / 2, 1e-5);
}

TEST_F(ByFaces, WallsAlignAndFacesThatCrossAreRefused) {
    Floor start = bay();
    add_wall(start, 1, 1, 3, 1, 5);
    start.bearing_walls.push_back({"PAR1", point_m(1, 2), point_m(3, 2)});
    start_with(start);
    align(2, 2.9, 2, 2.07);
    expect_at(floor().bearing_walls[0].from, 1, 2.83);
    click(2, 1.06);
    expect_at(floor().walls[0].to, 3, 2.84);
    click(0.1, 1.5);
    EXPECT_TRUE(window.statusBar()->currentMessage().contains("not parallel"));
    EXPECT_EQ(document.history().count(), 2);
}

} // namespace
} // namespace lajedo::test
