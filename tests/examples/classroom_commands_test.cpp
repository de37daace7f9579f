#include "core/io/json.hpp"
#include "tests/examples/program.hpp"

#include <QTemporaryDir>
#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

std::string pdf_words(const QString& path) {
    return run_program("pdftotext", {"-raw", path, "-"}).out;
}

TEST(CommandLine, CapacityAndOptimiseAgreeWithDesign) {
    const QTemporaryDir folder;
    const Json capacity = Json::parse(run_lajedo({"capacity", example_file("flat"), "--json"}).out);
    const Json design = Json::parse(run_lajedo({"design", example_file("flat"), "--json"}).out);
    EXPECT_GE(capacity["slabs"][0]["live_max"], design["slabs"][0]["live"]);
    EXPECT_TRUE(capacity["slabs"][0]["governing"].is_string());
    EXPECT_GE(capacity["slabs"][0]["thickness_min_cm"], 8);
    EXPECT_THAT(run_lajedo({"capacity", example_file("ufpr-8.7"), "--steps"}).out,
                testing::HasSubstr("Work of its moments"));

    const Json optimum = Json::parse(
        run_lajedo({"optimise", example_file("flat"), "--json", "--output", folder.filePath("lean.lajedo")}).out);
    const Finished lean = run_lajedo({"design", folder.filePath("lean.lajedo"), "--json"});
    EXPECT_EQ(lean.status, 0);
    EXPECT_NEAR(Json::parse(lean.out)["totals"]["steel_kg"].get<double>(), optimum["after"]["steel_kg"].get<double>(),
                1e-6);
}

TEST(CommandLine, WritesSlidesExercisesAndTheBackwardsChapterInPortuguese) {
    const QTemporaryDir folder;
    const QString floor = example_file("ufpr-8.7");
    const QStringList exercises{"exercises",    floor,
                                "--lang",       "pt_BR",
                                "--statements", folder.filePath("s.pdf"),
                                "--answers",    folder.filePath("a.pdf"),
                                "--count"};
    EXPECT_EQ(run_lajedo(exercises + QStringList{"3"}).status, 0);
    EXPECT_THAT(pdf_words(folder.filePath("s.pdf")),
                testing::AllOf(testing::HasSubstr("Exercício 3"), testing::HasSubstr("Página 3 de 3")));
    EXPECT_THAT(pdf_words(folder.filePath("a.pdf")), testing::HasSubstr("Czerny"));
    EXPECT_EQ(run_lajedo({"lesson", floor, "--lang", "pt_PT", "--slides", folder.filePath("l.pdf")}).status, 0);
    EXPECT_THAT(pdf_words(folder.filePath("l.pdf")), testing::HasSubstr("A secção"));
    EXPECT_LT(run_lajedo({"export", floor, "--backwards", "--sheet", folder.filePath("c.pdf")}).status, 2);
    EXPECT_THAT(pdf_words(folder.filePath("c.pdf")), testing::HasSubstr("collapses between"));

    for (const auto& [arguments, word] :
         std::vector<std::pair<QStringList, const char*>>{{exercises + QStringList{"2.5"}, "--count"},
                                                          {exercises + QStringList{"9999"}, "500"},
                                                          {exercises + QStringList{"1", "--slab", "L9"}, "L9"},
                                                          {{"lesson", floor}, "--slides"},
                                                          {{"lesson", floor, "--slides", "x.doc"}, ".pdf"}}) {
        const Finished finished = run_lajedo(arguments);
        EXPECT_EQ(finished.status, 2) << word;
        EXPECT_THAT(finished.err, testing::HasSubstr(word));
    }
}

} // namespace
} // namespace lajedo::test
