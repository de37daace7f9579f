#include "core/io/project_file.hpp"
#include "core/model/limits.hpp"
#include "tests/support/floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {
namespace {

std::string refusal_for_size(const Floor& floor) {
    const Solution solution = solve(floor);
    return solution.analysed() ? "analysed" : problem_text(solution, "too-large");
}

std::string refusal_to_read(const std::string& keys) {
    try {
        read_project(
            R"({"format": "lajedo", "version": 1, "code": "nbr6118:2023", "concrete": "C25", "steel": "CA-50", )" +
            keys + "}");
    } catch (const InputError& error) {
        return Language{}(error.text());
    }
    return "read";
}

std::string repeated_text(const std::string& part, int times) {
    std::string text;
    for (int i = 0; i < times; ++i) {
        text += part;
    }
    return text;
}

std::string object_with_keys(int count) {
    std::string text = R"({"k": [0, 0])";
    for (int i = 1; i < count; ++i) {
        text += ", \"k" + std::to_string(i) + "\": [0, 0]";
    }
    return text + '}';
}

/// Copies of the first element, under names of their own.
template <class Element>
void pile_up(std::vector<Element>& list, int count) {
    const Element first = list.at(0);
    for (int i = 0; i < count; ++i) {
        list.emplace_back(first).name = "copy " + std::to_string(i);
    }
}

/// Beams a metre apart both ways, on four columns.
Floor beam_lattice(int lines) {
    Floor floor;
    const double side = lines - 1;
    for (int i = 0; i < lines; ++i) {
        add_beam(floor, 0, i, side, i);
        add_beam(floor, i, 0, i, side);
    }
    for (const double x : {0.0, side}) {
        add_column(floor, x, 0);
        add_column(floor, x, side);
    }
    return floor;
}

TEST(Limits, TheReaderCountsValuesAndKeysBeforeItKeepsAny) {
    using testing::HasSubstr;
    EXPECT_THAT(refusal_to_read(R"("slabs": [)" + repeated_text("0,", 6'000'000) + "0]"),
                HasSubstr("more than 6000000 values"));
    EXPECT_THAT(refusal_to_read(R"("settings": )" + object_with_keys(257)), HasSubstr("more than 256 keys"));
    EXPECT_THAT(refusal_to_read(R"("underlay": )" + object_with_keys(17)), HasSubstr("more than 16 keys"));
    EXPECT_THAT(refusal_to_read(R"("labels": )" + object_with_keys(20'001)), HasSubstr("more than 20000 keys"));
    EXPECT_EQ(refusal_to_read(R"("labels": )" + object_with_keys(1000)), "read");
    EXPECT_THAT(refusal_to_read('"' + std::string(513, 'k') + "\": 0"), HasSubstr("longer than 512 bytes"));
}

TEST(Limits, ASavedUnderlayHasNoMoreLayersThanAnImportedOne) {
    const auto with_layers = [](int count) {
        return refusal_to_read(R"("underlay": {"name": "a", "origin": [0, 0], "scale": 1, "content": {"layers": [)" +
                               repeated_text(R"({"name": "a"},)", count - 1) + R"({"name": "a"}]}})");
    };
    EXPECT_EQ(with_layers(10'000), "read");
    EXPECT_THAT(with_layers(10'001), testing::HasSubstr("more than 10000 layers"));
}

TEST(Limits, CountsAndTextsAreRefusedByName) {
    using testing::HasSubstr;
    const auto changed = [](const auto& change) {
        Floor floor = grid_floor({4}, {4});
        change(floor);
        return refusal_for_size(floor);
    };
    EXPECT_THAT(changed([](Floor& floor) { floor.notes.resize(most_elements); }), HasSubstr("200009 elements"));
    EXPECT_THAT(changed([](Floor& floor) { floor.fabrics.resize(501); }), HasSubstr("“meshes” has 501"));
    EXPECT_THAT(changed([](Floor& floor) { floor.settings.diameters.resize(51); }), HasSubstr("“diameters_mm” has 51"));
    EXPECT_THAT(changed([](Floor& floor) { floor.slabs[0].layers.resize(101); }), HasSubstr("L1: “layers” has 101"));
    EXPECT_THAT(changed([](Floor& floor) { floor.notes.emplace_back().text.resize(10'001, 'a'); }),
                HasSubstr("“text” is longer"));
    EXPECT_THAT(changed([](Floor& floor) { floor.beams[0].name = 'V' + repeated_text("ç", 100); }),
                HasSubstr("ç…: “name” is longer"));
    EXPECT_EQ(changed([](Floor& floor) { floor.beams[0].name = repeated_text("ç", 100); }), "analysed");
}

TEST(Limits, AGreatPileIsRefusedWhole) {
    Floor floor = grid_floor({4}, {4});
    pile_up(floor.columns, 4500);
    EXPECT_THAT(refusal_for_size(floor), testing::HasSubstr("pairs of elements"));
}

TEST(Limits, ASmallPileGivesAProblemForEachCopyAndNotForEachPair) {
    Floor floor = grid_floor({4}, {4});
    pile_up(floor.columns, 30);
    pile_up(floor.beams, 20);
    const Problems problems = solve(floor).problems;
    EXPECT_EQ(std::ranges::count(problems, std::string_view("columns-overlap"), &Problem::code), 30);
    EXPECT_EQ(std::ranges::count(problems, std::string_view("beams-overlap"), &Problem::code), 20);
}

TEST(Limits, AGridOfBeamsIsSolvedUpToTheLimitOnCrossings) {
    const Solution solution = solve(beam_lattice(40));
    EXPECT_EQ(complaints(solution), "");
    EXPECT_TRUE(solution.forces.beams.at(0).solved);
    EXPECT_THAT(refusal_for_size(beam_lattice(142)), testing::HasSubstr("more than 20000 places"));
}

TEST(Limits, PanelsAreCountedOnceBeamsHaveDividedTheSlabs) {
    Floor floor;
    for (int i = 0; i < 225; ++i) {
        add_slab(floor, 0.4 * i, 0, 0.4 * (i + 1), 90);
        add_beam(floor, 0, 0.4 * i, 90, 0.4 * i);
    }
    EXPECT_THAT(refusal_for_size(floor), testing::HasSubstr("more than 50000 panels"));
}

TEST(Limits, SeparateMeshesAreCountedTogether) {
    Floor floor = grid_floor({8, 8, 8}, {8, 8, 8});
    floor.settings.mesh_size = unit::cm(2);
    for (const Slab& slab : floor.slabs) {
        floor.openings.push_back({"in " + slab.name, circle(centroid(slab.outline), unit::m(1), 4)});
    }
    EXPECT_THAT(refusal_for_size(floor), testing::HasSubstr("nodes in all"));
}

TEST(Limits, ALargerMeshSizeIsAdvisedOnlyWhereItWouldHelp) {
    Floor floor;
    floor.settings.method = Method::plate;
    add_slab(floor, 0, 0, 78, 78);
    for (int x = 0; x < 80; x += 2) {
        for (int y = 0; y < 80; y += 2) {
            add_column(floor, x, y);
        }
    }
    EXPECT_THAT(problem_text(solve(floor), "mesh-too-large"), testing::HasSubstr("too many columns"));
}

} // namespace
} // namespace lajedo::test
