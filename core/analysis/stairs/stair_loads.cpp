#include "core/analysis/stairs/stair_loads.hpp"

#include <ranges>

namespace lajedo {

namespace {

using unit::kN_m;
using unit::m;

class RunLoader {
public:
    RunLoader(const Layout& layout, int index, const Loading& loading, const Steps& steps)
        : layout_(&layout), index_(index), panel_(&layout.panels[index]), flight_(&panel_->flight.value()),
          run_(&panel_->stair_run.value()), loading_(&loading), steps_(steps),
          uniform_(known_by_case(steps, "g", "q", unit::kN_m2, loading.uniform_on(*panel_))) {}

    /// `others` has the runs that rest on this one.
    LoadedRun load(const std::map<int, LoadedRun>& others) {
        for (const LoadPiece& piece : panel_->own_loads) {
            add(phrase("The slope and the steps:"), flight_->sloping,
                {{dead_case,
                  steps_.known("g_e", unit::kN_m2, piece.dead) * steps_.known("c", m, flight_->sloping.length())}});
        }
        for (const WallPiece& piece : panel_->walls) {
            add(phrase("A wall, spread over the width:"),
                between(flight_->frame.local(piece.place.from).x, flight_->frame.local(piece.place.to).x),
                {{dead_case, steps_.known("w", kN_m, loading_->walls()[piece.wall].value) *
                                 steps_.known("l_w", m, piece.length) / width()}});
        }
        for (int end = 0; end < 2; ++end) {
            if (run_->ends.at(end).landing > Length{}) {
                add_landing(end, others);
            }
        }
        find_reactions();
        return std::move(loaded_);
    }

private:
    [[nodiscard]] Term<Length> width() const { return steps_.known("b", m, flight_->width); }

    void add(const Text& what, Interval stretch, const ByCase<Term<LineLoad>>& force) {
        const auto on_span = [this](Length at) {
            return std::clamp(at, run_->span.from, run_->span.to) - run_->span.from;
        };
        const Interval along{on_span(stretch.from), on_span(stretch.to)};
        steps_.remark(what);
        loaded_.loads.push_back(
            {{{}, flight_->width},
             false,
             let_by_case(steps_, {phrase("Per metre of strip, dead"), "G", phrase("Per metre of strip, live"), "Q"},
                         kN_m, force),
             {},
             steps_.given(phrase("Distance from the support to its centre"), "a", m, along.middle()),
             steps_.known("c", m, along.length() > tolerance ? along.length() : Length{})});
    }

    /// Its load is counted once: what the crossing run carries of it is taken off this one.
    void add_landing(int end, const std::map<int, LoadedRun>& others) {
        const RunEnd& own = run_->ends.at(end);
        const int crossing = StairRun::crossing(index_, end);
        const Panel& other = layout_->panels[crossing];
        const Interval landing =
            common(run_->span,
                   end == 0 ? Interval{{}, own.landing} : Interval{flight_->length - own.landing, flight_->length});
        if (own.carries()) {
            const auto reaction =
                known_by_case(steps_, "r_g", "r_q", kN_m, values_of(others.at(crossing).reactions.at(1 - end)));
            add(phrase("%1, which rests on the landing:").with(other.name), landing,
                reaction.times(steps_.known("b_1", m, other.flight->width)).over(width()));
        } else {
            add(phrase("Less the part of the landing that %1 carries:").with(other.name), landing,
                uniform_.times(steps_.known("k", unit::none, own.share - 1))
                    .times(steps_.known("c", m, landing.length())));
        }
    }

    void find_reactions() {
        const auto span = steps_.known("l", m, run_->span.length());
        for (int end = 0; end < 2; ++end) {
            ByCase<Term<LineLoad>> sum = uniform_.times(span).over(2.0);
            for (const StripLoad& load : loaded_.loads) {
                sum += load.force.times(end == 0 ? span - load.at : load.at).over(span);
            }
            const Text title =
                end == 0 ? phrase("Dead reaction at its lower end") : phrase("Dead reaction at its upper end");
            loaded_.reactions.at(end) = let_by_case(steps_, {title, "r_g", phrase("Live reaction"), "r_q"}, kN_m, sum);
        }
    }

    const Layout* layout_;
    int index_;
    const Panel* panel_;
    const Flight* flight_;
    const StairRun* run_;
    const Loading* loading_;
    Steps steps_;
    ByCase<Term<Pressure>> uniform_;
    LoadedRun loaded_;
};

/// Adds the reaction of one end of a run, if it is on the beam.
void add_reaction(const Layout& layout, const Loading& loading, const std::vector<int>& stair, int index, int end,
                  int beam, const Steps& steps, std::vector<Contribution>& parts) {
    const Panel& panel = layout.panels[index];
    const Side& side = panel.sides[end == 0 ? panel.flight->foot : opposite(panel.flight->foot)];
    const auto bearing = std::ranges::find(side.bearings, beam, &Bearing::beam);
    if (bearing == side.bearings.end() || panel.refused()) {
        return;
    }
    Length borne;
    std::ranges::for_each(side.bearings, [&](const Bearing& on) { borne += on.on_beam.length(); });
    const std::map<int, LoadedRun> runs = load_stair(layout, stair, loading, {});
    ByCase<LineLoad> reaction;
    for (const auto& [load_case, load] : runs.at(index).reactions.at(end)) {
        reaction[load_case.in_part(loading.patterns().part_of(stair.front()))] = load.value * ratio(side.length, borne);
    }
    parts.push_back({bearing->on_beam, known_by_case(steps, "r_g", "r_q", kN_m, reaction), &panel.name});
}

} // namespace

std::map<int, LoadedRun> load_stair(const Layout& layout, const std::vector<int>& stair, const Loading& loading,
                                    const Steps& steps) {
    std::map<int, LoadedRun> runs;
    for (const int index : std::views::reverse(stair)) {
        const Steps own = steps.passage({Owner::Kind::panel, index}, Chapter::loads,
                                        phrase("Other loads on a strip one metre wide, and its reactions"));
        runs.emplace(index, RunLoader(layout, index, loading, own).load(runs));
    }
    return runs;
}

std::vector<Contribution> loads_from_stairs(const Layout& layout, const Loading& loading, int beam,
                                            const Steps& steps) {
    std::vector<Contribution> parts;
    for (const std::vector<int>& stair : layout.turning_stairs) {
        for (const int index : stair) {
            add_reaction(layout, loading, stair, index, 0, beam, steps, parts);
            add_reaction(layout, loading, stair, index, 1, beam, steps, parts);
        }
    }
    return parts;
}

} // namespace lajedo
