#pragma once

#include "core/analysis/forces.hpp"
#include "core/analysis/mesh/structure.hpp"

namespace lajedo {

/// Characteristic loads on a structure. The columns are the cases: the three below, and then the live load in one or
/// more parts, which pattern loading puts on or leaves off.
struct LoadCases {
    static constexpr Eigen::Index bare_dead = 0;
    static constexpr Eigen::Index walls = 1;
    static constexpr Eigen::Index lasting_live = 2; ///< the quasi-permanent part of all the live load
    static constexpr Eigen::Index first_live = 3;

    Eigen::Index count = first_live + 1;
    double gamma_g = 1;
    double gamma_q = 1;
    std::vector<ByCase> on_points; ///< by panel
    std::vector<ByCase> pressures; ///< by panel, a row for each cell; only a grillage has them
    ByCase on_bars;                ///< a row for each

    // Each of these takes a row that has a value for every case.

    template <class Row>
    [[nodiscard]] double dead(const Row& row) const {
        return row[bare_dead] + row[walls];
    }
    template <class Row>
    [[nodiscard]] double live(const Row& row) const {
        return row.tail(count - first_live).sum();
    }
    template <class Row>
    [[nodiscard]] double lasting(const Row& row) const {
        return dead(row) + row[lasting_live];
    }
    template <class Row>
    [[nodiscard]] double design(const Row& row) const {
        return gamma_g * dead(row) + gamma_q * live(row);
    }
    /// With only those parts of the live load on that add to it.
    template <class Row>
    [[nodiscard]] double worst_live(const Row& row) const {
        return patterned() ? row.tail(count - first_live).cwiseMax(0.0).sum() : live(row);
    }
    template <class Row>
    [[nodiscard]] double worst(const Row& row) const {
        return gamma_g * dead(row) + gamma_q * worst_live(row);
    }

    [[nodiscard]] bool patterned() const { return count > first_live + 1; }
};

LoadCases make_load_cases(const Floor& floor, const Layout& layout, const DesignCode& code, const Structure& structure);

/// The loads on the unknowns, a column for each case.
Eigen::MatrixXd on_unknowns(const Structure& structure, const LoadCases& cases);

} // namespace lajedo
