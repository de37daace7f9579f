#pragma once

#include "ui/tools/point_tool.hpp"

namespace lajedo {

/// Shows the distance between two points. It changes nothing.
class MeasureTool : public PointTool {
    Q_OBJECT

public:
    using PointTool::PointTool;

    [[nodiscard]] ToolCard card() const override { return {"measure", tr("Measure"), Qt::Key_D}; }
    [[nodiscard]] QString hint() const override;

protected:
    void take(Point p) override;
    void paint_preview(QPainter& painter, const Surface& surface) const override;
    [[nodiscard]] QString readout() const override;

private:
    [[nodiscard]] Segment measured() const { return {points.front(), points.size() > 1 ? points[1] : aim()}; }
};

class NoteTool : public PointTool {
    Q_OBJECT

public:
    using PointTool::PointTool;

    [[nodiscard]] ToolCard card() const override { return {"text", tr("Note"), Qt::Key_T}; }
    [[nodiscard]] QString hint() const override {
        return tr("Click where the note starts, type it, and press Enter.  Esc: select");
    }

protected:
    void take(Point p) override;
    void paint_preview(QPainter& /*painter*/, const Surface& /*surface*/) const override {}
};

} // namespace lajedo
