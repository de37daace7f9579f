#include "core/analysis/tables/czerny.hpp"
#include "core/analysis/tables/ritz.hpp"

#include <gmock/gmock.h>

// Expected values are those of Timoshenko and Woinowsky-Krieger, Theory of Plates and Shells, and of Czerny's tables.

namespace lajedo::test {
namespace {

RitzPlate plate_with(std::string_view sides, double poisson, double length_y = 1) {
    RitzPlate plate{{1, length_y}, {}, poisson};
    std::ranges::transform(sides, plate.sides.begin(),
                           [](char letter) { return static_cast<Support>(std::string_view("CSF").find(letter)); });
    return plate;
}

TEST(Ritz, SimplySupportedSquare) {
    const RitzPeaks peaks = solve_ritz(plate_with("SSSS", 0.3), 1);
    EXPECT_NEAR(peaks.deflection, 0.004062, 2e-6);
    EXPECT_NEAR(peaks.centre[0], 0.04789, 3e-5);
    EXPECT_NEAR(peaks.twisting, 0.0325, 2e-4);
}

TEST(Ritz, ClampedSquare) {
    const RitzPeaks peaks = solve_ritz(plate_with("CCCC", 0.3), 1);
    EXPECT_NEAR(peaks.deflection, 0.001265, 1e-6);
    EXPECT_NEAR(peaks.centre[1], 0.02291, 3e-5);
    EXPECT_THAT(peaks.hogging, testing::Each(testing::DoubleNear(0.05133, 2e-4)));
}

TEST(Ritz, SquaresWithAFreeEdge) {
    const RitzPeaks simple = solve_ritz(plate_with("SSFS", 0.3), 1);
    EXPECT_NEAR(simple.deflection, 0.01285, 1e-5);
    EXPECT_NEAR(simple.centre[0], 0.0799, 1e-4);
    EXPECT_NEAR(simple.centre[1], 0.0390, 1e-4);
    const RitzPeaks clamped = solve_ritz(plate_with("CSFS", 0.3), 1);
    EXPECT_NEAR(clamped.deflection, 0.01124, 1e-5);
    EXPECT_NEAR(clamped.sagging[0], 0.0972, 2e-4);
    EXPECT_NEAR(clamped.hogging[0], 0.1184, 4e-4);
}

TEST(Ritz, ALongPlateBendsAsAStrip) {
    EXPECT_NEAR(solve_ritz(plate_with("SSSS", 0.2, 12), 1).centre[0], 1.0 / 8, 1e-4);
    EXPECT_NEAR(solve_ritz(plate_with("SCSC", 0.2, 12), 1).centre[0], 1.0 / 24, 1e-4);
    EXPECT_NEAR(solve_ritz(plate_with("CSCS", 0.2, 12), 1).hogging[0], 1.0 / 8, 1e-3);
}

TEST(Ritz, ALineLoadAndACoupleOnAStripMatchBeamTheory) {
    const RitzPeaks loaded = solve_ritz(plate_with("CFFF", 0), 0, {{{0, 1}, {1, 1}, 3}});
    EXPECT_NEAR(loaded.hogging[0], 3, 1e-3);
    EXPECT_NEAR(loaded.deflection, 1, 1e-4);
    EXPECT_NEAR(solve_ritz(plate_with("CFFF", 0), 0, {{{0, 1}, {1, 1}, 0, 2, 2}}).hogging[0], 2, 1e-3);
}

TEST(Ritz, APlateOnTwoAdjacentEdgesCarriesItsLoadByTwisting) {
    // By the reciprocal theorem with a corner load, the corner deflects q a² b² / (8 D (1 - ν)).
    const RitzPeaks peaks = solve_ritz(plate_with("SFFS", 0.2), 1);
    EXPECT_NEAR(peaks.deflection, 1 / (8 * 0.8), 1e-5);
    EXPECT_GT(peaks.twisting, 1.0 / 8); // its mean, by virtual work
}

// Two independent sources agree, which guards both the solver and the typing of the tables.
TEST(Czerny, EveryRowAgreesWithPlateTheory) {
    for (int long_edges = 0; long_edges <= 2; ++long_edges) {
        for (int short_edges = 0; short_edges <= 2; ++short_edges) {
            const std::string sides{short_edges > 0 ? 'C' : 'S', long_edges > 0 ? 'C' : 'S',
                                    short_edges > 1 ? 'C' : 'S', long_edges > 1 ? 'C' : 'S'};
            for (int step = 0; step <= 20; ++step) {
                const double ratio = 1 + 0.05 * step;
                SCOPED_TRACE(sides + " at " + std::to_string(ratio));
                const CzernyRow row = czerny_rows(czerny_case(long_edges, short_edges), ratio, false).lower;
                const RitzPeaks peaks = solve_ritz(plate_with(sides, 0.2, ratio), 1);
                EXPECT_NEAR(row.ratio, ratio, 1e-9);
                // The printed span moments lie between the centre's and the peak.
                EXPECT_LT(row.alpha_x * peaks.centre[0], 1.05);
                EXPECT_GT(row.alpha_x * peaks.sagging[0], 0.95);
                EXPECT_NEAR(row.beta_x * peaks.hogging[1], long_edges > 0 ? 1 : 0, 0.05);
                EXPECT_NEAR(row.beta_y * peaks.hogging[0], short_edges > 0 ? 1 : 0, 0.05);
                EXPECT_NEAR(row.alpha_a * 12 * 0.96 * peaks.deflection, 1, 0.06);
            }
        }
    }
}

} // namespace
} // namespace lajedo::test
