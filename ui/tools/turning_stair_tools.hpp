#pragma once

#include "core/edit/new_stairs.hpp"
#include "ui/tools/point_tool.hpp"

namespace lajedo {

/// Draws a stair that turns, by three corners of its well in the order in which one walks past them.
class TurningStairTool : public PointTool {
    Q_OBJECT

public:
    TurningStairTool(Workbench& bench, StairShape shape) : PointTool(bench), shape_(shape) {}
    [[nodiscard]] QString hint() const override;

protected:
    void take(Point p) override;
    void paint_preview(QPainter& painter, const Surface& surface) const override;

private:
    StairShape shape_;
};

class LStairTool : public TurningStairTool {
    Q_OBJECT

public:
    explicit LStairTool(Workbench& bench) : TurningStairTool(bench, StairShape::l) {}
    [[nodiscard]] ToolCard card() const override {
        return {"l_stair", tr("Stair in L"), {}, std::nullopt, ToolCard::draw_menu};
    }
};

class UStairTool : public TurningStairTool {
    Q_OBJECT

public:
    explicit UStairTool(Workbench& bench) : TurningStairTool(bench, StairShape::u) {}
    [[nodiscard]] ToolCard card() const override {
        return {"u_stair", tr("Stair in U"), {}, std::nullopt, ToolCard::draw_menu};
    }
};

} // namespace lajedo
