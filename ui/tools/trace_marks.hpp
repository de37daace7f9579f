#pragma once

#include "core/model/floor.hpp"
#include "ui/paint/drawing_painter.hpp"

#include <QImage>

// What tracing paints over the plan.

namespace lajedo {

/// Paints one layer of an underlay brightly. It keeps the picture, since the pointer moves more often than the view.
class LayerHighlight {
public:
    static constexpr QRgb colour = 0x1478ff;

    void paint(QPainter& painter, const Surface& surface, const Underlay& underlay, int layer);

private:
    std::optional<std::tuple<Viewport, Underlay, int>> drawn_;
    QImage picture_;
};

/// The elements that `traced` has besides those of `before`, with their names and sizes where there is room.
void paint_additions(QPainter& painter, const Surface& surface, const Floor& traced, const Floor& before);
void paint_rings(QPainter& painter, const Surface& surface, const std::vector<Box>& places);

} // namespace lajedo
