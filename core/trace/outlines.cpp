#include "core/trace/outlines.hpp"

#include "core/edit/move.hpp"
#include "core/geometry/disjoint_sets.hpp"
#include "core/geometry/faces.hpp"
#include "core/geometry/spatial_index.hpp"

namespace lajedo::tracer {
namespace {

constexpr Length largest_column = unit::m(10);
constexpr Length loose_gap = unit::cm(1.5);
constexpr std::size_t most_column_lines = 2000;

bool could_be_column(const Box& box) {
    return std::max(box.width(), box.height()) <= largest_column;
}

/// Sorts shapes into groups that touch one another.
template <class Shape, class Touch>
std::vector<std::vector<Shape>> touching_groups(const std::vector<Shape>& shapes, Touch touch) {
    std::vector<Box> boxes;
    std::ranges::transform(shapes, std::back_inserter(boxes), [](const Shape& shape) { return bounds(shape); });
    const SpatialIndex index(boxes);
    DisjointSets sets(shapes.size());
    for (int shape = 0; shape < std::ssize(shapes); ++shape) {
        std::vector<int> near = index.near(boxes[shape].grown(loose_gap));
        near.resize(std::min(near.size(), most_column_lines));
        for (const int other : near) {
            if (other < shape && sets.find(other) != sets.find(shape) && touch(shapes[shape], shapes[other])) {
                sets.join(shape, other);
            }
        }
    }
    int count = 0;
    const std::vector<int> numbers = sets.numbered(count);
    std::vector<std::vector<Shape>> groups(count);
    for (std::size_t shape = 0; shape < shapes.size(); ++shape) {
        groups[numbers[shape]].push_back(shapes[shape]);
    }
    return groups;
}

bool outlines_touch(const Polygon& a, const Polygon& b) {
    const auto on_edge = [](const Polygon& points, const Polygon& of) {
        return std::ranges::any_of(points, [&](Point p) { return magnitude(depth_in(of, p)) <= tolerance; });
    };
    const auto inside = [](const Polygon& points, const Polygon& of) {
        return std::ranges::all_of(points, [&](Point p) { return depth_in(of, p) > Length{}; });
    };
    return on_edge(a, b) || on_edge(b, a) || (!inside(a, b) && !inside(b, a) && overlap(a, b));
}

/// Around polylines that touch, such as an outline with its hatching, or the two legs of an L.
std::vector<Polygon> around_all(const std::vector<Polygon>& group) {
    const Polygon& largest = *std::ranges::max_element(group, {}, [](const Polygon& one) { return raw(area(one)); });
    std::vector<Segment> edges;
    bool within = true;
    for (const Polygon& outline : group) {
        for (std::size_t edge = 0; edge < outline.size(); ++edge) {
            edges.push_back(edge_of(outline, edge));
            within = within && depth_in(largest, edges.back().middle()) >= -tolerance;
        }
    }
    return within || edges.size() > most_column_lines ? std::vector<Polygon>{largest} : outer_outlines(edges);
}

/// The sides that would close three lines, or two at a corner, if beams' faces are drawn there.
std::vector<Segment> missing_sides(const std::vector<Segment>& lines, const std::vector<Segment>& faces,
                                   const SpatialIndex& face_index) {
    std::vector<Point> loose;
    Point corner{};
    for (const Segment& line : lines) {
        for (const Point& end : {line.from, line.to}) {
            const auto meets = [&](const Segment& other) { return distance(end, other) <= loose_gap; };
            (std::ranges::count_if(lines, meets) == 1 ? loose.emplace_back() : corner) = end;
        }
    }
    if (loose.size() != 2 || lines.size() < 2) {
        return {};
    }
    const Point opposite = loose[0] + loose[1] - corner;
    const std::vector<Segment> sides = lines.size() == 2
                                           ? std::vector<Segment>{{loose[0], opposite}, {opposite, loose[1]}}
                                           : std::vector<Segment>{{loose[0], loose[1]}};
    const auto drawn = [&](const Segment& side) {
        return std::ranges::any_of(face_index.near(bounds(side)),
                                   [&](int face) { return shared_stretch(side, faces[face], loose_gap).has_value(); });
    };
    return std::ranges::all_of(sides, drawn) ? sides : std::vector<Segment>{};
}

/// A stroke of hatching that ends beside a corner would pull it aside, so the outline is found again without them.
std::vector<Polygon> outlines_without_hatching(std::vector<Segment> lines) {
    const std::vector<Polygon> rough = outer_outlines(lines);
    const auto erased = std::erase_if(lines, [&](const Segment& line) {
        return std::ranges::none_of(rough, [&](const Polygon& outline) {
            return line.length() > unit::cm(2) &&
                   depth_in(outline, line.middle()) < 0.1 * std::min(line.length(), unit::cm(10));
        });
    });
    const std::vector<Polygon> exact = erased > 0 ? outer_outlines(lines) : rough;
    return exact.size() == rough.size() ? exact : rough;
}

std::vector<Polygon> around_loose_lines(const std::vector<Segment>& lines, const std::vector<Segment>& faces,
                                        Notes& notes) {
    const SpatialIndex face_index(lines.empty() ? lines : faces, loose_gap);
    const auto touch = [](const Segment& a, const Segment& b) {
        return std::min({distance(a.from, b), distance(a.to, b), distance(b.from, a), distance(b.to, a)}) <=
                   loose_gap ||
               crossing(a, b);
    };
    std::vector<Polygon> outlines;
    for (std::vector<Segment>& group : touching_groups(lines, touch)) {
        Box box;
        std::ranges::for_each(group, [&](const Segment& line) { box.add(bounds(line)); });
        std::vector<Polygon> found;
        if (group.size() <= most_column_lines) {
            std::ranges::copy(missing_sides(group, faces, face_index), std::back_inserter(group));
            group = with_loose_ends_longer(group, loose_gap);
            found = could_be_column(box) ? outlines_without_hatching(group) : enclosed_faces(group);
        }
        if (found.empty()) {
            notes.add(Notes::Kind::left_out, phrase("Lines of the columns' layers that close no outline"), box);
        }
        std::ranges::move(found, std::back_inserter(outlines));
    }
    return outlines;
}

std::optional<Column> as_round_column(const Polygon& outline) {
    const std::size_t count = outline.size();
    const auto across = [&](std::size_t from, std::size_t to) {
        const Segment chord{outline[from], outline[to]};
        return Frame{chord.middle(), chord.direction().left()};
    };
    const auto centre =
        count >= 7 ? crossing(across(0, count / 3), across(count / 3, 2 * count / 3)) : std::optional<Point>{};
    if (!centre) {
        return std::nullopt;
    }
    const Length radius = distance(*centre, outline[0]);
    const auto on_circle = [&](Point p) {
        return magnitude(distance(p, *centre) - radius) <= 0.02 * radius + tolerance;
    };
    if (!std::ranges::all_of(outline, on_circle) || area(outline) < 2.7 * radius * radius) {
        return std::nullopt;
    }
    return Column{.at = tidy(*centre), .size_x = nominal(2.0 * radius), .size_y = nominal(2.0 * radius), .round = true};
}

std::optional<Column> as_column(const Polygon& outline) {
    if (const std::optional<Column> round = as_round_column(outline)) {
        return Interval{unit::cm(12), unit::m(2)}.holds(round->size_x) ? round : std::nullopt;
    }
    Polygon corners = corners_of(outline);
    Segment longest{};
    Length perimeter;
    for (std::size_t edge = 0; edge < corners.size(); ++edge) {
        const Segment side = edge_of(corners, edge);
        longest = side.length() > longest.length() ? side : longest;
        perimeter += side.length();
        if (side.length() < unit::cm(2.1)) {
            return std::nullopt;
        }
    }
    // Twice the area over the perimeter is the thickness of a wall, and half the side of a square.
    if (corners.size() < 4 || corners.size() > 40 || crosses_itself(corners) || !could_be_column(bounds(corners)) ||
        !Interval{unit::cm(4.9), unit::cm(76)}.holds(2.0 * area(corners) / perimeter)) {
        return std::nullopt;
    }
    const Direction along = nearest_to_x(longest.direction());
    Column column{.angle =
                      unit::degree(std::round(100 * std::atan2(along.y, along.x) / unit::degree.size) / 100 + 0.0)};
    const Frame frame{corners[0], along};
    std::ranges::for_each(corners, [&](Point& corner) { corner = frame.local(corner); });
    const Box box = bounds(corners);
    column.at = tidy(frame.at(box.centre()));
    column.size_x = nominal(box.width());
    column.size_y = nominal(box.height());
    if (area(corners) < 0.96 * box.width() * box.height() || std::max(box.width(), box.height()) > unit::m(5)) {
        const auto in_mm = [](Length size) { return unit::mm(std::round(unit::mm.of(size))); };
        for (Point& corner : corners) {
            corner = tidy({in_mm(corner.x - box.centre().x), in_mm(corner.y - box.centre().y)});
        }
        column.set_shape(std::move(corners));
    }
    return std::min(column.size_x, column.size_y) >= unit::cm(8) ? std::optional(column) : std::nullopt;
}

/// A column's shape has no holes, so a closed core is cut through in the middle of one wall.
Polygon with_slit(Polygon outer, Polygon inner) {
    constexpr Length half_slit = unit::cm(1.5);
    for (Polygon* ring : {&outer, &inner}) {
        *ring = corners_of(*ring);
        if ((signed_area(*ring) > Area{}) != (ring == &outer)) {
            std::ranges::reverse(*ring);
        }
    }
    const Segment wall = edge_of(inner, inner.size() - 1);
    std::size_t facing = 0;
    for (std::size_t edge = 1; edge < outer.size(); ++edge) {
        facing = distance(wall.middle(), edge_of(outer, edge)) < distance(wall.middle(), edge_of(outer, facing))
                     ? edge
                     : facing;
    }
    const Segment face = edge_of(outer, facing);
    const Point before = wall.middle() - wall.direction() * half_slit;
    const Point after = wall.middle() + wall.direction() * half_slit;
    inner.insert(inner.begin(), {face.nearest(after), after});
    inner.insert(inner.end(), {before, face.nearest(before)});
    outer.insert(outer.begin() + static_cast<std::ptrdiff_t>(facing) + 1, inner.begin(), inner.end());
    return outer;
}

/// What lies within a column is its hatching, or the inner face of a core.
std::vector<Column> columns_of(std::vector<Polygon> outlines, Notes& notes) {
    std::ranges::stable_sort(outlines, std::greater{}, [](const Polygon& outline) { return raw(area(outline)); });
    std::vector<Box> boxes;
    std::ranges::transform(outlines, std::back_inserter(boxes), [](const Polygon& outline) { return bounds(outline); });
    const SpatialIndex index(boxes);
    std::vector<bool> covered(outlines.size());
    std::vector<Column> columns;
    for (int own = 0; own < std::ssize(outlines); ++own) {
        const Polygon& outline = outlines[own];
        std::vector<int> within = covered[own] ? std::vector<int>{} : index.near(boxes[own]);
        std::erase_if(within, [&](int other) { return other <= own || !overlap(outline, outlines[other]); });
        const bool hollow =
            !within.empty() && area(outlines[within[0]]) > unit::m2(0.6) &&
            std::ranges::all_of(outlines[within[0]], [&](Point p) { return depth_in(outline, p) > unit::cm(9); });
        if (covered[own]) {
            continue;
        }
        if (const auto column = as_column(hollow ? with_slit(outline, outlines[within[0]]) : outline)) {
            columns.push_back(*column);
            std::ranges::for_each(within, [&](int other) { covered[other] = true; });
            if (hollow) {
                notes.add(Notes::Kind::assumed, phrase("Closed cores, cut through in one wall"), boxes[own]);
            }
        } else {
            notes.add(Notes::Kind::left_out, phrase("Outlines that have not the size or the shape of a column"),
                      boxes[own]);
        }
    }
    return columns;
}

} // namespace

std::vector<Column> find_columns(const std::vector<Chain>& chains, const std::vector<Segment>& faces, Notes& notes) {
    std::vector<Polygon> closed;
    std::vector<Chain> open;
    for (Chain chain : chains) {
        chain.erase(
            std::unique(chain.begin(), chain.end(), [](Point a, Point b) { return distance(a, b) < unit::mm(1); }),
            chain.end());
        if (chain.size() > 3 && chain.size() <= 200 && distance(chain.front(), chain.back()) <= tolerance &&
            could_be_column(bounds(chain))) {
            closed.emplace_back(chain.begin(), chain.end() - 1);
        } else {
            open.push_back(std::move(chain));
        }
    }
    std::vector<Polygon> outlines;
    for (const std::vector<Polygon>& group : touching_groups(closed, outlines_touch)) {
        std::ranges::move(around_all(group), std::back_inserter(outlines));
    }
    std::vector<Box> boxes;
    std::ranges::transform(outlines, std::back_inserter(boxes),
                           [](const Polygon& outline) { return as_column(outline) ? bounds(outline) : Box{}; });
    const SpatialIndex index(boxes);
    std::vector<Segment> loose = segments_of(open);
    std::erase_if(loose, [&](const Segment& line) {
        return line.length() > largest_column || std::ranges::any_of(index.near(bounds(line)), [&](int near) {
                   return std::min(depth_in(outlines[near], line.from), depth_in(outlines[near], line.to)) >=
                          -loose_gap;
               });
    });
    std::ranges::move(around_loose_lines(loose, faces, notes), std::back_inserter(outlines));
    return columns_of(std::move(outlines), notes);
}

} // namespace lajedo::tracer
