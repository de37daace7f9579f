#include "core/drawing/occupancy.hpp"

namespace lajedo {
namespace {

constexpr double most_cells = 400;

Length reach_along(const Patch& patch, Direction axis) {
    return patch.half_length * std::abs(dot(patch.frame.along, axis)) +
           patch.half_height * std::abs(cross(patch.frame.along, axis));
}

bool oversized(const Patch& patch, Length cell) {
    const Box box = patch.box();
    return !((ratio(box.width(), cell) + 1) * (ratio(box.height(), cell) + 1) <= most_cells);
}

} // namespace

bool Patch::overlaps(const Patch& other) const {
    const Point apart = other.frame.origin - frame.origin;
    return std::ranges::all_of(
        std::array{frame.along, frame.along.left(), other.frame.along, other.frame.along.left()}, [&](Direction axis) {
            return magnitude(dot(apart, axis)) < reach_along(*this, axis) + reach_along(other, axis);
        });
}

Box Patch::box() const {
    const Point reach{reach_along(*this, {1, 0}), reach_along(*this, {0, 1})};
    return {frame.origin - reach, frame.origin + reach};
}

template <class Visitor>
bool Occupancy::any_cell(const Patch& patch, Visitor visit) const {
    const Box box = patch.box();
    const auto cell_of = [&](Length at) {
        return static_cast<long long>(std::clamp(std::floor(ratio(at, cell_)), -1e11, 1e11));
    };
    for (long long x = cell_of(box.low.x); x <= cell_of(box.high.x); ++x) {
        for (long long y = cell_of(box.low.y); y <= cell_of(box.high.y); ++y) {
            if (visit(x * 1000003 + y)) {
                return true;
            }
        }
    }
    return false;
}

void Occupancy::add(const Patch& patch) {
    const int index = static_cast<int>(patches_.size());
    patches_.push_back(patch);
    if (oversized(patch, cell_)) {
        oversized_.push_back(index);
        return;
    }
    any_cell(patch, [&](long long key) {
        cells_[key].push_back(index);
        return false;
    });
}

bool Occupancy::touches(const Patch& patch) const {
    const auto hit = [&](int index) { return patches_[index].overlaps(patch); };
    if (oversized(patch, cell_)) {
        return std::ranges::any_of(patches_, [&](const Patch& other) { return other.overlaps(patch); });
    }
    return std::ranges::any_of(oversized_, hit) || any_cell(patch, [&](long long key) {
               const auto cell = cells_.find(key);
               return cell != cells_.end() && std::ranges::any_of(cell->second, hit);
           });
}

} // namespace lajedo
