#include "core/analysis/stairs/stair_forces.hpp"

#include "core/analysis/stairs/stair_loads.hpp"

namespace lajedo {

namespace {

using unit::cm;
using unit::kN_m2;
using unit::kNm_m;

/// Takes one run from its loads to its moment, its shears and its deflection.
class RunAnalysis {
public:
    RunAnalysis(const Panel& panel, int index, const LoadedRun& loaded, const DesignCode& code, const Steps& steps,
                PanelForces& forces)
        : panel_(&panel), loaded_(&loaded), code_(&code), steps_(steps), owner_{Owner::Kind::panel, index},
          forces_(&forces), strip_{called("l", panel.span[forces.main_axis])} {
        std::ranges::for_each(loaded.loads, [this](const StripLoad& load) { strip_.loads.push_back(&load); });
    }

    void find_moments() const {
        const Steps steps = steps_.passage(owner_, Chapter::moments, phrase("Moments, by statics"));
        steps.remark(panel_->analysis.reason);
        SpanForces& span = forces_->spans[forces_->main_axis];
        span.moment = span.isolated = solve_strip(strip_, forces_->design_load, code_->ultimate(), steps).span;
        for (const auto& [load_case, load] : forces_->load) {
            span.by_case[load_case] = moment_under(Combination::alone(load_case.action));
        }
        SpanForces& across = forces_->spans[1 - forces_->main_axis];
        across.moment = across.isolated = steps.known("m", kNm_m, {});
        forces_->edges.resize(4);
        std::ranges::for_each(forces_->edges, [&](EdgeForces& edge) { edge.isolated = steps.known("m_e", kNm_m, {}); });
    }

    void find_shears() const {
        const Steps steps = steps_.passage(owner_, Chapter::reactions, phrase("Reactions and shear"));
        for (int end = 0; end < 2; ++end) {
            const int side = end == 0 ? panel_->flight->foot : opposite(panel_->flight->foot);
            EdgeForces& edge = forces_->edges[side];
            edge.reaction = loaded_->reactions.at(end);
            edge.shear = steps.let(phrase("Design shear at the %1").with(panel_->side_title(side)), "v_Sd", unit::kN_m,
                                   code_->ultimate().of(edge.reaction));
        }
    }

    void find_service_state(Use category) const {
        const Steps steps = steps_.passage(owner_, Chapter::reactions, phrase("Loads in service"));
        const ServiceCombinations service = code_->in_service(steps, category);
        const auto design = forces_->spans[forces_->main_axis].moment;
        const auto share = [&](const Text& title, const char* symbol, const Combination& combination) {
            return steps.let(title, symbol, unit::none,
                             design.value > SlabMoment{} ? steps.known("m_s", kNm_m, moment_under(combination)) / design
                                                         : Term<double>{});
        };
        forces_->service = {
            share(phrase("Frequent moment over design moment"), "k_fr", service.frequent),
            share(phrase("Quasi-permanent moment over design moment"), "k_qp", service.quasi_permanent)};
        const auto lasting =
            steps.let(phrase("Quasi-permanent load"), "p_qp", kN_m2, service.quasi_permanent.of(forces_->load));

        const Steps sag = steps_.passage(owner_, Chapter::deflection, phrase("Deflection, uncracked"));
        const auto slope = sag.given(phrase("Length along the slope, over that on the plan"), "k_θ", unit::none,
                                     1 / panel_->flight->pitch().x);
        const auto rigidity = code_->basis().modulus * power<3>(panel_->stiff_thickness) / 12;
        const auto of_uniform = [&](Term<Pressure> load) {
            return 5 * load * power<4>(strip_.span) / (384 * rigidity);
        };
        const auto deflection = [&](const Text& title, const char* symbol, Term<Pressure> load,
                                    const Combination& factors) {
            const auto others = strip_deflection(strip_, factors, rigidity, sag);
            return sag.let(title, symbol, cm, slope * (of_uniform(load) + others));
        };
        Deflections& found = forces_->deflections;
        found.elastic = deflection(phrase("Under the quasi-permanent load"), "a_0", lasting, service.quasi_permanent);
        found.live = deflection(phrase("Under the live load alone"), "a_q", forces_->load.live(),
                                Combination::alone(Action::live));
        if (!panel_->walls.empty()) {
            // None of the deflection is counted as older than the walls.
            found.before_walls = sag.known("a_g", cm, {});
        }
        found.span = strip_.span;
    }

private:
    [[nodiscard]] SlabMoment moment_under(const Combination& factors) const {
        std::vector<StripLoad> loads;
        loads.reserve(loaded_->loads.size());
        Strip unrecorded{{strip_.span.value}};
        for (const StripLoad& load : loaded_->loads) {
            const ByCase<Term<LineLoad>> force{{dead_case, {factors.of(values_of(load.force))}}};
            unrecorded.loads.push_back(
                &loads.emplace_back(StripLoad{load.across, false, force, {}, {load.at.value}, {load.extent.value}}));
        }
        return solve_strip(unrecorded, {factors.of(values_of(forces_->load))}, {}, {}).span.value;
    }

    const Panel* panel_;
    const LoadedRun* loaded_;
    const DesignCode* code_;
    Steps steps_;
    Owner owner_;
    PanelForces* forces_;
    Strip strip_;
};

/// A run vibrates with the runs that it rests on, whose deflection must be known.
void add_sag_of_carriers(const Panel& panel, int index, Forces& forces) {
    for (int end = 0; end < 2; ++end) {
        if (panel.stair_run->ends.at(end).rests()) {
            const Deflections& carrier = forces.panels[StairRun::crossing(index, end)].deflections;
            forces.panels[index].deflections.freed += (carrier.elastic.value + carrier.freed) / 2.0;
        }
    }
}

} // namespace

void analyse_turning_stairs(const Floor& floor, const Layout& layout, const Loading& loading, const DesignCode& code,
                            const Steps& steps, Forces& forces) {
    for (const std::vector<int>& stair : layout.turning_stairs) {
        if (layout.panels[stair.front()].refused()) {
            continue;
        }
        for (const int index : stair) {
            const Panel& panel = layout.panels[index];
            PanelForces& own = forces.panels[index];
            own.spanning = Spanning::one_way;
            own.main_axis = axis_across(panel.flight->foot);
            load_panel(floor, panel, loading, code,
                       steps.passage({Owner::Kind::panel, index}, Chapter::loads, phrase("Loads")), own);
        }
        const std::map<int, LoadedRun> runs = load_stair(layout, stair, loading, steps);
        for (const int index : stair) {
            const Panel& panel = layout.panels[index];
            const RunAnalysis analysis(panel, index, runs.at(index), code, steps, forces.panels[index]);
            analysis.find_moments();
            analysis.find_shears();
            analysis.find_service_state(loading.category_of(panel));
            add_sag_of_carriers(panel, index, forces);
        }
    }
}

} // namespace lajedo
