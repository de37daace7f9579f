#pragma once

#include "core/analysis/mesh/structure.hpp"

namespace lajedo {

// A slab hands its load to a beam through nodal forces, which swing near columns and corners. The beam's moments are
// smooth. So the slab's load on a span is found as a few uniform pieces that give those moments. In SI base units.

/// The moment at one place of a span, less what the beam's own load causes from the start to there.
struct MomentSample {
    double at = 0;
    double weight = 1;
    Eigen::RowVectorXd moment; ///< by case
};

struct SpanToFit {
    std::vector<double> breaks; ///< where the pieces start and end, in order. Places count from the first.
    std::vector<MomentSample> samples;
    bool loose_start = false;                    ///< nothing holds it there, so it has no shear
    std::optional<Eigen::RowVectorXd> loose_end; ///< if nothing holds its end, the beam's own load on the span
};

/// By least squares. The rows are the moment and the shear at the start, and then the load on each piece.
CaseRows fit_span(const SpanToFit& span);

} // namespace lajedo
