#include "tests/support/untidy_floors.hpp"

#include "tests/support/dice.hpp"

#include <numeric>

namespace lajedo::test {

namespace {

using unit::cm;

double metres(Length length) {
    return unit::m.of(length);
}

/// Along all of the lower side of a bay, or clear of its columns.
void add_balcony(Floor& floor, const Box& bay, Dice& dice) {
    const double depth = dice.between(0.9, 1.7);
    const double inset = dice.one_in(2) ? 0 : dice.between(0.3, 0.7);
    Slab& balcony = add_slab(floor, metres(bay.low.x) + inset, -depth, metres(bay.high.x) - inset, 0);
    balcony.thickness = cm(std::round(4 + 6.5 * depth));
    balcony.live = unit::kN_m2(2.5);
    balcony.level = cm(dice.one_in(2) ? -5 : 0);
    if (dice.one_in(2)) {
        balcony.railings[0] = {};
    }
}

void size_members(Floor& floor, double longest_span, Dice& dice) {
    const Length width = cm(dice.one_in(2) ? 15 : 20);
    for (Beam& beam : floor.beams) {
        beam.width = width;
        beam.height = std::max(cm(40), round_up(unit::m(longest_span / 10), cm(5)));
    }
    for (Column& column : floor.columns) {
        (dice.one_in(2) ? column.size_x : column.size_y) = cm(std::array{20, 30, 40, 60}.at(dice.below(4)));
    }
}

} // namespace

Floor by_eurocode(Floor floor) {
    floor.code = "ec2";
    floor.concrete = "C30/37";
    floor.steel = "A500NR";
    return floor;
}

Floor by_method(Floor floor, Method method) {
    floor.settings.method = method;
    return floor;
}

Floor untidy_floor(unsigned seed) {
    Dice dice(seed * 7919 + 13);
    std::vector<double> xs(2 + dice.below(2));
    std::vector<double> ys(1 + dice.below(2));
    std::ranges::generate(xs, [&] { return dice.between(3, 6); });
    std::ranges::generate(ys, [&] { return dice.between(3, 6); });
    if (dice.one_in(2)) {
        xs[1] = dice.between(1.2, 2);
    }
    Floor floor = grid_floor(xs, ys);
    floor.code = Floor{}.code;
    floor.settings = {};
    size_members(floor, std::max(std::ranges::max(xs), std::ranges::max(ys)), dice);
    const std::size_t bays = floor.slabs.size();
    for (std::size_t index = 0; index < bays; ++index) {
        Slab& slab = floor.slabs[index];
        const Box bay = bounds(slab.outline);
        slab.thickness =
            cm(std::max(std::round(metres(std::min(bay.width(), bay.height())) * dice.between(2.1, 3.2)), 10.0));
        slab.dead = unit::kN_m2(dice.between(0.8, 2));
        slab.live = unit::kN_m2(std::array{1.5, 2.0, 3.0, 5.0}.at(dice.below(4)));
        slab.level = cm(index > 0 && dice.one_in(6) ? -10 : 0);
        if (index > 0 && bay.width() > unit::m(3) && dice.one_in(6)) {
            floor.openings.push_back(
                {'A' + std::to_string(index), rectangle({bay.low, {}}, {cm(40), cm(100)}, {cm(40), cm(140)})});
        }
        if (index < xs.size() && bay.width() > unit::m(2.5) && dice.one_in(2)) {
            add_balcony(floor, bay, dice);
        }
    }
    if (dice.one_in(3)) {
        Slab& eave = add_slab(floor, -dice.between(0.4, 0.8), 0, 0, std::accumulate(ys.begin(), ys.end(), 0.0));
        eave.thickness = cm(10);
        eave.live = unit::kN_m2(0.5);
    }
    if (dice.one_in(6)) {
        const double length = dice.between(1.2, 2);
        Column& wall = add_column(floor, std::accumulate(xs.begin(), xs.end(), 0.0) + 0.1 - length / 2, ys[0] / 2);
        wall.size_x = unit::m(xs.back() > 3 ? length : 0.2);
        wall.at.x += (unit::m(length) - wall.size_x) / 2.0;
    }
    return dice.one_in(2) ? by_eurocode(std::move(floor)) : floor;
}

Floor room_with_a_balcony(unsigned seed) {
    Dice dice(seed * 104729 + 7);
    const double across = dice.between(3, 5);
    const double along = dice.between(3.5, 5);
    Floor floor = grid_floor({across}, {along});
    floor.code = Floor{}.code;
    floor.concrete = "C30";
    floor.settings = {};
    size_members(floor, std::max(across, along), dice);
    add_balcony(floor, bounds(floor.slabs[0].outline), dice);
    floor.slabs[0].thickness = floor.slabs[1].thickness = std::max(cm(12), floor.slabs[1].thickness);
    return floor;
}

} // namespace lajedo::test
