#include "core/analysis/mesh/recovery.hpp"

namespace lajedo {
namespace {

/// What one bar does, with a column for each case.
struct BarState {
    CaseRows movements;
    CaseRows resultants; ///< the moments at its start and its end, the torque, the shear at its middle, and its load
};

enum BarRow : std::uint8_t { start_moment, end_moment, torque, middle_shear, own_load };

BarState state_of(Solved& solved, Eigen::Index index) {
    const MeshedBar& bar = solved.structure.bars[index];
    BarState state{CaseRows(6, solved.cases.count), CaseRows(5, solved.cases.count)};
    for (Eigen::Index end = 0; end < 2; ++end) {
        solved.structure.freedoms[bar.freedoms.at(end)].gather(solved.movements,
                                                               state.movements.middleRows(3 * end, 3));
    }
    CaseRows forces = -bar.element.load().lazyProduct(solved.cases.on_bars.row(index));
    if (!bar.solid) {
        forces += bar.element.stiffness().lazyProduct(state.movements);
    }
    for (Eigen::Index end = 0; end < 2; ++end) {
        solved.reactions.row(solved.structure.freedoms[bar.freedoms.at(end)].node) -= forces.row(3 * end);
    }
    state.resultants.topRows<3>() = bar.element.resultants().lazyProduct(forces);
    state.resultants.row(middle_shear) = (forces.row(3) - forces.row(0)) / 2;
    state.resultants.row(own_load) = solved.cases.on_bars.row(index);
    return state;
}

/// Recovers the beams of one line.
class LineRecovery {
public:
    LineRecovery(const Solved& solved, std::span<const MeshedBar> bars, std::span<BarState> states,
                 std::vector<BeamResponse>& beams)
        : solved_(&solved), cases_(&solved.cases), bars_(bars), states_(states), beams_(&beams),
          line_(&solved.layout.framing.lines[solved.layout.framing.beams[bars.front().beam].line]) {}

    /// `lines_at` counts the lines through each node.
    void recover_elastic(const std::vector<int>& lines_at) {
        ByCase<Force> upward;
        Length station;
        int station_node = node_of(0, 0);
        for (std::size_t first = 0; first <= bars_.size();) {
            std::size_t next = first;
            for (; next < bars_.size() && bars_[next].solid; ++next) {
                upward += split(states_[next].resultants.row(own_load) * bars_[next].element.length);
            }
            if (next == bars_.size()) {
                add_station(station, station_node, upward);
                break;
            }
            std::size_t last = next;
            while (last + 1 < bars_.size() && holder(node_of(last, 1)) < 0 && lines_at[node_of(last, 1)] < 2) {
                ++last;
            }
            even_out(next, last);
            even_out(last, next);
            station = first == 0 ? station_at(node_of(next, 0), bars_[next].on_line.from) : station;
            const auto is_station = [&](int node) { return holder(node) >= 0 || lines_at[node] > 1; };
            // What a slab puts on a beam's loose end is spread with the rest of its load.
            const ByCase<Force> entering = is_station(node_of(next, 0)) ? split(shear_at(next, 0)) : ByCase<Force>{};
            const ByCase<Force> leaving = is_station(node_of(last, 1)) ? split(-shear_at(last, 1)) : ByCase<Force>{};
            upward += entering;
            add_station(station, station_node, upward);
            const Interval span{station, station_at(node_of(last, 1), bars_[last].on_line.to)};
            ByCase<Force> from_slabs = entering;
            from_slabs += leaving;
            for (std::size_t bar = next; bar <= last; ++bar) {
                from_slabs += split(-states_[bar].resultants.row(own_load) * bars_[bar].element.length);
                add_diagram(bar, next, last, span);
            }
            spread(span, from_slabs, &BeamResponse::slab_loads);
            upward = leaving;
            station = span.to;
            station_node = node_of(last, 1);
            first = last + 1;
        }
    }

    /// `lengths_at` is the length of beam that each node stands for.
    void recover_rigid(const std::vector<double>& lengths_at) {
        const auto force_on = [&](Interval stretch) {
            ByCase<Force> force;
            auto bar = std::ranges::partition_point(
                bars_, [&](const MeshedBar& other) { return other.on_line.to <= stretch.from; });
            for (; bar != bars_.end() && bar->on_line.from < stretch.to; ++bar) {
                const std::array halves{Interval{bar->on_line.from, bar->on_line.middle()},
                                        Interval{bar->on_line.middle(), bar->on_line.to}};
                for (int end = 0; end < 2; ++end) {
                    const int node = node_of(bar - bars_.begin(), end);
                    force += split(solved_->reactions.row(node) *
                                   (std::max(raw(common(halves[end], stretch).length()), 0.0) / lengths_at[node]));
                }
            }
            return force;
        };
        for (std::size_t beam_node = 1; beam_node < line_->nodes.size(); ++beam_node) {
            const Interval span{line_->nodes[beam_node - 1].at, line_->nodes[beam_node].at};
            spread(span, force_on(span), &BeamResponse::slab_loads);
            const int parts = std::clamp(static_cast<int>(ratio(span.length(), unit::m(0.2993))), 1, 12);
            for (int part = 0; part < parts; ++part) {
                const Interval piece{span.from + span.length() * (static_cast<double>(part) / parts),
                                     span.from + span.length() * ((part + 1.0) / parts)};
                spread(piece, force_on(piece), &BeamResponse::finer_loads);
            }
        }
    }

private:
    [[nodiscard]] int node_of(std::size_t bar, int end) const {
        return solved_->structure.freedoms[bars_[bar].freedoms.at(end)].node;
    }
    [[nodiscard]] int holder(int node) const { return solved_->structure.holders[node]; }
    [[nodiscard]] const FramedBeam& framed(int beam) const { return solved_->layout.framing.beams[beam]; }

    [[nodiscard]] ByCase<Force> split(const Eigen::RowVectorXd& force) const { return cases_->by_case<Force>(force); }

    [[nodiscard]] Eigen::RowVectorXd shear_at(std::size_t bar, int end) const {
        const CaseRows& rows = states_[bar].resultants;
        return rows.row(middle_shear) + (0.5 - end) * bars_[bar].element.length * rows.row(own_load);
    }

    /// Where the mesh is graded towards a corner, the slab's singular forces pass in and out of the last centimetres of
    /// a
    /// beam. Its shear there is taken from just outside them.
    void even_out(std::size_t end, std::size_t other_end) const {
        const std::size_t step = other_end > end ? 1 : static_cast<std::size_t>(-1);
        const Length clear =
            std::min(unit::cm(30), magnitude(bars_[other_end].on_line.middle() - bars_[end].on_line.middle()) / 3.0);
        std::size_t steady = end;
        while (bars_[end].on_line.length() < 0.26 * solved_->structure.mesh_size &&
               magnitude(bars_[steady].on_line.middle() - bars_[end].on_line.middle()) < clear) {
            steady += step;
        }
        for (std::size_t bar = end; bar != steady; bar += step) {
            states_[bar].resultants.row(middle_shear) =
                states_[steady].resultants.row(middle_shear) +
                raw(bars_[steady].on_line.middle() - bars_[bar].on_line.middle()) *
                    states_[bar].resultants.row(own_load);
        }
    }

    /// A span runs on from the face of a built-in column to its centre.
    [[nodiscard]] Length station_at(int node, Length place) const {
        for (const BeamNode& beam_node :
             holder(node) >= 0 && !solved_->structure.columns.empty() ? line_->nodes : std::vector<BeamNode>{}) {
            if (solved_->layout.framing.junction_columns[beam_node.junction] == holder(node)) {
                return beam_node.at;
            }
        }
        return place;
    }

    void add_station(Length at, int node, const ByCase<Force>& upward) const {
        const int beam = *std::partition_point(line_->beams.begin(), line_->beams.end() - 1, [&](int other) {
            return framed(other).stretch.to < at - unit::mm(0.01);
        });
        add_beam_point((*beams_)[beam].forces,
                       std::clamp(framed(beam).on_beam(at), Length{}, framed(beam).stretch.length()), upward,
                       holder(node));
    }

    void spread(Interval span, const ByCase<Force>& force, std::vector<BeamLoad> BeamResponse::* list) const {
        for (const int beam : line_->beams) {
            if (const Interval part = common(span, framed(beam).stretch); part.length() > unit::mm(0.01)) {
                ((*beams_)[beam].*list)
                    .push_back({between(framed(beam).on_beam(part.from), framed(beam).on_beam(part.to)),
                                force.over(span.length())});
            }
        }
    }

    void add_piece(int beam, const DiagramPiece& piece) const {
        if (piece.stretch.length() > unit::mm(0.01)) {
            (*beams_)[beam].forces.diagram.push_back(piece.on_beam(framed(beam)));
        }
    }

    /// The slab's forces at the nodes are spread over the half bars beside them, so that the shear has no steps.
    void add_diagram(std::size_t index, std::size_t first, std::size_t last, Interval span) const {
        const MeshedBar& bar = bars_[index];
        const CaseRows& rows = states_[index].resultants;
        const auto design = [&](std::size_t other, BarRow row) {
            return cases_->ultimate.of(states_[other].resultants.row(row));
        };
        const auto load_towards = [&](std::size_t other) {
            return from_raw<LineLoad>(other < first || other > last
                                          ? design(index, own_load)
                                          : (design(index, middle_shear) - design(other, middle_shear)) /
                                                raw(bars_[other].on_line.middle() - bar.on_line.middle()));
        };
        const Length half = bar.on_line.length() / 2.0;
        const auto shear = from_raw<Force>(design(index, middle_shear));
        const Moment moment = from_raw<Moment>((design(index, start_moment) + design(index, end_moment)) / 2) +
                              from_raw<LineLoad>(design(index, own_load)) * half * half / 2.0;
        const LineLoad before = load_towards(index - 1);
        const DiagramPiece leading{{bar.on_line.from, bar.on_line.middle()},
                                   before,
                                   shear + before * half,
                                   moment - (shear + before * half / 2.0) * half};
        const DiagramPiece trailing{{bar.on_line.middle(), bar.on_line.to}, load_towards(index + 1), shear, moment};
        add_piece(bar.beam, leading);
        add_piece(bar.beam, trailing);
        const Interval whole = common(span, framed(bar.beam).stretch);
        const Interval reach{index == first ? whole.from : bar.on_line.from, index == last ? whole.to : bar.on_line.to};
        add_piece(bar.beam, {{reach.from, bar.on_line.from},
                             {},
                             leading.shear,
                             leading.moment - leading.shear * (bar.on_line.from - reach.from)});
        add_piece(
            bar.beam,
            {{bar.on_line.to, reach.to}, {}, trailing.shear_at(bar.on_line.to), trailing.moment_at(bar.on_line.to)});

        BeamForces& forces = (*beams_)[bar.beam].forces;
        forces.solved = true;

        for (int end = 0; end < 2; ++end) {
            const Length at = end == 0 ? bar.on_line.from : bar.on_line.to;
            forces.deflection.emplace_back(
                framed(bar.beam).on_beam(at),
                unit::m(cases_->lasting.of(states_[index].movements.row(Eigen::Index{3} * end))));
            const Length on_axis = end == 0 ? reach.from : reach.to;
            const Eigen::RowVectorXd shears = shear_at(index, end);
            BeamSection& section = forces.sections.emplace_back(BeamSection{framed(bar.beam).on_beam(on_axis), {}});
            for (Eigen::Index column = 0; column < cases_->count; ++column) {
                section.forces[cases_->cases[column]] = {
                    .shear = from_raw<Force>(framed(bar.beam).reversed ? -shears[column] : shears[column]),
                    .moment = from_raw<Moment>(rows(end, column) + shears[column] * raw(on_axis - at)),
                    .torque = from_raw<Moment>(rows(torque, column))};
            }
        }
    }

    const Solved* solved_;
    const MeshLoads* cases_;
    std::span<const MeshedBar> bars_;
    std::span<BarState> states_;
    std::vector<BeamResponse>* beams_;
    const BeamLine* line_;
};

} // namespace

std::vector<BeamResponse> recover_beams(Solved& solved) {
    const Structure& structure = solved.structure;
    const auto line_of = [&](std::size_t bar) { return solved.layout.framing.beams[structure.bars[bar].beam].line; };
    std::vector<BarState> states;
    std::vector<int> lines_at(structure.nodes.size());
    std::vector<double> lengths_at(structure.nodes.size());
    states.reserve(structure.bars.size());
    for (std::size_t bar = 0; bar < structure.bars.size(); ++bar) {
        states.push_back(state_of(solved, static_cast<Eigen::Index>(bar)));
        for (int end = 0; end < 2; ++end) {
            const int node = structure.freedoms[structure.bars[bar].freedoms.at(end)].node;
            lines_at[node] += end == 1 || bar == 0 || line_of(bar - 1) != line_of(bar) ? 1 : 0;
            lengths_at[node] += raw(structure.bars[bar].on_line.length()) / 2;
        }
    }
    std::vector<BeamResponse> beams(solved.floor.beams.size());
    for (std::size_t first = 0, last = 0; first < structure.bars.size(); first = last) {
        while (last < structure.bars.size() && line_of(last) == line_of(first)) {
            ++last;
        }
        LineRecovery line(solved, std::span(structure.bars).subspan(first, last - first),
                          std::span(states).subspan(first, last - first), beams);
        if (solved.floor.settings.elastic_beams()) {
            line.recover_elastic(lines_at);
        } else {
            line.recover_rigid(lengths_at);
        }
    }
    return beams;
}

std::vector<ColumnResponse> recover_columns(const Solved& solved) {
    const MeshLoads& cases = solved.cases;
    std::vector<ColumnResponse> columns(solved.floor.columns.size());
    CaseRows forces = CaseRows::Zero(std::ssize(columns), cases.count);
    for (Eigen::Index node = 0; node < std::ssize(solved.structure.holders); ++node) {
        if (const int column = solved.structure.holders[node]; column >= 0) {
            forces.row(column) += solved.reactions.row(node);
            columns[column].held = true;
        }
    }
    for (Eigen::Index column = 0; column < forces.rows(); ++column) {
        columns[column].forces =
            cases.by_case<Force>(forces.row(column)).map([](const Force& force) { return MemberForces{force}; });
        columns[column].design = from_raw<Force>(cases.ultimate.greatest(forces.row(column)));
    }
    CaseRows movements(3, cases.count);
    for (const MeshedColumn& column : solved.structure.columns) {
        solved.structure.freedoms[column.freedom].gather(solved.movements, movements);
        const Direction x = direction_at(solved.floor.columns[column.column].angle);
        for (int axis = 0; axis < 2; ++axis) {
            const Eigen::RowVectorXd moment =
                vector_of(axis == 0 ? x : x.left()).transpose() * column.stiffness * movements.bottomRows<2>();
            for (const auto& [load_case, value] : cases.by_case<Moment>(moment)) {
                MemberForces& own = columns[column.column].forces[load_case];
                (axis == 0 ? own.moment : own.cross_moment) = value;
            }
        }
    }
    return columns;
}

} // namespace lajedo
