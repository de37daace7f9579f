#pragma once

#include "ui/tools/tool.hpp"

namespace lajedo {

/// A click fills a bay. A drag makes a rectangle, square to the beam where it starts.
class SlabTool : public Tool {
    Q_OBJECT

public:
    using Tool::Tool;

    [[nodiscard]] ToolCard card() const override { return {"slab", tr("Slab"), Qt::Key_L, ElementKind::slab}; }
    [[nodiscard]] QString hint() const override;
    void press(const Pointer& pointer) override;
    void move(const Pointer& pointer) override;
    void release(const Pointer& pointer) override;
    [[nodiscard]] bool wants(const QKeyEvent& event) const override;
    void key(const QKeyEvent& event) override;
    bool cancel() override;
    void floor_changed() override;
    void paint(QPainter& painter, const Surface& surface) const override;

    /// Gives a slab to every bay that has none.
    void fill_bays();

private:
    struct Drag {
        QPointF pixel;
        Frame corner;
        bool started = false;
    };

    const std::vector<Polygon>& bays();
    [[nodiscard]] const Slab* slab_over(const Polygon& outline) const;
    [[nodiscard]] Slab slab_of(const Polygon& outline) const;

    std::optional<std::vector<Polygon>> bays_;
    std::optional<Drag> drag_;
    Polygon outline_; ///< that a release would fill
};

} // namespace lajedo
