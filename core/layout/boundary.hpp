#pragma once

#include "core/layout/panel.hpp"

namespace lajedo {

/// A strip of concrete or a gap narrower than this is taken as a slip of the pen.
inline constexpr Length sliver = 2.4 * tolerance;

/// The straight edges of a panel's concrete, those of its outline first, each with the concrete on its left.
std::vector<Side> boundary_of(const Panel& panel);

/// The part of a side along a stretch of it.
Side part_of(const Side& side, Interval stretch);

/// Splits a line at `cuts`, and merges neighbouring parts for which `kind_at(middle)` gives the same kind.
template <class Classifier>
auto classified(Length length, std::vector<Length> cuts, Classifier kind_at) {
    std::vector<std::pair<Interval, decltype(kind_at(Length{}))>> parts;
    std::erase_if(cuts, [&](Length at) { return at > length - tolerance; });
    std::sort(cuts.begin(), cuts.end());
    cuts.push_back(length);
    Length reached;
    for (const Length& at : cuts) {
        if (at - reached <= tolerance) {
            continue;
        }
        const auto kind = kind_at((reached + at) / 2.0);
        if (parts.empty() || parts.back().second != kind) {
            parts.push_back({{reached, at}, kind});
        }
        parts.back().first.to = reached = at;
    }
    return parts;
}

} // namespace lajedo
