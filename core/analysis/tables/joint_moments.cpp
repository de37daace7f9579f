#include "core/analysis/tables/joint_moments.hpp"

#include <Eigen/LU>
#include <Eigen/SparseCholesky>
#include <set>

namespace lajedo {

namespace {

/// The turn of a support line is that of its first side. Its second side turns the other way.
struct LineOnEdge {
    int line;
    double sense;
    double length;
};

class JointSolver {
public:
    JointSolver(const Layout& layout, const Loading& loading, const Forces& forces, Stress modulus)
        : layout_(&layout), loading_(&loading), forces_(&forces), unknowns_(layout.support_lines.size(), -1) {
        result_.panels.resize(layout.panels.size());
        std::set<LoadCase> cases;
        for (int index = 0; index < std::ssize(layout.panels); ++index) {
            if (const Panel& panel = layout.panels[index]; !panel.refused() && !panel.framed()) {
                result_.panels[index].model = edge_model_of(layout, panel, forces.panels[index], modulus);
                std::ranges::for_each(forces.panels[index].load, [&](const auto& entry) {
                    cases.insert(entry.load_case.in_part(loading.patterns().part_of(index)));
                });
            }
        }
        result_.cases.assign(cases.begin(), cases.end());
    }

    JointMoments solve() {
        const auto panels = static_cast<int>(result_.panels.size());
        for (int index = 0; index < panels; ++index) {
            number_unknowns(index);
        }
        loads_.setZero(count_, std::ssize(result_.cases));
        stiffnesses_.resize(panels);
        entries_.reserve(16 * result_.panels.size());
        for (int index = 0; index < panels; ++index) {
            if (!result_.panels[index].model.edges.empty()) {
                add_panel(index);
            }
        }
        if (count_ > 0) {
            Eigen::SparseMatrix<double> matrix(count_, count_);
            matrix.setFromTriplets(entries_.begin(), entries_.end());
            // Spans are a little shorter than sides. The solver reads one triangle, so that would make its order
            // matter.
            matrix = (matrix + Eigen::SparseMatrix<double>(matrix.transpose())) / 2;
            turns_ = Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>(matrix).solve(loads_);
        }
        for (int index = 0; index < panels; ++index) {
            if (!result_.panels[index].model.edges.empty()) {
                recover(index);
            }
        }
        return std::move(result_);
    }

private:
    /// Calls `visit(line)` for each stretch of a side that can turn.
    template <class Visitor>
    void for_each_line(int index, int side, Visitor visit) const {
        for (const int number : layout_->panels[index].sides[side].support_lines) {
            const SupportLine& line = layout_->support_lines[number];
            const bool first = line.first.panel == index && line.first.side == side;
            if (unknowns_[number] >= 0) {
                visit(
                    LineOnEdge{number, first ? 1.0 : -1.0, raw((first ? line.first : *line.second).stretch.length())});
            }
        }
    }

    /// An outer stretch that the user fixed does not turn, and nor does a root that no span holds.
    void number_unknowns(int index) {
        const Panel& panel = layout_->panels[index];
        for (const EdgeModel::Edge& edge : result_.panels[index].model.edges) {
            const Side& side = panel.sides[edge.side];
            for (const int line : side.support_lines) {
                const bool clamped = !layout_->support_lines[line].second && side.overridden && side.fixed();
                unknowns_[line] = unknowns_[line] < 0 && !clamped && !panel.cantilever() ? count_++ : unknowns_[line];
            }
        }
    }

    [[nodiscard]] Eigen::Index column_of(int index, LoadCase load_case) const {
        return std::ranges::lower_bound(result_.cases, load_case.in_part(loading_->patterns().part_of(index))) -
               result_.cases.begin();
    }

    /// A mesh gives the mean along each side by case, and that is raised to the peak as the design moment is.
    void find_isolated(int index) {
        const Panel& panel = layout_->panels[index];
        const PanelForces& forces = forces_->panels[index];
        PanelJoints& own = result_.panels[index];
        own.isolated.setZero(std::ssize(own.model.edges), std::ssize(result_.cases));
        for (Eigen::Index row = 0; row < own.isolated.rows(); ++row) {
            const EdgeModel::Edge& edge = own.model.edges[row];
            const double peak = panel.meshed() && !panel.cantilever()
                                    ? std::max(edge.span.amplitude() * edge.span.amplitude(), 1.1)
                                    : 1;
            for (const auto& [load_case, moment] :
                 panel.sides[edge.side].fixed() ? forces.edges[edge.side].by_case : ByCase<SlabMoment>{}) {
                own.isolated(row, column_of(index, load_case)) -= peak * raw(moment);
            }
        }
    }

    /// A solid two-way panel deflects as an elastic plate even when strips design it, so its edges have a plate's
    /// moments.
    void take_elastic_moments(int index) {
        PanelJoints& own = result_.panels[index];
        std::vector<Eigen::Index> fixed;
        for (Eigen::Index row = 0; row < own.isolated.rows(); ++row) {
            if (layout_->panels[index].sides[own.model.edges[row].side].fixed()) {
                fixed.push_back(row);
            }
        }
        const Eigen::MatrixXd stiffness = Eigen::MatrixXd(own.model.flexibility(fixed, fixed)).inverse();
        for (Eigen::Index row = 0; row < stiffness.rows(); ++row) {
            double moment = 0;
            for (Eigen::Index other = 0; other < stiffness.cols(); ++other) {
                moment += stiffness(row, other) * own.model.edges[fixed[other]].span.load_turn();
            }
            for (const auto& [load_case, load] : forces_->panels[index].load) {
                double& isolated = own.isolated(fixed[row], column_of(index, load_case));
                isolated = std::max(isolated, moment * raw(load.value));
            }
        }
    }

    void add_root(int index, const EdgeModel::Edge& edge, const Eigen::RowVectorXd& moment) {
        for_each_line(index, edge.side, [&](const LineOnEdge& line) {
            const SupportLine& joint = layout_->support_lines[line.line];
            const SupportLineSide& back = line.sense > 0 ? joint.second.value() : joint.first;
            const std::vector<EdgeModel::Edge>& edges = result_.panels[back.panel].model.edges;
            loads_.row(unknowns_[line.line]) +=
                line.sense * line.length *
                std::ranges::find(edges, back.side, &EdgeModel::Edge::side)->span.amplitude() * moment;
        });
    }

    /// Each stretch of a side may turn more than the side's mean, against the stiffness of a shorter wave.
    void add_unevenness(int index, const EdgeModel& model, const EdgeModel::Edge& edge, double stiffness) {
        const double whole = raw(layout_->panels[index].side_length(edge.side));
        const double local = std::max(stiffness, 4 * std::numbers::pi * model.rigidity / whole);
        for_each_line(index, edge.side, [&](const LineOnEdge& a) {
            entries_.emplace_back(unknowns_[a.line], unknowns_[a.line], local * a.length * (1 + 1e-9));
            for_each_line(index, edge.side, [&](const LineOnEdge& b) {
                entries_.emplace_back(unknowns_[a.line], unknowns_[b.line],
                                      -local * a.sense * b.sense * a.length * b.length / whole);
            });
        });
    }

    void add_panel(int index) {
        const Panel& panel = layout_->panels[index];
        PanelJoints& own = result_.panels[index];
        const std::vector<EdgeModel::Edge>& edges = own.model.edges;
        find_isolated(index);
        if (panel.by_strips() && panel.system->twists_as_a_plate() &&
            forces_->panels[index].spanning == Spanning::two_way && !panel.has_free_side() &&
            std::ranges::any_of(panel.sides, &Side::fixed)) {
            take_elastic_moments(index);
        }
        if (panel.cantilever()) {
            for (Eigen::Index row = 0; row < own.isolated.rows(); ++row) {
                add_root(index, edges[row], own.isolated.row(row));
            }
            return;
        }
        // The moments with every edge held: those that the panel was solved with, and more where it took an edge as
        // simple.
        Eigen::MatrixXd free_turns = own.model.flexibility * own.isolated;
        for (Eigen::Index row = 0; row < free_turns.rows(); ++row) {
            for (const auto& [load_case, load] :
                 panel.sides[edges[row].side].fixed() ? ByCase<Term<Pressure>>{} : forces_->panels[index].load) {
                free_turns(row, column_of(index, load_case)) = raw(load.value) * edges[row].span.load_turn();
            }
        }
        const Eigen::MatrixXd& stiffness = stiffnesses_[index] = own.model.flexibility.inverse();
        own.real = stiffness * free_turns;
        for (Eigen::Index row = 0; row < stiffness.rows(); ++row) {
            add_unevenness(index, own.model, edges[row], stiffness(row, row));
            for_each_line(index, edges[row].side, [&](const LineOnEdge& a) {
                loads_.row(unknowns_[a.line]) += a.sense * a.length * own.real.row(row);
                for (Eigen::Index column = 0; column < stiffness.cols(); ++column) {
                    const double whole = raw(panel.side_length(edges[column].side));
                    for_each_line(index, edges[column].side, [&](const LineOnEdge& b) {
                        entries_.emplace_back(unknowns_[a.line], unknowns_[b.line],
                                              a.sense * b.sense * a.length * b.length / whole * stiffness(row, column));
                    });
                }
            });
        }
    }

    void recover(int index) {
        const Panel& panel = layout_->panels[index];
        PanelJoints& own = result_.panels[index];
        for (Eigen::Index row = 0; row < own.isolated.rows(); ++row) {
            const int side = own.model.edges[row].side;
            for_each_line(index, side, [&](const LineOnEdge& line) {
                if (panel.cantilever()) {
                    own.root_turns.conservativeResize(own.root_turns.rows() + 1, turns_.cols());
                    own.root_turns.bottomRows<1>() = line.sense * turns_.row(unknowns_[line.line]);
                } else {
                    own.real.noalias() -=
                        stiffnesses_[index].col(row) *
                        (line.sense * line.length / raw(panel.side_length(side)) * turns_.row(unknowns_[line.line]));
                }
            });
        }
    }

    const Layout* layout_;
    const Loading* loading_;
    const Forces* forces_;
    JointMoments result_;
    std::vector<int> unknowns_; ///< by support line; -1 where it does not turn
    int count_ = 0;
    std::vector<Eigen::MatrixXd> stiffnesses_; ///< by panel
    std::vector<Eigen::Triplet<double>> entries_;
    Eigen::MatrixXd loads_;
    Eigen::MatrixXd turns_;
};

} // namespace

JointMoments find_joint_moments(const Layout& layout, const Loading& loading, const Forces& forces, Stress modulus) {
    return JointSolver(layout, loading, forces, modulus).solve();
}

} // namespace lajedo
