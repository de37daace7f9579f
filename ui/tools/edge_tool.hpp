#pragma once

#include "ui/tools/tool.hpp"

namespace lajedo {

/// A side of a panel under the pointer.
struct EdgeHit {
    int panel;
    int side;
    Polygon strip; ///< along its inner face, to highlight it

    /// The nearest side of the panel at a point, if the point is within `depth` of its beam's face.
    static std::optional<EdgeHit> at(const Workbench& bench, Point p, Length depth);
    /// Sets the side's support. If none is given, it steps to the next of fixed, simple and free.
    void set(Workbench& bench, std::optional<Support> support = {}) const;
};

/// A click steps the nearest edge through fixed, simple and free.
class EdgeTool : public Tool {
    Q_OBJECT

public:
    using Tool::Tool;

    [[nodiscard]] ToolCard card() const override { return {"edge", tr("Edge"), Qt::Key_E}; }
    [[nodiscard]] QString hint() const override;
    [[nodiscard]] Qt::CursorShape cursor() const override { return hit_ ? Qt::PointingHandCursor : Qt::ArrowCursor; }
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void paint(QPainter& painter, const Surface& surface) const override;

private:
    std::optional<EdgeHit> hit_;
};

} // namespace lajedo
