#include "core/io/project_file.hpp"
#include "tests/support/floors.hpp"

#include <gmock/gmock.h>

#include <fstream>
#include <sstream>

namespace lajedo::test {
namespace {

std::string project_with(const std::string& rest) {
    return R"({"format": "lajedo", "version": 1, "code": "nbr6118:2023", "concrete": "C25", "steel": "CA-50")" + rest +
           "}";
}

std::string slab_with(const std::string& keys) {
    return project_with(R"(, "slabs": [{"name": "L1", "outline": [[0, 0], [4, 0], [4, 5], [0, 5]], )" + keys + "}]");
}

std::string reading_error(const std::string& bytes) {
    try {
        read_project(bytes);
    } catch (const InputError& error) {
        return Language{}(error.text());
    }
    return "accepted";
}

TEST(ProjectFile, TheFrozenVersion1FileOpensWhole) {
    std::ostringstream bytes;
    bytes << std::ifstream(LAJEDO_SOURCE_DIR "/tests/examples/version-1.lajedo", std::ios::binary).rdbuf();
    const Floor floor = read_project(bytes.str());
    EXPECT_EQ(write_project(floor), bytes.str());
    EXPECT_EQ(floor.slabs.at(0).layers.at(0).thickness, unit::cm(3));
    EXPECT_EQ(floor.slabs.at(1).railings.at(0).horizontal, unit::kN_m(2));
    EXPECT_EQ(floor.settings.diameters.at(0), unit::mm(6.3));
}

TEST(ProjectFile, TheFrozenFileWithEveryFeatureOpensWholeAndIsAnalysed) {
    std::ostringstream bytes;
    bytes
        << std::ifstream(LAJEDO_SOURCE_DIR "/tests/examples/version-1-every-feature.lajedo", std::ios::binary).rdbuf();
    const Floor floor = read_project(bytes.str());
    EXPECT_EQ(write_project(floor), bytes.str());
    EXPECT_EQ(floor.columns.at(7).head.value().kind, HeadKind::capital);
    EXPECT_EQ(floor.slabs.at(3).stair.value().riser, unit::cm(17.5));
    EXPECT_EQ(complaints(solve(floor)), "");
}

TEST(ProjectFile, ErrorsNameThePlaceAndTheCause) {
    using testing::AllOf;
    using testing::HasSubstr;
    EXPECT_THAT(reading_error(slab_with(R"("thickness_cm": 10, "dead": 1, "lvie": 2)")),
                AllOf(HasSubstr("slabs[L1]"), HasSubstr("“lvie”"), HasSubstr("“live”?")));
    EXPECT_THAT(reading_error(slab_with(R"("thickness": 0.1, "dead": 1, "live": 2)")), HasSubstr("“thickness_cm”?"));
    EXPECT_THAT(reading_error(slab_with(R"("thickness_cm": 10, "dead": 1)")), HasSubstr("“live” is missing"));
    EXPECT_THAT(reading_error(slab_with(R"("thickness_cm": "ten", "dead": 1, "live": 2)")),
                AllOf(HasSubstr("thickness_cm"), HasSubstr("a number")));
    EXPECT_THAT(reading_error(slab_with(R"("thickness_cm": 10, "dead": 1, "live": 2, "live": 3)")), HasSubstr("twice"));
    EXPECT_THAT(reading_error(slab_with(R"("thickness_cm": 10, "dead": 1, "live": 2,5)")),
                AllOf(HasSubstr("line 1"), HasSubstr("decimal point")));
    EXPECT_THAT(reading_error(slab_with(R"("thickness_cm": 1e999, "dead": 1, "live": 2)")), HasSubstr("1e999"));
    EXPECT_THAT(reading_error(slab_with(R"("thickness_cm": 10, "dead": 1e308, "live": 2)")),
                AllOf(HasSubstr("dead"), HasSubstr("a smaller number")));
    EXPECT_THAT(reading_error(project_with(R"(, "settings": {"spans": "clear"})")), HasSubstr("effective, axes"));
    EXPECT_THAT(reading_error(project_with("").substr(0, 40)), HasSubstr("ends too soon"));
    EXPECT_THAT(reading_error(""), HasSubstr("empty"));
    EXPECT_THAT(reading_error("[1]"), HasSubstr("not a Lajedo project"));
    EXPECT_THAT(reading_error(std::string(100000, '[')), HasSubstr("nests"));
}

TEST(ProjectFile, ARoomGivesItsLiveLoadAndUse) {
    const Slab slab = read_project(slab_with(R"("thickness_cm": 10, "dead": 1, "room": "office")")).slabs.at(0);
    EXPECT_EQ(slab.live, unit::kN_m2(2.5));
    EXPECT_EQ(slab.use, Use::commercial);
}

TEST(ProjectFile, FilesAsPeopleSaveThemReadAsTheCleanOne) {
    const auto with_name = [](const std::string& name) {
        return project_with(",\r\n \"columns\": [{\"name\": \"" + name + R"(", "at": [0, 0], "size_cm": [20, 20]}])");
    };
    const Floor clean = read_project(with_name("Pç1"));
    const std::string ansi = with_name("P\xE7"
                                       "1");
    std::string little = "\xFF\xFE";
    std::string big;
    for (const char letter : ansi) {
        little += {letter, '\0'};
        big += {'\0', letter};
    }
    for (const std::string& bytes : {"\xEF\xBB\xBF" + with_name("Pç1"), ansi, little, big}) {
        EXPECT_EQ(read_project(bytes), clean);
    }
    EXPECT_EQ(read_project(
                  R"({"format": "lajedo", "version": 1, "code": "NBR 6118:2023", "concrete": "c25", "steel": "CA50"})"),
              Floor{});
    EXPECT_EQ(read_project(slab_with(R"("thickness_cm": 10, "dead": 1, "live": "2,5")")).slabs[0].live,
              unit::kN_m2(2.5));
}

TEST(Text, AUsersPlaceholderStaysText) {
    EXPECT_EQ(Language{}(Text("%1 and %2").with("%2", "<b>%1")), "%2 and <b>%1");
    EXPECT_EQ((Language{{}, ','})(measure(unit::cm(-0.001), unit::cm)), "0,00 cm");
}

} // namespace
} // namespace lajedo::test
