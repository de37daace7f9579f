// Classical values are from Timoshenko and Woinowsky-Krieger, Leissa and Morley: deflections in q a⁴/D, moments in
// q a², and frequencies as ω a² √(m/D).

#include "core/analysis/tables/ritz.hpp"
#include "tests/support/plates.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

constexpr double pi = std::numbers::pi;

/// A floor's results, in the units of the books.
class Dimensionless {
public:
    explicit Dimensionless(const Floor& floor, double a = 4)
        : solution_(solve(floor)), a_(a), rigidity_(plate_rigidity(floor)) {}

    [[nodiscard]] PlateValues at(double x, double y) const {
        const PlateValues found = values_at(solution_, x * a_, y * a_);
        const double moment = 10 * a_ * a_;
        return {found.mx / moment, found.my / moment, found.mxy / moment, found.w * rigidity_ / (moment * a_ * a_)};
    }

    [[nodiscard]] double frequency() const {
        return 2 * pi * raw(solution_.forces.mesh.value().frequency.value) * a_ * a_ *
               std::sqrt(10 / 9.80665 / rigidity_);
    }

private:
    Solution solution_;
    double a_;
    double rigidity_;
};

testing::Matcher<double> within(double percent, double value) {
    return testing::DoubleNear(value, std::abs(value) * percent / 100);
}

Floor on_corner_columns(Floor floor) {
    for (const Point& corner : Polygon(floor.slabs[0].outline)) {
        add_column(floor, raw(corner.x), raw(corner.y));
    }
    floor.settings.beam_supports = BeamSupports::elastic;
    return floor;
}

Floor meshed_at(Floor floor, double size) {
    floor.settings.mesh_size = unit::m(size);
    return floor;
}

/// Navier's series at the centre of a simply supported square of unit side, under a unit pressure on a central square.
/// `torsion` is the share of a plate's torsional stiffness.
PlateValues navier(double poisson, double torsion = 1, double side = 1) {
    PlateValues sum{};
    for (int m = 1; m < 400; m += 2) {
        for (int n = 1; n < 400; n += 2) {
            const double load = 16 / (pi * pi * m * n) * std::sin(m * pi * side / 2) * std::sin(n * pi * side / 2);
            const double w = load / (std::pow(pi, 4) * (std::pow(m, 4) + 2 * torsion * m * m * n * n + std::pow(n, 4)));
            sum.w += w;
            sum.mx += pi * pi * (m * m + poisson * n * n) * w;
        }
    }
    return sum;
}

TEST(PlateElements, SimplySupportedSquare) {
    const Dimensionless plate(bare_square("SSSS"));
    EXPECT_THAT(plate.at(0.5, 0.5).w, within(1, 0.004062));
    EXPECT_THAT(plate.at(0.5, 0.5).mx, within(2, 0.04789));
    EXPECT_THAT(plate.frequency(), within(1, 19.739));
}

TEST(PlateElements, ClampedSquare) {
    const Dimensionless plate(meshed_at(bare_square("CCCC"), 0.125));
    EXPECT_THAT(plate.at(0.5, 0.5).w, within(1, 0.001265));
    EXPECT_THAT(plate.at(0.5, 0.5).mx, within(2, 0.02291));
    EXPECT_THAT(plate.at(0, 0.5).mx, within(2, -0.05133));
    EXPECT_THAT(plate.frequency(), within(1, 35.985));
}

TEST(PlateElements, SquaresWithAFreeEdge) {
    const Dimensionless simple(bare_square("SSFS"));
    EXPECT_THAT(simple.at(0.5, 1).w, within(1, 0.01285));
    EXPECT_THAT(simple.at(0.5, 0.5).mx, within(2, 0.0799));
    EXPECT_THAT(simple.at(0.5, 0.5).my, within(2, 0.0390));
    EXPECT_THAT(simple.frequency(), within(1, 11.685));
    const Dimensionless clamped(bare_square("CSFS"));
    EXPECT_THAT(clamped.at(0.5, 1).w, within(1, 0.01124));
    EXPECT_THAT(clamped.at(0.5, 1).mx, within(2, 0.0972));
    EXPECT_THAT(clamped.at(0.5, 0).my, within(2, -0.1184));
}

TEST(PlateElements, SquareCantilever) {
    const Dimensionless plate(meshed_at(bare_square("CFFF"), 0.25));
    EXPECT_THAT(plate.at(0.5, 1).w, within(1, 0.1291));
    EXPECT_THAT(plate.at(0.5, 0).my, within(2, -0.531));
    EXPECT_THAT(plate.frequency(), within(1, 3.471));
}

TEST(PlateElements, SquareOnFourCornerPoints) {
    const Dimensionless plate(on_corner_columns(bare_square("FFFF")));
    EXPECT_THAT(plate.at(0.5, 0.5).w, within(1, 0.02551));
    EXPECT_THAT(plate.at(0.5, 0.5).mx, within(2, 0.1117));
    EXPECT_THAT(plate.at(0.5, 0).w, within(1, 0.01775));
    EXPECT_THAT(plate.at(0.5, 0).mx, within(2, 0.1505));
    EXPECT_THAT(plate.frequency(), within(1, 7.111));
}

TEST(PlateElements, InnerPanelOnPointColumns) {
    // Its edges cannot turn, by symmetry, and their beams are too slight to carry anything.
    Floor floor = on_corner_columns(bare_square("CCCC", 0.2));
    floor.slabs[0].thickness = unit::cm(60);
    for (Beam& beam : floor.beams) {
        beam.width = unit::cm(5);
        beam.height = unit::cm(8);
    }
    const Dimensionless plate(floor);
    EXPECT_THAT(plate.at(0.5, 0.5).w, within(1, 0.00580));
    EXPECT_THAT(plate.at(0.5, 0.5).mx, within(2, 0.0331));
}

TEST(PlateElements, SquareOnElasticBeams) {
    for (const auto& [stiffness, w, moment] :
         {std::array{10.0, 0.004643, 0.0478}, {2.0, 0.006682, 0.0539}, {0.5, 0.011743, 0.0691}}) {
        Floor floor = on_corner_columns(bare_square("SSSS", 0.25));
        const double inertia = stiffness * 4 * plate_rigidity(floor) / 25e6;
        std::ranges::for_each(floor.beams, [&](Beam& beam) { beam.height = unit::m(std::cbrt(12 * inertia / 0.2)); });
        const Dimensionless plate(floor);
        EXPECT_THAT(plate.at(0.5, 0.5).w, within(1, w));
        EXPECT_THAT(plate.at(0.5, 0.5).mx, within(2, moment));
    }
}

TEST(PlateElements, Rhombi) {
    for (const auto& [degrees, w, percent] : {std::array{60.0, 0.00256, 1.0}, {30.0, 0.000408, 5.0}}) {
        const double x = std::cos(degrees * pi / 180);
        const double y = std::sin(degrees * pi / 180);
        const Dimensionless plate(bare_plate({{0, 0}, {8, 0}, {8 + 8 * x, 8 * y}, {8 * x, 8 * y}}, "SSSS"), 8);
        EXPECT_THAT(plate.at((1 + x) / 2, y / 2).w, within(percent, w)) << degrees;
    }
}

TEST(PlateElements, ClampedCircle) {
    std::vector<std::pair<double, double>> corners;
    corners.reserve(120);
    for (int corner = 0; corner < 120; ++corner) {
        corners.emplace_back(4 * std::cos(corner * pi / 60), 4 * std::sin(corner * pi / 60));
    }
    const Solution solution = solve(meshed_at(bare_plate(corners, std::string(120, 'C')), 0.2));
    EXPECT_THAT(values_at(solution, 0, 0).w * plate_rigidity(solution.floor) / (10 * 256), within(1, 1.0 / 64));
    EXPECT_THAT(values_at(solution, 0, 0).mx / 160, within(2, 1.3 / 16));
    double edge = 0;
    for (const auto& [x, y] : corners) {
        const PlateValues found = values_at(solution, x, y);
        const Direction out = solution.forces.panels[0].field->own({x / 4, y / 4});
        edge += (found.mx * out.x * out.x + found.my * out.y * out.y + 2 * found.mxy * out.x * out.y) / 120;
    }
    EXPECT_THAT(edge / 160, within(2, -1.0 / 8));
}

TEST(PlateElements, EquilateralTriangle) {
    const double half = 6 / std::numbers::sqrt3;
    const Dimensionless plate(meshed_at(bare_plate({{-half, 0}, {half, 0}, {0, 6}}, "SSS"), 0.15), 6);
    EXPECT_THAT(plate.at(0, 1.0 / 3).w, within(1, 1.0 / 972));
    EXPECT_THAT(plate.at(0, 1.0 / 3).mx, within(2, 1.3 / 54));
    EXPECT_THAT(plate.at(0, 1.0 / 3).my, within(2, 1.3 / 54));
}

TEST(PlateElements, ErrorsFallWithTheSquareOfTheMeshSize) {
    const PlateValues exact = navier(0.3);
    PlateValues coarser{};
    for (const double size : {0.5, 0.25, 0.125}) {
        const PlateValues found = Dimensionless(meshed_at(bare_square("SSSS"), size)).at(0.5, 0.5);
        const PlateValues error{found.mx - exact.mx, 0, 0, found.w - exact.w};
        if (size < 0.5) {
            EXPECT_NEAR(std::log2(coarser.w / error.w), 2, 0.2);
            EXPECT_NEAR(std::log2(coarser.mx / error.mx), 2, 0.2);
        }
        coarser = error;
    }
}

TEST(PlateElements, AgreeWithRitzOnRectangles) {
    for (const std::string_view edges : {"SCSS", "CCSS", "CSCC", "SCFC", "FSCS"}) {
        const Floor floor = meshed_at(bare_plate({{0, 0}, {6, 0}, {6, 4}, {0, 4}}, edges, 0.2), 0.125);
        RitzPlate plate{{6, 4}, {}, 0.2};
        std::ranges::transform(edges, plate.sides.begin(),
                               [](char letter) { return static_cast<Support>(std::string_view("CSF").find(letter)); });
        const RitzPeaks ritz = solve_ritz(plate, 10);
        const Solution solution = solve(floor);
        SCOPED_TRACE(edges);
        EXPECT_THAT(raw(solution.forces.panels[0].deflections.elastic.value) * plate_rigidity(floor),
                    within(1, ritz.deflection));
        EXPECT_THAT(values_at(solution, 3, 2).mx, within(2, ritz.centre[0]));
        EXPECT_THAT(values_at(solution, 3, 2).my, within(2, ritz.centre[1]));
    }
}

TEST(PlateElements, PatchPointAndWallLoadsActWhereTheyStand) {
    Floor bare = meshed_at(bare_square("SSSS"), 0.125);
    bare.slabs[0].dead = {};
    Floor patched = bare;
    patched.patch_loads = {
        {"Q1",
         rectangle({point_m(2, 2), {}}, {unit::m(-0.7), unit::m(0.7)}, {unit::m(-0.7), unit::m(0.7)}),
         unit::kN_m2(10),
         {}}};
    EXPECT_THAT(Dimensionless(patched).at(0.5, 0.5).w, within(1, navier(0.3, 1, 0.35).w));
    EXPECT_THAT(Dimensionless(patched).at(0.5, 0.5).mx, within(2, navier(0.3, 1, 0.35).mx));

    // Under a central force P, w = 0.0116 P a²/D; under a line load p through the centre, w = 0.00674 p a³/D.
    Floor pointed = bare;
    pointed.point_loads = {{"F1", point_m(2, 2), unit::kN(160), {}, unit::cm(5)}};
    EXPECT_THAT(Dimensionless(pointed).at(0.5, 0.5).w, within(1, 0.0116));
    Floor walled = bare;
    add_wall(walled, 2, 0, 2, 4, 40);
    EXPECT_THAT(Dimensionless(walled).at(0.5, 0.5).w, within(1, 0.00674));
}

TEST(Grillage, BendsAsAPlateWithItsShareOfTorsion) {
    for (const double torsion : {1.0, 0.5, 0.0}) {
        Floor floor = meshed_at(bare_square("SSSS", 0), 0.25);
        floor.settings.method = Method::grillage;
        floor.settings.grillage_torsion = torsion;
        const PlateValues found = Dimensionless(floor).at(0.5, 0.5);
        EXPECT_THAT(found.w, within(1, navier(0, torsion).w)) << torsion;
        EXPECT_THAT(found.mx, within(2, navier(0, torsion).mx)) << torsion;
    }
}

TEST(Grillage, TakesATriangle) {
    const double half = 6 / std::numbers::sqrt3;
    Floor floor = meshed_at(bare_plate({{-half, 0}, {half, 0}, {0, 6}}, "SSS", 0), 0.15);
    floor.settings.method = Method::grillage;
    const Dimensionless plate(floor, 6);
    EXPECT_THAT(plate.at(0, 1.0 / 3).w, within(1, 1.0 / 972));
    EXPECT_THAT(plate.at(0, 1.0 / 3).mx, within(2, 1.0 / 54));
}

} // namespace
} // namespace lajedo::test
