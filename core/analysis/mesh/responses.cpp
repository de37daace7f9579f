#include "core/analysis/mesh/edge_release.hpp"
#include "core/analysis/mesh/recovery.hpp"
#include "core/analysis/mesh/vibration.hpp"
#include "core/analysis/panel_loads.hpp"
#include "core/model/limits.hpp"
#include "core/text/input_error.hpp"

namespace lajedo {
namespace {

/// Under its own weight, a floor this soft would sag 25 m.
constexpr Frequency mechanism_frequency = unit::Hz(0.1);

/// A size of cell that brings a mesh within the limit. There is none if its details alone are too many.
std::optional<Length> fitting_size(MeshRequest request, double nodes) {
    for (Length size = request.size * std::sqrt(nodes / most_nodes) * 1.1; size <= unit::m(5); size *= 1.25) {
        request.size = round_up(size, unit::cm(1));
        if (expected_nodes(request) <= most_nodes) {
            return request.size;
        }
    }
    return std::nullopt;
}

/// Before any is solved. A panel past the limit of one mesh will be refused by itself, and counts only as that limit.
void limit_separate_meshes(const Floor& floor, const Layout& layout, const std::vector<int>& panels) {
    double nodes = 0;
    for (const int index : panels) {
        nodes += std::min(expected_nodes(plan_mesh(floor, layout, {{index}, {}, true, false}).request), most_nodes);
        if (nodes > most_nodes_in_all) {
            throw InputError(phrase("The meshes of the slabs would have more than %1 nodes in all, which is the limit. "
                                    "Set a larger “mesh_size”, or divide the floor into several files.")
                                 .with(most_nodes_in_all));
        }
    }
}

/// A column may reach into several panels, each of which is solved alone.
void add_piers(const std::vector<ColumnResponse>& from_a_panel, std::vector<ColumnResponse>& columns) {
    columns.resize(from_a_panel.size());
    for (std::size_t index = 0; index < columns.size(); ++index) {
        columns[index].held = columns[index].held || from_a_panel[index].held;
        columns[index].forces += from_a_panel[index].forces;
        columns[index].design += from_a_panel[index].design;
    }
}

class MeshSolver {
public:
    MeshSolver(const Floor& floor, const Layout& layout, const Loading& loading, const DesignCode& code,
               const SolveContext& context, Problems& problems)
        : floor_(&floor), layout_(&layout), loading_(&loading), code_(&code), context_(&context), problems_(&problems) {
    }

    void solve_whole(Responses& responses) {
        if (const Scope scope = whole_scope();
            !scope.panels.empty() || (floor_->settings.elastic_beams() && !scope.beams.empty())) {
            solve(scope, responses, responses.panels);
        }
    }

    [[nodiscard]] const Refusals& refused() const { return refused_; }

    void solve_alone(int index, Responses& responses) {
        const Panel& panel = layout_->panels[index];
        if (!panel.columns.empty() && loading_->needs_pattern(panel)) {
            const Text why =
                phrase("%1 rests directly on columns, and its live load must be patterned among its bays.");
            refuse({index}, {}, "column-under-slab",
                   [&](const Text& name) { return phrase("%1 Use plate elements.").with(why.with(name)); });
            leave_to_plates(problems_->back(), why.with(panel.name));
            return;
        }
        if (solve({{index}, {}, true, false}, responses, responses.panels) && !panel.cantilever() &&
            std::ranges::any_of(panel.sides, &Side::fixed) && loading_->needs_pattern(panel)) {
            solve({{index}, {}, true, true}, responses, responses.all_simple);
        }
    }

private:
    [[nodiscard]] Scope whole_scope() const {
        Scope scope;
        for (int index = 0; index < std::ssize(layout_->panels); ++index) {
            if (layout_->panels[index].meshed()) {
                scope.panels.push_back(index);
            }
        }
        std::vector<bool> bearing(floor_->beams.size());
        for (const int index : scope.panels) {
            for (const Side& side : layout_->panels[index].sides) {
                std::ranges::for_each(side.bearings, [&](const Bearing& on) { bearing[on.beam] = true; });
            }
        }
        for (const BeamLine& line : layout_->framing.lines) {
            if (std::ranges::any_of(line.beams, [&](int beam) {
                    return floor_->settings.elastic_beams() ? layout_->beam_loads_known[beam] : bearing[beam];
                })) {
                scope.beams.insert(scope.beams.end(), line.beams.begin(), line.beams.end());
            }
        }
        std::ranges::sort(scope.beams);
        return scope;
    }

    [[nodiscard]] Progress stage(double from, double to) const {
        return context_->progress ? [this, from, to](double share) { context_->progress(std::lerp(from, to, share)); }
                                  : Progress{};
    }

    void reached(double share) const {
        if (context_->progress) {
            context_->progress(share);
        }
    }

    void refuse(const std::vector<int>& panels, const std::vector<int>& beams, const char* code, const auto& words) {
        std::vector<ElementIndex> elements;
        std::ranges::for_each(panels,
                              [&](int panel) { elements.push_back({ElementKind::slab, layout_->panels[panel].slab}); });
        std::ranges::for_each(beams, [&](int beam) { elements.push_back({ElementKind::beam, beam}); });
        Problem problem = problem_about(*floor_, std::move(elements), Severity::refusal, code, Text("%1"));
        problem.text = words(problem.text);
        problems_->push_back(std::move(problem));
        refused_.panels.insert(refused_.panels.end(), panels.begin(), panels.end());
        refused_.beams.insert(refused_.beams.end(), beams.begin(), beams.end());
    }

    /// Null if it is refused.
    std::shared_ptr<const Structure> structure_for(const Scope& scope) {
        if (const auto& earlier = context_->earlier;
            earlier && earlier->scope == scope && earlier->unloaded == without_loads(*floor_)) {
            return earlier;
        }
        const MeshPlan plan = plan_mesh(*floor_, *layout_, scope);
        if (const double nodes = expected_nodes(plan.request); nodes > most_nodes) {
            const std::optional<Length> fitting = fitting_size(plan.request, nodes);
            refuse(scope.panels, scope.panels.empty() ? scope.beams : std::vector<int>{}, "mesh-too-large",
                   [&](const Text& names) {
                       const Text text =
                           fitting
                               ? phrase(
                                     "The mesh of %1 would have about %2 nodes, and the limit is %3. Set “mesh_size” "
                                     "to %4 or more.")
                               : phrase("The mesh of %1 would have about %2 nodes, and the limit is %3. It has too "
                                        "many columns, corners or point loads: divide the floor into several files.");
                       return text.with(names, measure(nodes, unit::none, 0), measure(most_nodes, unit::none, 0),
                                        brief(fitting.value_or(Length{}), unit::m));
                   });
            if (fitting) {
                problems_->back().remedies = {{"mesh-size", phrase("Set the mesh to %1").with(brief(*fitting, unit::m)),
                                               [fitting](Floor& floor) { floor.settings.mesh_size = fitting; }}};
            }
            return nullptr;
        }
        Mesh mesh = make_mesh(plan.request, stage(0, 0.15));
        std::vector<int> failed;
        for (std::size_t region = 0; region < mesh.cells.size(); ++region) {
            if (mesh.cells[region].empty()) {
                failed.push_back(scope.panels[region]);
            }
        }
        if (!failed.empty()) {
            refuse(failed, {}, "mesh-failed", [](const Text& names) {
                return phrase("%1 cannot be meshed: some edges, openings, beams or columns nearly coincide. Make them "
                              "meet, or move them a few centimetres apart.")
                    .with(names);
            });
            return nullptr;
        }
        auto structure =
            std::make_shared<Structure>(build_structure(*floor_, *layout_, *code_, scope, plan, std::move(mesh)));
        reached(0.2);
        SparseUpper stiffness = assemble(*structure);
        reached(0.3);
        structure->factor = Factor(stiffness);
        return structure;
    }

    void refuse_mechanism(const Structure& structure, const Eigen::VectorXd& shape) {
        const double moving = 0.02 * shape.cwiseAbs().maxCoeff();
        const auto moves = [&](int freedom) {
            const int unknown = structure.freedoms[freedom].unknowns[0];
            return unknown >= 0 && std::abs(shape[unknown]) >= moving;
        };
        std::vector<int> panels;
        std::vector<int> beams;
        for (const MeshedPanel& panel : structure.panels) {
            if (std::ranges::any_of(panel.freedoms, moves)) {
                panels.push_back(panel.panel);
            }
        }
        for (const MeshedBar& bar : structure.bars) {
            if (std::ranges::any_of(bar.freedoms, moves) && (beams.empty() || beams.back() != bar.beam)) {
                beams.push_back(bar.beam);
            }
        }
        refuse(panels, beams, "unstable", [](const Text& names) {
            return phrase(
                       "The floor is unstable: %1 can move without bending. Add columns, or beams for them to rest on.")
                .with(names);
        });
    }

    void report_coarseness(const Structure& structure) const {
        const std::optional<Length>& asked = floor_->settings.mesh_size;
        if (!asked || structure.panels.empty()) {
            return;
        }
        const auto report = [&](Severity severity, const char* key, const Text& text) {
            if (std::ranges::none_of(*problems_,
                                     [&](const Problem& earlier) { return std::string_view(earlier.code) == key; })) {
                problems_->push_back({severity, key, {}, {}, text});
            }
        };
        if (const Length span = usual_span(*layout_, structure.scope); structure.mesh_size < *asked) {
            report(Severity::note, "mesh-refined",
                   phrase("A mesh of %1 is too coarse for spans of %2, so it was refined to %3.")
                       .with(brief(*asked, unit::m), measure(span, unit::m), measure(structure.mesh_size, unit::m)));
        } else if (*asked > span / 8.0 + tolerance && floor_->settings.method != Method::grillage) {
            report(Severity::warning, "mesh-coarse",
                   phrase("A mesh of %1 is coarse for spans of %2, and may miss the greatest moments. Set %3 or less.")
                       .with(brief(*asked, unit::m), measure(span, unit::m), measure(span / 8.0, unit::m)));
        }
    }

    bool solve(const Scope& scope, Responses& responses, std::map<int, PanelResponse>& panels) {
        const std::shared_ptr<const Structure> structure = structure_for(scope);
        if (!structure) {
            return false;
        }
        report_coarseness(*structure);
        const MeshLoads cases = load_mesh(*floor_, *layout_, *loading_, *code_, *structure);
        const Mode mode = first_mode(*structure, cases, stage(0.6, 0.8));
        if (!(mode.frequency >= mechanism_frequency)) {
            if (!scope.all_simple) {
                refuse_mechanism(*structure, mode.shape);
            }
            return false;
        }
        Solved solved{*floor_,
                      *layout_,
                      *structure,
                      cases,
                      structure->factor.solve(on_unknowns(*structure, cases)),
                      CaseRows::Zero(std::ssize(structure->nodes), cases.count)};
        const EdgeRelease release(solved, *code_);
        for (std::size_t index = 0; index < scope.panels.size(); ++index) {
            reached(0.85 + 0.15 * static_cast<double>(index) / static_cast<double>(scope.panels.size()));
            panels[scope.panels[index]] = recover_panel(solved, index);
        }
        if (scope.alone && !scope.all_simple &&
            std::ranges::any_of(structure->holders, [](int holder) { return holder >= 0; })) {
            add_piers(recover_columns(solved), responses.columns);
        }
        if (!scope.alone) {
            responses.beams = recover_beams(solved);
            responses.columns = recover_columns(solved);
            release.correct(responses.columns);
            responses.summary = {structure,           structure->mesh_size, static_cast<int>(structure->nodes.size()),
                                 structure->unknowns, cases.live_parts,     {mode.frequency}};
        }
        return true;
    }

    const Floor* floor_;
    const Layout* layout_;
    const Loading* loading_;
    const DesignCode* code_;
    const SolveContext* context_;
    Problems* problems_;
    Refusals refused_;
};

} // namespace

Responses solve_meshes(const Floor& floor, const Layout& layout, const Loading& loading, const DesignCode& code,
                       const SolveContext& context, Problems& problems) {
    Responses responses;
    MeshSolver solver(floor, layout, loading, code, context, problems);
    if (floor.settings.whole_floor()) {
        solver.solve_whole(responses);
        responses.refused = solver.refused();
        return responses;
    }
    std::vector<int> meshed;
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        if (layout.panels[index].meshed() && !layout.panels[index].refused()) {
            meshed.push_back(index);
        }
    }
    limit_separate_meshes(floor, layout, meshed);
    std::ranges::for_each(meshed, [&](int index) { solver.solve_alone(index, responses); });
    responses.refused = solver.refused();
    return responses;
}

} // namespace lajedo
