#include "core/io/dxf/reader.hpp"
#include "core/text/input_error.hpp"
#include "core/trace/labels.hpp"
#include "core/trace/proposal.hpp"
#include "core/trace/trace.hpp"
#include "tests/support/dxf_text.hpp"
#include "tests/support/floors.hpp"
#include "tests/support/formwork_plans.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

using testing::HasSubstr;

/// Plans are in centimetres. Their layers are called for their roles.
class Tracer : public testing::Test {
protected:
    void line(const std::string& layer, double x0, double y0, double x1, double y1) {
        entities += dxf_line(layer, x0, y0, x1, y1);
    }
    void box(const std::string& layer, double x0, double y0, double x1, double y1) {
        entities += dxf_rectangle(layer, x0, y0, x1, y1);
    }
    void outline(const std::string& layer, const std::vector<std::array<int, 2>>& corners) {
        entities += groups("0 LWPOLYLINE|8 " + layer + "|90 " + std::to_string(corners.size()) + "|70 1");
        for (const auto& [x, y] : corners) {
            entities += groups("10 " + std::to_string(x) + "|20 " + std::to_string(y));
        }
    }
    void text(int x, int y, const std::string& words, int degrees = 0) {
        entities += groups("0 TEXT|8 LABELS|10 " + std::to_string(x) + "|20 " + std::to_string(y) + "|40 12|1 " +
                           words + "|50 " + std::to_string(degrees));
    }
    /// Beams 20 wide around a bay of 500 by 400 between axes, on four columns.
    void one_bay() {
        box("BEAMS", -10, -10, 510, 410);
        box("BEAMS", 10, 10, 490, 390);
        for (const double x : {0, 500}) {
            box("COLUMNS", x - 10, -10, x + 10, 30);
            box("COLUMNS", x - 10, 370, x + 10, 410);
        }
    }
    void label_one_bay() {
        text(60, 15, "V2 20/40");
        text(60, 415, "V1 20/45");
        text(-15, 60, "V3 20/35", 90);
        text(485, 60, "V4 20/30", 90);
    }

    void read(double scale = 0.01) {
        floor.underlay = read_dxf(dxf_file(entities)).underlay;
        floor.underlay->scale = scale;
        request.roles = {};
        for (int layer = 0; const TracedLayer& drawn : floor.underlay->content->layers) {
            if (const auto role = roles.find(drawn.name); role != roles.end()) {
                request.roles.add(layer, role->second);
            }
            ++layer;
        }
    }
    const Floor& trace() {
        read();
        result = trace_plan(floor, request);
        notes.clear();
        std::ranges::for_each(result.notes, [&](const TraceNote& note) { notes += Language{}(note.line()) + '\n'; });
        return result.floor;
    }
    std::string refusal() {
        try {
            trace_plan(floor, request);
        } catch (const InputError& error) {
            return Language{}(error.text());
        }
        return "";
    }
    /// Of each beam: its name, its ends and its section, in centimetres.
    std::vector<std::string> beams() {
        std::vector<std::string> all;
        for (const Beam& beam : result.floor.beams) {
            std::string& words = all.emplace_back(beam.name);
            for (const Length& size : {beam.from.x, beam.from.y, beam.to.x, beam.to.y, beam.width, beam.height}) {
                words += ' ' + fixed(unit::cm.of(size), 1, true);
            }
        }
        return all;
    }

    std::map<std::string, LayerRole> roles{{"BEAMS", LayerRole::beams},
                                           {"COLUMNS", LayerRole::columns},
                                           {"LABELS", LayerRole::labels},
                                           {"EDGES", LayerRole::slab_edges},
                                           {"WALLS", LayerRole::walls}};
    std::string entities;
    Floor floor;
    TraceRequest request;
    TracedFloor result;
    std::string notes;
};

std::string label_in(std::string_view text) {
    const std::optional<tracer::Label> label = tracer::parse_label(text);
    if (!label) {
        return "none";
    }
    const auto in_cm = [](Length size) { return ' ' + fixed(unit::cm.of(size), 1, true); };
    return label->name + (label->size ? in_cm(label->size->width) + in_cm(label->size->height) : "") +
           (label->thickness ? in_cm(*label->thickness) : "");
}

TEST(PlanLabels, AreReadAsOfficesWriteThem) {
    for (const auto& [text, meaning] :
         std::vector<std::pair<std::string, std::string>>{{"V3 14/40", "V3 14 40"},
                                                          {"V3 (14x40)", "V3 14 40"},
                                                          {"v12a-14X40", "V12a 14 40"},
                                                          {"VB-2 (19 × 60)", "VB-2 19 60"},
                                                          {"V1.2 (0,25x0,50)", "V1.2 25 50"},
                                                          {"V7 200x500", "V7 20 50"},
                                                          {"P19", "P19"},
                                                          {"P1(19x40)", "P1 19 40"},
                                                          {"P4 ø30", "P4 30 30"},
                                                          {"L2 h=12", "L2 12"},
                                                          {"L2h=12,5cm", "L2 12.5"},
                                                          {"d=12", " 12"},
                                                          {"e=.20", " 20"},
                                                          {"(14/40)", " 14 40"},
                                                          {"h=2.80", "none"},
                                                          {"1/50", "none"},
                                                          {"21/12/2026", "none"},
                                                          {"PLANTA 2", "none"},
                                                          {"345", "none"},
                                                          {"", "none"}}) {
        EXPECT_EQ(label_in(text), meaning) << text;
    }
}

TEST_F(Tracer, FacesGiveBeamsThatMeetAtTheirAxesAndLabelsGiveTheirSizes) {
    one_bay();
    label_one_bay();
    text(230, 200, "L7");
    text(230, 180, "d=13");
    text(15, 35, "P19");
    const Floor& traced = trace();
    EXPECT_THAT(beams(), testing::ElementsAre("V1 0 400 500 400 20 45", "V2 0 0 500 0 20 40", "V3 0 0 0 400 20 35",
                                              "V4 500 0 500 400 20 30"));
    ASSERT_EQ(traced.slabs.size(), 1U);
    EXPECT_EQ(traced.slabs[0].name, "L7");
    EXPECT_NEAR(unit::cm.of(traced.slabs[0].thickness), 13, 1e-9);
    EXPECT_NEAR(raw(area(traced.slabs[0].outline)), 20, 1e-6);
    ASSERT_EQ(traced.columns.size(), 4U);
    EXPECT_EQ(traced.columns[0].name, "P19");
    EXPECT_EQ(traced.columns[0].at, point_m(0, 0.1));
    EXPECT_EQ(complaints(solve(traced)), "");
}

TEST_F(Tracer, WhatThePlanDoesNotSayIsListed) {
    one_bay();
    text(900, 900, "V9 14/30");
    EXPECT_GE(trace().slabs.at(0).thickness, unit::cm(8));
    for (const char* words : {"A height of 50 cm, for beams with no size in a label: V1, V2, V3, V4.",
                              "A thickness from their spans", "a live load of 1.5 kN/m²", "No labels confirm the scale",
                              "Labels away from the floor: V9 14/30.", "No walls stand"}) {
        EXPECT_THAT(notes, HasSubstr(words));
    }
}

TEST_F(Tracer, ABeamKeepsItsPlaceWhereItsWidthChangesOnOneSide) {
    line("BEAMS", 0, 0, 830, 0);
    line("BEAMS", 30, 19, 400, 19);
    line("BEAMS", 430, 14, 800, 14);
    for (const double x : {0, 400, 800}) {
        box("COLUMNS", x, 0, x + 30, 19);
    }
    text(60, 25, "V1 19/60");
    trace();
    EXPECT_THAT(beams(), testing::ElementsAre("V1 15 9.5 415 9.5 19 60", "V1b 415 7 815 7 14 60"));
    EXPECT_THAT(notes, HasSubstr("The height of the beam that they continue, for beams with no label: V1b."));
}

TEST_F(Tracer, BeamsInLineAreNotJoinedAcrossACorridor) {
    box("BEAMS", -7, -7, 707, 607);
    box("BEAMS", 307, 7, 413, 593);
    for (const double y : {7, 307}) {
        box("BEAMS", 7, y, 293, y + 286);
        box("BEAMS", 427, y, 693, y + 286);
    }
    EXPECT_EQ(trace().slabs.size(), 5U);
    EXPECT_EQ(result.floor.beams.size(), 8U);
}

TEST_F(Tracer, AWindowIsBridgedUpToTheWidestGap) {
    entities = dxf_line("BEAMS", 0, 0, 500, 0) + dxf_line("BEAMS", 0, 14, 500, 14);
    for (const double y : {400, 414}) {
        line("BEAMS", 0, y, 120, y);
        line("BEAMS", 270, y, 500, y);
    }
    for (const double x : {0, 14, 486, 500}) {
        line("BEAMS", x, 0, x, 414);
    }
    EXPECT_EQ(trace().slabs.size(), 1U);
    EXPECT_THAT(beams(), testing::ElementsAre("V1 7 407 493 407 14 50", "V2 7 7 493 7 14 50", "V3 7 7 7 407 14 50",
                                              "V4 493 7 493 407 14 50"));
    EXPECT_THAT(notes, HasSubstr("Gaps of up to 2 m, bridged as doors or windows: one, at x = 1.95 m, y = 4.07 m."));
    request.widest_gap = unit::m(1.4);
    EXPECT_THAT(trace().slabs, testing::IsEmpty());
}

TEST_F(Tracer, ColumnsMayBeRoundShapedHollowOrOfLooseLines) {
    entities = groups("0 CIRCLE|8 COLUMNS|10 0|20 0|40 20");
    outline("COLUMNS", {{0, 400}, {100, 400}, {100, 420}, {20, 420}, {20, 500}, {0, 500}});
    box("COLUMNS", 300, 300, 520, 540);
    box("COLUMNS", 320, 320, 500, 520);
    // A T of two rectangles, and a rectangle of loose lines with a cross in it.
    box("COLUMNS", 600, 180, 700, 200);
    box("COLUMNS", 640, 120, 660, 200);
    for (const auto& [x0, y0, x1, y1] : {std::array{300, 0, 340, 0},
                                         {340, 1, 340, 20},
                                         {340, 20, 300, 20},
                                         {300, 20, 300, 0},
                                         {300, 0, 340, 20},
                                         {300, 20, 340, 0}}) {
        line("COLUMNS", x0, y0, x1, y1);
    }
    outline("COLUMNS", {{800, 0}, {840, 0}, {820, 30}});
    const std::vector<Column>& columns = trace().columns;
    ASSERT_EQ(columns.size(), 5U);
    const auto area_at = [&](double x, double y) {
        const auto found = std::ranges::find_if(
            columns, [&](const Column& column) { return depth_in(column.outline(), point_m(x, y)) > Length{}; });
        return found != columns.end() ? unit::cm2.of(area(found->core())) : 0;
    };
    EXPECT_NEAR(area_at(0, 0), std::numbers::pi * 400, 0.1);
    EXPECT_NEAR(area_at(0.1, 4.1), 100 * 20 + 80 * 20, 0.1);
    EXPECT_NEAR(area_at(3.1, 3.1), 220 * 240 - 180 * 200 - 3 * 20, 0.1);
    EXPECT_NEAR(area_at(6.5, 1.9), 100 * 20 + 60 * 20, 0.1);
    EXPECT_NEAR(area_at(3.2, 0.1), 800, 0.1);
    EXPECT_EQ(std::ranges::count_if(columns, &Column::round), 1);
    EXPECT_THAT(notes, HasSubstr("Outlines that have not the size or the shape of a column: one"));
}

TEST_F(Tracer, ABeamsFaceMayStandForTheSideOfAColumn) {
    box("BEAMS", 0, 0, 514, 414);
    box("BEAMS", 14, 14, 500, 400);
    line("COLUMNS", 0, 40, 20, 40);
    line("COLUMNS", 20, 40, 20, 0);
    ASSERT_EQ(trace().columns.size(), 1U);
    EXPECT_EQ(result.floor.columns[0].at, point_m(0.1, 0.2));
}

TEST_F(Tracer, ConcentricArcsGiveACurvedBeam) {
    one_bay();
    // Half a circle on the right-hand beam, whose axis has a radius of 2 m.
    entities += groups("0 ARC|8 BEAMS|10 500|20 200|40 210|50 -87.27|51 87.27") +
                groups("0 ARC|8 BEAMS|10 500|20 200|40 190|50 -86.98|51 86.98");
    const Floor& traced = trace();
    ASSERT_EQ(traced.beams.size(), 5U);
    const Beam curved = std::ranges::max(traced.beams, {}, [](const Beam& beam) { return raw(magnitude(beam.bow)); });
    EXPECT_NEAR(unit::cm.of(curved.width), 20, 1e-9);
    for (const double share : {0.0, 0.3, 0.5, 1.0}) {
        EXPECT_NEAR(raw(distance(curved.arc().at(share), point_m(5, 2))), 2, 0.002);
    }
    EXPECT_NEAR(raw(curved.arc().length()), 2 * std::numbers::pi, 0.02);
    ASSERT_EQ(traced.slabs.size(), 2U);
    EXPECT_NEAR(raw(area(traced.slabs[0].boundary()) + area(traced.slabs[1].boundary())), 20 + 2 * std::numbers::pi,
                0.06);
}

TEST_F(Tracer, SingleLinesAreAxes) {
    box("BEAMS", 0, 0, 900, 500);
    line("BEAMS", 400, 0, 400, 500);
    text(395, 100, "V5 12/35", 90);
    EXPECT_EQ(trace().slabs.size(), 2U);
    EXPECT_THAT(beams(), testing::AllOf(testing::SizeIs(5), testing::Contains("V5 400 0 400 500 12 35")));
    EXPECT_THAT(notes, HasSubstr("each line there is an axis"));
}

TEST_F(Tracer, AnAxisBetweenFacesIsNoSecondBeamButALabelledLineIsOne) {
    one_bay();
    label_one_bay();
    box("AXES", 0, 0, 500, 400);
    roles["AXES"] = LayerRole::beams;
    line("BEAMS", 300, 10, 300, 390);
    text(295, 100, "V5 12/30", 90);
    trace();
    EXPECT_THAT(beams(), testing::AllOf(testing::SizeIs(5), testing::Contains("V5 300 0 300 400 12 30")));
}

TEST_F(Tracer, TreadsAndAxesOnTheBeamsLayerAreNotFaces) {
    one_bay();
    box("BEAMS", 0, 0, 500, 400);
    box("BEAMS", 10, 130, 490, 145);
    for (int tread = 0; tread < 9; ++tread) {
        line("BEAMS", 130 + 28 * tread, 10, 130 + 28 * tread, 130);
    }
    trace();
    EXPECT_THAT(beams(), testing::ElementsAre("V1 0 400 500 400 20 50", "V2 0 137.5 500 137.5 15 50",
                                              "V3 0 0 500 0 20 50", "V4 0 0 0 400 20 50", "V5 500 0 500 400 20 50"));
}

TEST_F(Tracer, ACrossedBayIsAVoidAndACrossedRectangleAnOpening) {
    one_bay();
    box("BEAMS", 290, 10, 310, 390);
    line("OTHER", 310, 10, 490, 390);
    line("OTHER", 310, 390, 490, 10);
    box("OTHER", 100, 100, 180, 160);
    line("OTHER", 100, 100, 180, 160);
    line("OTHER", 100, 160, 180, 100);
    const Floor& traced = trace();
    ASSERT_EQ(traced.slabs.size(), 1U);
    EXPECT_NEAR(raw(area(traced.slabs[0].outline)), 12, 1e-6);
    ASSERT_EQ(traced.openings.size(), 1U);
    EXPECT_NEAR(raw(area(traced.openings[0].outline)), 0.48, 1e-6);
    EXPECT_THAT(notes, HasSubstr("marks as voids, which have no slab: one, at x = 4.00 m, y = 2.00 m."));
}

TEST_F(Tracer, ABalconyReachesTheAxisOfItsBeam) {
    one_bay();
    box("EDGES", 100, -130, 400, -10);
    ASSERT_EQ(trace().slabs.size(), 2U);
    EXPECT_NEAR(raw(area(result.floor.slabs[1].outline)), 3 * 1.3, 1e-6);
    EXPECT_THAT(notes, HasSubstr("no railing and no balcony's load yet: L2."));
}

TEST_F(Tracer, ASlabOnColumnsAloneComesFromItsEdge) {
    box("EDGES", -50, -50, 650, 550);
    for (const double x : {0, 600}) {
        box("COLUMNS", x - 20, -20, x + 20, 20);
        box("COLUMNS", x - 20, 480, x + 20, 520);
    }
    ASSERT_EQ(trace().slabs.size(), 1U);
    EXPECT_NEAR(raw(area(result.floor.slabs[0].outline)), 42, 1e-6);
    EXPECT_EQ(result.floor.columns.size(), 4U);
}

TEST_F(Tracer, AnArchitectsWallsLoadWhatLiesUnderThem) {
    one_bay();
    // A partition with a door at its corner, which goes on 2 m past the floor, and a wall on a beam with a window.
    box("WALLS", 242.5, 95, 257.5, 600);
    box("WALLS", -10, -10, 510, 5);
    line("WALLS", 100, -5, 220, -5);
    line("WALLS", 100, 0, 220, 0);
    const Floor& traced = trace();
    ASSERT_EQ(traced.walls.size(), 2U);
    EXPECT_NEAR(raw(traced.walls[0].axis().length()), 5, 0.01);
    EXPECT_NEAR(raw(traced.walls[1].axis().length()), 4, 0.01);
    EXPECT_NEAR(unit::cm.of(traced.walls[1].masonry.value().thickness), 12, 1e-9);
    EXPECT_THAT(notes, HasSubstr("Stretches of wall with no slab or beam under them: one, at x = 2.50 m, y = 5.00 m."));
    EXPECT_EQ(complaints(solve(traced)), "");
}

TEST_F(Tracer, WallsMayBecomeBeamsOrBearingWalls) {
    box("WALLS", 0, 0, 515, 415);
    box("WALLS", 15, 15, 500, 400);
    read();
    EXPECT_EQ(propose_roles(floor).of(0), LayerRole::walls_as_beams);
    roles["WALLS"] = LayerRole::walls_as_beams;
    EXPECT_EQ(trace().beams.size(), 4U);
    roles["WALLS"] = LayerRole::bearing_walls;
    ASSERT_EQ(trace().bearing_walls.size(), 4U);
    EXPECT_NEAR(unit::cm.of(result.floor.bearing_walls[0].thickness), 15, 1e-9);
    ASSERT_EQ(result.floor.slabs.size(), 1U);
    EXPECT_EQ(complaints(solve(result.floor)), "");
}

TEST_F(Tracer, LabelsFindTheScaleAndRefuseAWrongOne) {
    one_bay();
    label_one_bay();
    for (const double scale : {1e-5, 0.005, 0.02, 100.0}) {
        read(scale);
        EXPECT_EQ(check_scale(*floor.underlay, request.roles).found, 0.01);
        EXPECT_THAT(refusal(), HasSubstr("4 of 4 labels show that one unit of the drawing is 0.01 m"));
    }
}

TEST_F(Tracer, ALabelThatDoesNotFitIsListedAndChangesNoWidth) {
    one_bay();
    text(60, 15, "V2 14/40");
    text(15, 335, "P1 30x30");
    trace();
    EXPECT_THAT(beams(), testing::Contains("V2 0 0 500 0 20 40"));
    EXPECT_THAT(notes,
                testing::AllOf(HasSubstr("keep the drawn width: V2 14/40."), HasSubstr("drawn size: P1 30x30.")));
}

TEST_F(Tracer, ASecondFloorOnTheSheetIsLeftOut) {
    const BuiltFloor first = random_built_floor(3);
    const std::string other = formwork_plan({transformed(first.floor, 0, false, point_m(60, 0))}, {0.01});
    const std::size_t start = other.find("ENTITIES\n") + 9;
    floor.underlay =
        read_dxf(formwork_plan(first, {0.01}, other.substr(start, other.find("0\nENDSEC") - start))).underlay;
    floor.underlay->scale = 0.01;
    result = trace_plan(floor, {propose_roles(floor)});
    EXPECT_EQ(result.floor.columns.size(), first.floor.columns.size());
    EXPECT_EQ(result.floor.beams.size(), first.floor.beams.size());
}

TEST_F(Tracer, TracingAgainAddsOnlyWhatIsNew) {
    one_bay();
    floor = trace();
    EXPECT_THAT(refusal(), HasSubstr("give no beam, column, slab or wall that the floor does not have"));
    box("WALLS", 200, 10, 215, 390);
    trace();
    EXPECT_EQ(Language{}(result.summary), "Beams: 0. Columns: 0. Slabs: 0. Walls: 1.");
}

TEST_F(Tracer, APlanWithNothingToTraceIsRefused) {
    box("BEAMS", 0, 0, 20, 5);
    line("COLUMNS", 0, 0, 1e30, 1e30);
    read();
    EXPECT_THAT(refusal(), HasSubstr("give no beam"));
    request.roles = {};
    EXPECT_THAT(refusal(), HasSubstr("Give a role"));
}

} // namespace
} // namespace lajedo::test
