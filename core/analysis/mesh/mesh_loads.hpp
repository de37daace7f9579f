#pragma once

#include "core/analysis/forces.hpp"
#include "core/analysis/mesh/structure.hpp"
#include "core/analysis/panel_loads.hpp"

namespace lajedo {

/// Characteristic loads on a structure. Their matrices have a column for each case, as those of its results do.
struct MeshLoads {
    MeshLoads(std::vector<LoadCase> all_cases, const DesignCode& code)
        : cases(std::move(all_cases)), count(std::ssize(cases)), ultimate(code.ultimate(), cases),
          lasting(code.quasi_permanent(), cases) {}

    std::vector<LoadCase> cases; ///< in order
    Eigen::Index count;
    RowCombination ultimate;
    RowCombination lasting;
    int live_parts = 1;              ///< more than one with pattern loading
    std::vector<CaseRows> on_points; ///< by panel
    std::vector<CaseRows> pressures; ///< by panel, a row for each cell; only a grillage has them
    CaseRows on_bars;                ///< a row for each bar element

    [[nodiscard]] Eigen::Index column_of(LoadCase load_case) const {
        return std::ranges::lower_bound(cases, load_case) - cases.begin();
    }
    [[nodiscard]] bool has_optional_cases() const { return std::ranges::any_of(cases, &LoadCase::optional); }
    /// Reads one row of a load matrix or of a result matrix as values by load case.
    template <class Q, class Row>
    [[nodiscard]] ByCase<Q> by_case(const Row& row) const {
        ByCase<Q> values;
        for (Eigen::Index column = 0; column < count; ++column) {
            values[cases[column]] = from_raw<Q>(row(column));
        }
        return values;
    }
};

MeshLoads load_mesh(const Floor& floor, const Layout& layout, const Loading& loading, const DesignCode& code,
                    const Structure& structure);

/// The loads on the unknowns, a column for each case.
Eigen::MatrixXd on_unknowns(const Structure& structure, const MeshLoads& cases);

} // namespace lajedo
