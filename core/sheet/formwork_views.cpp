#include "core/drawing/section.hpp"
#include "core/sheet/paper_views.hpp"

namespace lajedo {

std::vector<PaperView> formwork_views(const ViewSource& source) {
    const std::vector<Cut> cuts = cuts_to_draw(source.solution);
    Drawing plan = draw_plan(source.solution, View::formwork, source.language, source.scale);
    for (std::size_t cut = source.solution.floor.cuts.size(); cut < cuts.size(); ++cut) {
        draw_cut(plan, cuts[cut], source.scale);
    }
    std::vector<PaperView> views{{"formwork", ViewSubject::formwork, phrase("Formwork plan"),
                                  view_caption(View::formwork), source.scale,
                                  source.settled(std::move(plan), source.scale)}};
    const double scale = source.scale <= 50 ? std::min(source.scale, 20.0) : 25;
    for (const Cut& cut : cuts) {
        views.push_back({"section/" + cut.name, ViewSubject::sections, phrase("Section %1–%1").with(cut.name),
                         phrase("Sizes in cm. Bars along the section are lines, and bars across it are dots."), scale,
                         source.settled(draw_section(source.solution, cut, source.language, scale), scale)});
    }
    return views;
}

PaperView beam_load_view(const ViewSource& source) {
    return {"beam-loads",
            ViewSubject::beam_loads,
            source.solution.layout.framing.beams.empty() ? phrase("Column loads") : view_title(View::beam_loads),
            view_caption(View::beam_loads),
            source.scale,
            source.settled(draw_plan(source.solution, View::beam_loads, source.language, source.scale), source.scale)};
}

} // namespace lajedo
