#include "core/design/punching/column_ground.hpp"

namespace lajedo {
namespace {

constexpr Length surroundings = unit::m(6);

Direction towards(Point from, Point to) {
    return Segment{from, to}.direction();
}

Length gap_between(const Polygon& a, const Polygon& b) {
    Length gap = unit::m(1e9);
    std::ranges::for_each(a, [&](Point p) { gap = std::min(gap, -depth_in(b, p)); });
    std::ranges::for_each(b, [&](Point p) { gap = std::min(gap, -depth_in(a, p)); });
    return gap;
}

} // namespace

std::vector<Point> ColumnPlace::perimeter(Length margin, Length distance, bool square) const {
    const bool circular = round && !square;
    const Length radius = distance + (circular ? sides[0] / 2.0 + margin : Length{});
    const Point half = circular ? Point{} : Point{sides[0] / 2.0 + margin, sides[1] / 2.0 + margin};
    std::vector<Point> line;
    const auto add_arc = [&](int quarter) {
        const Direction corner = direction_at(unit::degree(90.0 * quarter + 45));
        for (int degrees = 0; degrees <= 90; degrees += 10) {
            const Direction out = direction_at(unit::degree(90.0 * quarter + degrees));
            line.push_back(at(std::copysign(1.0, corner.x) * half.x + out.x * radius,
                              std::copysign(1.0, corner.y) * half.y + out.y * radius));
        }
    };
    const Point edges{-sides[0] / 2.0 - overhangs[0], -sides[1] / 2.0 - overhangs[1]};
    if (position == ColumnPosition::interior) {
        line.push_back(at(half.x + radius, {}));
        std::ranges::for_each(std::array{0, 1, 2, 3}, add_arc);
        line.push_back(line.front());
        return line;
    }
    if (position == ColumnPosition::edge) {
        line.push_back(at(edges.x, -half.y - radius));
        add_arc(-1);
    } else {
        line.push_back(at(half.x + radius, edges.y));
    }
    add_arc(0);
    line.push_back(at(edges.x, half.y + radius));
    return line;
}

std::vector<Point> points_along(const std::vector<Point>& line, int count) {
    Length total;
    for (std::size_t i = 1; i < line.size(); ++i) {
        total += distance(line[i - 1], line[i]);
    }
    std::vector<Point> points;
    Length passed;
    for (std::size_t i = 1; i < line.size(); ++i) {
        const Length length = distance(line[i - 1], line[i]);
        for (Length next; std::ssize(points) < count &&
                          (next = total * ((static_cast<double>(points.size()) + 0.5) / count)) < passed + length;) {
            points.push_back(line[i - 1] + (line[i] - line[i - 1]) * ratio(next - passed, length));
        }
        passed += length;
    }
    return points;
}

ColumnGround::ColumnGround(const Floor& floor, const Layout& layout, int column, const std::vector<int>& panels,
                           Length depth, const RingRules& rules)
    : floor_(&floor), layout_(&layout), column_(column) {
    const Column& own = floor.columns[column];
    const Box around = bounds(own.at).grown(surroundings);
    const Length level = floor.slabs[layout.panels[panels.front()].slab].level;
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        const Panel& panel = layout.panels[index];
        if (!panel.refused() && !panel.flight && bounds(panel.outline).meets(around) &&
            magnitude(floor.slabs[panel.slab].level - level) <= tolerance &&
            (floor.settings.whole_floor() || std::ranges::count(panels, index) > 0)) {
            panels_.push_back(index);
        }
    }
    neighbours_ = layout.framing.column_index.near(around);
    std::erase(neighbours_, column);
    recognise(own, depth);
    const Polygon loaded = own.outline(own.head ? own.head->reach : Length{});
    for (const Opening& opening : floor.openings) {
        if (bounds(opening.outline).meets(around) &&
            gap_between(loaded, opening.outline) < rules.opening_reach * depth) {
            cast_shadow(opening.outline);
        }
    }
}

/// How far the slabs go on from a point.
Length ColumnGround::overhang(Point from, Direction out) const {
    std::vector<Interval> inside;
    for (const int index : panels_) {
        for (const Interval& stretch :
             stretches_in(layout_->panels[index].outline, {from, from + out * surroundings}, -tolerance)) {
            inside.push_back({stretch.from - closable_gap, stretch.to});
        }
    }
    inside = merged(std::move(inside));
    return !inside.empty() && inside.front().from <= Length{} ? inside.front().to : Length{};
}

/// It is at an edge or a corner where that makes its perimeter the shortest.
void ColumnGround::recognise(const Column& column, Length depth) {
    Point inside = column.at;
    Area most;
    for (const int index : panels_) {
        const Polygon part = clipped_to(layout_->panels[index].outline, column.box({}));
        inside = area(part) > most ? centroid(part) : inside;
        most = std::max(most, area(part));
    }
    // A round column has no sides of its own, and takes those of the slab.
    Direction along = column.round
                          ? layout_->panels[std::max(panel_at(inside, -tolerance), panels_.front())].frame.along
                          : column.frame().along;
    std::array sides{column.size_x, column.size_y};
    const auto past_the_face = [&](Direction out, Length side) {
        return overhang(inside, out) + dot(inside - column.at, out) - side / 2.0;
    };
    const Length arc = std::numbers::pi * depth;
    const Length margin = column.head ? column.head->reach : Length{};
    Length shortest = 2.0 * (sides[0] + sides[1]) + 8.0 * margin + 4.0 * arc;
    place_ = {column.at, {along, along.left()}, ColumnPosition::interior, sides, column.round, {}};
    for (int turn = 0; turn < 4; ++turn) {
        const std::array overhangs{past_the_face(-along, sides[0]), past_the_face(-along.left(), sides[1])};
        const std::array open{sides[0] + margin + overhangs[0], sides[1] + margin + overhangs[1]};
        for (const auto& [position, length] :
             {std::pair{ColumnPosition::edge, 2.0 * open[0] + sides[1] + 2.0 * margin + 2.0 * arc},
              {ColumnPosition::corner, open[0] + open[1] + arc}}) {
            if (length < shortest - unit::mm(0.01)) {
                shortest = length;
                place_ = {column.at, {along, along.left()}, position, sides, column.round, overhangs};
            }
        }
        along = along.left();
        std::swap(sides[0], sides[1]);
    }
}

/// Between the tangents from the column's centre. An opening that is longer than wide counts as wider.
void ColumnGround::cast_shadow(const Polygon& opening) {
    const Frame view{place_.centre, towards(place_.centre, centroid(opening))};
    Box box;
    double least = std::numbers::pi;
    double most = -std::numbers::pi;
    for (const Point& corner : opening) {
        const Point local = view.local(corner);
        box.add(local);
        least = std::min(least, std::atan2(raw(local.y), raw(local.x)));
        most = std::max(most, std::atan2(raw(local.y), raw(local.x)));
    }
    if (box.width() > box.height()) {
        const double half = std::atan2(std::sqrt(raw(box.width() * box.height())) / 2, raw(box.low.x));
        least = std::min(least, -half);
        most = std::max(most, half);
    }
    const Direction middle = direction_at(from_raw<Angle>((least + most) / 2));
    shadows_.emplace_back(towards(view.origin, view.at(middle * unit::m(1))), std::cos((most - least) / 2));
}

int ColumnGround::panel_at(Point p, Length margin) const {
    const auto found =
        std::ranges::find_if(panels_, [&](int index) { return layout_->panels[index].holds(p, margin); });
    return found != panels_.end() ? *found : -1;
}

bool ColumnGround::works_at(Point p) const {
    const Direction out = towards(place_.centre, p);
    const Length own = distance(p, place_.centre);
    return panel_at(p, -closable_gap) >= 0 &&
           std::ranges::none_of(shadows_, [&](const auto& shadow) { return dot(out, shadow.first) > shadow.second; }) &&
           std::ranges::none_of(neighbours_, [&](int other) { return distance(p, floor_->columns[other].at) < own; });
}

double ColumnGround::working(Length margin, Length distance) const {
    constexpr int samples = 180;
    const std::vector<Point> points = points_along(place_.perimeter(margin, distance), samples);
    // An opening shades the column's own face only if it comes up to it.
    const bool at_the_face = margin == Length{} && distance < unit::cm(5);
    return static_cast<double>(std::ranges::count_if(
               points, [&](Point p) { return at_the_face ? panel_at(p, -closable_gap) >= 0 : works_at(p); })) /
           samples;
}

} // namespace lajedo
