#pragma once

#include "core/analysis/forces.hpp"
#include "core/analysis/tables/ritz.hpp"

namespace lajedo {

/// Divisors of p·lx² by the panel's own axes and sides. One is empty where there is no such moment.
struct Divisors {
    using Divisor = std::optional<Term<double>>;

    std::array<Divisor, 2> span;
    std::array<Divisor, 4> edge;
    Term<double> deflection; ///< of p·lx⁴/(E·h³)
    /// Wood-Armer moments, for a panel that carries much of its load by twisting.
    std::array<Divisor, 2> twisting_bottom;
    std::array<Divisor, 2> twisting_top;
    /// By side: the twisting moment where it meets a free edge, over p·lx². Zero where it meets none.
    std::array<double, 4> end_twisting{};
};

/// Whether ly/lx is above 2, beyond what rounded coordinates can cause.
bool is_long(const Panel& panel);
/// Czerny's case, or 0 with a free side.
int table_case(const Panel& panel, const std::array<Support, 4>& sides);
std::array<Support, 4> supports_of(const Panel& panel);

/// Reads a panel's divisors from Czerny's tables or from plate theory, as the settings say.
class CoefficientSource {
public:
    explicit CoefficientSource(const Settings& settings) : settings_(&settings) {}

    Divisors divisors(const Panel& panel, const std::array<Support, 4>& sides, const Steps& steps);

private:
    Divisors from_plate_theory(const Panel& panel, const std::array<Support, 4>& sides, const Steps& steps);

    const Settings* settings_;
    std::map<RitzPlate, RitzPeaks> solved_; ///< like panels are solved once
};

} // namespace lajedo
