#pragma once

#include "core/sheet/report.hpp"
#include "ui/paint/drawing_painter.hpp"

#include <QAbstractScrollArea>

namespace lajedo {

/// Shows blocks as the calculation sheet sets them, in one scrolling column. A value from an earlier step is a link.
class StepsView : public QAbstractScrollArea {
    Q_OBJECT

public:
    explicit StepsView(QWidget* parent = nullptr);

    /// Marks a step, and scrolls to it.
    void show_blocks(std::vector<Block> blocks, int marked_step = -1);
    void mark(int step);
    [[nodiscard]] const Drawing& drawing() const { return drawing_; }
    /// Where a text of the drawing is in the viewport.
    [[nodiscard]] QRectF place_of(const Lettering& text) const;

Q_SIGNALS:
    void link_followed(int step);

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    [[nodiscard]] Surface surface() const;
    [[nodiscard]] int link_at(QPointF place) const;
    void typeset();

    std::vector<Block> blocks_;
    int marked_step_ = -1;
    Drawing drawing_;
};

} // namespace lajedo
