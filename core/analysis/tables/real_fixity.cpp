#include "core/analysis/tables/real_fixity.hpp"

#include "core/analysis/tables/reactions.hpp"
#include "core/analysis/tables/stepped_roots.hpp"

namespace lajedo {

namespace {

using unit::cm;

/// Ordinary compatibility takes up to a fifth off an edge's moment, and textbooks leave deflection and reactions as
/// they are. Between these two shares of the moment the correction comes in gradually, so that no result jumps.
constexpr double ordinary_share = 0.8;
constexpr double low_share = 0.62;
/// The rule of the areas gives a fixed edge less load than plate theory does, so reactions start to move only later.
constexpr double reactions_start = 0.55;
constexpr double reactions_follow = 0.3;

class FixityCorrector {
public:
    FixityCorrector(const Layout& layout, int index, const JointMoments& joints, const Combination& lasting,
                    const Steps& steps, PanelForces& forces)
        : layout_(&layout), panel_(&layout.panels[index]), index_(index), joints_(&joints), own_(&joints.panels[index]),
          lasting_(lasting, joints.cases), quasi_permanent_(lasting), steps_(steps), forces_(&forces) {}

    /// Under its own weight a panel vibrates against its neighbours, as if its joints were hinges.
    void find_hinged_deflection() const {
        for (Eigen::Index row = 0; row < own_->isolated.rows(); ++row) {
            const EdgeModel::Edge& edge = own_->model.edges[row];
            if (panel_->sides[edge.side].continuity > 0) {
                forces_->deflections.freed += unit::m(edge.lift * lasting_.of(own_->isolated.row(row)));
            }
        }
    }

    void turn_root(const SteppedRoot& stepped) const {
        double turn = 0;
        for (Eigen::Index row = 0; row < own_->root_turns.rows(); ++row) {
            turn = std::max(turn, lasting_.greatest(own_->root_turns.row(row)));
        }
        const auto [moments, of_level_slabs] = root_under_live_load();
        const double flexibility = std::max(of_level_slabs, stepped.flexibility);
        turn = std::max(turn, stepped.flexibility * raw(quasi_permanent_.of(moments)) - stepped.lift);
        if (flexibility <= 0) {
            return;
        }
        const Steps steps = passage(Chapter::deflection, phrase("The root turns with the slab behind"));
        const auto length = steps.known("l", unit::m, panel_->depth_from(panel_->root));
        Deflections& found = forces_->deflections;
        found.freed = unit::m(flexibility * raw(quasi_permanent_.of(moments))) * raw(length.value);
        found.from_root = steps.let(phrase("Deflection from that turn"), "a_θ", cm,
                                    length * steps.given(phrase("Turn of the root, under the quasi-permanent load"),
                                                         "θ", unit::per_mille, turn));
        found.elastic = steps.let(phrase("Under the quasi-permanent load"), "a_0", cm, found.elastic + found.from_root);
        found.live =
            steps.let(phrase("Under the live load alone"), "a_q", cm,
                      found.live + length * steps.given(phrase("Turn of the root, under its own live load"), "θ_q",
                                                        unit::per_mille, flexibility * raw(moments.live())));
    }

    /// Returns whether any edge has lost so much that it counts.
    [[nodiscard]] bool follow_joints() const {
        const std::vector<EdgeModel::Edge>& edges = own_->model.edges;
        std::vector<double> kept(edges.size(), 1);
        double counted = 0;
        for (std::size_t row = 0; row < edges.size(); ++row) {
            const double isolated = lasting_.of(own_->isolated.row(static_cast<Eigen::Index>(row)));
            kept[row] =
                isolated > 1
                    ? std::clamp(lasting_.least(own_->real.row(static_cast<Eigen::Index>(row))) / isolated, 0.0, 1.0)
                    : 1;
            const double weight = std::clamp((ordinary_share - kept[row]) / (ordinary_share - low_share), 0.0, 1.0);
            counted = std::max(counted, weight);
        }
        if (counted == 0) {
            return false;
        }
        const Steps steps = passage(Chapter::compatibility, phrase("Real fixity"));
        steps.remark(phrase("The slabs beyond do not hold it as the isolated panel assumes. The joints are let turn "
                            "until their moments balance."));
        for (std::size_t row = 0; row < edges.size(); ++row) {
            if (kept[row] < ordinary_share) {
                steps.given(
                    phrase("Share of its moment that the %1 really has").with(panel_->side_title(edges[row].side)), "φ",
                    unit::none, kept[row]);
                forces_->edges[edges[row].side].fixity = std::lerp(
                    1.0, kept[row],
                    std::clamp((reactions_start - kept[row]) / (reactions_start - reactions_follow), 0.0, 1.0));
            }
        }
        deepen(steps.given(phrase("Weight of the correction: 0 from a share of 0.8, and 1 under 0.62"), "k_φ",
                           unit::none, counted));
        return true;
    }

private:
    [[nodiscard]] Steps passage(Chapter chapter, const Text& heading) const {
        return steps_.passage({Owner::Kind::panel, index_}, chapter, heading);
    }

    /// The hogging at the root by case, and the turn that a unit of it gives the softest slab behind.
    [[nodiscard]] std::pair<ByCase<SlabMoment>, double> root_under_live_load() const {
        double flexibility = 0;
        for (const EdgeModel::Edge& edge : own_->model.edges) {
            for (const int number : panel_->sides[edge.side].support_lines) {
                layout_->support_lines[number].for_each_side([&](const SupportLineSide& back) {
                    const EdgeModel& model = joints_->panels[back.panel].model;
                    const auto row =
                        std::ranges::find(model.edges, back.side, &EdgeModel::Edge::side) - model.edges.begin();
                    flexibility =
                        row < model.flexibility.rows()
                            ? std::max(flexibility, model.flexibility(row, row) * model.edges[row].span.amplitude())
                            : flexibility;
                });
            }
        }
        return {forces_->edges[panel_->root].by_case.times(-1.0), flexibility};
    }

    /// By case, the sum over the edges of the moment that each has lost, times its effect.
    template <class Effect>
    [[nodiscard]] Eigen::RowVectorXd effect_of_losses(Effect effect) const {
        Eigen::RowVectorXd sum = Eigen::RowVectorXd::Zero(own_->real.cols());
        for (Eigen::Index row = 0; row < own_->real.rows(); ++row) {
            // An edge that was taken as simple is given no credit.
            if (panel_->sides[own_->model.edges[row].side].fixed()) {
                sum += effect(own_->model.edges[row]) * (own_->isolated.row(row) - own_->real.row(row));
            }
        }
        return sum;
    }

    void deepen(Term<double> weight) const {
        const Steps steps = passage(Chapter::deflection, phrase("Deflection, with the real fixity"));
        const Eigen::RowVectorXd sinking = effect_of_losses([](const EdgeModel::Edge& edge) { return edge.lift; });
        const auto with = [&](const Text& title, const char* symbol, Term<Length> isolated, double more) {
            return steps.let(title, symbol, cm,
                             isolated + weight * steps.given(phrase("What the lost edge moments add"), "Δa", cm,
                                                             unit::m(std::max(more, 0.0))));
        };
        Deflections& found = forces_->deflections;
        const Length before = found.elastic.value;
        found.elastic =
            with(phrase("Under the quasi-permanent load"), "a_0", found.elastic, lasting_.greatest(sinking));
        found.live = with(phrase("Under the live load alone"), "a_q", found.live,
                          RowCombination(Combination::alone(Action::live), joints_->cases).greatest(sinking));
        found.freed = std::max(found.freed - (found.elastic.value - before), Length{});
        if (!panel_->walls.empty() && before > Length{}) {
            found.before_walls = steps.given(phrase("Before the walls are built"), "a_g", cm,
                                             found.before_walls.value * ratio(found.elastic.value, before));
        }
        for (int axis = 0; axis < 2; ++axis) {
            const Eigen::RowVectorXd rise = effect_of_losses([&](const EdgeModel::Edge& edge) {
                return panel_->axis_into(edge.side) == axis ? edge.span.moment(0.5) : edge.span.cross_moment();
            });
            found.span_moments.at(axis) = quasi_permanent_.of(forces_->spans.at(axis).by_case) +
                                          weight.value * from_raw<SlabMoment>(lasting_.greatest(rise));
        }
    }

    const Layout* layout_;
    const Panel* panel_;
    int index_;
    const JointMoments* joints_;
    const PanelJoints* own_;
    RowCombination lasting_;
    Combination quasi_permanent_;

    Steps steps_;
    PanelForces* forces_;
};

} // namespace

void apply_real_fixity(const Floor& floor, const Layout& layout, const Loading& loading, const DesignCode& code,
                       const Steps& steps, Forces& forces, Problems& problems) {
    const JointMoments joints = find_joint_moments(layout, loading, forces, code.basis().modulus.value);
    const Combination lasting = code.quasi_permanent();
    std::map<int, SteppedRoot> stepped = find_stepped_roots(layout, forces, joints, code);
    std::vector<ElementIndex> eased;
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        if (joints.panels[index].model.edges.empty()) {
            continue;
        }
        const Panel& panel = layout.panels[index];
        const Owner owner{Owner::Kind::panel, index};
        const FixityCorrector corrector(layout, index, joints, lasting, steps, forces.panels[index]);
        if (panel.cantilever()) {
            corrector.turn_root(stepped[index]);
            continue;
        }
        corrector.find_hinged_deflection();
        if (corrector.follow_joints()) {
            shift_reactions(panel, code,
                            steps.passage(owner, Chapter::reactions, phrase("Reactions, with the real fixity")),
                            forces.panels[index]);
            eased.push_back({ElementKind::slab, panel.slab});
        }
        find_span_hogging(layout, index, joints, loading, code, steps, forces);
    }
    if (!eased.empty()) {
        problems.push_back(
            problem_about(floor, eased, Severity::note, "partial-fixity",
                          phrase("The neighbouring slabs do not fully fix the edges of %1. Deflection and reactions "
                                 "there follow the moments that the joints really have.")));
    }
}

} // namespace lajedo
