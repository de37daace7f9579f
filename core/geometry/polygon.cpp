#include "core/geometry/polygon.hpp"

namespace lajedo {
namespace {

Area twice_triangle(Point a, Point b) {
    return a.x * b.y - a.y * b.x;
}

/// How far along `frame` the boundary meets its x axis.
std::vector<Length> meetings(const Polygon& polygon, const Frame& frame) {
    std::vector<Length> found;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Point a = frame.local(polygon[i]);
        const Point b = frame.local(edge_of(polygon, i).to);
        if (magnitude(a.y) <= tolerance) {
            found.push_back(a.x);
        } else if (magnitude(b.y) > tolerance && (a.y < Length{}) != (b.y < Length{})) {
            found.push_back(a.x + (b.x - a.x) * ratio(a.y, a.y - b.y));
        }
    }
    return found;
}

bool enters(const Polygon& a, const Polygon& b) {
    for (std::size_t i = 0; i < a.size(); ++i) {
        if (!stretches_in(b, edge_of(a, i), tolerance).empty()) {
            return true;
        }
    }
    return false;
}

/// Whether all of `b` lies beyond one edge of `a`, with all of `a` behind it. It settles most pairs cheaply.
bool parted_by_an_edge(const Polygon& a, const Polygon& b) {
    const double inwards = signed_area(a) > Area{} ? 1 : -1;
    for (std::size_t i = 0; i < a.size(); ++i) {
        const Frame frame = edge_of(a, i).frame();
        if (std::ranges::all_of(b, [&](Point p) { return inwards * frame.local(p).y <= tolerance; }) &&
            std::ranges::all_of(a, [&](Point p) { return inwards * frame.local(p).y >= -tolerance; })) {
            return true;
        }
    }
    return false;
}

/// Where a corner goes when the lines into it and out of it both move to their left.
Point mitred(Point corner, Direction in, Direction out, Length by) {
    return corner + (in.left() * by + out.left() * by) * (1 / std::max(1 + dot(in, out), 0.1));
}

} // namespace

Polygon rectangle(const Frame& frame, Interval x, Interval y) {
    return {frame.at(x.from, y.from), frame.at(x.to, y.from), frame.at(x.to, y.to), frame.at(x.from, y.to)};
}

Polygon circle(Point centre, Length radius, int sides) {
    Polygon points;
    points.reserve(sides);
    for (int i = 0; i < sides; ++i) {
        points.push_back(centre + direction_at(unit::degree(360.0 * i / sides)) * radius);
    }
    return points;
}

Box bounds(const Polygon& polygon) {
    Box box;
    for (const Point& p : polygon) {
        box.add(p);
    }
    return box;
}

// Areas are taken from the first corner, so that survey coordinates lose no digits.
Area signed_area(const Polygon& polygon) {
    Area twice;
    for (std::size_t i = 2; i < polygon.size(); ++i) {
        twice += twice_triangle(polygon[i - 1] - polygon[0], polygon[i] - polygon[0]);
    }
    return twice / 2.0;
}

Point centroid(const Polygon& polygon) {
    const Area whole = signed_area(polygon);
    if (whole == Area{}) {
        return bounds(polygon).centre();
    }
    Point offset{};
    for (std::size_t i = 2; i < polygon.size(); ++i) {
        const Point a = polygon[i - 1] - polygon[0];
        const Point b = polygon[i] - polygon[0];
        offset = offset + (a + b) * ratio(twice_triangle(a, b), 6.0 * whole);
    }
    return polygon[0] + offset;
}

Point inner_point(const Polygon& polygon) {
    Point best = centroid(polygon);
    Length deepest = depth_in(polygon, best);
    if (polygon.size() <= 4 && deepest > Length{}) {
        return best;
    }
    const Box box = bounds(polygon);
    for (const double share : {0.5, 0.25, 0.75}) {
        const Length y = box.low.y + share * box.height();
        const Segment scan{{box.low.x, y}, {box.high.x, y}};
        for (const Interval& stretch : stretches_in(polygon, scan, {})) {
            const Point candidate = scan.frame().at(stretch.middle());
            if (const Length depth = depth_in(polygon, candidate); depth > deepest) {
                deepest = depth;
                best = candidate;
            }
        }
    }
    return best;
}

Length depth_in(const Polygon& polygon, Point p) {
    Length nearest = unit::m(1e300);
    bool inside = false;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        const Segment edge = edge_of(polygon, i);
        const auto [a, b] = edge;
        nearest = std::min(nearest, distance(p, edge));
        if ((a.y > p.y) != (b.y > p.y) && p.x < a.x + (b.x - a.x) * ratio(p.y - a.y, b.y - a.y)) {
            inside = !inside;
        }
    }
    return inside ? nearest : -nearest;
}

std::vector<Interval> stretches_in(const Polygon& polygon, const Segment& segment, Length margin) {
    const Frame frame = segment.frame();
    const Length length = segment.length();
    std::vector<Length> cuts = meetings(polygon, frame);
    std::sort(cuts.begin(), cuts.end());
    std::vector<Interval> inside;
    for (std::size_t i = 1; i < cuts.size(); ++i) {
        const Interval piece = common({cuts[i - 1], cuts[i]}, {{}, length});
        if (piece.length() > unit::mm(0.01) && depth_in(polygon, frame.at(piece.middle())) > margin) {
            inside.push_back(piece);
        }
    }
    return merged(std::move(inside));
}

bool overlap(const Polygon& a, const Polygon& b) {
    if (parted_by_an_edge(a, b)) {
        return false;
    }
    return enters(a, b) || enters(b, a) || depth_in(b, inner_point(a)) > tolerance;
}

bool crosses_itself(const Polygon& polygon) {
    const std::size_t count = polygon.size();
    for (std::size_t i = 0; i < count; ++i) {
        const Segment edge = edge_of(polygon, i);
        for (std::size_t j = i + 1; j < count; ++j) {
            const bool adjacent = j == i + 1 || (i == 0 && j == count - 1);
            if (shared_stretch(edge, edge_of(polygon, j)) || (!adjacent && crossing(edge, edge_of(polygon, j)))) {
                return true;
            }
        }
    }
    return false;
}

Polygon clipped_to(Polygon whole, const Polygon& convex) {
    for (std::size_t i = 0; i < convex.size(); ++i) {
        whole = clipped(whole, [frame = edge_of(convex, i).frame()](Point p) { return -frame.local(p).y; });
    }
    return whole;
}

Polygon corners_of(const Polygon& polygon) {
    Polygon corners = polygon;
    for (std::size_t i = 0; i < corners.size() && corners.size() > 3;) {
        const Segment chord{corners[(i + corners.size() - 1) % corners.size()], edge_of(corners, i).to};
        if (distance(corners[i], chord) <= tolerance) {
            corners.erase(corners.begin() + static_cast<std::ptrdiff_t>(i));
        } else {
            ++i;
        }
    }
    return corners;
}

Polygon grown(const Polygon& polygon, Length margin) {
    const Length leftwards = signed_area(polygon) > Area{} ? -margin : margin;
    Polygon corners;
    for (std::size_t i = 0; i < polygon.size(); ++i) {
        corners.push_back(mitred(polygon[i], edge_of(polygon, (i + polygon.size() - 1) % polygon.size()).direction(),
                                 edge_of(polygon, i).direction(), leftwards));
    }
    return corners;
}

Polygon band_along(const std::vector<Point>& chain, Length width) {
    const std::size_t count = chain.size();
    const auto heading = [&](std::size_t from) { return edge_of(chain, std::min(from, count - 2)).direction(); };
    Polygon corners(2 * count);
    for (std::size_t i = 0; i < count; ++i) {
        const Direction in = heading(i > 0 ? i - 1 : 0);
        corners[i] = mitred(chain[i], in, heading(i), -width / 2.0);
        corners[2 * count - 1 - i] = mitred(chain[i], in, heading(i), width / 2.0);
    }
    return corners;
}

Frame frame_along(const std::vector<Point>& chain, Length at) {
    std::size_t link = 0;
    for (; link + 2 < chain.size() && at > edge_of(chain, link).length(); ++link) {
        at -= edge_of(chain, link).length();
    }
    const Frame frame = edge_of(chain, link).frame();
    return {frame.at(at), frame.along};
}

Length length_of(const std::vector<Point>& chain) {
    Length total;
    for (std::size_t i = 1; i < chain.size(); ++i) {
        total += distance(chain[i - 1], chain[i]);
    }
    return total;
}

} // namespace lajedo
