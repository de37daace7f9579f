#pragma once

#include "ui/tools/point_tool.hpp"

namespace lajedo {

/// Bends a beam or an edge of a slab into an arc through a point.
class CurveTool : public PointTool {
    Q_OBJECT

public:
    using PointTool::PointTool;

    [[nodiscard]] ToolCard card() const override { return {"curve", tr("Curve"), Qt::SHIFT | Qt::Key_V}; }
    [[nodiscard]] QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    bool cancel() override;
    void floor_changed() override;

protected:
    void take(Point p) override;
    void paint_preview(QPainter& painter, const Surface& surface) const override;
    [[nodiscard]] QString readout() const override;

private:
    [[nodiscard]] static Arc through(const Arc& line, Point p);

    std::optional<Arc> line_; ///< under the pointer, and after the first click the one to bend
};

} // namespace lajedo
