#include "core/layout/stability.hpp"

#include <Eigen/SparseCholesky>

namespace lajedo {
namespace {

/// Which junctions can move while every piece of beam between hinges stays straight.
///
/// Straightness is a set of linear equations A w = 0 with coefficients of order one, however stiff or short the
/// beams are. Solving (AᵀA + ε) w = b magnifies what lies in their null space by 1/ε, and nothing else.
std::vector<bool> loose_junctions(const Framing& framing) {
    const auto count = static_cast<Eigen::Index>(framing.junction_columns.size());
    constexpr double epsilon = 1e-13;
    std::vector<Eigen::Triplet<double>> entries;
    Eigen::VectorXd push(count);
    for (int junction = 0; junction < count; ++junction) {
        const bool held = framing.junction_columns[junction] >= 0;
        entries.emplace_back(junction, junction, held ? 1 : epsilon);
        push[junction] = held ? 0 : 1 + 0.5 * std::sin(12.9898 * junction); // uneven, so that no mode cancels
    }
    for (const BeamLine& line : framing.lines) {
        for (std::size_t i = 1; i + 1 < line.nodes.size(); ++i) {
            const double share =
                ratio(line.nodes[i].at - line.nodes[i - 1].at, line.nodes[i + 1].at - line.nodes[i - 1].at);
            const std::array weights{1 - share, -1.0, share};
            for (std::size_t k = 0; k < 9 && !line.nodes[i].hinge; ++k) {
                const int row = line.nodes[i - 1 + k / 3].junction;
                const int column = line.nodes[i - 1 + k % 3].junction;
                if (framing.junction_columns[row] < 0 && framing.junction_columns[column] < 0) {
                    entries.emplace_back(row, column, weights.at(k / 3) * weights.at(k % 3));
                }
            }
        }
    }
    Eigen::SparseMatrix<double> matrix(count, count);
    matrix.setFromTriplets(entries.begin(), entries.end());
    const Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>> factors(matrix);
    // A second pass squares the contrast between the null space and the rest.
    const Eigen::VectorXd first = epsilon * factors.solve(push);
    const Eigen::VectorXd movement = epsilon * factors.solve(first);
    std::vector<bool> loose(framing.junction_columns.size());
    for (int junction = 0; junction < count; ++junction) {
        loose[junction] = !(std::abs(movement[junction]) < 1e-5);
    }
    return loose;
}

/// Marks the supports of a line among the held junctions, and holds the junctions between them. Returns whether it did.
bool span_between_held(BeamLine& line, const std::vector<bool>& held, std::vector<bool>& next, Interval& covered) {
    const auto is_held = [&](const BeamNode& beam_node) { return held[beam_node.junction]; };
    if (std::ranges::count_if(line.nodes, is_held) < 2) {
        return false;
    }
    const Interval reach{std::ranges::find_if(line.nodes, is_held)->at,
                         std::find_if(line.nodes.rbegin(), line.nodes.rend(), is_held)->at};
    if (reach.length() <= covered.length()) {
        return false;
    }
    for (BeamNode& beam_node : line.nodes) {
        const bool spanned_before = covered.from < beam_node.at && beam_node.at < covered.to;
        if (reach.from < beam_node.at && beam_node.at < reach.to && !spanned_before) {
            beam_node.hinge = held[beam_node.junction];
            next[beam_node.junction] = true;
        }
    }
    covered = reach;
    return true;
}

} // namespace

// Support spreads from the columns, round by round, so that no two beams each count on the other.
void hinge_over_supports(Framing& framing) {
    std::vector<bool> held;
    held.reserve(framing.junction_columns.size());
    for (const int column : framing.junction_columns) {
        held.push_back(column >= 0);
    }
    std::vector<Interval> covered(framing.lines.size());
    for (bool spreading = true; spreading;) {
        spreading = false;
        std::vector<bool> next = held;
        for (std::size_t line = 0; line < framing.lines.size(); ++line) {
            spreading = span_between_held(framing.lines[line], held, next, covered[line]) || spreading;
        }
        held = std::move(next);
    }
}

void refuse_mechanisms(const Floor& floor, Framing& framing, Problems& problems) {
    if (framing.lines.empty()) {
        return;
    }
    if (floor.columns.empty()) {
        // A floor in the making: its slabs can be designed, but not its beams.
        std::vector<ElementIndex> all;
        all.reserve(floor.beams.size());
        for (int beam = 0; beam < std::ssize(floor.beams); ++beam) {
            all.push_back({ElementKind::beam, beam});
        }
        framing.group_sound.assign(framing.group_sound.size(), false);
        problems.push_back(
            problem_about(floor, all, Severity::refusal, "no-columns",
                          phrase("The floor has no columns, so %1 cannot be analysed. Place columns under them.")));
        return;
    }
    const std::vector<bool> loose = loose_junctions(framing);
    std::map<int, std::vector<ElementIndex>> by_group;
    for (const BeamLine& line : framing.lines) {
        if (std::ranges::none_of(line.nodes, [&](const BeamNode& beam_node) { return loose[beam_node.junction]; })) {
            continue;
        }
        framing.group_sound[line.group] = false;
        for (const int beam : line.beams) {
            framing.beams[beam].unstable = true;
            by_group[line.group].push_back({ElementKind::beam, beam});
        }
    }
    for (auto& [group, beams] : by_group) {
        problems.push_back(problem_about(
            floor, std::move(beams), Severity::refusal, "unstable",
            phrase("The floor is unstable: %1 can move without bending. Add columns, or beams for them to rest on.")));
    }
}

} // namespace lajedo
