#include "core/analysis/tables/tables.hpp"

#include "core/analysis/mesh/panel_forces.hpp"
#include "core/analysis/strips/strip_panel.hpp"
#include "core/analysis/tables/compatibility.hpp"
#include "core/analysis/tables/reactions.hpp"
#include "core/analysis/tables/real_fixity.hpp"

namespace lajedo {
namespace {

using unit::kN_m2;
using unit::kNm_m;

/// Takes one panel from its loads to its isolated forces.
class PanelAnalysis {
public:
    PanelAnalysis(const Floor& floor, const Panel& panel, int index, const Loading& loading, const DesignCode& code,
                  const Steps& steps, PanelForces& forces)
        : floor_(&floor), panel_(&panel), code_(&code), steps_(steps), owner_{Owner::Kind::panel, index},
          forces_(&forces), design_(code.ultimate()), loading_(&loading) {}

    Restraint run(CoefficientSource& source) {
        const Slab& slab = floor_->slabs[panel_->slab];
        if (panel_->by_strips()) {
            classify_strips(slab, *panel_, floor_->settings, *forces_);
        } else {
            classify_rectangle(*panel_, floor_->settings, *forces_);
        }
        forces_->edges.resize(4);
        const auto without_walls =
            load_panel(*floor_, *panel_, *loading_, *code_, passage(Chapter::loads, phrase("Loads")), *forces_);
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
        Restraint restraint = take(alone, moments);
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

    /// The panel is linear, so the moments of one load give those of all, unless a case has walls or railings too.
    void find_moments_by_case(const PanelModel& alone, const IsolatedMoments& design) const {
        const Pressure design_load = forces_->design_load.value;
        const bool scales = !alone.has_line_loads() && design_load > Pressure{};
        const Pressure base = scales ? design_load : kN_m2(1);
        for (const auto& [load_case, load] : forces_->load) {
            const bool with_lines = alone.has_line_loads() && load_case.action != Action::other;
            const std::optional<IsolatedMoments> own =
                scales ? std::nullopt
                       : std::optional(
                             alone.moments({with_lines ? load.value : base}, Combination::alone(load_case.action), {}));
            const IsolatedMoments& moments = own ? *own : design;
            const double share = with_lines ? 1 : ratio(load.value, base);
            for (int axis = 0; axis < 2; ++axis) {
                forces_->spans[axis].by_case[load_case] = share * moments.spans[axis].isolated.value;
            }
            for (int side = 0; side < 4; ++side) {
                forces_->edges[side].by_case[load_case] = -share * moments.edges[side].value;
            }
        }
    }

    [[nodiscard]] Restraint take(const PanelModel& alone, const IsolatedMoments& moments) const {
        forces_->spans = moments.spans;
        for (int side = 0; side < 4; ++side) {
            forces_->edges[side].isolated = moments.edges[side];
            forces_->edges[side].bands = moments.edge_bands[side];
        }
        find_moments_by_case(alone, moments);
        return {loading_->needs_pattern(*panel_), {moments.spans[0].moment, moments.spans[1].moment}, {}, {}};
    }

    [[nodiscard]] Restraint run_strips(const StripPanel& strips, const Steps& steps,
                                       Term<Pressure> without_walls) const {
        const IsolatedMoments moments = strips.moments(forces_->design_load, design_, steps);
        Restraint restraint = take(strips, moments);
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
        const auto dead_moment = [&](const Combination& dead) {
            return alone.moments({dead.of(values_of(forces_->load))}, dead, {});
        };
        restraint.root_loaded = root.isolated;
        restraint.root_unloaded =
            steps.known("m_0,g", kNm_m, dead_moment(design_.only(Action::dead)).edges[panel_->root].value);
        const auto factor = code_->cantilever_factor(steps, panel_->thickness);
        factor_ = factor;
        root.isolated = steps.let(phrase("Design moment at the root"), "m_e", kNm_m, factor * root.isolated);
        for (Band& band : root.bands) {
            band.moment = steps.let(phrase("The same, in a band"), "m_e", kNm_m, factor * band.moment);
        }
        auto& across = forces_->spans[1 - forces_->main_axis].top;
        for (const PlacedLoad& placed : forces_->placed) {
            if (!placed.couple.empty() && axis_along(placed.side) == forces_->main_axis) {
                const auto moment = factor * design_.of(placed.couple);
                if (moment.value > across.value_or(Term<SlabMoment>{}).value) {
                    across = steps.let(phrase("Moment across the span, from a side railing"), "m_t", kNm_m, moment);
                }
            }
        }
        if (code_->basis().cantilever_needs_bottom_steel) {
            const IsolatedMoments permanent = dead_moment(Combination::alone(Action::dead));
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
        const auto half = half_of_the_live_load(*forces_, *code_, steps);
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
        const ServiceCombinations service = code_->in_service(steps, loading_->category_of(*panel_));
        const auto frequent = steps.let(phrase("Frequent load"), "p_fr", kN_m2, service.frequent.of(forces_->load));
        const auto lasting =
            steps.let(phrase("Quasi-permanent load"), "p_qp", kN_m2, service.quasi_permanent.of(forces_->load));
        const auto share = [&](const Text& title, const char* symbol, Term<Pressure> uniform,
                               const Combination& combination) {
            Term<double> part;
            if (alone.has_line_loads() && main_moment(design).value > SlabMoment{}) {
                // With walls or railings, the panel is solved again for this combination.
                const auto moment = main_moment(alone.moments(uniform, combination, steps));
                part = called("m_s", moment) / main_moment(design);
            } else if (forces_->design_load.value > Pressure{}) {
                part = uniform / forces_->design_load;
            }
            return steps.let(title, symbol, unit::none, factor_ ? part / *factor_ : part);
        };
        forces_->service = {
            share(phrase("Frequent moment over design moment"), "k_fr", frequent, service.frequent),
            share(phrase("Quasi-permanent moment over design moment"), "k_qp", lasting, service.quasi_permanent)};

        const Steps sag = passage(Chapter::deflection, phrase("Deflection, uncracked"));
        const auto modulus = code_->basis().modulus;
        const auto deflection = [&](const Text& title, const char* symbol, Term<Pressure> uniform,
                                    const Combination& factors) {
            const auto lines = alone.line_deflection(factors, modulus, sag);
            const auto own = alone.uniform_deflection(uniform, modulus);
            return sag.let(title, symbol, unit::cm, lines ? own + *lines : own);
        };
        forces_->deflections.elastic =
            deflection(phrase("Under the quasi-permanent load"), "a_0", lasting, service.quasi_permanent);
        forces_->deflections.live = deflection(phrase("Under the live load alone"), "a_q", forces_->load.live(),
                                               Combination::alone(Action::live));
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
    const Loading* loading_;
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

Restraint restraint_of(const Loading& loading, const Panel& panel, const PanelResponse& response,
                       const PanelForces& forces, const DesignCode& code, const Steps& steps) {
    Restraint restraint{loading.needs_pattern(panel),
                        {steps.known("m", kNm_m, forces.spans[0].map->greatest()),
                         steps.known("m", kNm_m, forces.spans[1].map->greatest())},
                        {},
                        {}};
    if (panel.cantilever()) {
        const SlabMoment root = forces.edges[panel.root].isolated.value;
        restraint.root_loaded = steps.known("m_0", kNm_m, root / forces.factor);
        restraint.root_unloaded =
            steps.known("m_0,g", kNm_m, root * dead_share(response, forces, code) / share_if_dead(code));
    }
    return restraint;
}

} // namespace

void analyse_by_tables(const Floor& floor, const Layout& layout, const Loading& loading, const Responses& responses,
                       const DesignCode& code, const Steps& steps, Forces& forces, Problems& problems) {

    CoefficientSource source(floor.settings);
    forces.panels.resize(layout.panels.size());
    std::vector<Restraint> restraints(layout.panels.size());
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        const Panel& panel = layout.panels[index];
        if (panel.refused() || panel.framed() || panel.stair_run) {
            continue;
        }
        if (panel.meshed()) {
            read_panel(floor, layout, index, responses, loading, code, steps, forces.panels[index]);
            restraints[index] =
                restraint_of(loading, panel, responses.panels.at(index), forces.panels[index], code, steps);
            continue;
        }
        restraints[index] = PanelAnalysis(floor, panel, index, loading, code, steps, forces.panels[index]).run(source);
        warn_of_strips(floor.slabs[panel.slab], panel, forces.panels[index], code, problems);
        if (!panel.cantilever() && forces.panels[index].spans[0].top) {
            problems.push_back(panel_problem(
                panel, Severity::note, "twisting",
                phrase(
                    "%1 has free edges that twist it, so it is designed for Wood-Armer moments and has a top mat.")));
        }
    }
    make_compatible(floor, layout, restraints, code, steps, forces);
    apply_real_fixity(floor, layout, loading, code, steps, forces, problems);
}

} // namespace lajedo
