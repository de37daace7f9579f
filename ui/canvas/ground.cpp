#include "ui/canvas/ground.hpp"

#include <QPainter>

namespace lajedo {
namespace {

/// Lines every `step`, thinned out to stay some pixels apart, with the origin marked.
void paint_grid(QPainter& painter, const Surface& surface, Length step) {
    const Viewport& view = surface.viewport;
    step = std::max(step, unit::cm(1));
    for (int thinning = 0; view.pixels(step) < 9; ++thinning) {
        step *= thinning % 2 == 0 ? 2.0 : 5.0;
    }
    const bool dark = surface.theme == Theme::dark;
    const QColor minor(dark ? 0x23272d : 0xf0f2f5);
    const QColor major(dark ? 0x2d323a : 0xe1e5ea);
    const long long every = std::clamp(std::llround(ratio(unit::m(1), step)), 1LL, 10LL);
    const Box window = view.window();
    const QRect all = view.device.toRect();
    const auto lines = [&](Length from, Length to, auto paint_line) {
        for (auto i = static_cast<long long>(std::ceil(ratio(from, step))); step * static_cast<double>(i) <= to; ++i) {
            const Length at = step * static_cast<double>(i);
            paint_line(view.map(Point{at, at}), i % (every > 1 ? every : 5) == 0 ? major : minor);
        }
    };
    lines(window.low.x, window.high.x,
          [&](QPointF at, const QColor& ink) { painter.fillRect(qRound(at.x()), 0, 1, all.height(), ink); });
    lines(window.low.y, window.high.y,
          [&](QPointF at, const QColor& ink) { painter.fillRect(0, qRound(at.y()), all.width(), 1, ink); });
    if (window.holds({})) {
        const QPoint origin = view.map(Point{}).toPoint();
        painter.setPen(colour(Ink::faint, surface.theme));
        painter.drawLine(origin - QPoint(7, 0), origin + QPoint(7, 0));
        painter.drawLine(origin - QPoint(0, 7), origin + QPoint(0, 7));
    }
}

} // namespace

bool fit_to_device(QPixmap& pixmap, const QPainter& painter, const Surface& surface) {
    const double density = painter.device()->devicePixelRatioF();
    const QSize pixels = (surface.viewport.device.size() * density).toSize();
    if (pixmap.size() == pixels) {
        return false;
    }
    pixmap = QPixmap(pixels);
    pixmap.setDevicePixelRatio(density);
    return true;
}

void Ground::paint(QPainter& painter, const Surface& surface, const Floor& floor) {
    const Look look{surface.viewport, surface.theme, grid_visible_ ? std::optional(floor.settings.grid) : std::nullopt,
                    floor.underlay, underlay_.version()};
    if (fit_to_device(picture_, painter, surface) || look != look_) {
        look_ = look;
        picture_.fill(colour(Ink::paper, surface.theme));
        QPainter kept(&picture_);
        if (look.grid) {
            paint_grid(kept, surface, *look.grid);
        }
        if (floor.underlay && floor.underlay->visible) {
            underlay_.paint(kept, surface, *floor.underlay);
        }
    }
    painter.drawPixmap(0, 0, picture_);
}

} // namespace lajedo
