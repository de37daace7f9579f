#include "ui/classroom/slide_view.hpp"

#include "ui/paint/drawing_painter.hpp"

#include <QMouseEvent>
#include <QPainter>

namespace lajedo {

SlideView::SlideView(QWidget* parent) : QWidget(parent) {
    setObjectName("slide");
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(320, 180);
}

void SlideView::show_page(Page page) {
    page_ = std::move(page);
    veil({});
}

void SlideView::veil(const QString& message) {
    message_ = message;
    update();
}

void SlideView::paintEvent(QPaintEvent* /*event*/) {
    const Theme theme = theme_for(palette());
    QPainter painter(this);
    QColor paper = colour(Ink::paper, theme);
    painter.fillRect(rect(), paper);
    if (page_.size.x > Length{}) {
        const double pixels_per_mm =
            std::min(width() / unit::mm.of(page_.size.x), height() / unit::mm.of(page_.size.y));
        // As on paper, so that the type is as wide as it was measured at any size.
        paint(painter, page_.drawing, {{rect(), page_.size * 0.5, 1000 * pixels_per_mm}, pixels_per_mm, theme, false});
    }
    if (!message_.isEmpty()) {
        paper.setAlpha(225);
        painter.fillRect(rect(), paper);
        QFont large = font();
        large.setPixelSize(height() / 26);
        painter.setFont(large);
        painter.setPen(colour(Ink::plain, theme));
        painter.drawText(rect().adjusted(width() / 8, 0, -width() / 8, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         message_);
    }
}

void SlideView::mousePressEvent(QMouseEvent* event) {
    held_ = event->position();
}

void SlideView::mouseMoveEvent(QMouseEvent* event) {
    Q_EMIT dragged((event->position() - std::exchange(held_, event->position())) / width());
}

} // namespace lajedo
