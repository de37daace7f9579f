#include "tests/support/real_floors.hpp"

#include "core/codes/code_switch.hpp"
#include "core/drawing/plan.hpp"
#include "core/io/project_file.hpp"

#include <fstream>
#include <random>

namespace lajedo::test {
namespace {

using unit::cm;

class Luck {
public:
    explicit Luck(unsigned seed) : dice_(seed + 77) {}
    double between(double low, double high) { return low + (high - low) * static_cast<double>(dice_() % 101) / 100; }
    bool one_in(unsigned count) { return dice_() % count == 0; }
    template <class T, std::size_t N>
    T among(const std::array<T, N>& all) {
        return all.at(dice_() % N);
    }

private:
    std::mt19937 dice_;
};

void choose_code(Floor& floor, Luck& luck) {
    if (luck.one_in(2)) {
        switch_code(floor, available_codes().at(luck.one_in(2) ? 3 : 4));
    }
}

void add_stair(Floor& floor, Luck& luck) {
    const double left = raw(bounds(floor).high.x) + 1;
    const double right = left + luck.between(3.5, 5.5);
    for (const double x : {left, right}) {
        add_beam(floor, x, 0, x, 1.3).name = "VE" + std::to_string(floor.beams.size());
        add_column(floor, x, 0).name = "PE" + std::to_string(floor.columns.size());
        add_column(floor, x, 1.3).name = "PE" + std::to_string(floor.columns.size());
    }
    Slab& slab = add_slab(floor, left, 0, right, 1.3);
    slab.name = "E1";
    slab.thickness = cm(19);
    std::ranges::rotate(slab.outline, slab.outline.begin() + (luck.one_in(2) ? 1 : 3));
    slab.stair = {unit::m(luck.between(0.7, 1.1)), cm(17), unit::m(luck.one_in(3) ? 0 : 1.1),
                  unit::m(luck.one_in(3) ? 0 : 1.2)};
}

bool in_concrete(const Floor& floor, Point p, Length cover) {
    const bool in_a_beam = std::ranges::any_of(
        floor.beams, [&](const Beam& beam) { return distance(p, beam.axis()) <= beam.width / 2.0; });
    const auto at_its_end = [&](const Beam& beam) {
        const Point local = beam.axis().frame().local(p);
        return magnitude(local.y) <= beam.width / 2.0 && distance(p, beam.axis()) <= cm(20);
    };
    const bool at_a_corner = std::ranges::count_if(floor.beams, at_its_end) > 1;
    return in_a_beam || at_a_corner ||
           (std::ranges::any_of(floor.slabs,
                                [&](const Slab& slab) { return depth_in(slab.outline, p) > unit::mm(-0.01); }) &&
            std::ranges::none_of(floor.openings,
                                 [&](const Opening& opening) { return depth_in(opening.outline, p) > -cover; }));
}

} // namespace

Floor as_at_ist(Floor floor) {
    floor.code = "ec2-pt";
    floor.concrete = "C25/30";
    floor.steel = "A400NR";
    floor.settings.gamma_g = floor.settings.gamma_q = 1.5;
    floor.settings.pattern_loading = PatternLoading::off;
    return floor;
}

Floor ist_flat_slab(Method method, ColumnSupports columns) {
    Floor floor = as_at_ist({});
    floor.settings.method = method;
    floor.settings.column_supports = columns;
    Slab& slab = add_slab(floor, 0, 0, 12, 10);
    slab.thickness = cm(25);
    slab.depth = cm(22);
    slab.dead = unit::kN_m2(2);
    slab.live = unit::kN_m2(4);
    for (const double y : {0, 5, 10}) {
        for (const double x : {0, 6, 12}) {
            Column& column = add_column(floor, x, y);
            column.size_x = column.size_y = cm(30);
        }
    }
    return floor;
}

std::string steel_outside_the_concrete(const Solution& solution) {
    std::string found;
    const auto look_along = [&](const Segment& line, const std::string& name, Length cover) {
        for (int step = 0; step <= 40 && found.empty(); ++step) {
            if (const Point p = line.from + (line.to - line.from) * (step / 40.0);
                !in_concrete(solution.floor, p, cover)) {
                found = name + " at " + fixed(raw(p.x), 3) + "; " + fixed(raw(p.y), 3);
            }
        }
    };
    for (const BarGroup& group : solution.detailing.groups) {
        const std::string name = bar_label(group, {}) + " of " + solution.layout.panels[group.panel].name +
                                 ", purpose " + std::to_string(static_cast<int>(group.role));
        found = group.shape.length > stock_length ? name : found;
        for (int index = 0; index < group.count; ++index) {
            look_along(group.bar(index), name, cm(2.3));
        }
    }
    // Sheets are cut round openings on site.
    for (const FabricSheet& sheet : solution.detailing.sheets) {
        for (std::size_t edge = 0; edge < sheet.outline.size(); ++edge) {
            look_along(edge_of(sheet.outline, edge), sheet_label(solution.floor, sheet, {}), unit::m(-1e3));
        }
    }
    return found;
}

Floor example_floor(const std::string& name) {
    std::ifstream file(LAJEDO_SOURCE_DIR "/resources/examples/" + name + ".lajedo");
    return read_project(std::string(std::istreambuf_iterator<char>(file), {}));
}

Floor random_real_floor(unsigned seed) {
    Floor floor = random_floor(seed);
    Luck luck(seed);
    choose_code(floor, luck);
    Settings& settings = floor.settings;
    settings.method = luck.among(
        std::array{Method::tables, Method::strips, Method::strips, Method::frames, Method::grillage, Method::plate});
    settings.mesh_size = unit::m(luck.between(0.4, 0.6));
    settings.bars = luck.one_in(3) ? BarLayout::fabric : settings.bars;
    settings.redistribution = luck.one_in(4) ? 0.85 : 1;
    for (std::size_t index = 0; index < floor.slabs.size() && floor.slabs[index].name != "B1"; ++index) {
        Slab& slab = floor.slabs[index];
        const Box box = bounds(slab.outline);
        const Length half = std::min(box.width(), box.height()) * luck.among(std::array{0.04, 0.09, 0.16});
        const Polygon hole =
            rectangle({box.centre() + Point{0.04 * box.width(), {}}, {}}, {-half, half}, {-0.8 * half, 0.8 * half});
        const bool clear = std::ranges::none_of(
            floor.walls, [&](const Wall& wall) { return !stretches_in(hole, wall.axis(), cm(-1)).empty(); });
        if (luck.one_in(4) && slab.edges.empty()) {
            slab.thickness = cm(24);
            slab.depth.reset();
            slab.ribs = {luck.among(std::array{RibsAlong::both, RibsAlong::x, RibsAlong::y}),
                         cm(luck.one_in(3) ? 80 : 55), cm(11), cm(6), unit::kN_m3(luck.one_in(2) ? 0 : 6)};
        } else if (luck.one_in(3) && clear) {
            floor.openings.push_back({'A' + std::to_string(index), hole});
        } else if (luck.one_in(4)) {
            slab.strip_share = luck.among(std::array{0.0, 0.3, 0.6, 1.0});
        }
    }
    if (luck.one_in(3)) {
        add_stair(floor, luck);
    }
    return floor;
}

Floor random_flat_slab(unsigned seed) {
    Luck luck(seed);
    Floor floor;
    choose_code(floor, luck);
    Settings& settings = floor.settings;
    settings.method = luck.among(std::array{Method::frames, Method::grillage, Method::plate, Method::plate});
    settings.column_supports = luck.one_in(4) ? ColumnSupports::point : ColumnSupports::built_in;
    settings.pattern_loading = luck.one_in(2) ? PatternLoading::on : PatternLoading::off;
    settings.mesh_size = unit::m(0.5);
    settings.bars = luck.one_in(5) ? BarLayout::fabric : BarLayout::straight;
    const Point bay = point_m(luck.between(4, 6.5), luck.between(4, 6));
    const double bays_x = luck.among(std::array{1, 2, 3});
    const double bays_y = luck.among(std::array{1, 2});
    const double overhang = luck.among(std::array{0.0, 0.2, 0.2, 0.6, 1.4});
    const bool waffle = luck.one_in(4);
    Slab& slab = add_slab(floor, -overhang, -overhang, raw(bay.x) * bays_x + overhang, raw(bay.y) * bays_y + overhang);
    slab.thickness = cm(waffle ? 32 : std::round(luck.between(20, 26)));
    slab.live = unit::kN_m2(luck.between(2, 6));
    slab.ribs = waffle ? std::optional(Ribs{RibsAlong::both, cm(60), cm(12), cm(7)}) : std::nullopt;
    for (int row = 0; row <= bays_y; ++row) {
        for (int step = 0; step <= bays_x; ++step) {
            Column& column = add_column(floor, raw(bay.x) * step, raw(bay.y) * row);
            column.round = luck.one_in(5);
            column.size_x = cm(40);
            column.size_y = cm(column.round ? 40 : 30);
            column.shear_steel = luck.among(std::array{ShearSteel::none, ShearSteel::links, ShearSteel::studs});
            column.head =
                luck.one_in(6)
                    ? std::optional(ColumnHead{luck.one_in(2) ? HeadKind::drop : HeadKind::capital, cm(50), cm(15)})
                    : std::nullopt;
        }
    }
    if (settings.method != Method::frames && luck.one_in(2)) {
        floor.openings.push_back({"A1", rectangle({point_m(0.9, 0.7), {}}, {{}, cm(60)}, {{}, cm(50)})});
    }
    if (luck.one_in(3)) {
        add_wall(floor, 2, 0.3, 2.5, 3.5, 5);
    }
    return floor;
}

} // namespace lajedo::test
