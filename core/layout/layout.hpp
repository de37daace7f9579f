#pragma once

#include "core/codes/design_code.hpp"
#include "core/layout/framing.hpp"
#include "core/layout/panel.hpp"
#include "core/layout/slab_system.hpp"
#include "core/model/validate.hpp"

namespace lajedo {

struct SupportLineSide {
    int panel = 0;
    int side = 0;
    Interval stretch{};
};

/// A stretch of support that takes top bars: a joint between two panels, or the outer edge of one.
struct SupportLine {
    SupportLineSide first;
    std::optional<SupportLineSide> second;

    /// Calls `visit(side)` for its one or two sides.
    template <class Visitor>
    void for_each_side(Visitor visit) const {
        visit(first);
        if (second) {
            visit(*second);
        }
    }
};

/// A point load that stands on a beam.
struct LoadOnBeam {
    int load = 0;
    Length at;
};

/// What the drawing means as a structure.
struct Layout {
    Framing framing;
    std::vector<Panel> panels;
    std::vector<SupportLine> support_lines;
    std::vector<std::vector<WallPiece>> beam_walls;   ///< by beam
    std::vector<std::vector<LoadOnBeam>> beam_points; ///< by beam
    std::vector<Length> beam_tops;      ///< by beam: the level of its top: its own, or that of the highest slab on it
    std::vector<bool> beam_loads_known; ///< false under a slab that was refused
    std::vector<std::vector<int>> turning_stairs; ///< the panels of each, by their rank

    /// "L1/L2" for a joint, and "L1" for an outer edge.
    [[nodiscard]] std::string name_of(const SupportLine& support_line) const {
        return panels[support_line.first.panel].name +
               (support_line.second ? '/' + panels[support_line.second->panel].name : "");
    }
    [[nodiscard]] Segment segment_of(const SupportLineSide& side) const {
        const Panel& panel = panels[side.panel];
        return {panel.from_side(side.side, side.stretch.from), panel.from_side(side.side, side.stretch.to)};
    }
};

/// "L1/L2" for a joint, and "L1, left edge" for an outer edge.
inline Text support_line_title(const Layout& layout, const SupportLine& support_line) {
    return support_line.second
               ? verbatim(layout.name_of(support_line))
               : Text("%1, %2").with(layout.name_of(support_line),
                                     layout.panels[support_line.first.panel].side_title(support_line.first.side));
}

/// A slab that is thinner than its neighbour by more than this may not fix its edge.
inline constexpr Length greatest_step_at_a_joint = unit::cm(2);

Remedy use_method(Method method);
/// Marks a problem as one that plate elements do not have, and offers them.
void leave_to_plates(Problem& problem, Text why);

/// The side of a panel that lies on each edge of its slab as drawn, or -1 along an opening. For a part of a slab that
/// beams divide, they go by the edges of that part.
std::vector<int> sides_by_edge(const Floor& drawn, const Layout& layout, const Panel& panel);

/// The beams that are so much softer than the slabs on them that they are no supports.
std::vector<ElementIndex> token_beams(const Floor& floor, const Layout& layout);

Layout lay_out(const AxisModel& model, const Validation& validation, const SlabSystems& systems, const DesignCode& code,
               const Steps& steps, Problems& problems);

/// Panels and beams that cannot be analysed.
struct Refusals {
    std::vector<int> panels;
    std::vector<int> beams;

    [[nodiscard]] bool empty() const { return panels.empty() && beams.empty(); }
};

/// The layout without the refused panels and beams. Where the whole floor is solved together, everything joined to them
/// is left out too.
Layout without(const Floor& floor, Layout layout, const Refusals& refused, Problems& problems);

} // namespace lajedo
