#include "ui/tools/annotation_tools.hpp"

#include "core/edit/elements.hpp"
#include "ui/canvas/inline_editor.hpp"
#include "ui/language/words.hpp"
#include "ui/tools/marks.hpp"

namespace lajedo {

QString MeasureTool::hint() const {
    return points.size() == 2 ? readout() : tr("Click two points.") + "  " + point_keys();
}

void MeasureTool::take(Point p) {
    points.resize(points.size() % 2);
    points.push_back(p);
}

QString MeasureTool::readout() const {
    if (points.empty()) {
        return {};
    }
    const Point run = measured().to - measured().from;
    return QString("%1   Δx %2   Δy %3   %4")
        .arg(words(measure(norm(run), unit::m, 3)), words(measure(run.x, unit::m, 3)),
             words(measure(run.y, unit::m, 3)),
             words(brief(from_raw<Angle>(std::atan2(raw(run.y), raw(run.x))), unit::degree, 1)));
}

void MeasureTool::paint_preview(QPainter& painter, const Surface& surface) const {
    if (!points.empty()) {
        paint_ghost(painter, surface, {measured().from, measured().to});
    }
}

void NoteTool::take(Point p) {
    edit_in_place(bench().canvas, p, {}, 30, [this, p](const QString& text) {
        if (!text.isEmpty()) {
            document().edit(tr("Add note"), [&](Floor& floor) { add(floor, Note{{}, p, text.toStdString()}); });
        }
        return true;
    });
}

} // namespace lajedo
