#pragma once

#include "ui/tools/point_tool.hpp"

namespace lajedo {

/// Draws a closed outline: corner by corner, or a rectangle by a drag.
class OutlineTool : public PointTool {
    Q_OBJECT

public:
    using PointTool::PointTool;

    [[nodiscard]] QString hint() const override;
    void press(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool double_click(const Pointer& pointer) override;
    [[nodiscard]] bool wants(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;

protected:
    void take(Point p) override;
    void paint_preview(QPainter& painter, const Surface& surface) const override;
    [[nodiscard]] QString readout() const override;

    /// Makes the element. `outline` is a valid polygon.
    virtual void make(const Polygon& outline) = 0;

private:
    void close();
    [[nodiscard]] Polygon dragged_rectangle() const;

    std::optional<QPointF> first_press_; ///< while the button is still down
};

class PolygonSlabTool : public OutlineTool {
    Q_OBJECT

public:
    using OutlineTool::OutlineTool;

    [[nodiscard]] ToolCard card() const override { return {"polygon", tr("Polygon"), Qt::Key_N, ElementKind::slab}; }

protected:
    void make(const Polygon& outline) override;
};

class OpeningTool : public OutlineTool {
    Q_OBJECT

public:
    using OutlineTool::OutlineTool;

    [[nodiscard]] ToolCard card() const override { return {"opening", tr("Opening"), Qt::Key_O}; }

protected:
    void make(const Polygon& outline) override;
};

class PatchLoadTool : public OutlineTool {
    Q_OBJECT

public:
    using OutlineTool::OutlineTool;

    [[nodiscard]] ToolCard card() const override {
        return {"patch_load", tr("Patch load"), Qt::Key_Q, ElementKind::patch_load, ToolCard::draw_menu};
    }

protected:
    void make(const Polygon& outline) override;
};

} // namespace lajedo
