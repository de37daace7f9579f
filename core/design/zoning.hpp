#pragma once

#include "core/analysis/moment_map.hpp"

#include <functional>

namespace lajedo {

/// A rectangle of squares in a MomentMap. The ends are one past the last.
struct Squares {
    int first_column = 0;
    int end_column = 0;
    int first_row = 0;
    int end_row = 0;

    template <class Visitor>
    void for_each(Visitor visit) const {
        for (int row = first_row; row < end_row; ++row) {
            for (int column = first_column; column < end_column; ++column) {
                visit(column, row);
            }
        }
    }
};

/// How bars cover squares.
struct Covering {
    Length overrun;   ///< of the bars, past both ends of their rectangle
    bool few = false; ///< a zone is parted only for a large saving, and zones whose bars would overlap are merged
};

/// A few rectangles that cover the squares for which `needs` is true. Those in line that are nearer than twice the
/// overrun are merged.
std::vector<Squares> cover_squares(const MomentMap& map, const Squares& within, Covering covering,
                                   const std::function<bool(int column, int row)>& needs);

} // namespace lajedo
