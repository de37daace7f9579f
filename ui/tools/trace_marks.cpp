#include "ui/tools/trace_marks.hpp"

#include "core/geometry/crop.hpp"
#include "core/model/elements.hpp"
#include "core/trace/layer_finder.hpp"
#include "ui/language/words.hpp"

#include <QPainter>

namespace lajedo {
namespace {

constexpr QRgb wall_colour = 0x2e9e6b;

QColor faded(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

QString centimetres(Length size) {
    return qstring(ui_language().number(brief(size, unit::cm, 1)));
}

/// Only if it fits along a line, which it is written on.
void paint_caption_on(QPainter& painter, const Surface& surface, const Segment& room, const QString& text) {
    const QRectF box = QRectF(QPointF(), painter.fontMetrics().size(0, text)).adjusted(-2, 0, 2, 0);
    if (box.width() > surface.viewport.pixels(room.length()) || !surface.viewport.window().holds(room.middle())) {
        return;
    }
    const Direction along = room.direction();
    painter.save();
    painter.translate(surface.viewport.map(room.middle()));
    painter.rotate(-std::atan2(along.y, along.x) / unit::degree.size + (along.x < -1e-6 ? 180 : 0));
    painter.translate(-box.center());
    painter.fillRect(box, faded(colour(Ink::paper, surface.theme), 220));
    painter.drawText(box, Qt::AlignCenter, text);
    painter.restore();
}

} // namespace

void LayerHighlight::paint(QPainter& painter, const Surface& surface, const Underlay& underlay, int layer) {
    if (const std::tuple wanted{surface.viewport, underlay, layer}; drawn_ != wanted) {
        drawn_ = wanted;
        const Box window = surface.viewport.window();
        std::vector<QLineF> lines;
        const auto add = [&](const Segment& own) {
            const std::optional<Segment> kept = cropped(own, underlay.crop_box());
            if (const auto seen =
                    kept ? cropped(Segment{underlay.to_plan(kept->from), underlay.to_plan(kept->to)}, window) : kept) {
                lines.emplace_back(surface.viewport.map(seen->from), surface.viewport.map(seen->to));
            }
        };
        for (const std::vector<Point>& points : underlay.content->layers.at(layer).lines) {
            for (std::size_t i = 1; i < points.size(); ++i) {
                add({points[i - 1], points[i]});
            }
        }
        for (const TracedText& text : underlay.content->layers.at(layer).texts) {
            add(edge_of(text_outline(text), 0));
        }
        const double density = painter.device()->devicePixelRatioF();
        picture_ = QImage((surface.viewport.device.size() * density).toSize(), QImage::Format_ARGB32_Premultiplied);
        picture_.setDevicePixelRatio(density);
        picture_.fill(Qt::transparent);
        QPainter onto(&picture_);
        // Wide, smooth lines are too slow for a layer of furniture.
        const bool few = lines.size() < 5000;
        onto.setRenderHint(QPainter::Antialiasing, few);
        onto.setPen(QPen(QColor(LayerHighlight::colour), few ? 2 : 0));
        onto.drawLines(lines.data(), static_cast<int>(lines.size()));
    }
    painter.drawImage(0, 0, picture_);
}

void paint_additions(QPainter& painter, const Surface& surface, const Floor& traced, const Floor& before) {
    const QColor ink = accent(surface.theme);
    const auto paint_kind = [&](ElementKind kind, auto list, const QColor& fill) {
        painter.setPen(QPen(faded(fill, kind == ElementKind::slab ? 0 : 255), 1));
        painter.setBrush(fill);
        for (auto index = std::ssize(before.*list); index < std::ssize(traced.*list); ++index) {
            painter.drawPolygon(surface.viewport.map(footprint(traced, {kind, static_cast<int>(index)})));
        }
    };
    paint_kind(ElementKind::slab, &Floor::slabs, faded(ink, 36));
    paint_kind(ElementKind::opening, &Floor::openings, faded(colour(Ink::paper, surface.theme), 200));
    paint_kind(ElementKind::beam, &Floor::beams, faded(ink, 110));
    paint_kind(ElementKind::bearing_wall, &Floor::bearing_walls, faded(ink, 180));
    paint_kind(ElementKind::wall, &Floor::walls, faded(QColor(wall_colour), 110));
    paint_kind(ElementKind::column, &Floor::columns, ink);

    QFont font = painter.font();
    font.setPixelSize(static_cast<int>(2.4 * surface.pixels_per_mm));
    painter.save();
    painter.setFont(font);
    painter.setPen(colour(Ink::plain, surface.theme));
    for (std::size_t index = before.beams.size(); index < traced.beams.size(); ++index) {
        const Beam& beam = traced.beams[index];
        // Off its middle, where a column often stands.
        const Point middle = beam.arc().at(0.6);
        const Point half = (beam.to - beam.from) * 0.35;
        paint_caption_on(painter, surface, {middle - half, middle + half},
                         qstring(beam.name) + ' ' + centimetres(beam.width) + '/' + centimetres(beam.height));
    }
    for (std::size_t index = before.slabs.size(); index < traced.slabs.size(); ++index) {
        const Slab& slab = traced.slabs[index];
        const Point half{0.4 * bounds(slab.outline).width(), {}};
        const Point middle = inner_point(slab.boundary());
        paint_caption_on(painter, surface, {middle - half, middle + half},
                         qstring(slab.name) + " h=" + centimetres(slab.thickness));
    }
    painter.restore();
}

void paint_rings(QPainter& painter, const Surface& surface, const std::vector<Box>& places) {
    const Box window = surface.viewport.window();
    const QRectF limit = surface.viewport.device.adjusted(-20, -20, 20, 20);
    painter.setPen(QPen(colour(Ink::failure, surface.theme), 1.5, Qt::DashLine));
    painter.setBrush(Qt::NoBrush);
    for (const Box& place : places) {
        if (place.meets(window)) {
            const QRectF box = QRectF(surface.viewport.map(place.low), surface.viewport.map(place.high)).normalized();
            painter.drawRoundedRect(box.adjusted(-5, -5, 5, 5) & limit, 5, 5);
        }
    }
}

} // namespace lajedo
