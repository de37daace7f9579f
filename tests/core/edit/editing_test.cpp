#include "core/edit/elements.hpp"
#include "core/edit/move.hpp"
#include "core/edit/snap.hpp"
#include "tests/support/floors.hpp"

#include <gtest/gtest.h>

namespace lajedo::test {
namespace {

TEST(Editing, SlidingABeamGivesTheFloorThatWouldHaveBeenDrawnThere) {
    EXPECT_EQ(slid(grid_floor({4, 4}, {5}), 3, unit::m(-1)), grid_floor({5, 3}, {5}));
    EXPECT_EQ(slid(grid_floor({4, 4}, {5}), 1, unit::m(1)), grid_floor({4, 4}, {6}));
    EXPECT_FALSE(slid(grid_floor({4, 4}, {5}), 3, unit::m(4)));
}

TEST(Editing, ASkewBeamKeepsItsDirectionWhenTheBeamThatItMeetsSlides) {
    Floor floor;
    add_beam(floor, 0, 0, 8, 0);
    add_beam(floor, 2, 0, 6, 4);
    EXPECT_EQ(slid(floor, 0, unit::m(1)).value().beams[1].from, point_m(3, 1));
}

TEST(Editing, BaysAreFoundAcrossTJunctionsAndSmallGaps) {
    Floor floor = grid_floor({8}, {5});
    add_beam(floor, 3, 0.05, 3, 5);
    add_beam(floor, 3, 2, 8, 2);
    const std::vector<Polygon> bays = bays_of(floor);
    EXPECT_EQ(bays.size(), 3U);
    EXPECT_EQ(*bay_at(bays, point_m(1, 1)), (Polygon{point_m(0, 0), point_m(3, 0), point_m(3, 5), point_m(0, 5)}));
    EXPECT_EQ(bay_at(bays, point_m(9, 1)), nullptr);
}

TEST(Editing, NamesGoOnFromTheHighestInUse) {
    Floor floor = grid_floor({4}, {5});
    erase(floor, {{ElementKind::beam, 0}, {ElementKind::beam, 2}});
    EXPECT_EQ(floor.beams.at(1).name, "V4");
    EXPECT_EQ(next_name(floor, ElementKind::beam), "V5");
}

TEST(Editing, ChangingAnInnerEdgeDividesTheSlab) {
    Floor floor = grid_floor({8}, {5});
    add_beam(floor, 3, 0, 3, 5);
    floor.slabs[0].railings[1] = {};
    set_support(floor, solve(floor).layout, 1, 3);
    ASSERT_EQ(floor.slabs.size(), 2U);
    EXPECT_EQ(floor.slabs[1].edges, (std::map<int, Support>{{3, Support::simple}}));
    EXPECT_TRUE(floor.slabs[0].railings.empty());
    EXPECT_TRUE(floor.slabs[1].railings.contains(1));
}

TEST(Snapping, EachKind) {
    Floor floor;
    add_beam(floor, 0.13, 0.13, 6.13, 0.13);
    add_beam(floor, 1.27, -2, 1.27, 4);
    const auto at = [&](double x, double y, std::optional<Point> anchor = {}, bool ortho = false) {
        const Snap found = snap(floor, {point_m(x, y), unit::cm(10), anchor, unit::m(0.5), true, ortho});
        return std::pair{found.at, found.kind};
    };
    EXPECT_EQ(at(6.1, 0.1), std::pair(point_m(6.13, 0.13), SnapKind::end));
    EXPECT_EQ(at(3.1, 0.1), std::pair(point_m(3.13, 0.13), SnapKind::midpoint));
    EXPECT_EQ(at(1.3, 0.1), std::pair(point_m(1.27, 0.13), SnapKind::crossing));
    EXPECT_EQ(at(4.4, 0.1, point_m(4.37, 3)), std::pair(point_m(4.37, 0.13), SnapKind::perpendicular));
    EXPECT_EQ(at(4.9, 0.1), std::pair(point_m(5, 0.13), SnapKind::on_line));
    EXPECT_EQ(at(6.1, 2.4), std::pair(point_m(6.13, 2.5), SnapKind::alignment));
    EXPECT_EQ(at(4.4, 2.4), std::pair(point_m(4.5, 2.5), SnapKind::grid));
    EXPECT_EQ(at(8.9, 3.4, point_m(4, 2.2), true).first, point_m(9, 2.2));
}

} // namespace
} // namespace lajedo::test
