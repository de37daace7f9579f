#include "ui/paint/drawing_painter.hpp"

#include "ui/paint/lettering.hpp"

#include <QCache>
#include <QPainter>
#include <QStaticText>

namespace lajedo {
namespace {

QPen pen_for(const Pen& pen, const Surface& surface, double device_pixel) {
    double width = unit::mm.of(pen.width) * surface.pixels_per_mm;
    if (surface.screen) {
        width = std::max(1.0, std::round(width / device_pixel)) * device_pixel;
    }
    QPen result(colour(pen.ink, surface.theme), width, Qt::SolidLine, Qt::FlatCap, Qt::MiterJoin);
    const double mm = surface.pixels_per_mm / width;
    if (pen.dash == Dash::dashed) {
        result.setDashPattern({1.6 * mm, 0.9 * mm});
    } else if (pen.dash == Dash::chain) {
        result.setDashPattern({5 * mm, 1 * mm, 0.5 * mm, 1 * mm});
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
        painter.fillRect(points.boundingRect(), colour(*shape.fill, surface.theme));
    } else {
        painter.setBrush(shape.fill ? QBrush(colour(*shape.fill, surface.theme)) : QBrush());
        painter.drawPolygon(points);
    }
}

/// Laying out text costs more than drawing it, and most labels are the same from frame to frame.
void paint_screen_text(QPainter& painter, const std::string& text, double size, bool bold, bool level) {
    static QCache<QString, QStaticText> cache(4000);
    const QFont font = lettering_font(size, bold);
    const QString words = QString::fromStdString(text);
    const QString key = QChar(static_cast<char16_t>(4 * font.pixelSize() + (bold ? 2 : 0) + (level ? 1 : 0))) + words;
    QStaticText* prepared = cache.object(key);
    if (prepared == nullptr) {
        prepared = new QStaticText(words);
        prepared->setTextFormat(Qt::PlainText);
        cache.insert(key, prepared);
    }
    painter.setFont(font);
    const double width = text_width(text, bold) * cap_height * font.pixelSize();
    painter.drawStaticText(QPointF(-width / 2, -painter.fontMetrics().ascent()), *prepared);
}

} // namespace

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

void paint_labels(QPainter& painter, const std::vector<PlacedLabel>& labels, const Surface& surface) {
    // On paper, text is set large and scaled down, because a font's size is a whole number.
    constexpr double nominal_size = 100;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    const QTransform base = painter.transform();
    for (const PlacedLabel& placed : labels) {
        const TextStyle& style = placed.label->style;
        const double size = unit::mm.of(style.height) * surface.pixels_per_mm / cap_height;
        const Direction along = placed.patch.frame.along;
        if (placed.leader) {
            painter.setTransform(base);
            painter.setPen(QPen(colour(style.ink, surface.theme), 0.13 * surface.pixels_per_mm));
            painter.drawLine(surface.viewport.map(placed.leader->from), surface.viewport.map(placed.leader->to));
        }
        painter.setPen(colour(style.ink, surface.theme));
        for (std::size_t line = 0; line < placed.label->lines.size(); ++line) {
            const std::string& text = placed.label->lines[line];
            const bool bold = style.bold && line == 0;
            const QPointF at = surface.viewport.map(placed.baseline(line, surface.scale()));
            const double shrink = surface.screen ? 1 : size / nominal_size;
            const double c = std::round(along.x * 1e6) / 1e6 * shrink;
            const double s = std::round(along.y * 1e6) / 1e6 * shrink;
            painter.setTransform(QTransform(c, -s, s, c, at.x(), at.y()) * base);
            if (surface.screen) {
                paint_screen_text(painter, text, size, bold, s == 0);
            } else {
                painter.setFont(lettering_font(nominal_size, bold));
                painter.drawText(QPointF(-text_width(text, bold) * cap_height * nominal_size / 2, 0),
                                 QString::fromStdString(text));
            }
        }
    }
    painter.restore();
}

} // namespace lajedo
