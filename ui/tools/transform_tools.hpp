#pragma once

#include "core/edit/copying.hpp"
#include "ui/tools/point_tool.hpp"

namespace lajedo {

/// Takes a first point and a second, and then moves the selection or adds copies of it.
class TransformTool : public PointTool {
    Q_OBJECT

public:
    using PointTool::PointTool;

    bool activate() override;
    [[nodiscard]] QString hint() const override;

protected:
    Floor subject; ///< the elements being moved or copied

    void take(Point p) override;
    void paint_preview(QPainter& painter, const Surface& surface) const override;
    void add_copies_and_finish(const std::vector<Motion>& motions);

    /// One prompt for each point that the tool takes.
    [[nodiscard]] virtual QStringList prompts() const = 0;
    /// The motion for a second point, once the first point is given.
    [[nodiscard]] virtual Motion motion(Point second) const { return Motion::shift(second - points.front()); }
    virtual void apply(const Motion& motion) { add_copies_and_finish({motion}); }
};

class MoveTool : public TransformTool {
    Q_OBJECT

public:
    using TransformTool::TransformTool;

    [[nodiscard]] ToolCard card() const override { return {"move", tr("Move"), Qt::Key_M, {}, ToolCard::edit_menu}; }

protected:
    [[nodiscard]] QStringList prompts() const override {
        return {tr("Click the point to move from."), tr("Click the point to move to.")};
    }
    void apply(const Motion& motion) override;
};

class RotateTool : public TransformTool {
    Q_OBJECT

public:
    using TransformTool::TransformTool;

    [[nodiscard]] ToolCard card() const override {
        return {"rotate", tr("Rotate"), Qt::Key_R, {}, ToolCard::edit_menu};
    }
    [[nodiscard]] QString hint() const override;

protected:
    [[nodiscard]] QStringList prompts() const override {
        return {tr("Click the centre."), tr("Aim the angle and click, or type it in degrees.  Esc: stop")};
    }
    [[nodiscard]] Motion motion(Point second) const override {
        return Motion::turn(points.front(), Segment{points.front(), second}.direction());
    }
    bool take_typed(const std::string& text) override;
    void apply(const Motion& motion) override;
};

class MirrorTool : public TransformTool {
    Q_OBJECT

public:
    using TransformTool::TransformTool;

    [[nodiscard]] ToolCard card() const override {
        return {"mirror", tr("Mirror a copy"), Qt::Key_I, {}, ToolCard::edit_menu};
    }

protected:
    [[nodiscard]] QStringList prompts() const override {
        return {tr("Click a point of the mirror line."), tr("Click another point of the mirror line.")};
    }
    [[nodiscard]] Motion motion(Point second) const override { return Motion::mirror({points.front(), second}); }
};

class ArrayTool : public TransformTool {
    Q_OBJECT

public:
    using TransformTool::TransformTool;

    [[nodiscard]] ToolCard card() const override { return {"array", tr("Array"), Qt::Key_Y, {}, ToolCard::edit_menu}; }
    [[nodiscard]] QString hint() const override;

protected:
    [[nodiscard]] QStringList prompts() const override {
        return {tr("Click the point to copy from."), tr("Click where that point goes in the first copy.")};
    }
    void take(Point p) override;
    bool take_typed(const std::string& text) override;
    [[nodiscard]] Motion motion(Point second) const override {
        return TransformTool::motion(points.size() > 1 ? points[1] : second);
    }
};

/// Places what is on the clipboard, which holds elements as a project file.
class PasteTool : public TransformTool {
    Q_OBJECT

public:
    using TransformTool::TransformTool;

    [[nodiscard]] ToolCard card() const override {
        return {"paste", tr("&Paste"), Qt::CTRL | Qt::Key_V, {}, ToolCard::edit_menu};
    }
    bool activate() override;
    bool cancel() override;

protected:
    [[nodiscard]] QStringList prompts() const override { return {{}, tr("Click where its lower left corner goes.")}; }
};

} // namespace lajedo
