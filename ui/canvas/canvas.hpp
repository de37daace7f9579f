#pragma once

#include "ui/canvas/ground.hpp"
#include "ui/document/calculator.hpp"
#include "ui/paint/drawing_painter.hpp"

#include <QWidget>

namespace lajedo {

class Tool;
struct Pointer;

/// The plan: paints the current drawing, zooms and pans, and hands the mouse and the keys to the current tool.
class Canvas : public QWidget {
    Q_OBJECT

public:
    Canvas(Document& document, Calculator& calculator, QWidget* parent = nullptr);

    [[nodiscard]] const Viewport& viewport() const { return viewport_; }
    [[nodiscard]] Surface surface() const;
    /// The labels as they were last painted.
    [[nodiscard]] const std::vector<PlacedLabel>& labels() const { return labels_; }
    [[nodiscard]] const PlacedLabel* label_at(Point p) const;

    /// Whether the underlay is still being drawn for this view.
    [[nodiscard]] bool drawing_underlay() const { return ground_.underlay().busy(); }

    /// What the map shows where the pointer is, while selecting.
    [[nodiscard]] std::optional<Measure> value_under_pointer() const;

    void set_tool(Tool* tool);
    void set_grid_visible(bool visible);
    void zoom_by(double factor, QPointF about);
    void zoom_to(const Box& box);
    /// Keeps the whole floor in view, until the user zooms or pans.
    void zoom_to_fit();
    /// Zooms to a place and rings it, until the next edit.
    void point_at(const Box& place);

Q_SIGNALS:
    /// Emitted after the tool has seen an event, since its hint may have changed.
    void tool_acted();

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void keyReleaseEvent(QKeyEvent* event) override;

private:
    [[nodiscard]] Pointer pointer(const QMouseEvent& event) const;
    void view_changed();
    void acted(bool repaint = true);
    void paint_marks(QPainter& painter) const;
    void paint_caption(QPainter& painter) const;

    Document* document_;
    Calculator* calculator_;
    Tool* tool_ = nullptr;
    Viewport viewport_;
    std::shared_ptr<const Drawing> painted_; ///< the drawing that `labels_` points into
    std::vector<PlacedLabel> labels_;
    QPixmap plan_; ///< the grid and the drawing, kept while only the tool's marks change
    bool plan_stale_ = true;
    Ground ground_;
    bool fitted_ = true;
    bool space_held_ = false;
    std::optional<QPointF> panning_from_;
    Box ringed_;
    std::optional<Point> pointed_;
};

} // namespace lajedo
