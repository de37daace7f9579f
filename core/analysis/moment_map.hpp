#pragma once

#include "core/analysis/field.hpp"

namespace lajedo {

/// The width over which a panel's moments are averaged: a quarter of its span, from 0.5 to 2 m. A cantilever spreads a
/// load over twice its length, so it takes that length, from 1 to 2 m.
Term<Length> averaging_width(const Panel& panel, const Steps& steps);

/// The moments on bars along one axis of a panel, on a raster of squares. Each is a mean over the averaging width,
/// across the bars.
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
    /// The greatest value of the map, and not less than zero.
    [[nodiscard]] SlabMoment greatest() const;
    /// The middle of the square with the greatest value: x along the bars and y across them.
    [[nodiscard]] Point place_of_greatest() const;
};

/// Calls `visit(middle, value)` for each square that has slab, with its middle on the plan.
template <class Visitor>
void for_each_value(const Panel& panel, int axis, MomentMap& map, Visitor visit) {
    const BarAxes axes = axes_along(panel, axis);
    for (int row = 0; row < map.rows; ++row) {
        for (int column = 0; column < map.columns; ++column) {
            if (auto& value = map.at(column, row)) {
                visit(axes.at(map.pitch_along * (column + 0.5), map.pitch_across * (row + 0.5)), *value);
            }
        }
    }
}

MomentMap blank_map(const Panel& panel, int axis);

/// Gives each square of a flat slab the mean across its strip. On the top face, the core of a column strip is averaged
/// separately.
void even_over_strips(const Panel& panel, int axis, Face face, MomentMap& map);

/// Averages mesh moments onto a raster. Each square gets the greatest mean of the sections through it, including the
/// sections at column faces and at the ends of sides. The raster does not depend on the mesh, so its values settle as
/// the mesh is refined. A flat slab with strips is averaged over those strips instead.
MomentMap moment_map(const Floor& floor, const Panel& panel, const PanelMesh& mesh, int axis,
                     const PointMoments& values, Face face = Face::bottom);

/// Means of `values` over the averaging width, at equal steps along a stretch of a side.
std::vector<SlabMoment> averaged_profile(const Panel& panel, const PanelMesh& mesh, int side, Interval stretch,
                                         const PointMoments& values);

/// How far into the panel a moment at a side lasts: the distance over which the mean of `values` along the stretch
/// keeps falling and stays above a twentieth of its value at the side.
Length persistence(const Panel& panel, const PanelMesh& mesh, int side, Interval stretch, const PointMoments& values);

} // namespace lajedo
