#include "core/analysis/beams/beams.hpp"

namespace lajedo {
namespace {

/// One load on a beam.
struct Contribution {
    Interval stretch;
    DeadAndLive<Term<LineLoad>> load;
    const std::string* source; ///< the name of what it comes from
};

/// A load that had to move by a hair to meet its neighbours is scaled, so that its total stays the same.
Term<LineLoad> scaled(const Term<LineLoad>& load, double factor) {
    return {load.value * factor, load.node};
}

/// The places where the load may change, with those that nearly coincide made one.
std::vector<Length> breaks_of(const std::vector<Contribution>& parts, Length length) {
    std::vector<Length> all;
    for (const Contribution& part : parts) {
        all.insert(all.end(), {part.stretch.from, part.stretch.to});
    }
    std::sort(all.begin(), all.end());
    std::vector<Length> breaks{Length{}};
    for (const Length& at : all) {
        if (at - breaks.back() > tolerance && length - at > tolerance) {
            breaks.push_back(at);
        }
    }
    breaks.push_back(length);
    return breaks;
}

std::vector<BeamLoad> add_up(const std::vector<Contribution>& parts, Length length, const Steps& steps) {
    const std::vector<Length> breaks = breaks_of(parts, length);
    const auto nearest = [&](Length at) {
        const auto after = std::lower_bound(breaks.begin() + 1, breaks.end() - 1, at);
        return static_cast<std::size_t>((at - after[-1] < *after - at ? after - 1 : after) - breaks.begin());
    };
    std::vector<DeadAndLive<Sum<LineLoad>>> sums(breaks.size() - 1);
    std::vector<std::vector<std::string>> sources(steps.recording() ? sums.size() : 0);
    for (const Contribution& part : parts) {
        const std::size_t first = std::min(nearest(part.stretch.from), sums.size() - 1);
        const std::size_t last = std::max(nearest(part.stretch.to), first + 1);
        const double factor = ratio(part.stretch.length(), breaks[last] - breaks[first]);
        for (std::size_t i = first; i < last; ++i) {
            if (steps.recording()) {
                sources[i].push_back(*part.source);
            }
            sums[i].dead.add(scaled(part.load.dead, factor));
            if (part.load.live.value > LineLoad{}) {
                sums[i].live.add(scaled(part.load.live, factor));
            }
        }
    }
    std::vector<BeamLoad> loads;
    const auto same = [](LineLoad a, LineLoad b) { return magnitude(a - b) <= 1e-7 * std::max(a, b); };
    for (std::size_t i = 0; i < sums.size(); ++i) {
        BeamLoad next{{breaks[i], breaks[i + 1]}, {sums[i].dead.total().value, sums[i].live.total().value}};
        if (steps.recording()) {
            const auto range = [&](const Text& title) {
                return title.with(measure(breaks[i], unit::m), measure(breaks[i + 1], unit::m), listed(sources[i]));
            };
            next.source =
                steps.let(range(phrase("Dead load from %1 to %2 (%3)")), "g", unit::kN_m, sums[i].dead.total()).node;
            steps.let(range(phrase("Live load from %1 to %2")), "q", unit::kN_m, sums[i].live.total());
        }
        if (!loads.empty() && same(loads.back().load.dead, next.load.dead) &&
            same(loads.back().load.live, next.load.live)) {
            loads.back().stretch.to = next.stretch.to;
        } else {
            loads.push_back(next);
        }
    }
    return loads;
}

void add_reactions(const Panel& panel, const PanelForces& forces, std::vector<std::vector<Contribution>>& parts) {
    for (int side = 0; side < 4; ++side) {
        Length borne;
        std::ranges::for_each(panel.sides[side].bearings,
                              [&](const Bearing& bearing) { borne += bearing.on_beam.length(); });
        for (const Bearing& bearing : panel.sides[side].bearings) {
            const double factor = ratio(panel.side_length(side), borne);
            const auto& [dead, live] = forces.edges[side].reaction;
            parts[bearing.beam].push_back({bearing.on_beam, {scaled(dead, factor), scaled(live, factor)}, &panel.name});
        }
    }
}

void report_torsion(const Floor& floor, const Layout& layout, Forces& forces, Problems& problems) {
    for (std::size_t index = 0; index < layout.seams.size(); ++index) {
        const SeamForces& seam = forces.seams[index];
        SlabMoment torsion = seam.torsion.value;
        if (torsion <= SlabMoment{}) {
            continue;
        }
        for (const Band& band : seam.bands) {
            torsion = std::max(torsion, seam.torsion.value + band.moment.value - seam.moment.value);
        }
        const SeamSide& side = layout.seams[index].first;
        const Panel& panel = layout.panels[side.panel];
        const Segment place = layout.segment_of(side);
        for (const Bearing& bearing : panel.sides[side.side].bearings) {
            if (!shared_stretch(place, layout.framing.beams[bearing.beam].axis)) {
                continue;
            }
            if (Term<SlabMoment>& greatest = forces.beams[bearing.beam].torsion; torsion > greatest.value) {
                greatest = {torsion, seam.torsion.node};
            }
            Problem problem = panel_problem(panel, Severity::warning, "beam-torsion",
                                            phrase("No slab balances the edge moment of %1, so it puts a torsion of %2 "
                                                   "on %3 along %4. Design that beam and its supports for it."),
                                            measure(torsion, unit::kNm_m), floor.beams[bearing.beam].name,
                                            brief(place.length(), unit::m));
            problem.elements.push_back({ElementKind::beam, bearing.beam});
            problem.place = bounds(place);
            problems.push_back(std::move(problem));
        }
    }
}

} // namespace

void load_beams(const Floor& floor, const Layout& layout, const WallWeights& walls, const DesignCode& code,
                const Steps& steps, Forces& forces, Problems& problems) {
    std::vector<std::vector<Contribution>> parts(floor.beams.size());
    for (std::size_t panel = 0; panel < layout.panels.size(); ++panel) {
        if (!layout.panels[panel].refused) {
            add_reactions(layout.panels[panel], forces.panels[panel], parts);
        }
    }
    forces.beams.resize(floor.beams.size());
    for (int beam = 0; beam < std::ssize(floor.beams); ++beam) {
        if (!layout.beam_loads_known[beam]) {
            continue;
        }
        const Segment& axis = layout.framing.beams[beam].axis;
        const Steps own = steps.passage({Owner::Kind::beam, beam}, Chapter::loads, phrase("Loads"));
        parts[beam].insert(parts[beam].begin(),
                           {{{}, axis.length()}, own_load(floor.beams[beam], code, own), &floor.beams[beam].name});
        for (const WallPiece& piece : layout.beam_walls[beam]) {
            const Interval stretch = between(distance(axis.from, axis.nearest(piece.place.from)),
                                             distance(axis.from, axis.nearest(piece.place.to)));
            const double factor = ratio(piece.length, stretch.length());
            const auto& weight = walls[piece.wall];
            parts[beam].push_back(
                {stretch,
                 {std::abs(factor - 1) < 1e-4 ? scaled(weight, factor) : own.known("k_l", unit::none, factor) * weight,
                  {}},
                 &floor.walls[piece.wall].name});
        }
        forces.beams[beam].loads = add_up(parts[beam], axis.length(), own);
    }
    report_torsion(floor, layout, forces, problems);
}

} // namespace lajedo
