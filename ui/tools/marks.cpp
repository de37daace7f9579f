#include "ui/tools/marks.hpp"

#include <QPainter>

namespace lajedo {

void paint_snap(QPainter& painter, const Surface& surface, const Snap& snap) {
    const QPointF at = surface.viewport.map(snap.at);
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(accent(surface.theme), 1, Qt::DotLine));
    for (const Point& guide : snap.guides) {
        painter.drawLine(surface.viewport.map(guide), at);
    }
    painter.setPen(QPen(accent(surface.theme), 2));
    const auto path = [&](std::initializer_list<QPointF> points) {
        painter.drawPolyline(QPolygonF(points).translated(at));
    };
    switch (snap.kind) {
    case SnapKind::none: break;
    case SnapKind::grid: painter.drawEllipse(at, 2, 2); break;
    case SnapKind::alignment:
        path({{-6, 0}, {6, 0}});
        path({{0, -6}, {0, 6}});
        break;
    case SnapKind::on_face:
        path({{-7, -3}, {7, -3}});
        path({{-7, 3}, {7, 3}});
        break;
    case SnapKind::corner: path({{-8, 0}, {0, -8}, {8, 0}, {0, 8}, {-8, 0}}); break;
    case SnapKind::on_line: path({{-5, -5}, {5, -5}, {-5, 5}, {5, 5}, {-5, -5}}); break;
    case SnapKind::midpoint: path({{-7, 5}, {7, 5}, {0, -7}, {-7, 5}}); break;
    case SnapKind::perpendicular:
        path({{-6, -6}, {-6, 6}, {6, 6}});
        path({{-6, 0}, {0, 0}, {0, 6}});
        break;
    case SnapKind::crossing:
        path({{-6, -6}, {6, 6}});
        path({{-6, 6}, {6, -6}});
        break;
    case SnapKind::end: painter.drawRect(QRectF(at - QPointF(6, 6), QSizeF(12, 12))); break;
    }
}

void paint_ghost(QPainter& painter, const Surface& surface, const Polygon& outline) {
    QColor wash = accent(surface.theme);
    wash.setAlpha(45);
    painter.setPen(QPen(accent(surface.theme), 1));
    painter.setBrush(wash);
    painter.drawPolygon(surface.viewport.map(outline));
}

void paint_tag(QPainter& painter, const Surface& surface, Point near, const QString& text) {
    QRectF box(surface.viewport.map(near) + QPointF(16, 14),
               QSizeF(painter.fontMetrics().size(0, text)) + QSizeF(12, 6));
    box.moveRight(std::min(box.right(), surface.viewport.device.right() - 2));
    box.moveBottom(std::min(box.bottom(), surface.viewport.device.bottom() - 24));
    painter.setPen(QPen(accent(surface.theme), 1));
    painter.setBrush(colour(Ink::paper, surface.theme));
    painter.drawRoundedRect(box, 3, 3);
    painter.setPen(colour(Ink::plain, surface.theme));
    painter.drawText(box, Qt::AlignCenter, text);
}

} // namespace lajedo
