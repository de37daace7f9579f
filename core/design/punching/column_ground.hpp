#pragma once

#include "core/design/punching/punching.hpp"
#include "core/layout/layout.hpp"

namespace lajedo {

/// Where a column stands in a flat slab, as the plan shows it.
struct ColumnPlace {
    Point centre;
    std::array<Direction, 2> axes; ///< along its sides, and away from a free edge
    ColumnPosition position = ColumnPosition::interior;
    std::array<Length, 2> sides;
    bool round = false;
    std::array<Length, 2> overhangs;

    [[nodiscard]] Point at(Length first, Length second) const { return centre + axes[0] * first + axes[1] * second; }
    /// The line at `distance` around the column, once the column is enlarged by `margin`. It is open towards a free
    /// edge.
    [[nodiscard]] std::vector<Point> perimeter(Length margin, Length distance, bool square = false) const;
};

/// So many points, evenly along a line.
std::vector<Point> points_along(const std::vector<Point>& line, int count);

/// The slab around one column.
class ColumnGround {
public:
    /// `panels` are the panels that rest on the column.
    ColumnGround(const Floor& floor, const Layout& layout, int column, const std::vector<int>& panels, Length depth,
                 const RingRules& rules);

    [[nodiscard]] const ColumnPlace& place() const { return place_; }
    /// The panel whose concrete a point is in, or -1.
    [[nodiscard]] int panel_at(Point p, Length margin) const;
    /// Whether a point is in the slab, out of the shadow of any opening, and no nearer to another column.
    [[nodiscard]] bool works_at(Point p) const;
    [[nodiscard]] double working(Length margin, Length distance) const;

private:
    void recognise(const Column& column, Length depth);
    [[nodiscard]] Length overhang(Point from, Direction out) const;
    void cast_shadow(const Polygon& opening);

    const Floor* floor_;
    const Layout* layout_;
    int column_;
    std::vector<int> panels_;     ///< the panels near the column and at its level
    std::vector<int> neighbours_; ///< the columns near it
    /// For each opening's shadow: its middle direction, and the cosine of half its angle.
    std::vector<std::pair<Direction, double>> shadows_;
    ColumnPlace place_;
};

} // namespace lajedo
