#include "core/io/project_file.hpp"
#include "tests/examples/worked_examples.hpp"
#include "ui/document/files.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

constexpr const char* validation_head = R"(# Validation

The tests write this page, by running each example through the command line. A reference is the value that its source
prints, or follows directly from it, unless the source is given as a calculation. The values were taken from notes on
those sources, not from the pages themselves, and no engineer has reviewed them. A difference of more than 1 % has its
reason under the table.

Quantities are named by their [result keys](files.md), in metres and kilonewtons unless the key names another unit.
Further tests hold the plate elements to the classical solutions of thin plates, within 1 % in deflection and 2 % in
moment, and the collapse loads to Johansen's formulas.
)";

std::string section_for(const Json& run) {
    const Json results = Json::parse(run_example(run).out);
    std::string text = "\n## " + run.at("about").get<std::string>() +
                       "\n\nSource: " + run.at("source").get<std::string>() +
                       "\n\n| Quantity | Reference | Lajedo | Difference |\n|---|--:|--:|--:|\n";
    bool differs = false;
    for (const auto& [path, wanted] : run.at("expect").items()) {
        if (wanted.is_number_float()) {
            const double found = follow(results, path);
            const double percent = std::round(1000 * (found / wanted.get<double>() - 1)) / 10 + 0.0;
            const int decimals =
                std::clamp(3 - static_cast<int>(std::floor(std::log10(std::abs(wanted.get<double>())))), 0, 5);
            text += "| `" + path + "` | " + wanted.dump() + " | " + fixed(found, decimals) + " | " +
                    (percent > 0 ? "+" : "") + fixed(percent, 1) + " % |\n";
            differs = differs || std::abs(percent) > 1;
        }
    }
    EXPECT_TRUE(!differs || run.contains("reason")) << text;
    return run.contains("reason") ? text + '\n' + run.at("reason").get<std::string>() + '\n' : text;
}

/// LAJEDO_UPDATE in the environment rewrites it.
TEST(ValidationPage, IsWhatTheExamplesGiveToday) {
    std::string page = validation_head;
    for (const char* set : example_sets) {
        for (const Json& run : runs_of(set)) {
            page += run.contains("source") ? section_for(run) : "";
        }
    }
    const QString path = LAJEDO_SOURCE_DIR "/docs/validation.md";
    if (qEnvironmentVariableIsSet("LAJEDO_UPDATE")) {
        write_file(path, page);
    }
    EXPECT_EQ(read_file(path, largest_project_file), page) << "Run this test with LAJEDO_UPDATE=1 to rewrite the page.";
}

} // namespace
} // namespace lajedo::test
