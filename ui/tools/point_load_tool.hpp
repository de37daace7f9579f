#pragma once

#include "core/edit/elements.hpp"
#include "ui/tools/marks.hpp"
#include "ui/tools/point_tool.hpp"

namespace lajedo {

class PointLoadTool : public PointTool {
    Q_OBJECT

public:
    using PointTool::PointTool;

    [[nodiscard]] ToolCard card() const override {
        return {"point_load", tr("Point load"), Qt::SHIFT | Qt::Key_Q, ElementKind::point_load, ToolCard::draw_menu};
    }
    [[nodiscard]] QString hint() const override { return tr("Click on a slab or a beam.") + "  " + point_keys(); }

protected:
    void take(Point p) override {
        document().edit(tr("Place point load"), [&](Floor& floor) { add(floor, load_at(p)); });
    }
    void paint_preview(QPainter& painter, const Surface& surface) const override {
        paint_ghost(painter, surface, load_at(aim()).outline());
    }

private:
    [[nodiscard]] PointLoad load_at(Point p) const {
        PointLoad load = bench().patterns.floor().point_loads.front();
        load.at = p;
        return load;
    }
};

} // namespace lajedo
