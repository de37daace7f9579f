#pragma once

#include "core/layout/framing.hpp"
#include "core/layout/side.hpp"

namespace lajedo {

/// Finds the beams that hold the edges of a stair. A beam on the plan may pass far above or below an edge.
class StairBearings {
public:
    /// The floor and the framing must outlive this.
    StairBearings(const Floor& floor, const Framing& framing, int slab)
        : floor_(&floor), framing_(&framing), slab_(slab) {}

    /// The beams that hold all of an edge at a level. Empty if they do not.
    [[nodiscard]] std::vector<Bearing> at_level(const Segment& edge, Length level) const;
    /// The same of the beams with no level of their own, whatever else they carry.
    [[nodiscard]] std::vector<Bearing> at_any_level(const Segment& edge) const;
    /// Takes beams that have no level from anything else as being at this one.
    void settle(const std::vector<Bearing>& bearings, Length level);

private:
    /// Empty where only the stair gives it one.
    [[nodiscard]] std::optional<Length> top_of(int beam) const;
    [[nodiscard]] bool reaches(int beam, Length level) const;
    [[nodiscard]] std::vector<Bearing> under(const Segment& edge, const std::function<bool(int beam)>& counts) const;

    const Floor* floor_;
    const Framing* framing_;
    int slab_;
    std::map<int, Length> settled_;
};

} // namespace lajedo
