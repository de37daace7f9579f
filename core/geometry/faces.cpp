#include "core/geometry/faces.hpp"

#include "core/geometry/spatial_index.hpp"

#include <map>
#include <set>
#include <utility>

namespace lajedo {
namespace {

/// Segments cut at every meeting, as vertices and their neighbours.
class PlanarGraph {
public:
    explicit PlanarGraph(const std::vector<Segment>& segments) {
        const SpatialIndex index(segments, tolerance);
        for (const Segment& segment : segments) {
            std::vector<Point> cuts{segment.from, segment.to};
            for (const int near : index.near(bounds(segment))) {
                add_meetings(segment, segments[near], cuts);
            }
            const Frame frame = segment.frame();
            std::ranges::stable_sort(cuts, {}, [&](Point p) { return raw(frame.local(p).x); });
            for (std::size_t i = 1; i < cuts.size(); ++i) {
                const int previous = vertex(cuts[i - 1]);
                link(previous, vertex(cuts[i]));
            }
        }
        prune_loose_ends();
    }

    /// A walk with the region on its left goes clockwise around the outside of a group.
    [[nodiscard]] std::vector<Polygon> faces(bool outer = false) const {
        std::vector<Polygon> found;
        std::set<std::pair<int, int>> walked;
        for (int start = 0; start < std::ssize(points_); ++start) {
            for (const int second : neighbours_[start]) {
                Polygon face;
                for (int from = start, to = second; walked.emplace(from, to).second;) {
                    face.push_back(points_[from]);
                    from = std::exchange(to, leftmost_turn(from, to));
                }
                if (outer) {
                    std::ranges::reverse(face);
                }
                if (signed_area(face) > unit::cm2(10)) {
                    found.push_back(corners_of(face));
                }
            }
        }
        return found;
    }

private:
    static void add_meetings(const Segment& segment, const Segment& other, std::vector<Point>& cuts) {
        if (const std::optional<Point> point = crossing(segment, other)) {
            cuts.push_back(*point);
        }
        for (const Point& end : {other.from, other.to}) {
            if (distance(end, segment) <= tolerance) {
                cuts.push_back(end);
            }
        }
    }

    int vertex(Point p) {
        const Length reach = 2.0 * tolerance;
        const long long column = std::llround(ratio(p.x, 2.0 * reach));
        const long long row = std::llround(ratio(p.y, 2.0 * reach));
        for (long long x = column - 1; x <= column + 1; ++x) {
            const auto last = cells_.upper_bound({x, row + 1});
            for (auto cell = cells_.lower_bound({x, row - 1}); cell != last; ++cell) {
                if (distance(points_[cell->second], p) <= reach) {
                    return cell->second;
                }
            }
        }
        const int index = static_cast<int>(points_.size());
        cells_.emplace(std::pair{column, row}, index);
        points_.push_back(p);
        neighbours_.emplace_back();
        return index;
    }

    void link(int a, int b) {
        if (a != b) {
            neighbours_[a].insert(b);
            neighbours_[b].insert(a);
        }
    }

    void prune_loose_ends() {
        for (int start = 0; start < std::ssize(points_); ++start) {
            for (int end = start; neighbours_[end].size() == 1;) {
                const int next = *neighbours_[end].begin();
                neighbours_[end].clear();
                neighbours_[next].erase(end);
                end = next;
            }
        }
    }

    [[nodiscard]] int leftmost_turn(int from, int at) const {
        const Direction heading = Segment{points_[from], points_[at]}.direction();
        int best = from;
        double sharpest = -4;
        for (const int next : neighbours_[at]) {
            const Direction onward = Segment{points_[at], points_[next]}.direction();
            const double turn = std::atan2(cross(heading, onward), dot(heading, onward));
            if (next != from && turn > sharpest) {
                sharpest = turn;
                best = next;
            }
        }
        return best;
    }

    std::vector<Point> points_;
    std::vector<std::set<int>> neighbours_;
    std::multimap<std::pair<long long, long long>, int> cells_;
};

} // namespace

std::vector<Polygon> enclosed_faces(const std::vector<Segment>& segments) {
    return PlanarGraph(segments).faces();
}

std::vector<Polygon> outer_outlines(const std::vector<Segment>& segments) {
    return PlanarGraph(segments).faces(true);
}

} // namespace lajedo
