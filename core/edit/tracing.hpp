#pragma once

#include "core/geometry/spatial_index.hpp"
#include "core/model/elements.hpp"
#include "core/model/underlay_extent.hpp"

namespace lajedo {

/// Finds an underlay's lines near a place, however many it has.
class TracingIndex {
public:
    explicit TracingIndex(Shared<Tracing> content);

    [[nodiscard]] bool covers(const Underlay& underlay) const { return &*underlay.content == &*content_; }
    /// On the plan: those that are shown and not cropped away.
    [[nodiscard]] std::vector<Segment> near(const Underlay& underlay, const Box& place) const;

private:
    struct Entry {
        const Point* start; ///< the next point is its end
        int layer;
    };

    Shared<Tracing> content_;
    std::vector<Entry> entries_;
    SpatialIndex index_;
};

enum class BeamsDrawnAs : std::uint8_t { single_lines, parallel_pairs };

/// Adds a beam for each line of a layer, or for each pair of lines from 8 to 60 cm apart, with that width. Pieces in
/// line are joined across crossings and doorways, and ends are brought onto the axes that they meet.
Selection trace_beams(Floor& floor, const TracedLayer& layer, BeamsDrawnAs drawn, const Beam& pattern);

/// Adds a column for each closed outline of a layer up to 2.5 m across: the least rectangle around it.
Selection trace_columns(Floor& floor, const TracedLayer& layer);

} // namespace lajedo
