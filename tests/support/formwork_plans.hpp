#pragma once

#include "core/model/floor.hpp"

// Draws floors as an office would. It shares no code with the tracer.

namespace lajedo::test {

struct BuiltFloor {
    Floor floor; ///< a beam whose name ends in "b" goes on from the one without that letter, and gets no label
    std::vector<Polygon> voids{};
};

/// The habits of one office.
struct PlanStyle {
    enum class Columns : std::uint8_t { polylines, loose_lines, hatched, filled };

    double metres_per_unit = 0.5; ///< centimetres of paper at 1:50
    Columns columns = Columns::polylines;
    int wording = 0;                  ///< of the labels, from 0 to 3
    bool faces_along_columns = false; ///< a face goes on where it is flush with a column
    bool section_marks = true;
    bool edges_with_beams = true;  ///< free edges are on the beams' layer
    bool sheet_with_beams = false; ///< so are the frame, the title block and a section
};

/// The layers of a plan.
namespace plan_layer {
inline constexpr const char* beams = "1";
inline constexpr const char* columns = "2";
inline constexpr const char* slab_edges = "3";
inline constexpr const char* beam_labels = "11";
inline constexpr const char* column_labels = "12";
inline constexpr const char* slab_labels = "13";
inline constexpr const char* crosses = "20";
inline constexpr const char* dimensions = "21";
inline constexpr const char* sheet = "30";
} // namespace plan_layer

/// A whole sheet as a DXF file with no unit: faces, labels, dimensions, a section, a title block and a frame.
/// `more` holds other entities.
std::string formwork_plan(const BuiltFloor& built, const PlanStyle& style, const std::string& more = {});

/// Beams that are flush with columns, change width and meet out of line, with voids and balconies, at any angle.
BuiltFloor random_built_floor(unsigned seed);
PlanStyle random_plan_style(unsigned seed);

/// What is not the same in a traced floor, in words. A beam may end anywhere within its support, and so may a slab.
std::string differences(const Floor& traced, const Floor& expected);

} // namespace lajedo::test
