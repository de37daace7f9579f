#pragma once

#include "core/axis_model/axis_model.hpp"
#include "core/geometry/spatial_index.hpp"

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
    int group = 0; ///< lines of one group rest on one another; groups meet only where they are held
    /// It is curved, or turns a corner in the air. So it takes torsion, and is rigidly joined to the lines that it
    /// meets.
    bool twists = false;
};

/// Where a beam lies in its line.
struct FramedBeam {
    Segment axis;
    int line = 0;
    Interval stretch{};
    bool reversed = false;
    bool unstable = false; ///< part of a mechanism
    bool apart = false;    ///< it passes above or below other beams, or a slab, without touching them

    [[nodiscard]] Length on_line(Length at) const { return reversed ? stretch.to - at : stretch.from + at; }
    [[nodiscard]] Length on_beam(Length at) const { return reversed ? stretch.to - at : at - stretch.from; }
};

/// A place where lines meet, or one line has a node.
struct Junction {
    int column = -1; ///< the column under it
    int wall = -1;   ///< the bearing wall under it
    int lines = 0;
    bool rigid = false; ///< its lines turn together, unless hinged there

    [[nodiscard]] bool held() const { return column >= 0 || wall >= 0; }
};

/// How the beams of the axis model meet one another, the columns and the bearing walls.
struct Framing {
    Origins origins;
    std::vector<FramedBeam> beams;
    std::vector<BeamLine> lines;
    std::vector<Junction> junctions;
    std::vector<bool> under_a_beam; ///< by column
    std::vector<bool> group_sound;  ///< whether each group can be solved
    SpatialIndex beam_index;
    SpatialIndex column_index;

    [[nodiscard]] const Piece& piece(int beam) const { return origins.pieces[beam]; }
    [[nodiscard]] const Junction& at(const BeamNode& node) const { return junctions[node.junction]; }
    /// The beams that were drawn come first among those of the axis model.
    [[nodiscard]] int drawn_beams() const { return static_cast<int>(origins.by_beam.size()); }
    /// Where a beam's concrete is.
    [[nodiscard]] Segment concrete(int beam) const { return real_axis(beams[beam].axis, piece(beam)); }
    /// The beam of a line at a distance along it.
    [[nodiscard]] int beam_at(const BeamLine& line, Length at) const {
        return *std::partition_point(line.beams.begin(), line.beams.end() - 1,
                                     [&](int beam) { return beams[beam].stretch.to < at; });
    }
    [[nodiscard]] Point place_of(const BeamLine& line, Length at) const {
        const FramedBeam& beam = beams[beam_at(line, at)];
        return beam.axis.frame().at(beam.on_beam(at));
    }
    [[nodiscard]] Direction heading_of(const BeamLine& line) const {
        const FramedBeam& first = beams[line.beams.front()];
        return first.reversed ? -first.axis.direction() : first.axis.direction();
    }
    /// The middle of a drawn beam's concrete, from end to end.
    [[nodiscard]] std::vector<Point> path_of(int drawn_beam) const;
};

/// Throws InputError past `most_beam_crossings`.
Framing frame_beams(const AxisModel& model, Problems& problems);

} // namespace lajedo
