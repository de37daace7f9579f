#include "ui/panels/beam_view.hpp"

#include "core/drawing/beam_diagrams.hpp"
#include "ui/language/words.hpp"
#include "ui/paint/drawing_painter.hpp"

#include <QPainter>

namespace lajedo {

BeamView::BeamView(QWidget* parent) : QWidget(parent) {
    setObjectName("beam_diagrams");
    setMinimumHeight(110);
}

void BeamView::show_solution(std::shared_ptr<const Solution> solution) {
    solution_ = std::move(solution);
    update();
}

void BeamView::show_beam(int beam) {
    beam_ = beam;
    update();
}

void BeamView::paintEvent(QPaintEvent* /*event*/) {
    constexpr double pixels_per_mm = 4.6;
    Surface surface{{rect(), {}, 1000 * pixels_per_mm}, pixels_per_mm, theme_for(palette())};
    QPainter painter(this);
    painter.fillRect(rect(), colour(Ink::paper, surface.theme));
    const auto& beams = solution_->forces.beams;
    if (beam_ < 0 || beam_ >= std::ssize(beams) || beams[beam_].loads.empty()) {
        painter.drawText(rect(), Qt::AlignCenter,
                         beam_ < 0 ? tr("Select a beam to see its diagrams.")
                                   : tr("This beam's loads are not known. See the problems."));
        return;
    }
    const Point cell{surface.viewport.length((width() - 12) / 3.0), surface.viewport.length(height() - 6)};
    surface.viewport.centre = {1.5 * cell.x, cell.y / 2.0};
    const Drawing drawing = draw_beam_diagrams(*solution_, beam_, ui_language(), cell, false);
    paint_with_labels(painter, drawing, surface);
}

} // namespace lajedo
