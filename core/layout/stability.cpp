#include "core/layout/stability.hpp"

#include <Eigen/SparseCholesky>

namespace lajedo {
namespace {

/// Which nodes can move while every piece of beam between hinges stays straight.
///
/// Straightness is a set of linear equations A w = 0 with coefficients of order one, however stiff or short the
/// beams are. Solving (AᵀA + ε) w = b magnifies what lies in their null space by 1/ε, and nothing else.
std::vector<bool> loose_nodes(const Framing& framing) {
    const auto count = static_cast<Eigen::Index>(framing.node_columns.size());
    constexpr double epsilon = 1e-13;
    std::vector<Eigen::Triplet<double>> entries;
    Eigen::VectorXd push(count);
    for (int node = 0; node < count; ++node) {
        const bool held = framing.node_columns[node] >= 0;
        entries.emplace_back(node, node, held ? 1 : epsilon);
        push[node] = held ? 0 : 1 + 0.5 * std::sin(12.9898 * node); // uneven, so that no mode cancels
    }
    for (const BeamLine& line : framing.lines) {
        for (std::size_t i = 1; i + 1 < line.stops.size(); ++i) {
            const double share =
                ratio(line.stops[i].at - line.stops[i - 1].at, line.stops[i + 1].at - line.stops[i - 1].at);
            const std::array weights{1 - share, -1.0, share};
            for (std::size_t k = 0; k < 9 && !line.stops[i].hinge; ++k) {
                const int row = line.stops[i - 1 + k / 3].node;
                const int column = line.stops[i - 1 + k % 3].node;
                if (framing.node_columns[row] < 0 && framing.node_columns[column] < 0) {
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
    std::vector<bool> loose(framing.node_columns.size());
    for (int node = 0; node < count; ++node) {
        loose[node] = !(std::abs(movement[node]) < 1e-5);
    }
    return loose;
}

/// Marks the supports of a line among the held nodes, and holds the nodes between them. Returns whether it did.
bool span_between_held(BeamLine& line, const std::vector<bool>& held, std::vector<bool>& next, Interval& covered) {
    const auto is_held = [&](const Stop& stop) { return held[stop.node]; };
    if (std::ranges::count_if(line.stops, is_held) < 2) {
        return false;
    }
    const Interval reach{std::ranges::find_if(line.stops, is_held)->at,
                         std::find_if(line.stops.rbegin(), line.stops.rend(), is_held)->at};
    if (reach.length() <= covered.length()) {
        return false;
    }
    for (Stop& stop : line.stops) {
        const bool spanned_before = covered.from < stop.at && stop.at < covered.to;
        if (reach.from < stop.at && stop.at < reach.to && !spanned_before) {
            stop.hinge = held[stop.node];
            next[stop.node] = true;
        }
    }
    covered = reach;
    return true;
}

} // namespace

// Support spreads from the columns, round by round, so that no two beams each count on the other.
void hinge_over_supports(Framing& framing) {
    std::vector<bool> held;
    held.reserve(framing.node_columns.size());
    for (const int column : framing.node_columns) {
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
        std::vector<ElementId> all;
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
    const std::vector<bool> loose = loose_nodes(framing);
    std::map<int, std::vector<ElementId>> by_group;
    for (const BeamLine& line : framing.lines) {
        if (std::ranges::none_of(line.stops, [&](const Stop& stop) { return loose[stop.node]; })) {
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
