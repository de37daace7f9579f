#pragma once

#include "core/geometry/spatial_index.hpp"
#include "core/model/underlay.hpp"

namespace lajedo {

/// Finds the layer that is drawn at a place, however much an underlay holds.
class LayerFinder {
public:
    explicit LayerFinder(Shared<Tracing> content);

    /// That of the nearest line or text that is shown. The underlay must have this content.
    [[nodiscard]] std::optional<int> at(const Underlay& underlay, Point place, Length reach) const;

private:
    struct Entry {
        int layer;
        int index; ///< among the layer's lines, and then on among its texts
    };

    Shared<Tracing> content_;
    std::vector<Entry> entries_;
    SpatialIndex index_;
};

/// About the ground that a text covers, in the units of its drawing.
std::vector<Point> text_outline(const TracedText& text);

} // namespace lajedo
