#pragma once

#include "ui/tools/point_tool.hpp"

namespace lajedo {

/// Draws a straight flight: the two ends of its foot, and then its head.
class StairTool : public PointTool {
    Q_OBJECT

public:
    using PointTool::PointTool;
    [[nodiscard]] ToolCard card() const override {
        return {"stair", tr("Stair"), Qt::Key_K, std::nullopt, ToolCard::draw_menu};
    }
    [[nodiscard]] QString hint() const override;

protected:
    void take(Point p) override;
    void paint_preview(QPainter& painter, const Surface& surface) const override;

private:
    [[nodiscard]] Polygon outline_to(Point head) const;
};

} // namespace lajedo
