#include "core/geometry/spatial_index.hpp"

#define BOOST_ALLOW_DEPRECATED_HEADERS
#include <boost/geometry/algorithms/disjoint.hpp>
#include <boost/geometry/geometries/box.hpp>
#include <boost/geometry/geometries/point.hpp>
#include <boost/geometry/index/rtree.hpp>
#include <boost/geometry/strategies/strategies.hpp>
#include <boost/iterator/function_output_iterator.hpp>

namespace lajedo {
namespace {

namespace bg = boost::geometry;
using TreeBox = bg::model::box<bg::model::point<double, 2, bg::cs::cartesian>>;
using TreeEntry = std::pair<TreeBox, int>;

TreeBox tree_box(const Box& box) {
    return {{raw(box.low.x), raw(box.low.y)}, {raw(box.high.x), raw(box.high.y)}};
}

} // namespace

struct SpatialIndex::Tree {
    explicit Tree(const std::vector<TreeEntry>& entries) : rtree(entries) {}

    bg::index::rtree<TreeEntry, bg::index::linear<8>> rtree;
};

SpatialIndex::SpatialIndex(const std::vector<Box>& boxes) {
    std::vector<TreeEntry> entries;
    entries.reserve(boxes.size());
    for (std::size_t i = 0; i < boxes.size(); ++i) {
        if (!boxes[i].empty()) {
            entries.emplace_back(tree_box(boxes[i]), static_cast<int>(i));
        }
    }
    tree_ = std::make_shared<const Tree>(entries);
}

SpatialIndex::SpatialIndex(const std::vector<Segment>& segments, Length margin) {
    std::vector<TreeEntry> entries;
    for (std::size_t i = 0; i < segments.size(); ++i) {
        const auto [from, to] = segments[i];
        const int pieces = 1 + static_cast<int>(std::min(ratio(distance(from, to), unit::m(8)), 500.0));
        const Point step = (to - from) * (1.0 / pieces);
        for (int k = 0; k < pieces; ++k) {
            const Segment piece{from + step * k, from + step * (k + 1)};
            entries.emplace_back(tree_box(bounds(piece).grown(margin)), static_cast<int>(i));
        }
    }
    tree_ = std::make_shared<const Tree>(entries);
}

std::vector<int> SpatialIndex::near(const Box& box) const {
    std::vector<int> found;
    found.reserve(16);
    const auto keep = [&found](const TreeEntry& entry) { found.push_back(entry.second); };
    tree_->rtree.query(bg::index::intersects(tree_box(box)), boost::make_function_output_iterator(std::ref(keep)));
    std::ranges::sort(found);
    found.erase(std::unique(found.begin(), found.end()), found.end());
    return found;
}

} // namespace lajedo
