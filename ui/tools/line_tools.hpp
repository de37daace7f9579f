#pragma once

#include "ui/tools/point_tool.hpp"

namespace lajedo {

/// Draws straight elements: by points, each going on from the last, or one by a drag.
class LineTool : public PointTool {
    Q_OBJECT

public:
    using PointTool::PointTool;

    [[nodiscard]] QString hint() const override;
    void press(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool double_click(const Pointer& pointer) override;

protected:
    void take(Point p) override;
    void paint_preview(QPainter& painter, const Surface& surface) const override;
    virtual void make(const Segment& line) = 0;
    /// The stretch that the element covers across the line drawn, with the left side positive.
    [[nodiscard]] virtual Interval breadth() const = 0;

private:
    std::optional<QPointF> first_press_;
};

/// The line drawn is a beam's axis, or one of its faces, as when following a wall.
class BeamTool : public LineTool {
    Q_OBJECT

public:
    using LineTool::LineTool;

    [[nodiscard]] ToolCard card() const override { return {"beam", tr("Beam"), Qt::Key_V, ElementKind::beam}; }
    [[nodiscard]] QString hint() const override;
    [[nodiscard]] bool wants(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;

protected:
    void make(const Segment& line) override;
    [[nodiscard]] Interval breadth() const override;

private:
    int side_ = 0; ///< 1 with the beam to the left of the line, and -1 to the right
};

class WallTool : public LineTool {
    Q_OBJECT

public:
    using LineTool::LineTool;

    [[nodiscard]] ToolCard card() const override { return {"wall", tr("Wall"), Qt::Key_W, ElementKind::wall}; }

protected:
    void make(const Segment& line) override;
    [[nodiscard]] Interval breadth() const override;
};

class BearingWallTool : public LineTool {
    Q_OBJECT

public:
    using LineTool::LineTool;

    [[nodiscard]] ToolCard card() const override {
        return {"bearing-wall", tr("Bearing wall"), Qt::Key_B, ElementKind::bearing_wall};
    }

protected:
    void make(const Segment& line) override;
    [[nodiscard]] Interval breadth() const override;
};

/// Places the line of a section.
class CutTool : public LineTool {
    Q_OBJECT

public:
    using LineTool::LineTool;

    [[nodiscard]] ToolCard card() const override { return {"cut", tr("Cut"), Qt::Key_C}; }

protected:
    void make(const Segment& line) override;
    [[nodiscard]] Interval breadth() const override { return {}; }
};

} // namespace lajedo
