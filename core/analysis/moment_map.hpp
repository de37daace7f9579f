#pragma once

#include "core/analysis/field.hpp"

namespace lajedo {

/// The width over which a panel's moments are averaged: a quarter of its span, from 0.5 to 2 m.
Term<Length> averaging_width(const Term<Length>& span);

/// Moments on bars along one axis of a panel, each the mean over a band across them, on a raster of the panel.
struct MomentMap {
    int columns = 0; ///< along the bars
    int rows = 0;    ///< across them
    Length pitch_along;
    Length pitch_across;
    std::vector<std::optional<SlabMoment>> values; ///< empty where there is no slab

    [[nodiscard]] const std::optional<SlabMoment>& at(int column, int row) const {
        return values[static_cast<std::size_t>(row) * columns + column];
    }
    std::optional<SlabMoment>& at(int column, int row) {
        return values[static_cast<std::size_t>(row) * columns + column];
    }
    /// The first row in a stretch across, and one past the last.
    [[nodiscard]] std::pair<int, int> rows_in(Interval across) const;
    /// The greatest mean across a stretch.
    [[nodiscard]] SlabMoment greatest_mean(Interval across) const;
    /// Not less than zero.
    [[nodiscard]] SlabMoment greatest() const;
    /// The middle of the square that has it, along and across.
    [[nodiscard]] Point place_of_greatest() const;
};

MomentMap blank_map(const Panel& panel, int axis);

/// Gives each square of a flat slab the mean across its strip. On top, the core of a column strip has its own.
void even_over_strips(const Panel& panel, int axis, Face face, MomentMap& map);

/// Each square gets the greatest over the sections through it, which include those at the faces of columns and the ends
/// of sides. The raster does not depend on the mesh, so its values settle as the mesh is refined. Where a flat slab has
/// strips, they are its bands.
MomentMap moment_map(const Floor& floor, const Panel& panel, const PanelMesh& mesh, int axis,
                     const PointMoments& values, Face face = Face::bottom);

/// The same along a stretch of a side, in equal steps.
std::vector<SlabMoment> averaged_profile(const Panel& panel, const PanelMesh& mesh, int side, Interval stretch,
                                         const PointMoments& values);

/// How far from a stretch of a side the mean of the values across it stays above a twentieth of what it starts with,
/// and keeps falling.
Length persistence(const Panel& panel, const PanelMesh& mesh, int side, Interval stretch, const PointMoments& values);

} // namespace lajedo
