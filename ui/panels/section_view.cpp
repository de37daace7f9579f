#include "ui/panels/section_view.hpp"

#include "core/drawing/section.hpp"
#include "ui/language/words.hpp"

#include <QPainter>
#include <QScrollBar>

namespace lajedo {

SectionView::SectionView(QWidget* parent) : QAbstractScrollArea(parent) {
    setObjectName("section_view");
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    horizontalScrollBar()->setSingleStep(30);
}

void SectionView::show_solution(std::shared_ptr<const Solution> solution) {
    solution_ = std::move(solution);
    viewport()->update();
}

void SectionView::show_cut(const std::string& name) {
    cut_ = name;
    viewport()->update();
}

void SectionView::paintEvent(QPaintEvent* /*event*/) {
    constexpr double pixels_per_mm = 4.2;
    const std::vector<Cut> cuts = cuts_to_draw(*solution_);
    const auto named = std::ranges::find(cuts, cut_, &Cut::name);
    const auto cut = named != cuts.end() ? named : cuts.begin();
    const auto stair = std::ranges::find_if(solution_->layout.panels, [&](const auto& panel) {
        return panel.flight && cut != cuts.end() && panel.name == cut->name;
    });
    // Labels and dimensions take 36 mm of paper, and the concrete, about 60 cm deep, takes the rest.
    const double height = 0.6 + (stair != solution_->layout.panels.end() ? raw(stair->flight->rise) : 0);
    const double per_metre = std::clamp((viewport()->height() - 36 * pixels_per_mm) / height, 42 / height, 400.0);
    Surface surface{{viewport()->rect(), {}, per_metre}, pixels_per_mm, theme_for(palette())};
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colour(Ink::paper, surface.theme));
    const Drawing drawing = cuts.empty() ? Drawing{} : draw_section(*solution_, *cut, ui_language(), surface.scale());
    const auto extent = bounds(drawing);
    if (extent.empty()) {
        painter.drawText(viewport()->rect(), Qt::AlignCenter, tr("Draw a cut across some slabs to see their section."));
        return;
    }
    const Viewport& view = surface.viewport;
    horizontalScrollBar()->setPageStep(viewport()->width());
    horizontalScrollBar()->setRange(0, std::max(0, qRound(view.pixels(extent.width())) + 80 - viewport()->width()));
    surface.viewport.centre = {extent.low.x +
                                   view.length(horizontalScrollBar()->value() + viewport()->width() / 2.0 - 40),
                               extent.centre().y + view.length(12)};
    paint_with_labels(painter, drawing, surface);
}

} // namespace lajedo
