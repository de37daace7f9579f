#include "core/geometry/polygon.hpp"
#include "core/io/dxf/reader.hpp"
#include "core/model/underlay_extent.hpp"
#include "tests/support/dxf_text.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

using testing::HasSubstr;

TracedLayer only_layer(const std::string& entities) {
    return read_dxf(dxf_file(entities)).underlay.content->layers.at(0);
}

void expect_box(const Box& box, std::array<double, 4> corners, double error = 1e-6) {
    EXPECT_THAT((std::array{raw(box.low.x), raw(box.low.y), raw(box.high.x), raw(box.high.y)}),
                testing::Pointwise(testing::DoubleNear(error), corners));
}

/// The area within each line, all of which must be closed.
std::vector<double> closed_areas(const std::string& entities) {
    std::vector<double> areas;
    for (const std::vector<Point>& line : only_layer(entities).lines) {
        EXPECT_EQ(line.front(), line.back());
        areas.push_back(raw(area(line)));
    }
    return areas;
}

auto areas_are(const std::vector<double>& areas, double error = 1e-4) {
    return testing::Pointwise(testing::DoubleNear(error), areas);
}

/// Of the 24 chords that stand for a circle.
double disc_area(double radius) {
    return 12 * radius * radius * std::sin(std::numbers::pi / 12);
}

/// A row of lines from x = 0 to 1000, inserted at twice their size, under a clip.
std::string clipped_block_file(const std::string& filter) {
    const std::string block =
        dxf_line("A", 0, 0, 1000, 0) + dxf_line("A", 0, 900, 1000, 900) + groups("0 TEXT|8 A|10 900|20 0|40 9|1 far");
    std::string file =
        dxf_file(groups("0 INSERT|5 A1|2 B|10 50|20 0|41 2|42 2"), dxf_section("BLOCKS", dxf_block("B", block)));
    // The first matrix undoes the insert.
    const std::string matrices = "|40 0.5|40 0|40 0|40 -25|40 0|40 0.5|40 0|40 0|40 0|40 0|40 1|40 0"
                                 "|40 1|40 0|40 0|40 0|40 0|40 1|40 0|40 0|40 0|40 0|40 1|40 0";
    return file.insert(file.rfind("0\nEOF"),
                       dxf_section("OBJECTS", groups("0 DICTIONARY|5 A2|330 A1|0 DICTIONARY|5 A3|330 A2|"
                                                     "0 SPATIAL_FILTER|5 A4|330 A3|" +
                                                     filter + matrices)));
}

TEST(DxfEntities, AWidePolylineGivesItsOutline) {
    const std::string corner = groups("0 LWPOLYLINE|90 3|43 20|10 0|20 0|10 400|20 0|10 400|20 300");
    EXPECT_THAT(closed_areas(corner), areas_are({700 * 20}));
    expect_box(bounds(only_layer(corner).lines.at(0)), {0, -10, 410, 300});
    EXPECT_THAT(closed_areas(groups("0 LWPOLYLINE|90 4|70 1|43 20|10 0|20 0|10 400|20 0|10 400|20 300|10 0|20 300")),
                areas_are({420 * 320, 380 * 280}));
    EXPECT_THAT(closed_areas(groups("0 TRACE|10 0|20 10|11 0|21 -10|12 300|22 10|13 300|23 -10")), areas_are({6000}));
}

TEST(DxfEntities, WidthsMayChangeAlongAPolyline) {
    EXPECT_THAT(closed_areas(groups("0 LWPOLYLINE|90 3|10 0|20 0|40 20|41 20|10 300|20 0|40 60|41 0|10 400|20 0")),
                areas_are({300 * 20 + 100 * 30}));
    EXPECT_THAT(closed_areas(groups("0 POLYLINE|66 1|40 20|41 20|0 VERTEX|10 0|20 0|0 VERTEX|10 400|20 0|40 40|41 40|"
                                    "0 VERTEX|10 400|20 300|0 SEQEND")),
                areas_are({420 * 20 + 290 * 40}));
}

TEST(DxfEntities, AFilledRingIsARoundOutline) {
    EXPECT_THAT(closed_areas(groups("0 LWPOLYLINE|90 2|70 1|43 200|10 -100|20 0|42 1|10 100|20 0|42 1")),
                areas_are({disc_area(200)}, 1e-3));
}

TEST(DxfEntities, TheWidthOfAPenIsNoThickness) {
    EXPECT_THAT(closed_areas(groups("0 LWPOLYLINE|90 4|70 1|43 1.5|10 0|20 0|10 400|20 0|10 400|20 300|10 0|20 300")),
                areas_are({400 * 300}));
}

TEST(DxfEntities, AMultilineGivesItsElements) {
    // 20 wide, hanging from its top element, round a right angle.
    const TracedLayer layer = only_layer(groups(
        "0 MLINE|2 STANDARD|40 20|70 0|71 1|72 3|73 2|10 0|20 0|"
        "11 0|21 0|12 1|22 0|13 0|23 1|74 2|41 0|41 0|75 0|74 2|41 -20|41 0|75 0|"
        "11 400|21 0|12 0|22 1|13 -0.70710678119|23 0.70710678119|74 2|41 0|41 0|75 0|74 2|41 -28.2842712475|41 0|75 0|"
        "11 400|21 300|12 0|22 1|13 -1|23 0|74 2|41 0|41 0|75 0|74 2|41 -20|41 0|75 0"));
    ASSERT_EQ(layer.lines.size(), 2U);
    EXPECT_EQ(layer.lines[0], (std::vector{point_m(0, 0), point_m(400, 0), point_m(400, 300)}));
    EXPECT_EQ(layer.lines[1], (std::vector{point_m(0, -20), point_m(420, -20), point_m(420, 300)}));
}

TEST(DxfEntities, AHatchGivesItsBoundaries) {
    const auto hatch = [](const std::string& paths) {
        return groups("0 HATCH|10 0|20 0|2 SOLID|70 1|71 0|91 1|" + paths + "|97 0|75 1|76 1|98 1|10 9000|20 9000");
    };
    const std::string triangle = "72 0|73 1|93 3|10 0|20 0|10 40|20 0|10 0|20 30";
    EXPECT_THAT(closed_areas(hatch("92 3|" + triangle + "|97 0|92 10|" + triangle)), areas_are({600}));
    EXPECT_THAT(
        closed_areas(hatch("92 1|93 3|72 1|10 40|20 0|11 0|21 0|72 1|10 40|20 0|11 0|21 30|72 1|10 0|20 0|11 0|21 30")),
        areas_are({600}));
    EXPECT_THAT(closed_areas(hatch("92 1|93 1|72 2|10 5|20 5|40 20|50 0|51 360|73 1")), areas_are({disc_area(20)}));
    EXPECT_THAT(closed_areas(hatch("92 1|93 1|72 3|10 5|20 5|11 20|21 0|40 0.5|50 0|51 360|73 1")),
                areas_are({disc_area(20) / 2}));
    const std::string clockwise = hatch("92 1|93 2|72 2|10 0|20 0|40 20|50 0|51 180|73 0|72 1|10 -20|20 0|11 20|21 0");
    expect_box(bounds(only_layer(clockwise).lines.at(0)), {-20, -20, 20, 0});
}

TEST(DxfEntities, AnAlignedTextStartsBeforeItsAnchor) {
    const auto start = [](const std::string& rest) {
        return only_layer(groups("0 TEXT|40 10|1 P123|" + rest)).texts.at(0).at;
    };
    // Four letters are taken as 32 wide.
    EXPECT_EQ(start("10 0|20 0|72 1|73 2|11 500|21 300"), point_m(484, 295));
    EXPECT_EQ(start("10 500|20 300|72 2|11 500|21 300|50 90"), point_m(500, 268));
    EXPECT_EQ(start("10 481|20 295|72 4|11 500|21 300"), point_m(481, 295));
    EXPECT_EQ(start("10 500|20 300|11 0|21 0"), point_m(500, 300));
    EXPECT_EQ(start("10 500|20 300|230 -1"), point_m(-532, 300));
}

TEST(DxfEntities, AParagraphIsTurnedInDegreesOrByItsDirection) {
    const auto degrees = [](const std::string& rest) {
        return unit::degree.of(only_layer(groups("0 MTEXT|10 0|20 0|40 2|1 Sala|" + rest)).texts.at(0).angle);
    };
    EXPECT_NEAR(degrees("50 90"), 90, 1e-9);
    EXPECT_NEAR(degrees("11 -1|21 1"), 135, 1e-9);
}

TEST(DxfEntities, StackedTextIsReadable) {
    const auto words = [](const std::string& text) {
        return only_layer(groups("0 MTEXT|40 2|1 " + text)).texts.at(0).text;
    };
    EXPECT_EQ(words("A=12m\\S2^ ;"), "A=12m²");
    EXPECT_EQ(words("f\\S^ ck; "), "fck");
    EXPECT_EQ(words("1\\S1#2;"), "1 1/2");
    EXPECT_EQ(words("V3 \\S14/40;"), "V3 14/40");
}

TEST(DxfEntities, AllOfABlockOnAFrozenLayerIsHidden) {
    const std::string before = dxf_section("TABLES", groups("0 LAYER|2 OLD|70 1|62 7|0 LAYER|2 OFF|70 0|62 -7")) +
                               dxf_section("BLOCKS", dxf_block("P", dxf_rectangle("COLUMNS", 0, 0, 30, 30)) +
                                                         dxf_block("ROW", groups("0 INSERT|8 COLUMNS|2 P")));
    const Underlay underlay =
        read_dxf(
            dxf_file(groups("0 INSERT|8 OFF|2 P|0 INSERT|8 OLD|2 ROW|10 500|0 ATTRIB|8 COLUMNS|40 9|1 P5|0 SEQEND"),
                     before))
            .underlay;
    const std::vector<TracedLayer>& layers = underlay.content->layers;
    ASSERT_EQ(layers.size(), 2U);
    // A layer that is only off hides nothing that has a layer of its own.
    EXPECT_EQ(layers[0].lines.size() + layers[0].texts.size(), 1U);
    EXPECT_EQ(layers[1].lines.size() + layers[1].texts.size(), 2U);
    EXPECT_THAT(underlay.hidden, testing::ElementsAre("OLD"));
}

TEST(DxfEntities, AnExternalReferenceIsNamed) {
    const std::string blocks =
        groups("0 BLOCK|2 ARQ|70 4|1 arq.dwg|0 ENDBLK|0 BLOCK|2 UNUSED|70 4|1 unused.dwg|0 ENDBLK");
    EXPECT_THAT(
        Language{}(read_dxf(dxf_file(groups("0 INSERT|2 ARQ"), dxf_section("BLOCKS", blocks))).summary()),
        testing::AllOf(HasSubstr("arq.dwg"), testing::Not(HasSubstr("unused")), testing::Not(HasSubstr("None"))));
}

TEST(DxfEntities, AClipIsHonouredOrNamed) {
    const std::string window = "70 2|10 250|20 -100|10 650|20 100";
    expect_box(bounds(*read_dxf(clipped_block_file(window + "|71 1")).underlay.content), {250, 0, 650, 0});
    expect_box(bounds(*read_dxf(clipped_block_file(window + "|71 0")).underlay.content), {50, 0, 2050, 1800});
    const ImportedDxf inverted = read_dxf(clipped_block_file("360 A5|" + window + "|71 1"));
    expect_box(bounds(*inverted.underlay.content), {50, 0, 2050, 1800});
    EXPECT_THAT(Language{}(inverted.summary()), HasSubstr("without their clip: B."));
}

TEST(DxfEntities, StraysDecideNeitherTheUnitNorTheView) {
    const Box plan = bounds(read_dxf(formwork_dxf()).underlay);
    for (const std::string& stray :
         {dxf_line("X", -4e7, -9e8, -4e7 + 10, -9e8), dxf_line("X", 0, 0, 0, 5e5), dxf_line("X", -4e4, 0, 4e4, 0),
          groups("0 CIRCLE|10 9e7|20 0|40 5"), groups("0 TEXT|10 0|20 3e6|40 5|1 note")}) {
        std::string file = formwork_dxf();
        const ImportedDxf read = read_dxf(file.insert(file.rfind("0\nENDSEC"), stray));
        EXPECT_TRUE(read.unit_declared && read.has_strays) << stray;
        expect_box(bounds(read.underlay), {raw(plan.low.x), raw(plan.low.y), raw(plan.high.x), raw(plan.high.y)});
    }
    const ImportedDxf sparse =
        read_dxf(dxf_file(dxf_rectangle("A", 0, 0, 900, 500) + groups("0 CIRCLE|10 450|20 250|40 10")));
    EXPECT_FALSE(sparse.has_strays);
    expect_box(bounds(sparse.underlay), {0, 0, 9, 5});
}

} // namespace
} // namespace lajedo::test
