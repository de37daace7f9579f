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

/// A beam where it crosses the perimeter around a column.
struct BeamArm {
    Segment axis;
    Length width;
    Direction outwards;
    double share = 0;  ///< of its shear, which counts as its own and not the slab's
    bool deep = false; ///< whether it is deep enough for all of it to count
    /// Its stiffness over that of a strip of slab as wide as its span, up to 1. At 1 the slab rests on it as on a wall.
    double stiffness = 0;
};

/// The slab around one column, or around a load.
class ColumnGround {
public:
    /// `panels` are the panels that rest on the column.
    ColumnGround(const Floor& floor, const Layout& layout, int column, const std::vector<int>& panels, Length depth,
                 const RingRules& rules, std::vector<BeamArm> arms = {});
    /// Around a load on a panel, with the load's footprint given as a column.
    ColumnGround(const Floor& floor, const Layout& layout, const Column& footprint, int panel, Length depth,
                 const RingRules& rules);

    [[nodiscard]] const ColumnPlace& place() const { return place_; }
    /// The panel whose concrete a point is in, or -1.
    [[nodiscard]] int panel_at(Point p, Length margin) const;
    /// Whether a point is in the slab, out of the shadow of any opening, and no nearer to another column.
    [[nodiscard]] bool works_at(Point p) const;
    [[nodiscard]] double working(Length margin, Length distance) const;
    /// The parts of a line that work. Unless `shaded`, all those that are in the slab.
    [[nodiscard]] std::vector<Segment> working_parts(const std::vector<Point>& line, bool shaded) const;

    /// Whether the column is so long that its force gathers at its ends.
    [[nodiscard]] bool wall_like() const { return end_reach_ > Length{}; }
    /// The end of a wall-like column that has the most force for its part of a perimeter.
    [[nodiscard]] ColumnEnd busiest_end(Length margin, Length distance) const;
    /// From the column's centre to the next column or beam in a direction, if there is one.
    [[nodiscard]] std::optional<Length> span_towards(Direction way) const;

private:
    void survey(const Column& own, const std::vector<int>& panels, Length depth, const RingRules& rules);
    void recognise(const Column& column, Length depth);
    [[nodiscard]] Length overhang(Point from, Direction out) const;
    void cast_shadow(const Polygon& opening);
    [[nodiscard]] bool in_the_slab(Point p) const;
    [[nodiscard]] bool past_a_support(Point from, Point to) const;
    /// How much of the slab at a point of a perimeter works, from 0 to 1.
    [[nodiscard]] double weight_at(Point p, bool at_the_face) const;
    /// The end of a wall-like column that a point lies around, 0 or 1. It is -1 beside the middle of a side.
    [[nodiscard]] int end_at(Point p) const;
    void share_between_ends(const Column& own, Length depth);

    const Floor* floor_;
    const Layout* layout_;
    int column_;                    ///< -1 around a load
    std::vector<int> panels_;       ///< the panels near the column and at its level
    std::vector<int> neighbours_;   ///< the columns near it
    std::vector<BeamArm> arms_;     ///< around a column
    std::vector<Segment> supports_; ///< around a load: the beams near it. An edge on one of them is not free
    /// For each opening's shadow: its middle direction, and the cosine of half its angle.
    std::vector<std::pair<Direction, double>> shadows_;
    ColumnPlace place_;
    Length end_reach_; ///< how far from its corners the ends of a wall-like column reach
    std::array<double, 2> end_shares_{};
};

/// A column or a load that was checked for punching.
struct PunchedPlace {
    int panel = 0;
    ColumnPlace place;
    Term<Length> depth;
    Term<Force> force;
    Punching punching;
    std::vector<std::vector<Segment>> perimeters; ///< by check: the parts that work, on the plan
};

} // namespace lajedo
