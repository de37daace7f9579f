#include "core/design/section_check.hpp"
#include "tests/support/floors.hpp"

#include <gmock/gmock.h>

// Expected values are worked by hand from the standard's formulas, or are those that it tabulates.

namespace lajedo::test {
namespace {

std::unique_ptr<DesignCode> nbr(const char* edition, const char* concrete, const char* steel = "CA-50") {
    Problems problems;
    return make_code({std::string("nbr6118:") + edition, concrete, steel}, {}, problems);
}

Section section_of(double thickness, double depth) {
    return {{unit::cm(thickness)}, {unit::cm(depth)}};
}

ReinforcedSection with_bars(const Section& section, double diameter, double spacing) {
    return reinforce(section, {unit::mm(diameter)}, {unit::cm(spacing)}, {});
}

TEST(Nbr6118, SecantModulusMatchesTable81) {
    for (const auto& [concrete, gigapascals] :
         {std::pair{"C20", 21}, {"C25", 24}, {"C30", 27}, {"C40", 32}, {"C50", 37}, {"C60", 40}, {"C90", 47}}) {
        EXPECT_NEAR(unit::MPa.of(nbr("2014", concrete)->basis().modulus.value) / 1000, gigapascals, 0.55) << concrete;
    }
}

TEST(Nbr6118, TheMinimumMomentReproducesTable173) {
    for (const auto& [concrete, percent] :
         {std::pair{"C25", 0.150}, {"C35", 0.164}, {"C50", 0.208}, {"C70", 0.233}, {"C90", 0.256}}) {
        const auto code = nbr("2014", concrete);
        EXPECT_NEAR(unit::cm2_m.of(code->strict_minimum_steel(SteelRole::hogging, section_of(10, 8))), 10 * percent,
                    0.02)
            << concrete;
        EXPECT_NEAR(cm2_m(code->minimum_steel({}, SteelRole::two_way, section_of(10, 8), {})), 6.7 * percent, 1e-9)
            << concrete;
    }
    // Md,min = 4.446 kNm/m and z = 7.81 cm with fyd = 217.4 MPa.
    EXPECT_NEAR(cm2_m(nbr("2014", "C25", "CA-25")->minimum_steel({}, SteelRole::hogging, section_of(10, 8), {})), 2.62,
                0.01);
}

TEST(Nbr6118, TheDuctilityLimitIsAtItsRelativeMoment) {
    // Up to C50, x/d = 0.45 at 0.2509 fcd d²; at C70 in 2014, x/d = 0.35 at 0.765 · 0.75 · 0.35 · 0.86875 fcd d².
    for (const auto& [concrete, limit] :
         {std::pair{"C25", 0.25092 * 25000 / 1.4 * 0.01}, {"C70", 0.174456 * 50000 * 0.01}}) {
        const auto code = nbr("2014", concrete);
        EXPECT_TRUE(code->flexure({}, section_of(13, 10), {unit::kNm_m(0.999 * limit)}).ductile);
        EXPECT_FALSE(code->flexure({}, section_of(13, 10), {unit::kNm_m(1.001 * limit)}).ductile);
    }
}

TEST(Nbr6118, The2023EditionWeakensHighStrengthConcrete) {
    const auto axis = [](const char* edition, const char* concrete) {
        return in_cm(nbr(edition, concrete)->resistance({}, section_of(13, 10), {unit::cm2_m(5)}).neutral_axis);
    };
    EXPECT_DOUBLE_EQ(axis("2023", "C40"), axis("2014", "C40"));
    EXPECT_NEAR(axis("2014", "C50") / axis("2023", "C50"), 0.928, 5e-4);
    EXPECT_NEAR(axis("2014", "C90") / axis("2026", "C90"), 0.763, 5e-4);
}

TEST(Nbr6118, AnOverReinforcedSectionDoesNotYield) {
    // 12143 · x = 0.004 · 735000 · (0.1 - x)/x gives x = 7.61 cm.
    const Resistance found = nbr("2014", "C25")->resistance({}, section_of(13, 10), {unit::cm2_m(40)});
    EXPECT_NEAR(in_cm(found.neutral_axis), 7.61, 0.01);
    EXPECT_EQ(found.domain, 4);
    EXPECT_FALSE(found.ductile);
}

TEST(Nbr6118, AnchorageAndLaps) {
    const Term<Length> ten{unit::mm(10)};
    EXPECT_NEAR(in_cm(nbr("2014", "C30")->anchorage({}, ten, true)), 33.4, 0.05);
    EXPECT_NEAR(in_cm(nbr("2014", "C30")->anchorage({}, ten, false)), 47.7, 0.05);
    EXPECT_NEAR(in_cm(nbr("2014", "C90")->anchorage({}, ten, true)), 25, 1e-9);
    EXPECT_NEAR(in_cm(nbr("2014", "C30")->lap({}, ten, true)), 66.7, 0.1);
    EXPECT_NEAR(in_cm(nbr("2023", "C25", "CA-60")->anchorage({}, ten, true)) /
                    in_cm(nbr("2014", "C25", "CA-60")->anchorage({}, ten, true)),
                1.4, 1e-9);
}

TEST(Nbr6118, CrackWidth) {
    // ø10 at 12.5, d = 9: x = 3.283 cm, σ = 241.6 MPa, w1 = 0.1156 mm and w2 = 0.291 mm.
    EXPECT_NEAR(
        unit::mm.of(
            nbr("2014", "C25")->crack_width({}, with_bars(section_of(12, 9), 10, 12.5), {unit::kNm_m(12)}).value),
        0.1156, 5e-4);
}

TEST(Nbr6118, BransonsInertiaAndCreep) {
    // Mr = 9.234 kNm/m, x = 2.637 cm, I_II = 2823 cm4/m, and at 12 kNm/m I_eq = 8098 cm4/m.
    const LoadedSection cracked{with_bars(section_of(12, 9), 10, 12.5), {unit::kNm_m(12)}};
    const LoadedSection whole{cracked.section, {unit::kNm_m(5)}};
    EXPECT_NEAR(in_cm(nbr("2014", "C25")->deflection({}, {{unit::cm(1)}, cracked, {}}).total), 14400.0 / 8098 * 2.3227,
                0.005);
    EXPECT_NEAR(nbr("2023", "C25")->deflection({}, {{unit::cm(1)}, whole, {cracked}}).cracking.value,
                14400 / (0.85 * 14400 + 0.15 * 8098), 0.001);
}

TEST(Nbr6118, ExposureSetsTheCoverAndTheLeastClass) {
    Floor floor = grid_floor({4}, {4});
    floor.exposure = "III";
    const Solution solution = solve(floor);
    EXPECT_NEAR(in_cm(solution.code->basis().cover), 3.5, 1e-9);
    EXPECT_THAT(problem_text(solution, "concrete-class"), testing::HasSubstr("C30"));
    EXPECT_EQ(exit_status(solution.problems), 1);
}

TEST(Nbr6118, LeastThicknessGoesByWhatTheSlabIs) {
    Floor floor = grid_floor({2}, {2});
    floor.exposure = "I";
    floor.slabs[0].thickness = unit::cm(7);
    EXPECT_THAT(problem_text(solve(floor), "thickness"), testing::HasSubstr("8 cm"));
    floor.slabs[0].room = "roof";
    EXPECT_EQ(problem_text(solve(floor), "thickness"), "");
    add_slab(floor, 0, -0.5, 2, 0).thickness = unit::cm(9);
    EXPECT_THAT(problem_text(solve(floor), "thickness"), testing::HasSubstr("10 cm"));
}

TEST(Section, AThinOneFailsWithTheThicknessThatPasses) {
    // 60 kNm/m needs d = 11.6 cm in C25.
    const SectionAnswer answer =
        check_section({.thickness = unit::cm(10), .depth = unit::cm(7), .moment = unit::kNm_m(60)});
    EXPECT_FALSE(answer.required);
    EXPECT_THAT(Language{}(answer.problems.at(0).text), testing::HasSubstr("15 cm"));
}

} // namespace
} // namespace lajedo::test
