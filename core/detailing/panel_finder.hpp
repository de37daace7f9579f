#pragma once

#include "core/layout/layout.hpp"

namespace lajedo {

/// Finds the panel at a place on the plan.
class PanelFinder {
public:
    explicit PanelFinder(const Layout& layout) : panels_(&layout.panels), index_(boxes_of(layout.panels)) {}

    /// The index of a panel that has results and holds a point deeper than `margin`, or -1.
    [[nodiscard]] int at(Point p, Length margin = {}) const {
        for (const int index : index_.near(bounds(p))) {
            if (!(*panels_)[index].refused() && (*panels_)[index].holds(p, margin)) {
                return index;
            }
        }
        return -1;
    }

private:
    static std::vector<Box> boxes_of(const std::vector<Panel>& panels) {
        std::vector<Box> boxes(panels.size());
        std::ranges::transform(panels, boxes.begin(), [](const Panel& panel) { return bounds(panel.outline); });
        return boxes;
    }

    const std::vector<Panel>* panels_;
    SpatialIndex index_;
};

/// Whether a point of a panel is more than `margin` clear of its beams and its edges.
inline bool clear_of_the_sides(const Panel& panel, Point p, Length margin) {
    return std::ranges::all_of(panel.sides,
                               [&](const Side& side) { return distance(p, side.segment()) >= side.face() + margin; });
}

} // namespace lajedo
