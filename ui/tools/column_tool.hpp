#pragma once

#include "ui/tools/point_tool.hpp"

namespace lajedo {

class ColumnTool : public PointTool {
    Q_OBJECT

public:
    using PointTool::PointTool;

    [[nodiscard]] ToolCard card() const override { return {"column", tr("Column"), Qt::Key_P, ElementKind::column}; }
    [[nodiscard]] QString hint() const override;
    [[nodiscard]] bool wants(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;
    bool cancel() override;

    /// Puts a column wherever beams meet.
    void fill_crossings();

protected:
    void take(Point p) override;
    void paint_preview(QPainter& painter, const Surface& surface) const override;
    [[nodiscard]] QString readout() const override { return {}; }

private:
    [[nodiscard]] Column column_at(Point p) const;

    std::size_t handle_ = 0; ///< of handles_of(): the one at the pointer
};

} // namespace lajedo
