#include "core/edit/align.hpp"
#include "tests/support/floors.hpp"

#include <gtest/gtest.h>

namespace lajedo::test {
namespace {

/// Two bays whose beams have several widths and meet out of line, with walls and a turned column.
Floor floor_to_align(double degrees, bool mirrored) {
    Floor floor = grid_floor({4, 3}, {5});
    floor.beams[0].width = unit::cm(14);
    floor.columns[1].size_y = unit::cm(50);
    floor.columns[2].angle = unit::degree(20);
    add_beam(floor, 0, 2, 4, 2).width = unit::cm(12);
    add_beam(floor, 4, 2.05, 7, 2.05);
    add_wall(floor, 1, 3, 3, 3, 5);
    floor.bearing_walls.push_back({"PAR1", point_m(5.5, 0), point_m(5.5, 5)});
    return transformed(floor, degrees, mirrored, point_m(333000, 7394000));
}

std::vector<ElementFace> side_faces(const Floor& floor) {
    std::vector<ElementFace> faces;
    for_each_element(floor, [&](ElementIndex id, const auto&) {
        std::ranges::copy_if(faces_of(floor, id), std::back_inserter(faces), std::not_fn(&ElementFace::end));
    });
    return faces;
}

TEST(Align, AnyTwoFacesEndInLineOrAreRefusedWithAReason) {
    for (const Floor& floor : {floor_to_align(0, false), floor_to_align(30, true)}) {
        const std::vector<ElementFace> faces = side_faces(floor);
        int moves = 0;
        for (std::size_t pair = 0; pair < faces.size() * faces.size(); ++pair) {
            const ElementFace& fixed = faces[pair / faces.size()];
            const ElementFace& moving = faces[pair % faces.size()];
            if (fixed.element == moving.element) {
                continue;
            }
            const Aligned result = aligned(floor, moving, fixed);
            ASSERT_EQ(result.floor.has_value(), result.obstacle.empty());
            if (!result.floor) {
                continue;
            }
            ++moves;
            SCOPED_TRACE(name_of(floor, moving.element) + " to " + name_of(floor, fixed.element));
            EXPECT_EQ(footprint(*result.floor, fixed.element), footprint(floor, fixed.element));
            EXPECT_TRUE(std::ranges::any_of(faces_of(*result.floor, moving.element), [&](const ElementFace& face) {
                const Frame line = fixed.line.frame();
                return magnitude(line.local(face.line.from).y) + magnitude(line.local(face.line.to).y) < unit::mm(0.2);
            }));
        }
        EXPECT_GT(moves, 500);
    }
}

} // namespace
} // namespace lajedo::test
