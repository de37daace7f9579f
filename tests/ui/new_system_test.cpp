#include "tests/support/voided_slab.hpp"
#include "tests/ui/window_fixture.hpp"

#include <QLabel>
#include <QLineEdit>

namespace lajedo::test {

namespace {

/// The system is a base that comes first, so that it outlives the window and its threads.
struct HasVoidedSlab {
    VoidedSlab voided;
};
class WindowWithVoidedSlab : protected HasVoidedSlab, public Window {};

TEST_F(WindowWithVoidedSlab, ANewSystemIsAmongTheKindsAndHasItsFields) {
    load(grid_floor({4}, {5}));
    click(2, 2);
    pick("kind", "Voided");
    EXPECT_EQ(find<QLineEdit>("void_height_cm")->text(), "8");
    enter("void_height_cm", "6");
    enter("void_height_cm", "60");
    EXPECT_TRUE(find<QLabel>("complaint")->text().contains("must be from 4 cm to 40 cm"));
    EXPECT_EQ(floor().slabs[0].system_inputs.find<Voids>()->height, unit::cm(6));
    EXPECT_NEAR(unit::m3.of(solution().detailing.quantities.concrete), 4 * 5 * 0.09, 1e-9);

    pick("kind", "Ribbed or waffle");
    EXPECT_EQ(floor().slabs[0].system_inputs.find<Voids>(), nullptr);
    EXPECT_EQ(floor().slabs[0].thickness, unit::cm(25));
    pick("ribs_along", "Along y");
    EXPECT_EQ(floor().slabs[0].ribs.value().along, RibsAlong::y);
}

} // namespace

} // namespace lajedo::test
