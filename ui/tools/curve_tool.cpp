#include "ui/tools/curve_tool.hpp"

#include "core/edit/curves.hpp"
#include "ui/language/words.hpp"
#include "ui/tools/marks.hpp"

namespace lajedo {

QString CurveTool::hint() const {
    return points.empty()
               ? tr("Click the beam, or the edge of a slab, that is to be curved.  Esc: select")
               : tr("Click a point on the curve, or between its ends to make it straight.") + "  " + point_keys();
}

void CurveTool::press(const Pointer& pointer) {
    if (!points.empty()) {
        PointTool::press(pointer);
        return;
    }
    move(pointer);
    if (line_) {
        points = {midpoint(line_->from, line_->to)};
    } else {
        tell(tr("There is no beam, and no edge of a slab, at this point."));
    }
}

void CurveTool::move(const Pointer& pointer) {
    if (points.empty()) {
        aim_at({pointer.at});
        line_ = line_at(document().floor(), pointer.at, bench().reach());
    } else {
        PointTool::move(pointer);
    }
}

bool CurveTool::cancel() {
    line_.reset();
    return PointTool::cancel();
}

void CurveTool::floor_changed() {
    cancel();
}

/// To the millimetre, and at most three quarters of a circle.
Arc CurveTool::through(const Arc& line, Point p) {
    Arc arc = Arc::through(line.from, p, line.to);
    const Length most = 1.2 * distance(arc.from, arc.to);
    arc.bow = unit::mm(std::round(unit::mm.of(std::clamp(arc.bow, -most, most))));
    arc.bow = arc.straight() ? Length{} : arc.bow;
    return arc;
}

void CurveTool::take(Point p) {
    if (const std::optional<Arc> line = points.empty() ? std::nullopt : line_) {
        cancel();
        document().edit(tr("Curve"), [&](Floor& floor) { bend(floor, *line, through(*line, p).bow); });
    }
}

QString CurveTool::readout() const {
    if (!line_ || points.empty() || through(*line_, aim()).straight()) {
        return {};
    }
    return tr("Radius %1").arg(words(measure(through(*line_, aim()).radius(), unit::m)));
}

void CurveTool::paint_preview(QPainter& painter, const Surface& surface) const {
    if (line_) {
        paint_ghost(painter, surface,
                    band_along((points.empty() ? *line_ : through(*line_, aim())).points(), bench().reach()));
    }
}

} // namespace lajedo
