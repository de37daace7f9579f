#pragma once

#include "core/geometry/geometry.hpp"

#include <array>
#include <string>

namespace lajedo {

/// A column strip or a middle strip of a flat slab. Distances are in the panel's axes.
struct DesignStrip {
    std::string name;
    int axis = 0; ///< along which it runs
    int row = -1; ///< the row of columns that it follows; -1 for a middle strip
    Interval across;
    Interval core; ///< the half of a column strip that is nearer to its columns

    [[nodiscard]] bool on_columns() const { return row >= 0; }
};

/// The columns of a flat slab, where they stand in rows both ways.
struct ColumnGrid {
    std::array<std::vector<Length>, 2> rows; ///< their x, and their y
    std::vector<int> columns;                ///< at each crossing, x first; -1 where there is none
    std::vector<DesignStrip> strips;

    /// The column at a place along a strip's row.
    [[nodiscard]] int column_at(int axis, int along, int row) const {
        return columns[axis == 0 ? row * rows[0].size() + along : along * rows[0].size() + row];
    }
};

} // namespace lajedo
