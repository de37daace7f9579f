#pragma once

#include "core/geometry/spatial_index.hpp"
#include "core/model/problem.hpp"

namespace lajedo {

/// A place on a beam line where it ends, changes beam, meets another line or stands on a column.
struct BeamNode {
    Length at;
    int junction = 0; ///< lines that share a junction deflect together there
    bool hinge = false;
};

/// Beams that follow one another in a straight line, and so bend as one.
struct BeamLine {
    std::vector<int> beams;
    std::vector<BeamNode> nodes;
    int group = 0; ///< lines of one group rest on one another; groups meet only at columns
};

/// Where a beam lies in its line.
struct FramedBeam {
    Segment axis; ///< with small gaps closed
    int line = 0;
    Interval stretch{};
    bool reversed = false;
    bool unstable = false; ///< part of a mechanism

    [[nodiscard]] Length on_line(Length at) const { return reversed ? stretch.to - at : stretch.from + at; }
    [[nodiscard]] Length on_beam(Length at) const { return reversed ? stretch.to - at : at - stretch.from; }
};

/// How the beams meet one another and the columns.
struct Framing {
    std::vector<FramedBeam> beams;
    std::vector<BeamLine> lines;
    std::vector<int> junction_columns; ///< the column under each junction, or -1
    std::vector<bool> under_a_beam;    ///< by column
    std::vector<bool> group_sound;     ///< whether each group can be solved
    SpatialIndex beam_index;
    SpatialIndex column_index;
};

/// A beam end within this distance of a support is moved onto it, and beam nodes this close are merged.
inline constexpr Length closable_gap = unit::cm(2.0007);

/// Throws InputError past `most_beam_crossings`.
Framing frame_beams(const Floor& floor, Problems& problems);

} // namespace lajedo
