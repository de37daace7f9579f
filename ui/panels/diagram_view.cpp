#include "ui/panels/diagram_view.hpp"

#include "core/drawing/beam_diagrams.hpp"
#include "core/drawing/line_diagrams.hpp"
#include "core/drawing/section.hpp"
#include "ui/language/words.hpp"
#include "ui/paint/drawing_painter.hpp"

#include <QPainter>

namespace lajedo {

DiagramView::DiagramView(QWidget* parent) : QWidget(parent) {
    setMinimumHeight(110);
}

void DiagramView::show_solution(std::shared_ptr<const Solution> solution) {
    solution_ = std::move(solution);
    update();
}

void DiagramView::show_element(int index) {
    index_ = index;
    update();
}

void DiagramView::paintEvent(QPaintEvent* /*event*/) {
    constexpr double pixels_per_mm = 4.6;
    Surface surface{{rect(), {}, 1000 * pixels_per_mm}, pixels_per_mm, theme_for(palette())};
    QPainter painter(this);
    painter.fillRect(rect(), colour(Ink::paper, surface.theme));
    const Point cell{surface.viewport.length((width() - 12) / 3.0), surface.viewport.length(height() - 6)};
    surface.viewport.centre = {1.5 * cell.x, cell.y / 2.0};
    if (const Drawing drawing = diagrams(*solution_, index_, cell); drawing.shapes.empty()) {
        painter.drawText(rect(), Qt::AlignCenter, excuse(index_));
    } else {
        paint_with_labels(painter, drawing, surface);
    }
}

Drawing BeamView::diagrams(const Solution& solution, int index, Point cell) const {
    return index >= 0 && index < std::ssize(solution.forces.beams)
               ? draw_beam_diagrams(solution, {ElementKind::beam, index}, ui_language(), cell, false)
               : Drawing{};
}

QString BeamView::excuse(int index) const {
    return index < 0 ? tr("Select a beam to see its diagrams.")
                     : tr("This beam's loads are not known. See the problems.");
}

Drawing CutView::diagrams(const Solution& solution, int index, Point cell) const {
    const std::vector<Cut>& cuts = solution.floor.cuts;
    return cuts.empty() ? Drawing{}
                        : draw_line_diagrams(solution, cuts[std::clamp<std::ptrdiff_t>(index, 0, std::ssize(cuts) - 1)],
                                             ui_language(), cell, false);
}

QString CutView::excuse(int /*index*/) const {
    return tr("With plate elements or a grillage, draw a cut (C) to see the moments and the deflection along it.");
}

} // namespace lajedo
