#include "tests/support/plates.hpp"

#include <random>
#include <stdexcept>

namespace lajedo::test {

Floor bare_plate(const std::vector<std::pair<double, double>>& corners, std::string_view edges, double poisson) {
    Floor floor;
    Settings& settings = floor.settings;
    settings.method = Method::plate;
    settings.beam_supports = BeamSupports::rigid;
    settings.column_supports = ColumnSupports::point;
    settings.beam_torsion = 0;
    settings.gamma_g = settings.gamma_q = 1;
    settings.modulus = unit::MPa(25000);
    settings.poisson = poisson;
    Slab slab{.name = "L1", .thickness = unit::cm(20), .dead = unit::kN_m2(10), .self_weight = false};
    for (int edge = 0; edge < std::ssize(corners); ++edge) {
        const auto [x0, y0] = corners[edge];
        const auto [x1, y1] = corners[(edge + 1) % corners.size()];
        slab.outline.push_back(point_m(x0, y0));
        if (edges[edge] != 'F') {
            add_beam(floor, x0, y0, x1, y1).self_weight = false;
        }
        if (edges[edge] == 'C') {
            slab.edges[edge] = Support::fixed;
        }
    }
    floor.slabs = {slab};
    return floor;
}

Floor bare_square(std::string_view edges, double poisson) {
    return bare_plate({{0, 0}, {4, 0}, {4, 4}, {0, 4}}, edges, poisson);
}

double plate_rigidity(const Floor& floor) {
    const double poisson = floor.settings.poisson_ratio();
    return raw(floor.settings.modulus.value()) / 1e3 * std::pow(raw(floor.slabs[0].thickness), 3) /
           (12 * (1 - poisson * poisson));
}

Floor l_shaped_floor() {
    const Polygon outline{point_m(0, 0),     point_m(7, 0),   point_m(7, 3.5),
                          point_m(3.5, 3.5), point_m(3.5, 7), point_m(0, 7)};
    Floor floor;
    add_slab(floor, 0, 0, 7, 7).outline = outline;
    for (std::size_t edge = 0; edge < outline.size(); ++edge) {
        const auto [from, to] = edge_of(outline, edge);
        add_beam(floor, raw(from.x), raw(from.y), raw(to.x), raw(to.y));
        add_column(floor, raw(from.x), raw(from.y));
    }
    return floor;
}

Floor random_meshed_floor(unsigned seed) {
    Floor floor = random_floor(seed);
    std::mt19937 dice(seed + 1);
    const auto share = [&](double low, double high) {
        return low + (high - low) * static_cast<double>(dice() % 1000) / 1000;
    };
    const auto one_in = [&](unsigned count) { return dice() % count == 0; };
    Settings& settings = floor.settings;
    settings.method = std::array{Method::plate, Method::plate, Method::grillage, Method::tables}.at(dice() % 4);
    settings.beam_supports = one_in(3) ? BeamSupports::rigid : BeamSupports::elastic;
    settings.column_supports = one_in(3) ? ColumnSupports::point : ColumnSupports::built_in;
    settings.grillage_torsion = one_in(2) ? 1 : 0.1;
    settings.mesh_size = unit::m(share(0.3, 0.6));
    // An opening under a wall would be refused.
    const auto clear_of_walls = [&](const Polygon& outline) {
        return std::ranges::none_of(
            floor.walls, [&](const Wall& wall) { return !stretches_in(outline, wall.axis(), unit::cm(-1)).empty(); });
    };
    for (std::size_t index = 0; index < floor.slabs.size() && floor.slabs[index].name != "B1"; ++index) {
        const Box box = bounds(floor.slabs[index].outline);
        const Point middle = box.low + Point{share(0.3, 0.7) * box.width(), share(0.3, 0.7) * box.height()};
        const Length half = share(0.07, 0.17) * std::min(box.width(), box.height());
        const Polygon patch = rectangle({middle, direction_at(unit::degree(one_in(2) ? 0 : share(0, 90)))},
                                        {-half, half}, {-0.7 * half, 0.7 * half});
        const std::string number = std::to_string(index);
        if (one_in(3) && clear_of_walls(patch)) {
            floor.openings.push_back({'A' + number, patch});
        } else if (one_in(4)) {
            floor.patch_loads.push_back({'Q' + number, patch, unit::kN_m2(2), unit::kN_m2(1)});
        } else if (one_in(4)) {
            floor.point_loads.push_back({'F' + number, middle, unit::kN(6), unit::kN(3)});
        }
    }
    if (one_in(2)) {
        // A pointed bay on the right.
        const Point corner = bounds(floor).high;
        const Point tip{corner.x + unit::m(share(1.5, 3)), corner.y * share(0.2, 0.8)};
        Slab& bay = add_slab(floor, 0, 0, 1, 1);
        bay.name = "T1";
        bay.outline = {{corner.x, {}}, tip, corner};
        add_beam(floor, raw(corner.x), 0, raw(tip.x), raw(tip.y));
        add_beam(floor, raw(tip.x), raw(tip.y), raw(corner.x), raw(corner.y));
        add_column(floor, raw(tip.x), raw(tip.y)).name = "PT";
    }
    return floor;
}

PlateValues values_at(const Solution& solution, double x, double y) {
    const std::optional<Probe> found = probe(solution, point_m(x, y));
    if (!found) {
        throw std::out_of_range("no results there: " + complaints(solution));
    }
    const auto [mx, my, mxy] = found->found.moments;
    return {unit::kNm_m.of(mx), unit::kNm_m.of(my), unit::kNm_m.of(mxy), raw(found->found.deflection)};
}

} // namespace lajedo::test
