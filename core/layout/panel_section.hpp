#pragma once

#include "core/codes/section.hpp"
#include "core/layout/flight.hpp"
#include "core/model/floor.hpp"

#include <memory>

namespace lajedo {

/// Extra concrete around a column: its head, or the solid zone of a waffle slab.
struct Thickening {
    int column = 0;
    Polygon outline;
    Polygon column_outline;
    std::optional<ColumnHead> head; ///< empty for a solid zone
    Length reach;

    /// How far the concrete goes below the slab.
    [[nodiscard]] Length depth_at(Point p) const {
        if (!head || depth_in(outline, p) < Length{}) {
            return {};
        }
        const Length out = std::max(-depth_in(column_outline, p), Length{});
        return head->kind == HeadKind::drop ? head->depth : head->depth * std::max(1 - ratio(out, head->reach), 0.0);
    }
};

/// A panel's concrete through its depth, as its slab system gives it.
struct PanelSection {
    Term<Length> thickness;
    Term<Length> stiff_thickness;           ///< of a solid slab with the same inertia
    std::shared_ptr<const RibSection> ribs; ///< null where the section is a rectangle
    std::optional<int> rib_axis;            ///< where the ribs run one way only
    std::optional<Flight> flight;           ///< empty where the panel is level
    std::optional<StairRun> stair_run;      ///< empty unless it is part of a stair that turns
    std::vector<Thickening> thickenings;
    Volume extra_concrete; ///< in the thickenings, or in a flight's slope and steps

    /// The end of its run that is at a side. Null unless that side ends a run of a stair that turns.
    [[nodiscard]] const RunEnd* run_end_at(int side) const {
        return stair_run && side % 2 == flight->foot % 2 ? &stair_run->ends.at(side == flight->foot ? 0 : 1) : nullptr;
    }
    [[nodiscard]] bool solid_at(Point p) const;
    /// How far a column's head goes below the slab at a point.
    [[nodiscard]] Length head_depth_at(Point p) const;
};

} // namespace lajedo
