#include "core/layout/stability.hpp"

#include "core/geometry/disjoint_sets.hpp"
#include "core/layout/layout.hpp"

#include <Eigen/SparseCholesky>

namespace lajedo {

namespace {

/// The conditions for every piece of beam between hinges to stay straight, and for rigid junctions to keep their
/// angles. They are linear equations A w = 0 with coefficients of order one, however stiff or short the beams are.
/// The unknowns are the deflection of each junction, and then the two slopes of each rigid one.
class Straightness {
public:
    explicit Straightness(const Framing& framing)
        : framing_(&framing), count_(static_cast<int>(framing.junctions.size())), slopes_(count_, -1) {
        for (std::size_t junction = 0; junction < slopes_.size(); ++junction) {
            slopes_[junction] = framing.junctions[junction].rigid ? std::exchange(count_, count_ + 2) : -1;
        }
        std::ranges::for_each(framing.lines, [this](const BeamLine& line) { add_line(line); });
    }

    /// Solving (AᵀA + ε) w = b magnifies what lies in the null space of A by 1/ε, and nothing else.
    Eigen::VectorXd null_part() {
        constexpr double epsilon = 1e-13;
        Eigen::VectorXd push = Eigen::VectorXd::Zero(count_);
        for (int unknown = 0; unknown < count_; ++unknown) {
            const bool deflection = unknown < std::ssize(slopes_);
            entries_.emplace_back(unknown, unknown, is_held(unknown) ? 1 : epsilon);
            // Uneven, so that no mode cancels.
            push[unknown] = deflection && !is_held(unknown) ? 1 + 0.5 * std::sin(12.9898 * unknown) : 0;
        }
        Eigen::SparseMatrix<double> matrix(count_, count_);
        matrix.setFromTriplets(entries_.begin(), entries_.end());
        const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(matrix);
        // A second pass squares the contrast between the null space and the rest.
        const Eigen::VectorXd first = epsilon * factors.solve(push);
        return epsilon * factors.solve(first);
    }

private:
    [[nodiscard]] bool is_held(int unknown) const {
        return unknown < std::ssize(slopes_) && framing_->junctions[unknown].held();
    }

    void add_equation(std::initializer_list<std::pair<int, double>> terms) {
        for (const auto& [row, row_weight] : terms) {
            for (const auto& [column, weight] : terms) {
                if (!is_held(row) && !is_held(column)) {
                    entries_.emplace_back(row, column, row_weight * weight);
                }
            }
        }
    }

    void add_line(const BeamLine& line) {
        const std::vector<BeamNode>& nodes = line.nodes;
        for (std::size_t i = 1; i + 1 < nodes.size(); ++i) {
            if (const double share = ratio(nodes[i].at - nodes[i - 1].at, nodes[i + 1].at - nodes[i - 1].at);
                !nodes[i].hinge) {
                add_equation(
                    {{nodes[i - 1].junction, 1 - share}, {nodes[i].junction, -1}, {nodes[i + 1].junction, share}});
            }
        }
        const Direction along = framing_->heading_of(line);
        for (std::size_t i = 1; i < nodes.size() && framing_->piece(line.beams[0]).of_a_beam(); ++i) {
            const int from = nodes[i - 1].junction;
            const int to = nodes[i].junction;
            const double length = std::max(raw(nodes[i].at - nodes[i - 1].at), 1e-3);
            const double scale = 1 / std::max(length, 1.0);
            for (const BeamNode* node : {&nodes[i - 1], &nodes[i]}) {
                if (const int slope = slopes_[node->junction]; slope >= 0 && !node->hinge) {
                    add_equation({{to, scale},
                                  {from, -scale},
                                  {slope, -scale * length * along.x},
                                  {slope + 1, -scale * length * along.y}});
                }
            }
            if (line.twists) {
                add_equation({{slopes_[from], -along.y},
                              {slopes_[from] + 1, along.x},
                              {slopes_[to], along.y},
                              {slopes_[to] + 1, -along.x}});
            }
        }
    }

    const Framing* framing_;
    int count_;
    std::vector<int> slopes_; ///< by junction: the first of its two unknowns, or -1
    std::vector<Eigen::Triplet<double>> entries_;
};

/// By line: whether all that is joined to it has supports that are not in one row. Otherwise it could overturn as a
/// whole, but for the few centimetres by which its beams miss the centres of their columns.
std::vector<bool> on_a_wide_base(const Framing& framing) {
    DisjointSets parts(framing.junctions.size());
    for (const BeamLine& line : framing.lines) {
        std::ranges::for_each(line.nodes,
                              [&](const BeamNode& node) { parts.join(node.junction, line.nodes[0].junction); });
    }
    std::map<int, std::vector<Point>> supports;
    for (const BeamLine& line : framing.lines) {
        for (const BeamNode& node : line.nodes) {
            if (framing.at(node).held()) {
                supports[parts.find(node.junction)].push_back(framing.place_of(line, node.at));
            }
        }
    }
    std::set<int> wide;
    for (const auto& [part, points] : supports) {
        const Point farthest =
            std::ranges::max(points, {}, [first = points[0]](Point p) { return raw(distance(first, p)); });
        if (std::ranges::any_of(points, [row = Segment{points[0], farthest}.frame()](Point p) {
                return magnitude(row.local(p).y) > unit::cm(50);
            })) {
            wide.insert(part);
        }
    }
    std::vector<bool> by_line;
    std::ranges::transform(framing.lines, std::back_inserter(by_line),
                           [&](const BeamLine& line) { return wide.contains(parts.find(line.nodes[0].junction)); });
    return by_line;
}

Remedy columns_at(const Text& title, std::vector<Point> places) {
    return {"add-columns", title, [places = std::move(places)](Floor& floor) {
                for (const Point& at : places) {
                    Column column = floor.columns.empty() || floor.columns[0].shaped() ? Column{} : floor.columns[0];
                    column.name = next_name(floor, ElementKind::column);
                    column.id = {};
                    column.at = at;
                    if (std::ranges::none_of(floor.columns, [&](const Column& other) {
                            return overlap(other.outline(), column.outline());
                        })) {
                        floor.columns.push_back(std::move(column));
                    }
                }
            }};
}

/// A floor in the making: its slabs can be designed, but not its beams.
void refuse_without_columns(const Floor& floor, Framing& framing, Problems& problems) {
    std::vector<ElementIndex> all;
    all.reserve(floor.beams.size());
    for (int beam = 0; beam < std::ssize(floor.beams); ++beam) {
        all.push_back({ElementKind::beam, beam});
    }
    std::map<int, Point> junctions;
    for (const BeamLine& line : framing.lines) {
        const bool curved = framing.piece(line.beams[0]).kind == PieceKind::chord;
        for (const BeamNode& node : line.nodes) {
            if (framing.at(node).lines > 1 && !curved) {
                junctions.emplace(node.junction, framing.place_of(line, node.at));
            }
        }
    }
    std::vector<Point> places;
    std::ranges::transform(junctions, std::back_inserter(places), &std::pair<const int, Point>::second);
    std::ranges::sort(places, {}, [](Point p) { return reading_rank(bounds(p)); });
    framing.group_sound.assign(framing.group_sound.size(), false);
    problems.push_back(
        problem_about(floor, all, Severity::refusal, "no-columns",
                      phrase("The floor has no columns, so %1 cannot be analysed. Place columns under them.")));
    if (!places.empty()) {
        problems.back().remedies = {columns_at(phrase("Put a column at every crossing"), std::move(places))};
    }
}

/// The beams of one group that can move.
struct Mechanism {
    std::vector<ElementIndex> beams;
    std::pair<double, Point> loosest{}; ///< the greatest movement, and its place
    bool on_a_wide_base = true;
};

/// A beam that stops short of its support is the likely cause, and is then named as such.
Problem refusal_of(const Floor& floor, const Mechanism& mechanism, const Problems& earlier) {
    Problem problem = problem_about(
        floor, mechanism.beams, Severity::refusal, "unstable",
        phrase("The floor is unstable: %1 can move without bending. Add columns, or beams for them to rest on."));
    const auto gap = std::ranges::find_if(earlier, [&](const Problem& other) {
        return other.code == std::string_view("beam-gap") && std::ranges::count(mechanism.beams, other.elements[0]) > 0;
    });
    if (gap != earlier.end()) {
        problem.text = Text("%1 %2").with(problem.text, gap->text);
        problem.place = gap->place;
        problem.remedies = gap->remedies;
        return problem;
    }
    problem.remedies = {columns_at(phrase("Put a column where it is loosest"), {mechanism.loosest.second})};
    if (mechanism.on_a_wide_base && !floor.settings.whole_floor() &&
        floor.settings.beam_supports == BeamSupports::elastic) {
        leave_to_plates(problem, problem_about(floor, mechanism.beams, Severity::note, "",
                                               phrase("On the pinned columns of the hand methods, %1 would not stand."))
                                     .text);
    }
    return problem;
}

} // namespace

std::vector<double> free_movements(const Framing& framing) {
    const Eigen::VectorXd movement = Straightness(framing).null_part();
    std::vector<double> sizes(framing.junctions.size());
    for (int junction = 0; junction < std::ssize(sizes); ++junction) {
        const double size = std::isfinite(movement[junction]) ? std::abs(movement[junction]) : 1;
        sizes[junction] = size < 1e-5 ? 0 : size;
    }
    return sizes;
}

void refuse_mechanisms(const Floor& floor, Framing& framing, Problems& problems) {
    if (framing.lines.empty()) {
        return;
    }
    if (floor.columns.empty() && floor.bearing_walls.empty()) {
        refuse_without_columns(floor, framing, problems);
        return;
    }
    const std::vector<double> movements = free_movements(framing);
    if (std::ranges::max(movements) == 0 && std::ranges::none_of(framing.lines, &BeamLine::twists)) {
        return;
    }
    const std::vector<bool> wide = on_a_wide_base(framing);
    std::map<int, Mechanism> by_group;
    for (std::size_t index = 0; index < framing.lines.size(); ++index) {
        const BeamLine& line = framing.lines[index];
        const BeamNode& loosest = *std::ranges::max_element(line.nodes, {}, [&](const BeamNode& node) {
            return framing.at(node).held() ? -1 : movements[node.junction];
        });
        if (movements[loosest.junction] == 0 && (!line.twists || wide[index])) {
            continue;
        }
        framing.group_sound[line.group] = false;
        Mechanism& mechanism = by_group[line.group];
        mechanism.on_a_wide_base = mechanism.on_a_wide_base && wide[index];
        if (mechanism.beams.empty() || movements[loosest.junction] > mechanism.loosest.first) {
            mechanism.loosest = {movements[loosest.junction], framing.place_of(line, loosest.at)};
        }
        for (const int beam : line.beams) {
            framing.beams[beam].unstable = true;
            mechanism.beams.push_back({ElementKind::beam, beam});
        }
    }
    std::ranges::for_each(by_group,
                          [&](const auto& entry) { problems.push_back(refusal_of(floor, entry.second, problems)); });
}

} // namespace lajedo
