#include "ui/canvas/underlay_picture.hpp"

#include "core/geometry/crop.hpp"
#include "ui/paint/lettering.hpp"

#include <QPainter>

namespace lajedo {
namespace {

/// `own` maps the underlay's own units.
void draw_lines(QPainter& painter, const TracedLayer& layer, const Viewport& own, const Box& window) {
    std::vector<QLineF> lines;
    for (const std::vector<Point>& points : layer.lines) {
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            const Segment line{points[i], points[i + 1]};
            const Box box = bounds(line);
            if (const auto part = window.holds(box.low) && window.holds(box.high)
                                      ? line
                                      : (window.meets(box) ? cropped(line, window) : std::nullopt)) {
                lines.emplace_back(own.map(part->from), own.map(part->to));
            }
        }
    }
    painter.setRenderHint(QPainter::Antialiasing, lines.size() < 20000);
    painter.drawLines(lines.data(), static_cast<int>(lines.size()));
}

void draw_texts(QPainter& painter, const TracedLayer& layer, const Viewport& own, const Box& window) {
    for (const TracedText& text : layer.texts) {
        const double size = own.pixels(text.height) / cap_height;
        if (size >= 5 && size <= 400 && window.grown(20.0 * text.height).holds(text.at)) {
            painter.setTransform(
                QTransform().translate(own.map(text.at).x(), own.map(text.at).y()).rotateRadians(-raw(text.angle)));
            painter.setFont(lettering_font(size));
            painter.drawText(QPointF(), QString::fromStdString(text.text));
        }
    }
    painter.resetTransform();
}

void draw_photo(QPainter& painter, QImage photo, const QRectF& place, Theme theme) {
    // Sampling alone would lose the thin lines of a scan that is shown small.
    if (place.width() < photo.width() / 2.0) {
        photo = photo.scaled(place.size().toSize().expandedTo({1, 1}), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
    }
    if (theme == Theme::dark) {
        photo.invertPixels();
    }
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.setOpacity(0.5);
    painter.drawImage(place, photo);
}

} // namespace

void UnderlayPicture::paint(QPainter& painter, const Surface& surface, const Underlay& underlay) {
    const Scene scene{underlay, surface.viewport, surface.theme, painter.device()->devicePixelRatioF()};
    if (drawn_ && &*drawn_->underlay.content != &*underlay.content) {
        drawn_.reset();
        photo_ = {};
    }
    if (drawn_) {
        const Box then = drawn_->viewport.window();
        const auto now = [&](const Point& p) {
            return surface.viewport.map(underlay.to_plan(drawn_->underlay.from_plan(p)));
        };
        const QRectF place = QRectF(now(then.low), now(then.high)).normalized();
        if (std::abs(place.width() - drawn_->viewport.device.width()) < 0.01) {
            painter.drawImage(place.topLeft().toPoint(), picture_);
        } else if (place.width() < 50 * drawn_->viewport.device.width()) {
            painter.drawImage(place, picture_);
        }
    }
    if (scene != drawn_ && !busy()) {
        wanted_ = scene;
        job_.request();
    }
}

LatestJob<UnderlayPicture::Drawn>::Work UnderlayPicture::prepare() {
    return [scene = std::exchange(wanted_, std::nullopt).value(), photo = photo_](const Progress&) mutable {
        const Underlay& underlay = scene.underlay;
        const Viewport own{scene.viewport.device, underlay.from_plan(scene.viewport.centre),
                           scene.viewport.pixels_per_metre * underlay.scale};
        const Box crop = underlay.crop_box();
        const Box seen = own.window();
        const Box window{{std::max(seen.low.x, crop.low.x), std::max(seen.low.y, crop.low.y)},
                         {std::min(seen.high.x, crop.high.x), std::min(seen.high.y, crop.high.y)}};
        QImage picture((own.device.size() * scene.density).toSize(), QImage::Format_ARGB32_Premultiplied);
        picture.setDevicePixelRatio(scene.density);
        picture.fill(Qt::transparent);
        if (photo.isNull() && !underlay.content->image.empty()) {
            photo = QImage::fromData(QByteArray::fromBase64(QByteArray::fromStdString(underlay.content->image)));
        }
        if (window.width() > Length{} && window.height() > Length{}) {
            QPainter painter(&picture);
            painter.setClipRect(QRectF(own.map(window.low), own.map(window.high)).normalized());
            painter.setPen(QPen(QColor(scene.theme == Theme::dark ? 0x7f77a8 : 0x958cc0), 0));
            for (const TracedLayer& layer : underlay.content->layers) {
                if (underlay.shows(layer)) {
                    draw_lines(painter, layer, own, window);
                    draw_texts(painter, layer, own, window);
                }
            }
            if (!photo.isNull()) {
                draw_photo(painter, photo, QRectF(own.map(Point{}), own.map(underlay.content->image_size)).normalized(),
                           scene.theme);
            }
        }
        return Drawn{scene, picture, photo};
    };
}

void UnderlayPicture::receive(Drawn drawn) {
    drawn_ = std::move(drawn.scene);
    picture_ = std::move(drawn.picture);
    photo_ = std::move(drawn.photo);
    ++version_;
    Q_EMIT ready();
}

} // namespace lajedo
