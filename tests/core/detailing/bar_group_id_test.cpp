#include "core/model/ids.hpp"
#include "tests/support/real_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

/// The middle of each group, by its key.
std::map<std::string, Point> places_of(const Floor& floor) {
    std::map<std::string, Point> places;
    for (const Solution solution = solve(floor); const BarGroup& group : solution.detailing.groups) {
        EXPECT_TRUE(places.emplace(key_of(group.id), group.run.middle()).second) << key_of(group.id) << " is repeated";
    }
    return places;
}

void expect_kept(const Floor& before, const Floor& after, Length within) {
    const std::map<std::string, Point> now = places_of(after);
    const std::map<std::string, Point> then = places_of(before);
    EXPECT_FALSE(then.empty());
    for (const auto& [key, place] : then) {
        ASSERT_TRUE(now.contains(key)) << key;
        EXPECT_LT(raw(distance(now.at(key), place)), raw(within)) << key;
    }
}

TEST(BarGroupIds, NameTheHostTheRoleTheFaceAndTheDirection) {
    const std::map<std::string, Point> places = places_of(grid_floor({4, 4}, {5}));
    const auto expect_at = [&](const std::string& key, double x, double y) {
        ASSERT_TRUE(places.contains(key)) << key;
        EXPECT_LT(raw(distance(places.at(key), point_m(x, y))), 0.2) << key;
    };
    expect_at("slab1.0/span/bottom/x/0", 2, 2.5);
    expect_at("slab2.0/span/bottom/y/0", 6, 2.5);
    expect_at("slab1.0:1+slab2.0:3/support/top/x/0", 4, 2.5);
    EXPECT_TRUE(places_of(ist_flat_slab(Method::frames)).contains("column5/collapse/bottom/y/0"));
}

TEST(BarGroupIds, AreUniqueInAFloor) {
    std::size_t groups = 0;
    for (unsigned seed = 0; seed < 8; ++seed) {
        groups += places_of(random_real_floor(seed)).size() + places_of(random_flat_slab(seed)).size();
    }
    EXPECT_GT(groups, 100U);
}

TEST(BarGroupIds, TellApartTwoStretchesOfOneEdge) {
    Floor floor = grid_floor({9}, {4});
    add_slab(floor, 3, 4, 6, 5);
    const std::map<std::string, Point> places = places_of(floor);
    EXPECT_NEAR(raw(places.at("slab1.0:2/support/top/y/0").x), 1.5, 0.2);
    EXPECT_NEAR(raw(places.at("slab1.0:2~1/support/top/y/0").x), 7.5, 0.2);
}

TEST(BarGroupIds, OutlastRenamingAndReordering) {
    for (const char* name : {"flat", "house", "flat-slab", "waffle", "ist-stair", "ist-band"}) {
        SCOPED_TRACE(name);
        const Floor floor = example_floor(name);
        Floor changed = floor;
        for_each_list(changed, [](ElementKind, auto& list) { std::ranges::reverse(list); });
        for_each_element(changed, [](ElementIndex, auto& element) { element.name += "-new"; });
        expect_kept(floor, changed, unit::cm(20));
    }
}

TEST(BarGroupIds, OutlastOtherElementsAndChangesOfLoad) {
    Floor floor = grid_floor({4, 5}, {5, 4});
    add_beam(floor, 2, 0, 2, 5);
    give_ids(floor);
    Floor loaded = floor;
    std::ranges::for_each(loaded.slabs, [](Slab& slab) { slab.live = unit::kN_m2(5); });
    expect_kept(floor, loaded, unit::cm(20));

    Floor larger = floor;
    for (const double x : {20, 24}) {
        add_beam(larger, x, 0, x, 3);
        add_column(larger, x, 0);
        add_column(larger, x, 3);
    }
    add_slab(larger, 20, 0, 24, 3);
    std::ranges::rotate(larger.slabs, larger.slabs.end() - 1);
    expect_kept(floor, larger, unit::cm(2));
}

} // namespace

} // namespace lajedo::test
