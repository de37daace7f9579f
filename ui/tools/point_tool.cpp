#include "ui/tools/point_tool.hpp"

#include "core/edit/typed.hpp"
#include "ui/language/words.hpp"
#include "ui/tools/marks.hpp"

namespace lajedo {

void PointTool::press(const Pointer& pointer) {
    typed_.clear();
    move(pointer);
    take(aim());
}

void PointTool::move(const Pointer& pointer) {
    last_pointer_ = pointer;
    aim_at(bench().snap(pointer, anchor()));
}

bool PointTool::wants(const QKeyEvent& event) const {
    // Ctrl with Alt is AltGr, which Portuguese keyboards need for @.
    const bool command =
        event.modifiers().testFlag(Qt::ControlModifier) && !event.modifiers().testFlag(Qt::AltModifier);
    const QString text = command ? QString() : event.text();
    const bool editing =
        event.key() == Qt::Key_Backspace || event.key() == Qt::Key_Return || event.key() == Qt::Key_Enter;
    if (typing()) {
        return editing || Tool::wants(event) || (!text.isEmpty() && text[0].isPrint());
    }
    return Tool::wants(event) || (!text.isEmpty() && QString("0123456789.,-@(").contains(text[0]));
}

void PointTool::key(const QKeyEvent& event) {
    if (event.key() == Qt::Key_Escape && !typing()) {
        escape();
    } else if (event.key() == Qt::Key_Escape || event.key() == Qt::Key_Backspace) {
        typed_.chop(event.key() == Qt::Key_Escape ? typed_.size() : 1);
    } else if (event.key() != Qt::Key_Return && event.key() != Qt::Key_Enter) {
        typed_ += event.text();
    } else if (const QString text = std::exchange(typed_, {}); !take_typed(text.toStdString())) {
        typed_ = text;
        tell(tr("“%1” is not understood here.").arg(text));
    } else if (last_pointer_) {
        move(Pointer(*last_pointer_));
    }
}

bool PointTool::take_typed(const std::string& text) {
    const std::optional<Point> point = typed_point(text, anchor(), heading_aim());
    if (point) {
        take(*point);
    }
    return point.has_value();
}

// A pointer held roughly along an axis means that axis: nobody aims a typed length at 2 degrees.
Point PointTool::heading_aim() const {
    const Point from = anchor().value_or(Point{});
    const Point run = aim() - from;
    if (snapped().kind > SnapKind::alignment || std::min(magnitude(run.x), magnitude(run.y)) > 0.18 * norm(run)) {
        return aim();
    }
    return magnitude(run.x) >= magnitude(run.y) ? Point{aim().x, from.y} : Point{from.x, aim().y};
}

bool PointTool::cancel() {
    typed_.clear();
    return !std::exchange(points, {}).empty();
}

QString PointTool::readout() const {
    if (points.empty() || points.back() == aim()) {
        return {};
    }
    const Direction along = Segment{points.back(), aim()}.direction();
    return words(measure(distance(points.back(), aim()), unit::m)) + "   " +
           words(brief(from_raw<Angle>(std::atan2(along.y, along.x)), unit::degree, 1));
}

QString PointTool::point_keys() const {
    if (typing()) {
        return tr("Enter: take it · Backspace: correct · Esc: clear");
    }
    return points.empty() ? tr("Or type x;y · Alt: no snap · Esc: select")
                          : tr("Or type a length, @dx;dy or length<angle · Shift: ortho · Esc: stop");
}

void PointTool::paint(QPainter& painter, const Surface& surface) const {
    paint_preview(painter, surface);
    paint_snap(painter, surface, snapped());
    if (const QString text = typing() ? typed_ + "_" : readout(); !text.isEmpty()) {
        paint_tag(painter, surface, aim(), text);
    }
}

} // namespace lajedo
