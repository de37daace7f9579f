#include "core/trace/lines.hpp"

#include "core/geometry/crop.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/geometry/spatial_index.hpp"
#include "core/text/input_error.hpp"

namespace lajedo::tracer {
namespace {

constexpr std::size_t most_line_neighbours = 20'000'000;

void add_cropped(const std::vector<Point>& points, const Box& crop, std::vector<Chain>& chains) {
    if (std::ranges::all_of(points, [&](Point p) { return crop.holds(p); })) {
        chains.push_back(points);
        return;
    }
    for (std::size_t i = 0; i + 1 < points.size(); ++i) {
        if (const auto line = cropped(Segment{points[i], points[i + 1]}, crop)) {
            chains.push_back({line->from, line->to});
        }
    }
}

} // namespace

std::vector<Chain> chains_on(const Underlay& underlay, const std::vector<int>& layers) {
    std::vector<Chain> chains;
    for (const int layer : layers) {
        for (const std::vector<Point>& points : underlay.content->layers.at(layer).lines) {
            add_cropped(points, underlay.crop_box(), chains);
        }
    }
    for (Chain& chain : chains) {
        std::ranges::for_each(chain, [&](Point& p) { p = underlay.to_plan(p); });
    }
    // A damaged file may hold any number, which no later sum would survive.
    const Box world = bounds(Point{}).grown(unit::m(1e11));
    std::erase_if(chains, [&](const Chain& chain) {
        return chain.size() < 2 || !std::ranges::all_of(chain, [&](Point p) { return world.holds(p); });
    });
    return chains;
}

std::vector<Segment> segments_of(const std::vector<Chain>& chains) {
    std::vector<Segment> lines;
    for (const Chain& chain : chains) {
        for (std::size_t i = 0; i + 1 < chain.size(); ++i) {
            if (chain[i] != chain[i + 1]) {
                lines.push_back({chain[i], chain[i + 1]});
            }
        }
    }
    return lines;
}

std::vector<int> shown_layers(const Underlay& underlay) {
    std::vector<int> shown;
    for (int layer = 0; layer < std::ssize(underlay.content->layers); ++layer) {
        if (underlay.shows(underlay.content->layers[layer])) {
            shown.push_back(layer);
        }
    }
    return shown;
}

std::vector<Segment> merged_lines(std::vector<Segment> lines) {
    constexpr Length break_ignored = unit::cm(2);
    std::erase_if(lines,
                  [](const Segment& line) { return line.length() < unit::cm(1) || line.length() > unit::m(500); });
    std::ranges::stable_sort(lines, std::greater{}, [](const Segment& line) { return raw(line.length()); });
    const SpatialIndex index(lines, break_ignored);
    DisjointSets same(lines.size());
    std::size_t neighbours = 0;
    for (int line = 0; line < std::ssize(lines); ++line) {
        const Frame frame = lines[line].frame();
        const Interval reach{-break_ignored, lines[line].length() + break_ignored};
        const std::vector<int> near = index.near(bounds(lines[line]));
        if (neighbours += near.size(); neighbours > most_line_neighbours) {
            throw InputError(phrase("Too many lines lie on one another. Check the layers and the scale."));
        }
        for (auto other = std::ranges::upper_bound(near, line); other != near.end(); ++other) {
            const Point a = frame.local(lines[*other].from);
            const Point b = frame.local(lines[*other].to);
            if (magnitude(a.y) <= tolerance && magnitude(b.y) <= tolerance &&
                common(reach, between(a.x, b.x)).length() >= Length{}) {
                same.join(line, *other);
            }
        }
    }
    int count = 0;
    const std::vector<int> numbers = same.numbered(count);
    std::vector<Segment> result;
    for (std::size_t line = 0; line < lines.size(); ++line) {
        if (numbers[line] == std::ssize(result)) {
            result.push_back(in_reading_sense(lines[line]));
            continue;
        }
        Segment& whole = result[numbers[line]];
        const Direction along = whole.direction();
        for (const Point& end : {lines[line].from, lines[line].to}) {
            whole.from = dot(end - whole.from, along) < Length{} ? end : whole.from;
            whole.to = dot(end - whole.to, along) > Length{} ? end : whole.to;
        }
    }
    return result;
}

std::vector<Segment> with_loose_ends_longer(const std::vector<Segment>& lines, Length by) {
    const SpatialIndex index(lines, tolerance);
    const auto reach_at = [&](Point end) {
        const auto touches = [&](int other) { return distance(end, lines[other]) <= tolerance; };
        return std::ranges::count_if(index.near(bounds(end)), touches) > 1 ? Length{} : by;
    };
    std::vector<Segment> longer;
    std::ranges::transform(lines, std::back_inserter(longer), [&](const Segment& line) {
        return part_along(line.frame(), {-reach_at(line.from), line.length() + reach_at(line.to)});
    });
    return longer;
}

Length length_of(const std::vector<Segment>& lines) {
    Length total;
    std::ranges::for_each(lines, [&](const Segment& line) { total += line.length(); });
    return total;
}

} // namespace lajedo::tracer
