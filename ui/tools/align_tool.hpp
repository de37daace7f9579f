#pragma once

#include "core/edit/align.hpp"
#include "ui/tools/tool.hpp"

namespace lajedo {

/// Takes a face that stays, and then any number of faces to bring in line with it.
class AlignTool : public Tool {
    Q_OBJECT

public:
    using Tool::Tool;

    [[nodiscard]] ToolCard card() const override {
        return {"align", tr("Align faces"), Qt::SHIFT | Qt::Key_A, {}, ToolCard::draw_menu};
    }
    [[nodiscard]] QString hint() const override;
    bool activate() override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    bool cancel() override;
    void floor_changed() override { cancel(); }
    void paint(QPainter& painter, const Surface& surface) const override;

private:
    std::optional<ElementFace> fixed_;
    std::optional<ElementFace> pointed_;
    Polygon ghost_; ///< where the element under the pointer would go
};

} // namespace lajedo
