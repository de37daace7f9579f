#pragma once

#include "ui/tools/tool.hpp"

namespace lajedo {

class ColumnTool : public Tool {
    Q_OBJECT

public:
    using Tool::Tool;

    [[nodiscard]] ToolCard card() const override { return {"column", tr("Column"), Qt::Key_P, ElementKind::column}; }
    [[nodiscard]] QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    [[nodiscard]] bool wants(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;
    void paint(QPainter& painter, const Surface& surface) const override;

    /// Puts a column wherever beams meet.
    void fill_crossings();

private:
    [[nodiscard]] Column aimed_column() const;
};

} // namespace lajedo
