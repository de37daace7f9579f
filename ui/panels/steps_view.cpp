#include "ui/panels/steps_view.hpp"

#include "core/sheet/typesetter.hpp"
#include "ui/paint/lettering.hpp"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>

namespace lajedo {
namespace {

/// Makes the type of formulas a whole number of pixels, so that it is set as wide as it was measured.
constexpr double pixels_per_mm = 14 * cap_height / 2.2;
constexpr double margin = 10;

} // namespace

StepsView::StepsView(QWidget* parent) : QAbstractScrollArea(parent) {
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    viewport()->setMouseTracking(true);
    verticalScrollBar()->setSingleStep(20);
}

Surface StepsView::surface() const {
    Surface result{{viewport()->rect(), {}, 1000 * pixels_per_mm}, pixels_per_mm, theme_for(palette())};
    result.viewport.centre = {
        result.viewport.length(viewport()->width() / 2.0 - margin),
        result.viewport.length(margin - viewport()->height() / 2.0 - verticalScrollBar()->value())};
    return result;
}

void StepsView::show_blocks(std::vector<Block> blocks, int marked_step) {
    blocks_ = std::move(blocks);
    mark(marked_step);
}

void StepsView::mark(int step) {
    marked_step_ = step;
    typeset();
}

void StepsView::typeset() {
    const Viewport view = surface().viewport;
    const Length width = std::clamp(view.length(viewport()->width() - 2 * margin), unit::mm(40), unit::mm(200));
    const Typesetter setter(width, text_width, true);
    drawing_ = {};
    Length used;
    Length marked_end;
    for (const Block& block : blocks_) {
        for (const Slice& slice : setter.set(block)) {
            used += used > Length{} ? slice.space_before : Length{};
            if (slice.step >= 0 && slice.step == marked_step_) {
                marked_end = used + slice.height;
                drawing_.polygon(DrawingLayer::notes,
                                 rectangle({}, {unit::mm(-1), width + unit::mm(1)}, {-marked_end, -used}), std::nullopt,
                                 Ink::load_tint);
            }
            paste(drawing_, slice.drawing, {{}, -used});
            used += slice.height;
        }
    }
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setRange(0, std::max(0, qRound(view.pixels(used) + 2 * margin) - viewport()->height()));
    verticalScrollBar()->setValue(qRound(view.pixels(marked_end) - 0.8 * viewport()->height()));
    viewport()->update();
}

QRectF StepsView::place_of(const Lettering& text) const {
    const Viewport view = surface().viewport;
    const Length height = text.style.height;
    return {view.map(text.baseline.at({}, 1.3 * height)),
            view.map(text.baseline.at(text_width(text.text, text.style.bold) * height, -0.4 * height))};
}

int StepsView::link_at(QPointF place) const {
    const auto found = std::ranges::find_if(
        drawing_.texts, [&](const Lettering& text) { return text.step >= 0 && place_of(text).contains(place); });
    return found == drawing_.texts.end() ? -1 : found->step;
}

void StepsView::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colour(Ink::paper, surface().theme));
    paint(painter, drawing_, surface());
}

void StepsView::resizeEvent(QResizeEvent* /*event*/) {
    typeset();
}

void StepsView::mouseMoveEvent(QMouseEvent* event) {
    viewport()->setCursor(link_at(event->position()) >= 0 ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void StepsView::mousePressEvent(QMouseEvent* event) {
    if (const int step = link_at(event->position()); step >= 0) {
        Q_EMIT link_followed(step);
    }
}

} // namespace lajedo
