#include "core/detailing/bar_maker.hpp"
#include "core/detailing/laps.hpp"

namespace lajedo {

// The bars of BarMaker that are longer than the stock.

using unit::cm;

/// Whole stock bars come first, from the end with the larger hook. A staggered bar starts with a shorter piece.
std::vector<std::array<BarEnd, 2>> BarMaker::from_whole_bars(std::array<BarEnd, 2> ends, Length diameter, Length lap,
                                                             bool staggered) const {
    const int from = ends[1].hook > ends[0].hook ? 1 : 0;
    const double onwards = from == 0 ? 1 : -1;
    std::vector<std::array<BarEnd, 2>> pieces;
    while (ends[1].at - ends[0].at + bent_length(ends, diameter) > stock_length + rounding_slack) {
        std::array<BarEnd, 2>& piece = pieces.emplace_back(ends);
        piece[1 - from] = {};
        piece[1 - from].at = ends[from].at + onwards * (stock_length - bent_length(piece, diameter));
        // A last piece that is nearly all lap could not be tied in place.
        const Length rest = onwards * (ends[1 - from].at - piece[1 - from].at);
        piece[1 - from].at -= onwards * round_up(std::max(lap - rest, Length{}), cm(5), fine_slack);
        if (std::exchange(staggered, false)) {
            piece[1 - from].at -=
                onwards * std::min(round_up(lap_stagger * lap, cm(5), fine_slack), stock_length / 3.0);
        }
        ends[from] = {.at = piece[1 - from].at - onwards * lap, .room = cm(5)};
    }
    pieces.push_back(ends);
    return pieces;
}

/// A staggered bar is made of the same pieces, turned end for end.
std::vector<std::array<BarEnd, 2>> BarMaker::away_from_peaks(const BarOrder& order, const std::array<BarEnd, 2>& ends,
                                                             Length diameter, Length lap, bool staggered) {
    constexpr double near_the_peak = 0.85;
    const Panel& panel = layout.panels[order.panel];
    const StressAlong stress = order.role == BarRole::distribution
                                   ? [](Length) { return 0.0; }
                                   : stress_along(panel, forces.panels[order.panel], order.face,
                                                  order.axes.value_or(axes_along(panel, order.axis)));
    // The plan takes in the greater hook at both ends, since the pieces are turned.
    const Length hook =
        std::max(bent_length({ends[0], BarEnd{}}, diameter), bent_length({BarEnd{}, ends[1]}, diameter));
    const LapPlan plan = plan_laps({ends[0].at - hook, ends[1].at + hook}, stock_length, lap, stress);
    if (plan.stress > near_the_peak || diameter > unit::mm(19.9)) {
        report(panel, Severity::note, "lap-places",
               phrase("Some laps of %1 are near a peak of the moment, or are of bars of 20 mm or more. They have their "
                      "full length. Check that they have cross bars."));
    }
    std::vector<std::array<BarEnd, 2>> pieces;
    for (const Interval& piece : staggered ? plan.turned() : plan.pieces) {
        pieces.push_back({BarEnd{.at = piece.from, .room = cm(5)}, BarEnd{.at = piece.to, .room = cm(5)}});
    }
    pieces.front()[0] = ends[0];
    pieces.back()[1] = ends[1];
    return pieces;
}

std::vector<std::array<BarEnd, 2>> BarMaker::lapped(const BarOrder& order, const std::array<BarEnd, 2>& ends,
                                                    const ReinforcedSection& bars, std::optional<Length>& lap,
                                                    const Steps& steps, bool staggered) {
    const Length diameter = bars.diameter.value;
    if (ends[1].at - ends[0].at + bent_length(ends, diameter) <= stock_length + rounding_slack) {
        return {ends};
    }
    if (!lap) {
        const bool good_bond = order.face == Face::bottom || code.top_bars_bond_well(bars.thickness.value);
        lap =
            std::min(round_up(code.lap(steps, bars.diameter, good_bond).value, cm(5), fine_slack), stock_length / 2.0);
        if (const Panel& panel = layout.panels[order.panel]; panel.ribs && order.face == Face::bottom) {
            report(panel, Severity::note, "laps-in-ribs",
                   phrase("Bars are lapped in the ribs of %1. The room that the laps need there is not checked."));
        }
        if (code.basis().practical()) {
            steps.remark(phrase(
                "The laps lie where the moment is low. Every other bar is turned end for end, which staggers them."));
        }
    }
    return code.basis().practical() ? away_from_peaks(order, ends, diameter, *lap, staggered)
                                    : from_whole_bars(ends, diameter, *lap, staggered);
}

bool BarMaker::staggers_laps(const Panel& panel, int count) {
    if (code.basis().staggers_laps && !code.basis().practical()) {
        report(panel, Severity::note, "lap-places",
               phrase("Bars of %1 are lapped near the ends of the stock bars. Check that no lap lies at a peak of the "
                      "moment, and that laps of 20 mm or more have cross bars."));
    }
    return (code.basis().staggers_laps || code.basis().practical()) && count > 1;
}

void BarMaker::add_lapped(const BarOrder& order, const std::array<BarEnd, 2>& ends, const Placement& placement,
                          const BarRun& steel, const ReinforcedSection& bars, const Steps& steps) {
    std::optional<Length> lap;
    const auto pieces = lapped(order, ends, bars, lap, steps);
    if (!lap || !staggers_laps(layout.panels[order.panel], placement.count)) {
        std::ranges::for_each(pieces,
                              [&](const auto& piece) { add_group(order, piece, placement, steel, bars, steps); });
        return;
    }
    BarOrder every_other = order;
    every_other.alternates = code.basis().practical();
    const Length pitch = placement.spread / (placement.count - 1.0);
    for (const int first : {0, 1}) {
        const int count = (placement.count + 1 - first) / 2;
        const Length spread = 2.0 * pitch * (count - 1.0);
        const Placement half{count, 2.0 * placement.spacing,
                             placement.middle + pitch * static_cast<double>(first) + (spread - placement.spread) / 2.0,
                             spread};
        for (const std::array<BarEnd, 2>& piece : lapped(order, ends, bars, lap, steps, first == 1)) {
            add_group(every_other, piece, half, steel, bars, steps);
        }
    }
}

} // namespace lajedo
