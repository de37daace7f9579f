#include "core/analysis/mesh/lattice.hpp"

#include <algorithm>
#include <map>

namespace lajedo {
namespace {

/// Of lines too near one another, the one that the most length lies on becomes a key.
void choose_keys(const MeshRequest& request, int axis, Lattice& lattice) {
    const auto place = [&](Point p) { return axis == 0 ? lattice.frame.local(p).x : lattice.frame.local(p).y; };
    std::map<long long, std::pair<Length, Length>> weighed;
    const auto offer = [&](Length at, Length weight) {
        weighed.try_emplace(std::llround(unit::mm.of(at) + 0.137), at, Length{}).first->second.second += weight;
    };
    for (std::size_t index = 0; index < request.key_lines; ++index) {
        const Segment& line = request.lines[index];
        if (magnitude(place(line.to) - place(line.from)) <= tolerance && line.length() > closest_lines * request.size) {
            offer(place(line.middle()), line.length());
        }
    }
    std::ranges::for_each(request.key_points, [&](Point p) { offer(place(p), unit::m(100)); });
    for (const MeshRegion& region : request.regions) {
        if (lattice.follows(region.frame.along)) {
            offer(place(region.frame.origin), {});
            offer(place(region.frame.at(region.size)), {});
        }
    }
    std::vector<std::pair<Length, Length>> offers;
    std::ranges::transform(weighed, std::back_inserter(offers), [](const auto& entry) { return entry.second; });
    std::ranges::stable_sort(offers, {},
                             [](const auto& entry) { return -std::round(unit::cm.of(entry.second) + 0.137); });
    const Length apart = closest_lines * request.size;
    std::set<Length>& keys = lattice.keys.at(axis);
    for (const auto& [at, weight] : offers) {
        if (const auto next = keys.upper_bound(at - apart); next == keys.end() || *next >= at + apart) {
            keys.insert(at);
        }
    }
}

} // namespace

std::vector<Length> Lattice::lines(int axis, Interval stretch) const {
    const std::set<Length>& all = keys.at(axis);
    auto key = all.upper_bound(stretch.from);
    key = key == all.begin() ? key : std::prev(key);
    std::vector<Length> found;
    for (; std::next(key) != all.end(); ++key) {
        const Length gap = *std::next(key) - *key;
        double cells = std::max(1.0, std::ceil(ratio(gap, size) - 0.0107));
        cells += even && cells > 1 ? std::fmod(cells, 2) : 0;
        const Length pitch = gap / cells;
        for (double cell = std::max(0.0, std::floor(ratio(stretch.from - *key, pitch))); cell < cells; cell += 1) {
            found.push_back(*key + pitch * cell);
            if (found.back() >= stretch.to) {
                return found;
            }
        }
    }
    found.push_back(*key);
    return found;
}

Box Lattice::box_of(const MeshRegion& region) const {
    return bounds(Segment{frame.local(region.frame.origin), frame.local(region.frame.at(region.size))});
}

Spacing::Spacing(const MeshRequest& request) : size_(request.size), foci_(&request.foci) {
    for (const MeshRegion& region : request.regions) {
        if (lattice_along(region.frame.along) == nullptr) {
            Lattice& lattice = lattices_.emplace_back(Lattice{region.frame, {}, request.size, request.even});
            choose_keys(request, 0, lattice);
            choose_keys(request, 1, lattice);
        }
    }
    std::vector<Box> boxes;
    std::ranges::transform(request.foci, std::back_inserter(boxes),
                           [&](const Focus& focus) { return bounds(focus.at).grown(reach_of(1)); });
    index_ = SpatialIndex(boxes);
}

const Lattice* Spacing::lattice_along(Direction along) const {
    const auto found = std::ranges::find_if(lattices_, [&](const Lattice& lattice) { return lattice.follows(along); });
    return found == lattices_.end() ? nullptr : &*found;
}

int Spacing::level_at(Point p) const {
    int level = 0;
    for (const int index : foci_->empty() ? std::vector<int>{} : index_.near(bounds(p))) {
        const Focus& focus = (*foci_)[index];
        while (level < focus.levels && distance(p, focus.at) < reach_of(level + 1)) {
            ++level;
        }
    }
    return level;
}

// NOLINTNEXTLINE(misc-no-recursion): no deeper than a focus has levels
void Spacing::halve(Point from, Point to, std::vector<Point>& points) const {
    const Point middle = midpoint(from, to);
    const int level = level_at(middle);
    if (level > 0 && distance(from, to) > 1.307 * size_ / std::pow(2.0, level)) {
        halve(from, middle, points);
        points.push_back(middle);
        halve(middle, to, points);
    }
}

std::vector<Point> Spacing::divide(const Segment& line) const {
    const Length length = line.length();
    std::vector<Length> stops;
    if (const Lattice* lattice = lattice_along(line.direction())) {
        const int axis = parallel(line.direction(), lattice->frame.along) ? 0 : 1;
        const auto place = [&](Point p) { return axis == 0 ? lattice->frame.local(p).x : lattice->frame.local(p).y; };
        for (const Length& at : lattice->lines(axis, between(place(line.from), place(line.to)))) {
            stops.push_back(length * ratio(at - place(line.from), place(line.to) - place(line.from)));
        }
        const Length clear = 0.97 * closest_lines * size_;
        std::erase_if(stops, [&](Length at) { return at < clear || at > length - clear; });
        std::sort(stops.begin(), stops.end());
    }
    stops.push_back(length);
    std::vector<Point> points;
    Point last = line.from;
    Length reached;
    for (const Length& stop : stops) {
        // A skew line has no grid lines, and nor has a beam beyond the slabs.
        const int cells =
            stop - reached > 1.35 * size_ ? static_cast<int>(std::ceil(ratio(stop - reached, size_) - 0.0107)) : 1;
        for (int cell = 1; cell <= cells; ++cell) {
            const Point next =
                line.from +
                (line.to - line.from) * ratio(reached + (stop - reached) * (static_cast<double>(cell) / cells), length);
            halve(last, next, points);
            points.push_back(last = next);
        }
        reached = stop;
    }
    points.pop_back();
    return points;
}

} // namespace lajedo
