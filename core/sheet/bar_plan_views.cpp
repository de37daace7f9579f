#include "core/sheet/paper_views.hpp"

namespace lajedo {

std::vector<PaperView> bar_plan_views(const ViewSource& source) {
    const Solution& solution = source.solution;
    const Detailing& detailing = solution.detailing;
    std::vector<PaperView> views;
    const auto add = [&](std::string key, ViewSubject subject, View view, const Text& title, BarsShown bars) {
        views.push_back(
            {std::move(key), subject, title, view_caption(view), source.scale,
             source.settled(draw_plan(solution, view, source.language, source.scale, {bars}), source.scale)});
        for (const BarGroup& group : detailing.groups) {
            if (view != View::punching && (group.face == Face::top) == (view == View::top_bars)) {
                views.back().marks.insert(group.mark);
            }
        }
    };
    const bool zoned = std::ranges::any_of(
        solution.layout.panels, [](const Panel& panel) { return !panel.refused() && panel.zoned() && !panel.flight; });
    for (const Face face : {Face::bottom, Face::top}) {
        const bool top = face == Face::top;
        const View view = top ? View::top_bars : View::bottom_bars;
        const ViewSubject subject = top ? ViewSubject::top_bars : ViewSubject::bottom_bars;
        const std::string key = top ? "top" : "bottom";
        if (zoned && std::ranges::count(detailing.groups, face, &BarGroup::face) > 16) {
            add(key + "/x", subject, view, phrase("%1 along x").with(view_title(view)), BarsShown::along_x);
            add(key + "/y", subject, view, phrase("%1 along y").with(view_title(view)), BarsShown::along_y);
        } else {
            add(key, subject, view, view_title(view), top ? BarsShown::main : BarsShown::all);
        }
    }
    if (std::ranges::count(detailing.groups, BarRole::distribution, &BarGroup::role) > 0) {
        add("top/cross", ViewSubject::top_bars, View::top_bars, phrase("Top distribution bars"),
            BarsShown::distribution);
    }
    if (std::ranges::any_of(detailing.sheets, in_a_topping)) {
        add("topping", ViewSubject::top_bars, View::top_bars, phrase("Fabric of the topping"), BarsShown::topping);
    }
    if (!solution.design.columns.empty()) {
        add("punching", ViewSubject::punching, View::punching, view_title(View::punching), BarsShown::all);
    }
    return views;
}

} // namespace lajedo
