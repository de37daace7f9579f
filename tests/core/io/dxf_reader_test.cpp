#include "core/edit/tracing.hpp"
#include "core/io/dxf/reader.hpp"
#include "core/io/project_file.hpp"
#include "core/text/input_error.hpp"
#include "tests/support/dxf_text.hpp"

#include <gmock/gmock.h>

#include <bit>
#include <random>

namespace lajedo::test {
namespace {

void expect_extent(const std::string& file, std::array<double, 4> corners, double error = 1e-9) {
    const Box box = bounds(*read_dxf(file).underlay.content);
    EXPECT_THAT((std::array{raw(box.low.x), raw(box.low.y), raw(box.high.x), raw(box.high.y)}),
                testing::Pointwise(testing::DoubleNear(error), corners));
}

std::string dxf_refusal(const std::string& file) {
    try {
        read_dxf(file);
    } catch (const InputError& error) {
        return Language{}(error.text());
    }
    return {};
}

std::string first_text(const std::string& file) {
    return read_dxf(file).underlay.content->layers.at(0).texts.at(0).text;
}

std::string nested_blocks(int depth, const std::string& array) {
    std::string blocks = dxf_block("B0", dxf_line("0", 0, 0, 1, 0));
    for (int level = 1; level <= depth; ++level) {
        blocks += dxf_block("B" + std::to_string(level), groups("0 INSERT|2 B" + std::to_string(level - 1) + array));
    }
    return dxf_file(groups("0 INSERT|2 B" + std::to_string(depth)), dxf_section("BLOCKS", blocks));
}

TEST(DxfReader, TakesTheDeclaredUnitOnlyIfItIsLikely) {
    const ImportedDxf plan = read_dxf(formwork_dxf());
    EXPECT_TRUE(plan.unit_declared);
    EXPECT_EQ(plan.underlay.scale, 0.01);
    const ImportedDxf in_metres = read_dxf(dxf_file(dxf_line("A", 0, 0, 12, 0)));
    EXPECT_FALSE(in_metres.unit_declared);
    EXPECT_EQ(in_metres.underlay.scale, 1);
}

TEST(DxfReader, PlacesBlocksScaledTurnedAndInArrays) {
    const std::string blocks = dxf_section("BLOCKS", dxf_block("B", dxf_line("0", 0, 0, 10, 0)));
    const std::string turned = dxf_file(groups("0 INSERT|8 DOORS|2 B|10 100|20 50|41 2|42 2|50 90"), blocks);
    expect_extent(turned, {100, 50, 100, 70});
    EXPECT_EQ(read_dxf(turned).underlay.content->layers.at(0).name, "DOORS");
    expect_extent(dxf_file(groups("0 INSERT|2 B|10 0|20 0|70 3|71 2|44 20|45 7"), blocks), {0, 0, 50, 7});
}

TEST(DxfReader, FollowsBulgesAndMirroredPlanes) {
    expect_extent(dxf_file(groups("0 LWPOLYLINE|90 2|70 0|10 0|20 0|42 1|10 100|20 0")), {0, -50, 100, 0}, 0.5);
    expect_extent(dxf_file(groups("0 CIRCLE|10 100|20 0|40 10|210 0|220 0|230 -1")), {-110, -10, -90, 10}, 0.1);
}

TEST(DxfReader, FollowsSplines) {
    // A cubic Bézier curve rises three quarters as high as its two inner control points.
    expect_extent(dxf_file(groups("0 SPLINE|70 8|71 3|72 8|73 4|40 0|40 0|40 0|40 0|40 1|40 1|40 1|40 1|"
                                  "10 0|20 0|10 0|20 100|10 100|20 100|10 100|20 0")),
                  {0, 0, 100, 75}, 1e-6);
}

TEST(DxfReader, ReadsTheBinaryForm) {
    std::string file("AutoCAD Binary DXF\r\n\x1A\0", 22);
    const auto text = [&](char code, const std::string& value) { file += std::string{code, '\0'} + value + '\0'; };
    text(0, "SECTION");
    text(2, "ENTITIES");
    text(0, "LINE");
    for (const auto& [code, value] : std::map<char, double>{{10, 1.5}, {11, 30}, {20, 2}, {21, 40}}) {
        file += std::string{code, '\0'};
        file.append(std::bit_cast<std::array<char, 8>>(value).data(), 8);
    }
    text(0, "ENDSEC");
    text(0, "EOF");
    expect_extent(file, {1.5, 2, 30, 40});
}

TEST(DxfReader, CountsWhatItSkipsAndHidesLayersThatAreOff) {
    const std::string layers = dxf_section("TABLES", groups("0 TABLE|2 LAYER|0 LAYER|2 A|70 0|62 -7|0 ENDTAB"));
    const ImportedDxf read = read_dxf(
        dxf_file(dxf_line("A", 0, 0, 900, 0) + dxf_line("B", 0, 0, 5, 5) + groups("67 1|0 3DSOLID|8 A"), layers));
    EXPECT_EQ(read.skipped, (std::map<std::string, int>{{dxf::paper_space, 1}, {"3DSOLID", 1}}));
    EXPECT_THAT(read.underlay.hidden, testing::ElementsAre("A"));
}

TEST(DxfReader, DecodesTexts) {
    const std::string text = "0 TEXT|10 0|20 0|40 2|1 ";
    EXPECT_EQ(first_text(dxf_file(groups(text + "%%c10 \\U+00E7"))), "ø10 ç");
    EXPECT_EQ(first_text(dxf_file(groups(text + "Sal\xE3o"))), "Salão");
    EXPECT_EQ(first_text(dxf_file(groups(text + "Salão"), {}, groups("9 $ACADVER|1 AC1021"))), "Salão");
    EXPECT_EQ(first_text(dxf_file(groups("0 MTEXT|10 0|20 0|40 2|1 {\\fArial;\\H2x;Sala}"))), "Sala");
}

TEST(DxfReader, SurvivesLineEndingsAndLongLines) {
    std::string windows;
    for (const char letter : groups("999 " + std::string(5000, 'x')) + formwork_dxf()) {
        windows += letter == '\n' ? "\r\n" : std::string(1, letter);
    }
    EXPECT_EQ(read_dxf(windows).underlay, read_dxf(formwork_dxf()).underlay);
}

TEST(DxfReader, RefusesByName) {
    EXPECT_THAT(dxf_refusal("AC1027" + std::string(100, '\0')), testing::HasSubstr("DWG"));
    EXPECT_THAT(dxf_refusal("Dear client,\nhere is the plan.\n"), testing::HasSubstr("not a DXF"));
    EXPECT_THAT(dxf_refusal(formwork_dxf().substr(0, 400)), testing::HasSubstr("ends too soon"));
    EXPECT_THAT(dxf_refusal(nested_blocks(40, "")), testing::HasSubstr("deep"));
    EXPECT_THAT(dxf_refusal(nested_blocks(6, "|70 30|71 30|44 1|45 1")), testing::HasSubstr("limit"));
}

TEST(DxfReader, ABlockThatInsertsItselfIsDrawnOnce) {
    const std::string insert = groups("0 INSERT|2 B");
    const ImportedDxf read =
        read_dxf(dxf_file(insert, dxf_section("BLOCKS", dxf_block("B", dxf_line("A", 0, 0, 9, 0) + insert))));
    EXPECT_EQ(read.underlay.content->layers.at(0).lines.size(), 1U);
    EXPECT_EQ(read.skipped.size(), 1U);
}

TEST(DxfReader, ADamagedFileIsRefusedOrGivesAnUnderlayThatCanBeSaved) {
    std::seed_seq seed{6118};
    std::mt19937 random(seed);
    const std::array<std::string, 6> junk{"\n", "-", "e99", "nan", "99999999", "\xFF"};
    for (int trial = 0; trial < 500; ++trial) {
        std::string file = formwork_dxf();
        file.insert(random() % file.size(), junk.at(random() % junk.size()));
        if (dxf_refusal(file).empty()) {
            Floor floor;
            floor.underlay = read_dxf(file).underlay;
            EXPECT_EQ(write_project(read_project(write_project(floor))), write_project(floor)) << trial;
        }
    }
}

} // namespace
} // namespace lajedo::test
