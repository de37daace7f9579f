#include "ui/tools/underlay_tools.hpp"

#include "core/text/expression.hpp"
#include "ui/tools/marks.hpp"

namespace lajedo {

void UnderlayTool::take(Point p) {
    if (points.empty() || points.back() != p) {
        points.push_back(p);
    }
    if (points.size() == 2) {
        finish();
    }
}

void UnderlayTool::finish() {
    if (document().floor().underlay) {
        document().edit(card().title, [this](Floor& floor) { apply(floor.underlay.value()); });
    }
    bench().canvas.zoom_to_fit();
    Q_EMIT bench().finished();
}

void UnderlayTool::paint_preview(QPainter& painter, const Surface& surface) const {
    if (!points.empty()) {
        paint_ghost(painter, surface, {points.front(), points.size() > 1 ? points[1] : aim()});
    }
}

QString UnderlayMoveTool::hint() const {
    return (points.empty() ? tr("Click a point of the underlay.")
                           : tr("Click where it goes, or type 0;0 for the origin.")) +
           "  " + point_keys();
}

void UnderlayMoveTool::apply(Underlay& underlay) const {
    underlay.origin = underlay.origin + points[1] - points[0];
}

void UnderlayCropTool::paint_preview(QPainter& painter, const Surface& surface) const {
    if (!points.empty()) {
        paint_ghost(painter, surface, rectangle({}, between(points[0].x, aim().x), between(points[0].y, aim().y)));
    }
}

void UnderlayCropTool::apply(Underlay& underlay) const {
    const Box box = bounds(Segment{underlay.from_plan(points[0]), underlay.from_plan(points[1])});
    underlay.crop = {box.low, box.high};
}

QString UnderlayScaleTool::hint() const {
    return points.size() < 2 ? tr("Click the two ends of a distance that you know.  Esc: stop")
                             : tr("Type the real distance in metres, and press Enter.  Esc: stop");
}

// The grid has nothing to do with a picture that is not to scale yet.
void UnderlayScaleTool::move(const Pointer& pointer) {
    const Snap found = bench().snap(pointer);
    aim_at(found.kind > SnapKind::on_line ? found : Snap{pointer.at});
}

void UnderlayScaleTool::take(Point p) {
    if (points.empty() || (points.size() == 1 && points.back() != p)) {
        points.push_back(p);
    }
}

bool UnderlayScaleTool::take_typed(const std::string& text) {
    if (points.size() < 2 || !document().floor().underlay) {
        return false;
    }
    factor_ = ratio(parse_as(text, unit::m).value_or(Length{}), distance(points[0], points[1]));
    const double scale = factor_ * document().floor().underlay->scale;
    if (scale < 1e-7 || scale > 1e5) {
        return false;
    }
    finish();
    return true;
}

void UnderlayScaleTool::apply(Underlay& underlay) const {
    underlay.origin = points[0] + (underlay.origin - points[0]) * factor_;
    underlay.scale *= factor_;
}

} // namespace lajedo
