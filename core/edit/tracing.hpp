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

} // namespace lajedo
