#include "tests/support/built_floors.hpp"

#include "core/edit/elements.hpp"
#include "core/model/column_shapes.hpp"
#include "tests/support/dice.hpp"

namespace lajedo::test {

namespace {

using unit::cm;

/// Makes a beam between two columns of a row, flush with one of their faces or a little off their centres.
void add_span(Floor& floor, Point from, Point to, Dice& dice) {
    const Frame frame = Segment{from, to}.frame();
    const Length width = cm(std::array{14, 14, 17, 19}.at(dice.below(4)));
    const Length flush = (cm(20) - width) / 2.0;
    const Length aside = dice.one_in(3) ? cm(dice.below(5) - 2) : flush * (dice.one_in(2) ? 1.0 : -1.0);
    const auto inset = [&] { return cm(dice.one_in(4) ? 0 : 10); };
    const Length start = inset();
    Beam& beam = add_beam(floor, 0, 0, 1, 0);
    beam.from = frame.at(start, aside);
    beam.to = frame.at(distance(from, to) - inset(), aside);
    beam.width = width;
}

void add_features(Floor& floor, Point size, Dice& dice) {
    if (dice.one_in(3)) {
        floor.columns.front().size_x = floor.columns.front().size_y = cm(60 + dice.below(50));
        set_form(floor.columns.front(), ColumnForm::l_shape, cm(20));
    }
    if (dice.one_in(3)) {
        std::erase_if(floor.beams,
                      [&](const Beam& beam) { return std::min(beam.from.x, beam.to.x) > size.x - cm(20); });
        add_bearing_wall(floor, raw(size.x), 0, raw(size.x), raw(size.y)).material =
            static_cast<WallMaterial>(dice.below(2));
    }
    if (dice.one_in(3)) {
        Beam& beam = *std::ranges::find_if(floor.beams, [&](const Beam& top) { return top.from.y > size.y - cm(20); });
        beam.bow = cm(15 + dice.below(40));
    }
}

} // namespace

BearingWall& add_bearing_wall(Floor& floor, double x0, double y0, double x1, double y1) {
    return floor.bearing_walls.emplace_back(
        BearingWall{"PAR" + std::to_string(floor.bearing_walls.size() + 1), point_m(x0, y0), point_m(x1, y1)});
}

void fill_bays(Floor& floor) {
    for (const Polygon& bay : bays_of(floor)) {
        add_slab(floor, 0, 0, 1, 1).outline = bay;
    }
}

Floor built_floor(unsigned seed) {
    Dice dice(seed);
    std::array<std::vector<double>, 2> lines{{{0}, {0}}};
    for (std::vector<double>& row : lines) {
        for (int bay = 2 + dice.below(2); bay > 0; --bay) {
            row.push_back(row.back() + dice.between(2.8, 4.6));
        }
    }
    const auto& [xs, ys] = lines;
    Floor floor;
    for (std::size_t j = 0; j < ys.size(); ++j) {
        for (std::size_t i = 0; i < xs.size(); ++i) {
            add_column(floor, xs[i], ys[j]).size_x = cm(20);
            floor.columns.back().size_y = cm(20);
            if (i > 0) {
                add_span(floor, point_m(xs[i - 1], ys[j]), point_m(xs[i], ys[j]), dice);
            }
            if (j > 0) {
                add_span(floor, point_m(xs[i], ys[j - 1]), point_m(xs[i], ys[j]), dice);
            }
        }
    }
    add_features(floor, point_m(xs.back(), ys.back()), dice);
    fill_bays(floor);
    for (Slab& slab : floor.slabs) {
        slab.outline = slab.outline.size() == 4 ? grown(slab.outline, cm(-4)) : slab.outline;
    }
    return floor;
}

} // namespace lajedo::test
