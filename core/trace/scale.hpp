#pragma once

#include "core/text/text.hpp"
#include "core/trace/request.hpp"

namespace lajedo {

/// What a plan's labels say of its scale: a beam labelled 14/40 must be drawn 14 cm wide.
struct ScaleCheck {
    double current = 1;          ///< metres per unit of the drawing
    std::optional<double> found; ///< empty if the labels do not tell
    int measured = 0;            ///< labels with a size, beside something that could be measured
    int agreeing = 0;            ///< those of them that give the scale found

    /// Whether the labels give another scale than the current one.
    [[nodiscard]] bool differs(double by = 0.025) const { return found && std::abs(*found / current - 1) > by; }
    /// Whether it is too far off, and too sure, for a slip in the plan.
    [[nodiscard]] bool forbids_tracing() const { return agreeing >= 3 && differs(0.15); }
    [[nodiscard]] Text verdict() const;
};

/// It works whatever the current scale is.
ScaleCheck check_scale(const Underlay& underlay, const LayerRoles& roles);

} // namespace lajedo
