#include "core/detailing/clipped_bars.hpp"

namespace lajedo {
namespace {

using unit::cm;

/// Replaces the wires of a fabric with the thinnest loose bars that are at least as thick.
BarRun as_loose_bars(const BarMaker& maker, BarRun steel) {
    const std::vector<Length>& diameters = maker.code.basis().diameters;
    if (std::exchange(steel.fabric, std::nullopt)) {
        steel.bars->diameter = {*std::lower_bound(diameters.begin(), diameters.end() - 1, steel.bars->diameter.value)};
    }
    return steel;
}

/// The runs of a panel that have bars, the thinnest first.
std::vector<BarRun> runs_by_diameter(const BarMaker& maker, int index) {
    std::vector<const BarRun*> runs;
    for (const auto& bottom : maker.design.panels[index].bottom) {
        if (bottom) {
            runs.push_back(&*bottom);
        }
    }
    if (const Panel& panel = maker.layout.panels[index]; panel.cantilever()) {
        for (const int support_line : panel.sides[panel.root].support_lines) {
            const SupportLineDesign& root = maker.design.support_lines[support_line];
            runs.push_back(root.distribution ? &*root.distribution : &root.top);
        }
    }
    if (const auto& topping = maker.design.panels[index].top_mat[0]; topping && maker.layout.panels[index].ribs) {
        runs.push_back(&*topping);
    }
    std::erase_if(runs, [](const BarRun* run) { return !run->bars; });
    std::ranges::stable_sort(runs, {}, [](const BarRun* run) { return raw(run->bars->diameter.value); });
    std::vector<BarRun> loose;
    std::ranges::transform(runs, std::back_inserter(loose),
                           [&](const BarRun* run) { return as_loose_bars(maker, *run); });
    return loose;
}

/// One bar in each corner of the U-bars, from end to end of the side.
void lay_edge_bars(BarMaker& maker, int index, const Side& own, BarRun steel, Length u_diameter, const Steps& steps) {
    const Panel& panel = maker.layout.panels[index];
    const Length diameter = steel.bars->diameter.value;
    steel.outer_layer = u_diameter;
    if (!panel.plain()) {
        // At a re-entrant corner, such as a corner of an opening, the bars run on to be anchored.
        const Length anchorage = maker.code.anchorage(steps, steel.bars->diameter, true).value;
        const Length in = maker.code.basis().cover.value + u_diameter + diameter / 2.0;
        for (const Face face : {Face::bottom, Face::top}) {
            lay_clipped(maker,
                        {{Owner::Kind::panel, index},
                         index,
                         face,
                         BarRole::edge,
                         {own.frame.origin, own.frame.along, own.inwards},
                         {{}, own.length},
                         {-anchorage, own.length + anchorage},
                         {in, in}},
                        steel, steps);
        }
        return;
    }
    const auto side = static_cast<int>(&own - panel.sides.data());
    const auto end_at = [&](int end) {
        const Hook hook =
            panel.sides[end].free() ? Hook{} : maker.leg_of(maker.inner_height(panel) - 2.0 * u_diameter, diameter);
        return BarMaker::past(panel, end, {.at = maker.limit_past(panel, end), .hook = hook, .spare = cm(2)});
    };
    const auto [start, end] = ends_of(axis_along(side));
    const Length across =
        BarMaker::past(panel, side, {.at = maker.limit_past(panel, side) - u_diameter - diameter / 2.0}).at;
    for (const Face face : {Face::bottom, Face::top}) {
        maker.add_one(
            {{Owner::Kind::panel, index}, index, face, BarRole::edge, axis_along(side), {end_at(start), end_at(end)}},
            across, steel, steps);
    }
}

/// Whether a free side needs edge bars. An opening's side at the face of a beam does not, nor does a short side, which
/// its neighbours' bars hold.
bool needs_bars(const Panel& panel, const Side& side) {
    return side.free() &&
           ((panel.rectangular && side.kind != SideKind::opening) ||
            (side.length > cm(20.07) && std::ranges::none_of(panel.sides, [&](const Side& other) {
                 return !other.bearings.empty() &&
                        distance(side.segment().middle(), other.segment()) <= other.face() + closable_gap &&
                        parallel(side.frame.along, other.frame.along);
             })));
}

} // namespace

void detail_free_edges(int index, BarMaker& maker) {
    const Panel& panel = maker.layout.panels[index];
    const std::vector<BarRun> runs = runs_by_diameter(maker, index);
    if (runs.empty()) {
        return;
    }
    const Steps steps = maker.passage({Owner::Kind::panel, index}, phrase("Bars at the free edges"));
    BarRun thinnest = runs.front();
    if (const std::vector<Length>& in_use = maker.design.diameters;
        !in_use.empty() && in_use.front() < thinnest.bars->diameter.value) {
        thinnest.bars->diameter = steps.known("ø", unit::mm, in_use.front());
    }
    std::vector<const Side*> sides;
    for (const std::vector<Side>* list : {&panel.sides, &panel.rims}) {
        std::ranges::for_each(*list, [&](const Side& side) { sides.push_back(&side); });
    }
    for (int number = 0; number < std::ssize(sides); ++number) {
        const Side& side = *sides[number];
        if (!needs_bars(panel, side) || (number >= panel.side_count() && panel.has_holes(HoleTreatment::trimmed))) {
            continue;
        }
        if (steps.recording()) {
            steps.remark(phrase("U-bars and two edge bars: %1.")
                             .with(number < panel.side_count() ? panel.side_title(number) : phrase("opening")));
        }

        if (!maker.add_u_bars(index, side, thinnest, steps)) {
            maker.report(panel, Severity::warning, "free-edge-steel",
                         phrase("U-bars do not fit inside the covers at a free edge of %1, so that edge has no bars of "
                                "its own. Enlarge the slab, or detail the edge by hand."));
            continue;
        }
        const auto& alongside =
            maker.design.panels[index].bottom[std::abs(dot(side.inwards, panel.frame.along)) > 0.7072 ? 1 : 0];
        lay_edge_bars(maker, index, side,
                      alongside && alongside->bars ? as_loose_bars(maker, *alongside) : runs.front(),
                      thinnest.bars->diameter.value, steps);
    }
}

} // namespace lajedo
