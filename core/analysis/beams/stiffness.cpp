#include "core/analysis/beams/stiffness.hpp"
#include "core/fem/bar.hpp"

#include <Eigen/SparseCholesky>

#include <map>
#include <set>

namespace lajedo {
namespace {

/// A column for each load case.
using NodalLoads = Eigen::Matrix<double, 4, Eigen::Dynamic>;

Eigen::Matrix4d element_stiffness(const BeamElement& element) {
    return bar_stiffness(raw(element.length), raw(element.rigidity));
}

void find_nodal_loads(const BeamElement& element, const ByCase<int>& columns, NodalLoads& loads) {
    loads.setZero();
    for (const BeamLoad& load : element.loads) {
        const Eigen::Vector4d weights = bar_load(raw(element.length), raw(load.stretch.from), raw(load.stretch.to));
        for (const auto& [load_case, size] : load.load) {
            loads.col(columns.at(load_case)) += weights * raw(size);
        }
    }
}

/// Numbers the cases that load any element.
ByCase<int> columns_of_cases(const std::vector<BeamElement>& elements) {
    ByCase<int> columns;
    for (const BeamElement& element : elements) {
        for (const BeamLoad& load : element.loads) {
            std::ranges::for_each(load.load, [&](const auto& entry) { columns[entry.load_case] = 0; });
        }
    }
    return columns.map([count = 0](int) mutable { return count++; });
}

/// Adds zeros that join all the unknowns of neighbouring crossings, so that the ordering takes each crossing whole.
/// It would otherwise take the slopes first, which ties every crossing of a beam to every other: a grid of beams then
/// costs the cube of its crossings.
void tie_crossings(const std::vector<BeamElement>& elements, std::vector<Eigen::Triplet<double>>& entries) {
    std::map<int, std::set<int>> by_deflection;
    for (const BeamElement& element : elements) {
        for (const int end : {0, 2}) {
            if (element.unknowns[end] >= 0) {
                by_deflection[element.unknowns[end]].insert({element.unknowns[end], element.unknowns[end + 1]});
            }
        }
    }
    // A plain crossing has a deflection and two slopes, or four if hinged. A hub of many beams is left alone.
    std::erase_if(by_deflection, [](const auto& crossing) { return crossing.second.size() > 5; });
    const auto tie = [&](const std::set<int>& some, const std::set<int>& others) {
        for (const int one : some) {
            for (const int other : others) {
                entries.emplace_back(std::max(one, other), std::min(one, other), 0.0);
            }
        }
    };
    std::ranges::for_each(by_deflection, [&](const auto& crossing) { tie(crossing.second, crossing.second); });
    for (const BeamElement& element : elements) {
        const auto start = by_deflection.find(element.unknowns[0]);
        const auto end = by_deflection.find(element.unknowns[2]);
        if (start != by_deflection.end() && end != by_deflection.end()) {
            tie(start->second, end->second);
        }
    }
}

} // namespace

std::vector<ByCase<BeamState>> solve_elements(const std::vector<BeamElement>& elements, int unknown_count) {
    if (elements.empty()) {
        return {};
    }
    std::vector<Eigen::Triplet<double>> entries;
    entries.reserve(4 * elements.size());
    const ByCase<int> columns = columns_of_cases(elements);
    NodalLoads nodal(4, std::ranges::distance(columns));
    Eigen::MatrixXd loads = Eigen::MatrixXd::Zero(unknown_count, nodal.cols());
    for (const BeamElement& element : elements) {
        const Eigen::Matrix4d stiffness = element_stiffness(element);
        find_nodal_loads(element, columns, nodal);
        for (int i = 0; i < 4; ++i) {
            const int row = element.unknowns[i];
            if (row < 0) {
                continue;
            }
            loads.row(row) += nodal.row(i);
            for (int j = 0; j < 4; ++j) {
                if (element.unknowns[j] >= 0 && element.unknowns[j] <= row) {
                    entries.emplace_back(row, element.unknowns[j], stiffness(i, j));
                }
            }
        }
    }
    tie_crossings(elements, entries);
    Eigen::SparseMatrix<double> matrix(unknown_count, unknown_count);
    matrix.setFromTriplets(entries.begin(), entries.end());
    const Eigen::MatrixXd solved = Eigen::SimplicialLDLT<Eigen::SparseMatrix<double>>(matrix).solve(loads);

    std::vector<ByCase<BeamState>> starts;
    starts.reserve(elements.size());
    NodalLoads moves(4, nodal.cols());
    for (const BeamElement& element : elements) {
        moves.setZero();
        for (int i = 0; i < 4; ++i) {
            if (element.unknowns[i] >= 0) {
                moves.row(i) = solved.row(element.unknowns[i]);
            }
        }
        find_nodal_loads(element, columns, nodal);
        const Eigen::Matrix4d stiffness = element_stiffness(element);
        starts.push_back(columns.map([&](int column) {
            const Eigen::Vector4d ends = stiffness * moves.col(column) - nodal.col(column);
            return BeamState{unit::m(moves(0, column)), moves(1, column), from_raw<Force>(-ends[0]),
                             from_raw<Moment>(ends[1])};
        }));
    }
    return starts;
}

} // namespace lajedo
