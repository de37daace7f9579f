#pragma once

#include "core/geometry/geometry.hpp"

#include <memory>

namespace lajedo {

/// Finds the things near a place, by their position in the list that it was built from.
class SpatialIndex {
public:
    explicit SpatialIndex(const std::vector<Box>& boxes = {});
    /// Long segments are indexed piecewise, so that a skew beam is not near everything.
    SpatialIndex(const std::vector<Segment>& segments, Length margin);

    /// In rising order, each once.
    [[nodiscard]] std::vector<int> near(const Box& box) const;

private:
    struct Tree;
    std::shared_ptr<const Tree> tree_;
};

} // namespace lajedo
