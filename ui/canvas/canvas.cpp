#include "ui/canvas/canvas.hpp"

#include "core/edit/tracing.hpp"
#include "ui/language/words.hpp"
#include "ui/paint/lettering.hpp"
#include "ui/tools/marks.hpp"
#include "ui/tools/tool.hpp"

#include <QMouseEvent>
#include <QPainter>

namespace lajedo {
namespace {

constexpr double farthest_zoom = 0.05;
constexpr double nearest_zoom = 4000;
constexpr double caption_height = 22;

/// In the lower left corner, whatever the zoom.
void paint_legend(QPainter& painter, const Legend& legend, Surface surface) {
    Drawing key = draw_legend(legend);
    const Length right = std::max(bounds(key).high.x, text_width(legend.title, true) * unit::mm(2.1));
    key.shapes.insert(key.shapes.begin(),
                      {DrawingLayer::notes, Shape::Kind::closed,
                       rectangle({}, {unit::mm(-3), right + unit::mm(2)}, {unit::mm(-3), unit::mm(11.5)}), std::nullopt,
                       Ink::paper});
    Viewport& view = surface.viewport;
    view.pixels_per_metre = 1000 * surface.pixels_per_mm;
    view.centre = {view.length(view.device.width() / 2 - 10), view.length(view.device.height() / 2 - caption_height)};
    paint_with_labels(painter, key, surface);
}

} // namespace

Canvas::Canvas(Document& document, Calculator& calculator, QWidget* parent)
    : QWidget(parent), document_(&document), calculator_(&calculator) {
    setObjectName("canvas");
    setAccessibleName(tr("Plan"));
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setMinimumSize(320, 200);
    connect(&ground_.underlay(), &UnderlayPicture::ready, this, &Canvas::view_changed);
    connect(&calculator, &Calculator::updated, this, &Canvas::view_changed);
    connect(&calculator, &Calculator::lagging_changed, this, qOverload<>(&QWidget::update));
    connect(&calculator, &Calculator::progressed, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::selection_changed, this, qOverload<>(&QWidget::update));
    connect(&document, &Document::replaced, this, &Canvas::zoom_to_fit);
    connect(&document, &Document::floor_changed, this, [this] {
        ringed_ = {};
        fitted_ = false;
        if (tool_ != nullptr) {
            tool_->floor_changed();
        }
    });
}

Surface Canvas::surface() const {
    return {viewport_, 4.3 * std::clamp(fontMetrics().height() / 15.0, 1.0, 2.0), theme_for(palette())};
}

const PlacedLabel* Canvas::label_at(Point p) const {
    const auto found = std::ranges::find_if(labels_, [&](const PlacedLabel& label) { return label.patch.holds(p); });
    return found == labels_.end() ? nullptr : &*found;
}

void Canvas::set_tool(Tool* tool) {
    tool_ = tool;
    acted();
}

void Canvas::set_grid_visible(bool visible) {
    ground_.set_grid_visible(visible);
    view_changed();
}

void Canvas::zoom_by(double factor, QPointF about) {
    const Point held = viewport_.unmap(about);
    viewport_.pixels_per_metre = std::clamp(viewport_.pixels_per_metre * factor, farthest_zoom, nearest_zoom);
    viewport_.centre = viewport_.centre + held - viewport_.unmap(about);
    fitted_ = false;
    view_changed();
}

void Canvas::zoom_to(const Box& box) {
    const double across = (width() - 40) / std::max(unit::m.of(box.width()), 0.01);
    const double down = (height() - 20 - caption_height) / std::max(unit::m.of(box.height()), 0.01);
    viewport_.pixels_per_metre = std::clamp(std::min(across, down), farthest_zoom, nearest_zoom);
    const auto on_earth = [](Length at) { return std::clamp(at, -farthest_coordinate, farthest_coordinate); };
    viewport_.centre = {on_earth(box.centre().x), on_earth(box.centre().y) - viewport_.length(caption_height / 2)};
    fitted_ = false;
    view_changed();
}

void Canvas::zoom_to_fit() {
    Box floor = bounds(*document_->shown());
    if (const std::optional<Underlay>& underlay = document_->floor().underlay; underlay && underlay->visible) {
        floor.add(bounds(*underlay));
    }
    // There is room around it for the dimension chains and the axes.
    zoom_to(floor.empty() ? Box{point_m(-2, -2), point_m(15, 9)}
                          : Box{floor.low - point_m(1.8, 1.7), floor.high + point_m(1.5, 1.3)});
    fitted_ = true;
}

void Canvas::point_at(const Box& place) {
    if (!place.empty()) {
        zoom_to(place.grown(std::max(unit::m(1.5), 0.3 * std::max(place.width(), place.height()))));
    }
    ringed_ = place;
}

void Canvas::view_changed() {
    plan_stale_ = true;
    update();
}

void Canvas::acted(bool repaint) {
    if (tool_ != nullptr && !panning_from_) {
        setCursor(space_held_ ? Qt::OpenHandCursor : tool_->cursor());
    }
    if (repaint) {
        update();
    }
    Q_EMIT tool_acted();
}

bool Canvas::event(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) {
        view_changed();
    } else if (event->type() == QEvent::ShortcutOverride && tool_ != nullptr &&
               tool_->wants(*static_cast<QKeyEvent*>(event))) {
        event->accept();
        return true;
    } else if (event->type() == QEvent::FocusOut) {
        space_held_ = false;
    } else if (event->type() == QEvent::Leave) {
        pointed_.reset();
        update();
    }
    return QWidget::event(event);
}

void Canvas::paintEvent(QPaintEvent* /*event*/) {
    Surface screen = surface();
    const std::optional<Underlay>& underlay = document_->floor().underlay;
    screen.see_through = underlay && underlay->visible;
    QPainter painter(this);
    const auto paint_plan = [&](QPainter& onto) {
        painted_ = calculator_->drawing();
        ground_.paint(onto, screen, *document_->shown());
        labels_ = paint_with_labels(onto, *painted_, screen);
        if (painted_->legend) {
            paint_legend(onto, *painted_->legend, screen);
        }
    };
    // While the plan itself keeps changing, a copy of it would only cost time.
    if (document_->previewing() || panning_from_) {
        paint_plan(painter);
        plan_stale_ = true;
    } else {
        if (fit_to_device(plan_, painter, screen) || plan_stale_) {
            QPainter kept(&plan_);
            paint_plan(kept);
            plan_stale_ = false;
        }
        painter.drawPixmap(0, 0, plan_);
    }
    if (calculator_->lagging()) {
        QColor veil = colour(Ink::paper, screen.theme);
        veil.setAlpha(170);
        painter.fillRect(rect(), veil);
    }
    painter.setRenderHint(QPainter::Antialiasing);
    paint_marks(painter);
    if (tool_ != nullptr) {
        painter.save();
        tool_->paint(painter, screen);
        painter.restore();
    }
    if (const std::optional<Measure> value = value_under_pointer()) {
        paint_tag(painter, screen, *pointed_, words(*value));
    }
    paint_caption(painter);
}

std::optional<Measure> Canvas::value_under_pointer() const {
    const bool wanted = pointed_ && calculator_->view() == View::maps && calculator_->current() && !panning_from_ &&
                        tool_ != nullptr && tool_->cursor() != Qt::CrossCursor;
    const std::optional<Probe> found = wanted ? probe(*calculator_->solution(), *pointed_) : std::nullopt;
    return found ? std::optional(map_value(*calculator_->solution(), calculator_->options().map, *found))
                 : std::nullopt;
}

void Canvas::paint_marks(QPainter& painter) const {
    const Theme theme = theme_for(palette());
    const Box window = viewport_.window();
    for (const ElementIndex id : document_->selection()) {
        const Polygon ground = footprint(*document_->shown(), id);
        if (bounds(ground).meets(window)) {
            QColor wash = accent(theme);
            wash.setAlpha(id.kind == ElementKind::slab ? 28 : 90);
            painter.setPen(QPen(accent(theme), 1.5));
            painter.setBrush(wash);
            painter.drawPolygon(viewport_.map(ground));
        }
    }
    if (!ringed_.empty()) {
        painter.setPen(QPen(colour(Ink::failure, theme), 2, Qt::DashLine));
        painter.setBrush(Qt::NoBrush);
        painter.drawRoundedRect(
            QRectF(viewport_.map(ringed_.low), viewport_.map(ringed_.high)).normalized().adjusted(-18, -18, 18, 18), 18,
            18);
    }
}

void Canvas::paint_caption(QPainter& painter) const {
    if (is_empty(*document_->shown())) {
        return;
    }
    const Theme theme = theme_for(palette());
    const QRectF strip(0, height() - caption_height, width(), caption_height);
    const QString busy =
        calculator_->percent() > 0 ? tr("Calculating… %1 %").arg(calculator_->percent()) : tr("Calculating…");
    const QString text = calculator_->lagging() ? busy : words(view_caption(calculator_->view()));
    painter.fillRect(strip, colour(Ink::paper, theme));
    painter.setPen(calculator_->lagging() ? accent(theme) : colour(Ink::faint, theme));
    painter.drawText(strip.adjusted(8, 0, -8, 0), Qt::AlignVCenter,
                     fontMetrics().elidedText(text, Qt::ElideRight, width() - 16));
}

void Canvas::resizeEvent(QResizeEvent* /*event*/) {
    viewport_.device = rect();
    if (fitted_) {
        zoom_to_fit();
    }
}

Pointer Canvas::pointer(const QMouseEvent& event) const {
    return {viewport_.unmap(event.position()), event.position(), event.modifiers(),
            event.buttons().testFlag(Qt::LeftButton)};
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::MiddleButton || (event->button() == Qt::LeftButton && space_held_)) {
        panning_from_ = event->position();
        setCursor(Qt::ClosedHandCursor);
    } else if (tool_ != nullptr && event->button() == Qt::LeftButton) {
        tool_->press(pointer(*event));
    } else if (tool_ != nullptr && event->button() == Qt::RightButton) {
        tool_->secondary_click(pointer(*event));
    }
    acted();
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    pointed_ = viewport_.unmap(event->position());
    if (panning_from_) {
        viewport_.centre = viewport_.centre + viewport_.unmap(*panning_from_) - viewport_.unmap(event->position());
        panning_from_ = event->position();
        fitted_ = false;
        view_changed();
    } else if (tool_ != nullptr) {
        tool_->move(pointer(*event));
        // A drag that changed the floor is painted when its result comes.
        acted(calculator_->current() || calculator_->lagging());
    }
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    if (panning_from_) {
        panning_from_.reset();
    } else if (tool_ != nullptr && event->button() == Qt::LeftButton) {
        tool_->release(pointer(*event));
    }
    acted();
}

void Canvas::mouseDoubleClickEvent(QMouseEvent* event) {
    if (event->button() == Qt::MiddleButton) {
        zoom_to_fit();
    } else if (tool_ != nullptr && event->button() == Qt::LeftButton && tool_->double_click(pointer(*event))) {
        acted();
    } else {
        mousePressEvent(event);
    }
}

void Canvas::wheelEvent(QWheelEvent* event) {
    zoom_by(std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    if (tool_ != nullptr && tool_->wants(*event)) {
        tool_->key(*event);
    } else if (event->key() == Qt::Key_Space) {
        space_held_ = true;
    } else {
        QWidget::keyPressEvent(event);
    }
    acted();
}

void Canvas::keyReleaseEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space && !event->isAutoRepeat()) {
        space_held_ = false;
        acted();
    }
}

} // namespace lajedo
