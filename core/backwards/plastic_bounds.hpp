#pragma once

#include "core/formula/steps.hpp"
#include "core/layout/panel.hpp"

namespace lajedo {

/// A rectangle under a uniform load, with the moments that it resists. Its sides are numbered as a panel's are.
struct PlasticPanel {
    std::array<Term<Length>, 2> span;
    std::array<Support, 4> sides{};
    std::array<Term<SlabMoment>, 2> sagging; ///< by the axis of the bars
    std::array<Term<SlabMoment>, 4> hogging; ///< counts on fixed sides
};

struct StripBound {
    Term<Pressure> load;   ///< with the mean of each strip's two end moments, as textbooks take it
    Term<Pressure> strict; ///< with the span moment at its true peak, which is less where those two differ
};

/// Strips each way carry what they can. One with a free end carries nothing, unless the panel is a cantilever.
StripBound strip_bound(const PlasticPanel& panel, const Steps& steps);

struct YieldLines {
    Term<Pressure> load;
    std::array<Polygon, 4> parts; ///< that turn about each side, in the panel's axes; empty for a free side
};

/// The least load of the mechanisms in which one rigid part turns about each supported side.
YieldLines yield_line_bound(const PlasticPanel& panel, const Steps& steps);

} // namespace lajedo
