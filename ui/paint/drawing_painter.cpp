#include "ui/paint/drawing_painter.hpp"

#include "ui/paint/lettering.hpp"

#include <QCache>
#include <QPainter>
#include <QStaticText>

namespace lajedo {
namespace {

QColor fill_colour(Ink ink, const Surface& surface) {
    QColor fill = colour(ink, surface.theme);
    fill.setAlpha(surface.see_through && ink == Ink::slab ? 140 : 255);
    return fill;
}

QPen pen_for(const Pen& pen, const Surface& surface, double device_pixel) {
    double width = unit::mm.of(pen.width) * surface.pixels_per_mm;
    if (surface.screen) {
        width = std::max(1.0, std::round(width / device_pixel)) * device_pixel;
    }
    QPen result(colour(pen.ink, surface.theme), width, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin);
    if (pen.dash != Dash::solid) {
        QList<qreal> pattern;
        std::ranges::transform(dash_pattern(pen.dash), std::back_inserter(pattern),
                               [&](double mm) { return mm * surface.pixels_per_mm / width; });
        result.setDashPattern(pattern);
    }
    return result;
}

/// Whether every line runs along the device's rows or columns. Those are sharper, and much faster, without smoothing.
bool is_square(const QPolygonF& points, Shape::Kind kind) {
    const qsizetype lines = kind == Shape::Kind::closed ? points.size() : points.size() - 1;
    for (qsizetype i = 0; i < lines; i += kind == Shape::Kind::strokes ? 2 : 1) {
        const QPointF step = points[(i + 1) % points.size()] - points[i];
        if (std::min(std::abs(step.x()), std::abs(step.y())) > 0.01) {
            return false;
        }
    }
    return true;
}

void paint_shape(QPainter& painter, const Shape& shape, const Surface& surface) {
    const QPolygonF points = surface.viewport.map(shape.points);
    const bool square = is_square(points, shape.kind);
    painter.setRenderHint(QPainter::Antialiasing, !surface.screen || !square);
    if (shape.kind == Shape::Kind::strokes) {
        painter.drawLines(points.constData(), static_cast<int>(points.size() / 2));
    } else if (shape.kind == Shape::Kind::open) {
        painter.drawPolyline(points);
    } else if (square && points.size() == 4 && !shape.pen && shape.fill) {
        painter.fillRect(points.boundingRect(), fill_colour(*shape.fill, surface));
    } else {
        painter.setBrush(shape.fill ? QBrush(fill_colour(*shape.fill, surface)) : QBrush());
        painter.drawPolygon(points);
    }
}

/// Laying out text costs more than drawing it, and most labels are the same from frame to frame.
void paint_screen_text(QPainter& painter, const Lettering& text, int ascent) {
    static QCache<QString, QStaticText> cache(4000);
    const QString words = QString::fromStdString(text.text);
    const int variant = (text.style.bold ? 4 : 0) + (text.style.italic ? 2 : 0) + (text.baseline.along.y == 0 ? 1 : 0);
    const QString key = QChar(static_cast<char16_t>(8 * painter.font().pixelSize() + variant)) + words;
    QStaticText* prepared = cache.object(key);
    if (prepared == nullptr) {
        prepared = new QStaticText(words);
        prepared->setTextFormat(Qt::PlainText);
        cache.insert(key, prepared);
    }
    painter.drawStaticText(QPointF(0, -ascent), *prepared);
}

void paint_shapes(QPainter& painter, const Drawing& drawing, const Surface& surface) {
    const Box window = surface.viewport.window().grown(surface.viewport.length(4));
    const double device_pixel = 1 / painter.device()->devicePixelRatioF();
    painter.save();
    painter.setPen(Qt::NoPen);
    std::optional<Pen> held;
    for (const Shape& shape : drawing.shapes) {
        const bool too_fine = surface.screen && shape.grain > Length{} && surface.viewport.pixels(shape.grain) < 2.5;
        if (too_fine || shape.points.size() < 2 || !window.meets(bounds(shape.points))) {
            continue;
        }
        if (shape.pen != held) {
            painter.setPen(shape.pen ? pen_for(*shape.pen, surface, device_pixel) : QPen(Qt::NoPen));
            held = shape.pen;
        }
        paint_shape(painter, shape, surface);
    }
    painter.restore();
}

void paint_texts(QPainter& painter, const Drawing& drawing, const Surface& surface) {
    const Box window = surface.viewport.window().grown(surface.viewport.length(60 * surface.pixels_per_mm));
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QTransform base = painter.transform();
    std::optional<TextStyle> held;
    int ascent = 0;
    for (const Lettering& text : drawing.texts) {
        if (surface.screen && !window.holds(text.baseline.origin)) {
            continue;
        }
        const double size = unit::mm.of(text.style.height) * surface.pixels_per_mm / cap_height;
        if (text.style != held) {
            held = text.style;
            painter.setPen(colour(text.style.ink, surface.theme));
            painter.setFont(lettering_font(size, text.style.bold, text.style.italic));
            ascent = surface.screen ? painter.fontMetrics().ascent() : 0;
        }
        // A font's size is a whole number. On paper the rest is made up by scaling, so that widths are exact.
        const double rest = surface.screen ? 1 : size / painter.font().pixelSize();
        const double c = std::round(text.baseline.along.x * 1e6) / 1e6 * rest;
        const double s = std::round(text.baseline.along.y * 1e6) / 1e6 * rest;
        const QPointF at = surface.viewport.map(text.baseline.origin);
        painter.setTransform(QTransform(c, -s, s, c, at.x(), at.y()) * base);
        if (surface.screen) {
            paint_screen_text(painter, text, ascent);
        } else {
            painter.drawText(QPointF(), QString::fromStdString(text.text));
        }
    }
    painter.restore();
}

} // namespace

void paint(QPainter& painter, const Drawing& drawing, const Surface& surface) {
    paint_shapes(painter, drawing, surface);
    paint_texts(painter, drawing, surface);
}

std::vector<PlacedLabel> paint_with_labels(QPainter& painter, const Drawing& drawing, const Surface& surface) {
    std::vector<PlacedLabel> placed = place_labels(drawing, {surface.scale(), surface.viewport.window()}, text_width);
    Drawing lettered;
    letter(lettered, placed, surface.scale(), text_width);
    paint(painter, drawing, surface);
    paint(painter, lettered, surface);
    return placed;
}

} // namespace lajedo
