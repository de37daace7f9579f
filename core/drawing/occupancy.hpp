#pragma once

#include "core/geometry/geometry.hpp"

#include <unordered_map>

namespace lajedo {

/// A rectangle at any angle, about its centre.
struct Patch {
    Frame frame;
    Length half_length;
    Length half_height;

    [[nodiscard]] bool overlaps(const Patch& other) const;
    [[nodiscard]] bool holds(Point p) const { return overlaps({{p, frame.along}, {}, {}}); }
    [[nodiscard]] Box box() const;
};

inline Patch patch_along(const Segment& segment, Length half_height = {}) {
    return {{segment.middle(), segment.direction()}, segment.length() / 2.0, half_height};
}

/// The area of a drawing that is already taken, as things are placed one after another.
class Occupancy {
public:
    /// `cell` is about the size of the patches.
    explicit Occupancy(Length cell) : cell_(cell) {}

    void add(const Patch& patch);
    [[nodiscard]] bool touches(const Patch& patch) const;

private:
    template <class Visitor>
    bool any_cell(const Patch& patch, Visitor visit) const;

    Length cell_;
    std::vector<Patch> patches_;
    std::vector<int> oversized_;
    std::unordered_map<long long, std::vector<int>> cells_;
};

} // namespace lajedo
