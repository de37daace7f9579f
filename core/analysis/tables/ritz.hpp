#pragma once

#include "core/model/floor.hpp"

namespace lajedo {

/// A thin rectangular plate. Its sides are numbered as a panel's are.
///
/// This is a matrix kernel and works in plain numbers: with lengths and loads in any consistent units, moments come
/// in those units and deflections multiplied by the plate's rigidity D.
struct RitzPlate {
    std::array<double, 2> size;
    std::array<Support, 4> sides;
    double poisson;

    auto operator<=>(const RitzPlate&) const = default;
};

struct RitzLine {
    std::array<double, 2> from;
    std::array<double, 2> to;
    double force = 0;
    double couple = 0; ///< hogging, about `side`
    int side = -1;
};

/// The greatest values over the plate, as magnitudes. Arrays of two go by the axis along which the bars run.
struct RitzPeaks {
    std::array<double, 2> sagging{};
    std::array<double, 2> centre{};
    std::array<double, 4> hogging{}; ///< on each fixed side
    double twisting = 0;
    std::array<double, 4> corner_twisting{}; ///< where each side meets the next one
    std::array<double, 2> wood_armer_bottom{};
    std::array<double, 2> wood_armer_top{}; ///< beyond the reach of the top bars of fixed sides
    double deflection = 0;
};

/// Thin-plate theory by the Ritz method, with polynomials that meet each edge's condition.
RitzPeaks solve_ritz(const RitzPlate& plate, double pressure, const std::vector<RitzLine>& lines = {});

} // namespace lajedo
