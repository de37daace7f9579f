#pragma once

#include "core/formula/steps.hpp"
#include "core/layout/panel.hpp"

namespace lajedo {

/// A rectangle under a uniform load, with the moments that it resists. Its sides are numbered as a panel's are.
struct PlasticPanel {
    std::array<Term<Length>, 2> span;
    std::array<Support, 4> sides{};
    std::array<Term<SlabMoment>, 2> sagging; ///< by the axis of the bars
    std::array<Term<SlabMoment>, 4> hogging; ///< by side; used only on fixed sides
};

struct StripBound {
    Term<Pressure> load;   ///< with the mean of each strip's two end moments, as textbooks take it
    Term<Pressure> strict; ///< with the span moment at its true peak: less than `load` where the end moments differ
};

/// The lower bound: strips each way carry what they can. A strip with a free end carries nothing, unless the panel is a
/// cantilever.
StripBound strip_bound(const PlasticPanel& panel, const Steps& steps);

struct YieldLines {
    Term<Pressure> load;
    /// The rigid part that turns about each side, in the panel's axes. Empty for a free side.
    std::array<Polygon, 4> parts;
};

/// The least load of the mechanisms in which one rigid part turns about each supported side.
YieldLines yield_line_bound(const PlasticPanel& panel, const Steps& steps);

} // namespace lajedo
