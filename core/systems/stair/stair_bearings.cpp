#include "core/systems/stair/stair_bearings.hpp"

#include "core/layout/stages.hpp"
#include "core/model/turning_stairs.hpp"

namespace lajedo {

std::optional<Length> StairBearings::top_of(int beam) const {
    if (floor_->beams[beam].level) {
        return floor_->beams[beam].level;
    }
    const Segment& axis = framing_->beams[beam].axis;
    const auto known = settled_.find(beam);
    std::optional<Length> top = known != settled_.end() ? std::optional(known->second) : std::nullopt;
    for (const Slab& slab : floor_->slabs) {
        if (!is_a_stair(slab) && slab.outline.size() > 2 && bounds(slab.outline).grown(tolerance).meets(bounds(axis)) &&
            total_length(stretches_in(slab.outline, axis, -tolerance)) > overshoot) {
            top = std::max(top.value_or(slab.level), slab.level);
        }
    }
    return top;
}

/// A stair may be cast into the side of a beam, or lie on its top. A wall goes down to the floor below.
bool StairBearings::reaches(int beam, Length level) const {
    const std::optional<Length> top = top_of(beam);
    if (!top) {
        return true;
    }
    const Beam& own = floor_->beams[beam];
    const bool wall = framing_->piece(beam).stands_on.has_value();
    return level - floor_->slabs[slab_].thickness <= *top + closable_gap && (wall || level > *top - own.height);
}

std::vector<Bearing> StairBearings::under(const Segment& edge, const std::function<bool(int)>& counts) const {
    const Box around = bounds(edge).grown(2.0 * tolerance);
    std::vector<Bearing> bearings;
    std::vector<Interval> covered;
    for (const int beam : framing_->beam_index.near(around)) {
        const Segment& axis = framing_->beams[beam].axis;
        const auto shared = std::abs(cross(edge.direction(), axis.direction())) < 0.1
                                ? shared_stretch(edge, axis, 2.0 * tolerance)
                                : std::nullopt;
        if (!shared || !counts(beam) || std::ranges::any_of(covered, [&](Interval other) {
                return common(other, *shared).length() > closable_gap;
            })) {
            continue;
        }
        const auto on_beam = [&](Length at) { return distance(axis.from, axis.nearest(edge.frame().at(at))); };
        bearings.push_back({beam, between(on_beam(shared->from), on_beam(shared->to))});
        covered.push_back(*shared);
    }
    if (total_length(covered) <= edge.length() / 3.0) {
        return {};
    }
    for (const int column : framing_->column_index.near(around)) {
        std::ranges::copy(stretches_in(floor_->columns[column].outline(), edge, -tolerance),
                          std::back_inserter(covered));
    }
    return remainder({{}, edge.length()}, std::move(covered), closable_gap).empty() ? bearings : std::vector<Bearing>{};
}

std::vector<Bearing> StairBearings::at_level(const Segment& edge, Length level) const {
    return under(edge, [&](int beam) { return reaches(beam, level); });
}

std::vector<Bearing> StairBearings::at_any_level(const Segment& edge) const {
    return under(edge, [this](int beam) { return !floor_->beams[beam].level; });
}

void StairBearings::settle(const std::vector<Bearing>& bearings, Length level) {
    for (const Bearing& bearing : bearings) {
        if (!top_of(bearing.beam)) {
            settled_[bearing.beam] = level;
        }
    }
}

} // namespace lajedo
