#include "core/sheet/calculation_sheet.hpp"
#include "core/sheet/drawing_sheets.hpp"
#include "tests/examples/program.hpp"
#include "tests/support/floors.hpp"
#include "tests/support/real_floors.hpp"
#include "ui/document/files.hpp"
#include "ui/paint/lettering.hpp"
#include "ui/print/exporter.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

using Standing = Verdict::Standing;
using testing::HasSubstr;
using testing::Not;

std::string words_on(const Page& page) {
    std::string all;
    std::ranges::for_each(page.drawing.texts, [&](const Lettering& text) { all += text.text + ' '; });
    return all;
}

/// A floor with made-up checks, so that these tests depend on no row of the program's list.
Solution with_checks(CheckResults checks, Problems problems = {}) {
    Solution solution = solve(grid_floor({4}, {5}));
    solution.checks = std::move(checks);
    solution.problems = std::move(problems);
    return solution;
}

TEST(Verdict, NamesEachCheckThatWasLeftOutEvenInPart) {
    const Solution solution = with_checks({{"a", Text("Made"), Outcome::passed},
                                           {"b", Text("Idle"), Outcome::does_not_apply},
                                           {"c", Text("Skipped"), Outcome::not_checked, false, {}, Text("Why.")},
                                           {"d", Text("Half made"), Outcome::failed, false, {}, Text("Why.")}},
                                          {{Severity::failure, "d", {}, {}, Text("It fails.")}});
    EXPECT_EQ(Language()(verdict_on(solution).line()),
              "Some checks fail. Not for construction. Not checked: Skipped; Half made.");
}

TEST(Verdict, AGuideValueThatIsExceededNeverReadsAsAPass) {
    const Verdict verdict = verdict_on(with_checks({{"a", Text("Sway"), Outcome::failed, true}},
                                                   {{Severity::warning, "a", {}, {}, Text("It sways.")}}));
    EXPECT_EQ(verdict.standing, Standing::beyond_guide);
    EXPECT_THAT(Language()(verdict.line()), testing::AllOf(HasSubstr("Sway"), Not(HasSubstr("pass"))));
}

TEST(Verdict, OnlyAFindingAgainstItsOwnMethodDisputesADesign) {
    Comparison comparison;
    comparison.methods = {{Method::tables}, {Method::plate}};
    const auto steel = [](double needed, double given) {
        return Figures<SlabMoment>{{}, unit::cm2_m(needed), unit::cm2_m(given)};
    };
    comparison.joints = {{"L1/L2", 0, {steel(1.9, 2), steel(2.3, 2.5)}}};
    comparison.shortfalls = {{Compared::joint, 0, 0, true}};
    Solution solution = with_checks({});
    EXPECT_EQ(verdict_on(solution, &comparison).standing, Standing::disputed);
    solution.floor.settings.method = Method::plate;
    EXPECT_EQ(verdict_on(solution, &comparison).standing, Standing::passes);
    EXPECT_THAT(Language()(findings_of(comparison, Method::plate).at(0).text), HasSubstr("L1/L2"));

    solution.floor.settings.method = Method::tables;
    comparison.joints[0].by_method[1] = steel(2.1, 2.5);
    EXPECT_EQ(verdict_on(solution, &comparison).standing, Standing::slightly_short);
    comparison.shortfalls[0].unsafe = false;
    EXPECT_EQ(verdict_on(solution, &comparison).standing, Standing::passes);
    comparison.methods[1].passes = false;
    EXPECT_EQ(verdict_on(solution, &comparison).standing, Standing::disputed);
}

TEST(Verdict, TheFirstPageSaysWhatWasNotCheckedAndWhatTheComparisonFinds) {
    for (const char* name : {"flat", "ufpr-8.6", "ufpr-8.7"}) {
        const Solution solution = solve(example_floor(name), Recording::on);
        const std::string first = words_on(Exporter(solution, {}).pages(Deliverable::sheet).front());
        for (const CheckResult& check : solution.checks) {
            EXPECT_THAT(first, HasSubstr(Language()(check.left_out.value_or(Text{})))) << name;
        }
        const Comparison comparison = compare(solution.floor);
        for (const Shortfall& found : comparison.shortfalls) {
            if (found.unsafe && found.kind == Compared::joint &&
                comparison.methods[found.method].method == solution.floor.settings.method) {
                EXPECT_THAT(first, HasSubstr(comparison.joints[found.row].name)) << name;
                EXPECT_THAT(first, Not(HasSubstr("made pass"))) << name;
            }
        }
    }
}

TEST(Verdict, IsOnEveryDrawingAndEndsTheAnswerOfDesign) {
    const Solution solution = solve(example_floor("ufpr-8.7"));
    const std::string line = Language()(verdict_on(solution).line());
    ASSERT_THAT(line, HasSubstr("Not checked: "));
    for (const Page& page : make_drawing_sheets(solution, {}, text_width)) {
        EXPECT_THAT(words_on(page), HasSubstr(line));
    }
    EXPECT_THAT(run_lajedo({"design", example_file("ufpr-8.7")}).out, testing::EndsWith(line + '\n'));
}

} // namespace

} // namespace lajedo::test
