#pragma once

#include "core/geometry/arc.hpp"
#include "core/trace/labels.hpp"
#include "core/trace/lines.hpp"
#include "core/trace/request.hpp"

namespace lajedo::tracer {

/// A beam or a wall, or a piece of one, while it is being traced.
struct Member {
    Arc axis;
    Length width;
    LayerRole role = LayerRole::beams;
    /// A scrap is too short to tell which way it runs. It counts only as part of a longer member in line with it.
    bool scrap = false;
    std::vector<Box> bridges{}; ///< over doors and windows
    std::vector<Label> labels{};
    std::string name{};
    std::optional<Length> height{};
    bool inherits = false; ///< it has no label, and takes after the member that it continues

    [[nodiscard]] Segment chord() const { return {axis.from, axis.to}; }
    [[nodiscard]] Box place() const { return bounds(axis.points()).grown(width / 2.0); }
    [[nodiscard]] Polygon ground() const { return band_along(axis.points(), width); }
    /// At its start (0) or its end (1), looking outwards.
    [[nodiscard]] Frame tip(int end) const;
    /// The short stretch of its axis that is nearest to a point, or all of it if it is straight.
    [[nodiscard]] Segment stretch_near(Point p) const;
    /// Lengthens it at one end, or shortens it.
    void advance(int end, Length by);
};

/// A column while it is being traced.
struct Post {
    Column column;
    std::optional<Label> label{};
    bool existing = false;    ///< the floor has it already
    bool stops_faces = false; ///< of a beam, as no section mark does
};

} // namespace lajedo::tracer
