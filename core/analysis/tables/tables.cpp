#include "core/analysis/tables/tables.hpp"

#include "core/analysis/mesh/panel_forces.hpp"
#include "core/analysis/strips/strip_panel.hpp"
#include "core/analysis/tables/compatibility.hpp"
#include "core/analysis/tables/reactions.hpp"

namespace lajedo {
namespace {

using unit::kN_m2;
using unit::kNm_m;

/// Takes one panel from its loads to its isolated forces.
class PanelAnalysis {
public:
    PanelAnalysis(const Floor& floor, const Panel& panel, int index, const DesignCode& code, const Steps& steps,
                  PanelForces& forces)
        : floor_(&floor), panel_(&panel), code_(&code), steps_(steps), owner_{Owner::Kind::panel, index},
          forces_(&forces), design_{code.basis().gamma_g, code.basis().gamma_q} {}

    Restraint run(const WallWeights& walls, CoefficientSource& source) {
        const Slab& slab = floor_->slabs[panel_->slab];
        if (panel_->by_strips()) {
            classify_strips(slab, *panel_, floor_->settings, *forces_);
        } else {
            classify_rectangle(*panel_, floor_->settings, *forces_);
        }
        forces_->edges.resize(4);
        const auto without_walls =
            load_panel(*floor_, *panel_, walls, *code_, passage(Chapter::loads, phrase("Loads")), *forces_);
        const Steps steps = passage(Chapter::moments, panel_->by_strips() ? phrase("Moments, by strips")
                                                                          : phrase("Moments of the isolated panel"));
        if (!panel_->analysis.reason.empty()) {
            steps.remark(panel_->analysis.reason);
        }
        if (panel_->has_holes(HoleTreatment::trimmed)) {
            steps.remark(phrase("Its openings are small, so the analysis takes them as slab."));
        }
        if (panel_->by_strips()) {
            return run_strips(StripPanel(slab, *panel_, *forces_, *code_, source, steps), steps, without_walls);
        }

        const IsolatedPanel alone(*panel_, *forces_, source, floor_->settings.poisson_ratio(), steps);
        const IsolatedMoments moments = alone.moments(forces_->design_load, design_, steps);
        Restraint restraint = take(moments);
        if (panel_->cantilever()) {
            finish_cantilever(alone, steps, restraint);
        } else if (restraint.patterned) {
            apply_pattern(alone, source);
        }
        find_reactions(*panel_, moments, *code_, factor_, passage(Chapter::reactions, phrase("Reactions and shear")),
                       *forces_);
        find_service_state(alone, moments, without_walls);
        return restraint;
    }

private:
    [[nodiscard]] Steps passage(Chapter chapter, const Text& heading) const {
        return steps_.passage(owner_, chapter, heading);
    }

    [[nodiscard]] Restraint take(const IsolatedMoments& moments) const {
        forces_->spans = moments.spans;
        for (int side = 0; side < 4; ++side) {
            forces_->edges[side].isolated = moments.edges[side];
            forces_->edges[side].bands = moments.edge_bands[side];
        }
        return {needs_pattern(floor_->settings, *code_, {forces_->load.dead.value, forces_->load.live.value}),
                {moments.spans[0].moment, moments.spans[1].moment},
                {},
                {}};
    }

    [[nodiscard]] Restraint run_strips(const StripPanel& strips, const Steps& steps,
                                       Term<Pressure> without_walls) const {
        const IsolatedMoments moments = strips.moments(forces_->design_load, design_, steps);
        Restraint restraint = take(moments);
        forces_->paths = strips.load_paths();
        if (!panel_->flight && (floor_->settings.method == Method::strips ||
                                (floor_->slabs[panel_->slab].strip_share && !panel_->rib_axis))) {
            forces_->axis_limit = code_->plastic_limit(steps);
        }
        if (restraint.patterned && std::ranges::any_of(panel_->sides, &Side::fixed)) {
            strips.apply_pattern(*code_, passage(Chapter::moments, phrase("Pattern loading (Marcus)")), *forces_);
        }
        strips.find_reactions(moments, passage(Chapter::reactions, phrase("Reactions and shear")), *forces_);
        find_service_state(strips, moments, without_walls);
        if (forces_->spanning == Spanning::one_way) {
            forces_->deflections.span = called("l", panel_->span[forces_->main_axis]);
        }
        return restraint;
    }

    void finish_cantilever(const IsolatedPanel& alone, const Steps& steps, Restraint& restraint) {
        EdgeForces& root = forces_->edges[panel_->root];
        const auto dead_moment = [&](double factor) {
            return alone.moments({factor * forces_->load.dead.value}, {{factor}, {0}}, {});
        };
        restraint.root_loaded = root.isolated;
        restraint.root_unloaded =
            steps.known("m_0,g", kNm_m, dead_moment(design_.dead.value).edges[panel_->root].value);
        const auto factor = code_->cantilever_factor(steps, panel_->thickness);
        factor_ = factor;
        root.isolated = steps.let(phrase("Design moment at the root"), "m_e", kNm_m, factor * root.isolated);
        for (Band& band : root.bands) {
            band.moment = steps.let(phrase("The same, in a band"), "m_e", kNm_m, factor * band.moment);
        }
        auto& across = forces_->spans[1 - forces_->main_axis].top;
        for (const PlacedLoad& placed : forces_->placed) {
            if (placed.couple && axis_along(placed.side) == forces_->main_axis) {
                const auto moment = factor * design_.live * *placed.couple;
                if (moment.value > across.value_or(Term<SlabMoment>{}).value) {
                    across = steps.let(phrase("Moment across the span, from a side railing"), "m_t", kNm_m, moment);
                }
            }
        }
        if (code_->basis().cantilever_needs_bottom_steel) {
            const IsolatedMoments permanent = dead_moment(1);
            SlabMoment worst = permanent.edges[panel_->root].value;
            std::ranges::for_each(permanent.edge_bands[panel_->root],
                                  [&](const Band& band) { worst = std::max(worst, band.moment.value); });
            forces_->collapse_moment =
                steps.given(phrase("Moment of the dead load alone, for the bottom bars"), "m_g", kNm_m, worst);
        }
    }

    /// Marcus: half of the live load acts as if every supported edge were simple.
    void apply_pattern(const IsolatedPanel& alone, CoefficientSource& source) const {
        if (std::ranges::none_of(panel_->sides, &Side::fixed)) {
            return;
        }
        const Steps steps = passage(Chapter::moments, phrase("Pattern loading (Marcus)"));
        std::array<Support, 4> sides = supports_of(*panel_);
        std::ranges::replace(sides, Support::fixed, Support::simple);
        const Divisors simple = source.divisors(*panel_, sides, steps);
        const auto half =
            steps.let(phrase("Half of the design live load"), "p_q", kN_m2, design_.live * forces_->load.live / 2);
        for (int axis = 0; axis < 2; ++axis) {
            const auto& real = alone.divisors().span[axis];
            const auto& freed = simple.span[axis];
            if (!real || !freed || freed->value >= real->value) {
                continue;
            }
            const auto rise = steps.let(phrase("Rise of the span moment"), "Δm_q", kNm_m,
                                        half * power<2>(panel_->lx) * (1 / called("α_s", *freed) - 1 / *real));
            SpanForces& span = forces_->spans[axis];
            const bool twisted = span.top.has_value();
            const auto raised = [&](const Text& title, Term<SlabMoment> moment) {
                return steps.let(title, "m", kNm_m, moment + rise);
            };
            span.isolated =
                raised(axis == 0 ? phrase("Span moment along x") : phrase("Span moment along y"), span.isolated);
            span.moment = twisted ? raised(phrase("The same, with twisting"), span.moment) : span.isolated;
            for (Band& band : span.bands) {
                band.moment = raised(phrase("The same, in a band"), band.moment);
            }
        }
    }

    [[nodiscard]] Term<SlabMoment> main_moment(const IsolatedMoments& moments) const {
        return panel_->cantilever() ? moments.edges[panel_->root] : moments.spans[forces_->main_axis].moment;
    }

    void find_service_state(const PanelModel& alone, const IsolatedMoments& design,
                            Term<Pressure> without_walls) const {
        const Steps steps = passage(Chapter::reactions, phrase("Loads in service"));
        const auto& [dead, live] = forces_->load;
        const LiveShares psi =
            code_->live_shares(steps, floor_->slabs[panel_->slab].use, find_room(floor_->slabs[panel_->slab].room));
        const auto one = steps.known("γ_f", unit::none, 1);
        const auto frequent = steps.let(phrase("Frequent load"), "p_fr", kN_m2, dead + psi.frequent * live);
        const auto lasting =
            steps.let(phrase("Quasi-permanent load"), "p_qp", kN_m2, dead + psi.quasi_permanent * live);
        const auto share = [&](const Text& title, const char* symbol, Term<Pressure> uniform, Term<double> on_live) {
            Term<double> part;
            if (alone.has_line_loads() && main_moment(design).value > SlabMoment{}) {
                // With walls or railings, the panel is solved again for this combination.
                const auto moment = main_moment(alone.moments(uniform, {one, on_live}, steps));
                part = called("m_s", moment) / main_moment(design);
            } else if (forces_->design_load.value > Pressure{}) {
                part = uniform / forces_->design_load;
            }
            return steps.let(title, symbol, unit::none, factor_ ? part / *factor_ : part);
        };
        forces_->service = {
            share(phrase("Frequent moment over design moment"), "k_fr", frequent, psi.frequent),
            share(phrase("Quasi-permanent moment over design moment"), "k_qp", lasting, psi.quasi_permanent)};

        const Steps sag = passage(Chapter::deflection, phrase("Deflection, uncracked"));
        const auto modulus = code_->basis().modulus;
        const auto deflection = [&](const Text& title, const char* symbol, Term<Pressure> uniform,
                                    const Combination& factors) {
            const auto lines = alone.line_deflection(factors, modulus, sag);
            const auto own = alone.uniform_deflection(uniform, modulus);
            return sag.let(title, symbol, unit::cm, lines ? own + *lines : own);
        };
        forces_->deflections.elastic =
            deflection(phrase("Under the quasi-permanent load"), "a_0", lasting, {one, psi.quasi_permanent});
        forces_->deflections.live =
            deflection(phrase("Under the live load alone"), "a_q", live, {sag.known("γ_f", unit::none, 0), one});
        if (!panel_->walls.empty()) {
            forces_->deflections.before_walls = sag.let(phrase("Before the walls are built"), "a_g", unit::cm,
                                                        alone.uniform_deflection(without_walls, modulus));
        }
    }

    const Floor* floor_;
    const Panel* panel_;
    const DesignCode* code_;
    Steps steps_;
    Owner owner_;
    PanelForces* forces_;
    Combination design_;
    std::optional<Term<double>> factor_; ///< a cantilever's
};

void warn_of_strips(const Slab& slab, const Panel& panel, const PanelForces& forces, const DesignCode& code,
                    Problems& problems) {
    if (!forces.axis_limit) {
        return;
    }
    if (!code.basis().allows_plastic_analysis) {
        problems.push_back(panel_problem(panel, Severity::failure, "steel-not-ductile",
                                         phrase("%1 is designed by strips, a plastic method, which this steel is not "
                                                "ductile enough for. Choose another steel or another method.")));
    }
    if (const double even = even_share(panel, {}).value;
        slab.strip_share && !panel.has_free_side() && std::abs(*slab.strip_share - even) > 0.3) {
        problems.push_back(panel_problem(panel, Severity::warning, "strip-share",
                                         phrase("%1 sends %2 of its load along x, but would send about %3 before it "
                                                "cracks. Its cracks may be wider than calculated."),
                                         measure(*slab.strip_share, unit::percent, 0),
                                         measure(even, unit::percent, 0)));
    }
}

Restraint restraint_of(const Floor& floor, const Panel& panel, const PanelResponse& response, const PanelForces& forces,
                       const DesignCode& code, const Steps& steps) {
    Restraint restraint{needs_pattern(floor.settings, code, {forces.load.dead.value, forces.load.live.value}),
                        {steps.known("m", kNm_m, forces.spans[0].map->greatest()),
                         steps.known("m", kNm_m, forces.spans[1].map->greatest())},
                        {},
                        {}};
    if (panel.cantilever()) {
        const SlabMoment root = forces.edges[panel.root].isolated.value;
        restraint.root_loaded = steps.known("m_0", kNm_m, root / forces.factor);
        restraint.root_unloaded =
            steps.known("m_0,g", kNm_m, root * dead_share(response, forces, code) * code.basis().gamma_g.value);
    }
    return restraint;
}

} // namespace

void analyse_by_tables(const Floor& floor, const Layout& layout, const Responses& responses, const DesignCode& code,
                       const Steps& steps, Forces& forces, Problems& problems) {
    const WallWeights& walls = forces.walls;
    CoefficientSource source(floor.settings);
    forces.panels.resize(layout.panels.size());
    std::vector<Restraint> restraints(layout.panels.size());
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        const Panel& panel = layout.panels[index];
        if (panel.refused() || panel.framed()) {
            continue;
        }
        if (panel.meshed()) {
            read_panel(floor, layout, index, responses, walls, code, steps, forces.panels[index]);
            restraints[index] =
                restraint_of(floor, panel, responses.panels.at(index), forces.panels[index], code, steps);
            continue;
        }
        restraints[index] = PanelAnalysis(floor, panel, index, code, steps, forces.panels[index]).run(walls, source);
        warn_of_strips(floor.slabs[panel.slab], panel, forces.panels[index], code, problems);
        if (!panel.cantilever() && forces.panels[index].spans[0].top) {
            problems.push_back(panel_problem(
                panel, Severity::note, "twisting",
                phrase(
                    "%1 has free edges that twist it, so it is designed for Wood-Armer moments and has a top mat.")));
        }
    }
    make_compatible(floor, layout, restraints, code, steps, forces);
}

} // namespace lajedo
