#include "core/edit/first_thickness.hpp"
#include "tests/support/dice.hpp"
#include "tests/support/untidy_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

using unit::cm;
using unit::kN_m2;

/// Rooms and a corridor, with dropped bathrooms, partitions, and a balcony or an eave.
Floor random_house(unsigned seed, int least_bays) {
    Dice dice(seed);
    std::array<std::vector<double>, 2> spans;
    for (std::vector<double>& row : spans) {
        for (int count = least_bays + dice.below(2); count > 0; --count) {
            row.push_back(dice.one_in(4) ? dice.between(1.1, 1.8) : dice.between(2.5, 5.5));
        }
    }
    Floor floor = grid_floor(spans[0], spans[1]);
    std::ranges::for_each(floor.beams, [](Beam& beam) { beam.height = cm(60); });
    floor.code = dice.one_in(2) ? "nbr6118:2023" : "nbr6118:2026";
    floor.concrete = "C30";
    for (Slab& slab : floor.slabs) {
        slab.dead = kN_m2(dice.between(1, 2));
        slab.live = kN_m2(dice.one_in(2) ? 1.5 : 2);
        slab.level = cm(dice.one_in(8) ? -5 : 0);
        if (const Box box = bounds(slab.outline); dice.one_in(4)) {
            add_wall(floor, raw(box.centre().x), raw(box.low.y), raw(box.centre().x), raw(box.high.y), 4.5);
        }
    }
    if (dice.one_in(2)) {
        Slab& balcony = add_slab(floor, 0, -dice.between(0.5, 1.6), spans[0][0], 0);
        balcony.level = floor.slabs[0].level;
        balcony.live = kN_m2(2.5);
    }
    floor.settings.method = std::array{Method::tables, Method::strips, Method::tables, Method::plate}.at(seed / 2 % 4);
    return seed % 2 == 0 ? by_eurocode(floor) : floor;
}

TEST(AutomaticThickness, RaisesNoWarningInOrdinaryHouses) {
    const char* wanted = std::getenv("LAJEDO_FLOORS");
    for (unsigned seed = 1; seed <= (wanted != nullptr ? std::stoul(wanted) : 24); ++seed) {
        SCOPED_TRACE("seed " + std::to_string(seed));
        Floor floor = random_house(seed, seed % 8 < 3 && seed % 3 == 0 ? 6 : 2);
        give_first_thickness(floor, 0);
        for (const Problem& problem : solve(floor).problems) {
            // These come from where the beams and the balconies are, whatever the thickness.
            const std::set<std::string_view> of_the_plan{"beam-torsion", "short-back-span", "uplift"};
            const bool counts = problem.severity > Severity::note || std::string_view(problem.code) == "hooks-tilted";
            EXPECT_TRUE(!counts || of_the_plan.contains(problem.code))
                << problem.code << ": " << Language{}(problem.text);
        }
        for (const Slab& slab : floor.slabs) {
            EXPECT_LE(cm.of(slab.thickness), 22.01) << slab.name;
        }
    }
}

TEST(AutomaticThickness, ChangesOnlyTheSlabsThatAreAutomatic) {
    Floor floor = grid_floor({1.2, 5, 1.2}, {5});
    floor.slabs[0].thickness = cm(7);
    floor.slabs[1].thickness = cm(16);
    give_first_thickness(floor, std::vector{2});
    EXPECT_NEAR(cm.of(floor.slabs[0].thickness), 7, 1e-9);
    EXPECT_NEAR(cm.of(floor.slabs[1].thickness), 16, 1e-9);
    EXPECT_NEAR(cm.of(floor.slabs[2].thickness), 14, 1e-9); // to fix the edge of its neighbour
}

} // namespace

} // namespace lajedo::test
