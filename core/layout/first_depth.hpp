#pragma once

#include "core/layout/layout.hpp"

namespace lajedo {

/// Pinheiro's estimate of the effective depth of a panel on four supports, to start from. No check uses it.
inline std::optional<Length> first_depth(const Panel& panel) {
    if (panel.refused || !panel.rectangular || panel.has_free_side()) {
        return std::nullopt;
    }
    const auto fixed_sides = static_cast<double>(std::ranges::count_if(panel.sides, &Side::fixed));
    return (2.5 - 0.1 * fixed_sides) * std::min(panel.lx.value, 0.7 * panel.ly.value) / 100.0;
}

} // namespace lajedo
