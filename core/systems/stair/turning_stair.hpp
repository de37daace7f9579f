#pragma once

#include "core/model/turning_stairs.hpp"
#include "core/systems/stair/stair.hpp"

namespace lajedo {

/// The rectangle around a stair that turns, by the way that one walks up its outer edge.
struct Stairwell {
    Point start;
    Direction up;     ///< along the first flight
    Direction across; ///< the way that it turns
    Length depth;
    Length breadth;

    /// From its start, its first outer corner, and any point on the side that it turns towards.
    static Stairwell through(Point start, Point corner, Point beyond);
    [[nodiscard]] Point at(Length along, Length aside) const { return start + up * along + across * aside; }
    /// The outline of a slab with a stair in U.
    [[nodiscard]] Polygon rectangle() const { return {start, at({}, breadth), at(depth, breadth), at(depth, {})}; }
    /// The outline of a slab with a stair in L, by the widths of its two flights.
    [[nodiscard]] Polygon l_shape(Length first, Length second) const;
};

/// One straight run on the plan, through the corner landings at its ends.
struct RunPlan {
    Segment middle; ///< upwards
    Length width;
    std::array<Length, 2> landings{}; ///< their lengths along it
    Interval own{};                   ///< the stretch whose concrete is counted with this run
    bool climbs = true;
};

/// A stair that turns at landings. Each of its straight runs becomes a panel that spans one way.
class TurningStairSlab : public StairSlab {
public:
    [[nodiscard]] std::vector<Panel> runs_of(const Floor& floor, const Framing& framing, std::span<Panel> pieces,
                                             Problems& problems) const override;
    void shape(const Slab& slab, Panel& panel, Problems& problems) const override;
    void measure_section(const Slab& slab, const DesignCode& code, const Steps& steps, Panel& panel) const override;

    [[nodiscard]] virtual Climb climb_of(const Slab& slab) const = 0;
    /// From the foot to the head. Empty if the outline does not suit this stair.
    [[nodiscard]] virtual std::vector<RunPlan> plan_of(const Slab& slab) const = 0;

protected:
    /// What the outline must be. The stair's name is %1.
    [[nodiscard]] virtual Text outline_rule() const = 0;
};

class LStairSlab final : public TurningStairSlab {
public:
    [[nodiscard]] const SystemInputs& inputs() const override;
    [[nodiscard]] Climb climb_of(const Slab& slab) const override;
    [[nodiscard]] std::vector<RunPlan> plan_of(const Slab& slab) const override;

protected:
    [[nodiscard]] Text outline_rule() const override;
};

class UStairSlab final : public TurningStairSlab {
public:
    [[nodiscard]] const SystemInputs& inputs() const override;
    [[nodiscard]] Climb climb_of(const Slab& slab) const override;
    [[nodiscard]] std::vector<RunPlan> plan_of(const Slab& slab) const override;

protected:
    [[nodiscard]] Text outline_rule() const override;
};

inline constexpr Length narrowest_flight = unit::cm(50);

/// The stairwell of an outline of four or six points.
std::optional<Stairwell> stairwell_of(const Polygon& outline);
/// The usual width of the flights of a stair in L or in U, where its well has room for it.
Length usual_l_width(const Stairwell& well);
Length usual_u_width(const Stairwell& well);

} // namespace lajedo
