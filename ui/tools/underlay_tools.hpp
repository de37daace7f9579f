#pragma once

#include "ui/tools/point_tool.hpp"

namespace lajedo {

/// Takes two points, and then changes the underlay.
class UnderlayTool : public PointTool {
    Q_OBJECT

public:
    using PointTool::PointTool;

    bool activate() override { return document().floor().underlay.has_value(); }

protected:
    void take(Point p) override;
    void paint_preview(QPainter& painter, const Surface& surface) const override;
    virtual void apply(Underlay& underlay) const = 0;
    void finish();
};

class UnderlayMoveTool : public UnderlayTool {
    Q_OBJECT

public:
    using UnderlayTool::UnderlayTool;

    [[nodiscard]] ToolCard card() const override {
        return {"underlay_move", tr("Move the underlay"), {}, {}, ToolCard::underlay_menu};
    }
    [[nodiscard]] QString hint() const override;

protected:
    void apply(Underlay& underlay) const override;
};

class UnderlayCropTool : public UnderlayTool {
    Q_OBJECT

public:
    using UnderlayTool::UnderlayTool;

    [[nodiscard]] ToolCard card() const override {
        return {"underlay_crop", tr("Crop the underlay"), {}, {}, ToolCard::underlay_menu};
    }
    [[nodiscard]] QString hint() const override {
        return tr("Click two opposite corners of the part to keep.  Esc: stop");
    }
    void move(const Pointer& pointer) override { aim_at({pointer.at}); }

protected:
    void paint_preview(QPainter& painter, const Surface& surface) const override;
    void apply(Underlay& underlay) const override;
};

/// Scales the underlay about the first point, which stays where it is.
class UnderlayScaleTool : public UnderlayTool {
    Q_OBJECT

public:
    using UnderlayTool::UnderlayTool;

    [[nodiscard]] ToolCard card() const override {
        return {"underlay_scale", tr("Scale from a known distance"), {}, {}, ToolCard::underlay_menu};
    }
    [[nodiscard]] QString hint() const override;
    void move(const Pointer& pointer) override;

protected:
    void take(Point p) override;
    bool take_typed(const std::string& text) override;
    [[nodiscard]] QString readout() const override {
        return points.size() < 2 ? UnderlayTool::readout() : tr("Real distance?");
    }
    void apply(Underlay& underlay) const override;

private:
    double factor_ = 1;
};

} // namespace lajedo
