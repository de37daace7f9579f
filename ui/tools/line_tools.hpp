#pragma once

#include "ui/tools/tool.hpp"

namespace lajedo {

/// Draws straight elements: by clicks, each going on from the last, or one by a drag.
class LineTool : public Tool {
    Q_OBJECT

public:
    using Tool::Tool;

    [[nodiscard]] QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    bool double_click(const Pointer& pointer) override;
    bool cancel() override;
    void paint(QPainter& painter, const Surface& surface) const override;

protected:
    virtual void make(const Segment& line) = 0;
    [[nodiscard]] virtual Length width() const = 0;

private:
    void go_to(Point p);

    std::optional<Point> start_;
    std::optional<QPointF> first_press_;
};

class BeamTool : public LineTool {
    Q_OBJECT

public:
    using LineTool::LineTool;

    [[nodiscard]] ToolCard card() const override { return {"beam", tr("Beam"), Qt::Key_V, ElementKind::beam}; }

protected:
    void make(const Segment& line) override;
    [[nodiscard]] Length width() const override;
};

class WallTool : public LineTool {
    Q_OBJECT

public:
    using LineTool::LineTool;

    [[nodiscard]] ToolCard card() const override { return {"wall", tr("Wall"), Qt::Key_W, ElementKind::wall}; }

protected:
    void make(const Segment& line) override;
    [[nodiscard]] Length width() const override;
};

/// Places the line of a section.
class CutTool : public LineTool {
    Q_OBJECT

public:
    using LineTool::LineTool;

    [[nodiscard]] ToolCard card() const override { return {"cut", tr("Cut"), Qt::Key_C}; }

protected:
    void make(const Segment& line) override;
    [[nodiscard]] Length width() const override { return {}; }
};

} // namespace lajedo
