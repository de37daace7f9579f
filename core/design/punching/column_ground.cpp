#include "core/design/punching/column_ground.hpp"

namespace lajedo {
namespace {

constexpr Length surroundings = unit::m(6);
/// An edge of a slab this near to the axis of a beam rests on that beam.
constexpr Length widest_half_beam = unit::cm(15);
constexpr int perimeter_samples = 180;

/// From a point to the faces of a column; zero inside it.
Length distance_to(const Column& column, Point p) {
    const Point local = column.frame().local(p);
    return norm({std::max(magnitude(local.x) - column.size_x / 2.0, Length{}),
                 std::max(magnitude(local.y) - column.size_y / 2.0, Length{})});
}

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
    const Length total = length_of(line);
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
                           Length depth, const RingRules& rules, std::vector<BeamArm> arms)
    : floor_(&floor), layout_(&layout), column_(column), arms_(std::move(arms)) {
    const Column& own = floor.columns[column];
    neighbours_ = layout.framing.column_index.near(bounds(own.at).grown(surroundings));
    std::erase(neighbours_, column);
    Column bare = own;
    bare.head = layout.framing.under_a_beam[column] ? std::nullopt : own.head;
    survey(bare, panels, depth, rules);
    const auto [width, length] = std::minmax(own.size_x, own.size_y);
    if (!own.round && length > (length >= 2.0 * width ? 4.0 : 6.0) * depth) {
        share_between_ends(own, depth);
    }
}

ColumnGround::ColumnGround(const Floor& floor, const Layout& layout, const Column& footprint, int panel, Length depth,
                           const RingRules& rules)
    : floor_(&floor), layout_(&layout), column_(-1) {
    for (const int beam : layout.framing.beam_index.near(bounds(footprint.box(12.0 * depth)))) {
        supports_.push_back(layout.framing.beams[beam].axis);
    }
    survey(footprint, {panel}, depth, rules);
}

void ColumnGround::survey(const Column& own, const std::vector<int>& panels, Length depth, const RingRules& rules) {
    const Floor& floor = *floor_;
    const Box around = bounds(own.at).grown(surroundings);
    const Length level = floor.slabs[layout_->panels[panels.front()].slab].level;
    // A beam joins the slabs on its sides, whatever their levels.
    const bool any_level = column_ < 0 || layout_->framing.under_a_beam[column_];
    for (int index = 0; index < std::ssize(layout_->panels); ++index) {
        const Panel& panel = layout_->panels[index];
        const bool given = std::ranges::count(panels, index) > 0;
        if ((given && any_level) ||
            (!panel.refused() && !panel.flight && (floor.settings.whole_floor() || given || column_ < 0) &&
             magnitude(floor.slabs[panel.slab].level - level) <= tolerance && bounds(panel.outline).meets(around))) {
            panels_.push_back(index);
        }
    }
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
    const Length found = !inside.empty() && inside.front().from <= Length{} ? inside.front().to : Length{};
    return past_a_support(from, from + out * (found + widest_half_beam)) ? surroundings : found;
}

bool ColumnGround::past_a_support(Point from, Point to) const {
    return std::ranges::any_of(supports_,
                               [&](const Segment& beam) { return crossing(Segment{from, to}, beam).has_value(); });
}

bool ColumnGround::in_the_slab(Point p) const {
    return panel_at(p, -closable_gap) >= 0 ||
           past_a_support(place_.centre, p + towards(place_.centre, p) * widest_half_beam);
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
    return in_the_slab(p) &&
           std::ranges::none_of(shadows_, [&](const auto& shadow) { return dot(out, shadow.first) > shadow.second; }) &&
           std::ranges::none_of(neighbours_, [&](int other) {
               const Column& own = floor_->columns[column_];
               const Column& next = floor_->columns[other];
               return distance(p, next.at) < distance(p, own.at) + next.size_x + next.size_y &&
                      distance_to(next, p) < distance_to(own, p);
           });
}

double ColumnGround::weight_at(Point p, bool at_the_face) const {
    // An opening shades the column's own face only if it comes up to it.
    if (at_the_face) {
        return in_the_slab(p) ? 1 : 0;
    }
    double weight = works_at(p) ? 1 : 0;
    for (const BeamArm& arm : arms_) {
        weight = distance(p, arm.axis) < arm.width / 2.0 ? std::min(weight, 1 - arm.share) : weight;
    }
    return weight;
}

double ColumnGround::working(Length margin, Length distance) const {
    double sum = 0;
    for (const Point& p : points_along(place_.perimeter(margin, distance), perimeter_samples)) {
        sum += weight_at(p, margin == Length{} && distance < unit::cm(5));
    }
    return sum / perimeter_samples;
}

std::vector<Segment> ColumnGround::working_parts(const std::vector<Point>& line, bool shaded) const {
    std::vector<Segment> parts;
    const std::vector<Point> points = points_along(line, 72);
    for (std::size_t i = 0; i <= points.size(); ++i) {
        const Segment part{i == 0 ? line.front() : points[i - 1], i == points.size() ? line.back() : points[i]};
        if (weight_at(part.middle(), !shaded) > 0) {
            parts.push_back(part);
        }
    }
    return parts;
}

int ColumnGround::end_at(Point p) const {
    const int along = place_.sides[0] >= place_.sides[1] ? 0 : 1;
    for (int side = 0; side < 2; ++side) {
        if (magnitude(dot(p - place_.centre, place_.axes.at(side))) < place_.sides.at(side) / 2.0 - end_reach_) {
            return -1;
        }
    }
    return dot(p - place_.centre, place_.axes.at(along)) > Length{} ? 1 : 0;
}

/// Each piece of slab that is nearer to this column than to any other support loads the nearest part of it. A
/// plate bears harder on the ends than that, so the slab beside the middle of a side counts for half.
void ColumnGround::share_between_ends(const Column& own, Length depth) {
    constexpr int steps = 48;
    end_reach_ = 1.5 * depth;
    const Length reach = std::max(own.size_x, own.size_y) / 2.0 + unit::m(4.5);
    const Box around = bounds(own.at).grown(2.0 * reach);
    const std::vector<int> columns = layout_->framing.column_index.near(around);
    std::vector<int> beams = layout_->framing.beam_index.near(around);
    std::erase_if(beams, [&](int beam) { return floor_->beams[beam].height < 2.0 * depth; });
    // The rows are turned against the column, so that none of them runs along the border of an end.
    const Frame grid{own.at, direction_at(own.angle + unit::degree(17))};
    const Length pitch = 2.0 * reach / static_cast<double>(steps);
    double total = 0;
    for (int index = 0; index < steps * steps; ++index) {
        const auto [row, step] = std::div(index, steps);
        const Point p = grid.at(pitch * (step + 0.5) - reach, pitch * (row + 0.5) - reach);
        const Length gap = distance_to(own, p) - unit::mm(1);
        const auto column_nearer = [&](int other) { return distance_to(floor_->columns[other], p) < gap; };
        const auto beam_nearer = [&](int beam) { return distance(p, layout_->framing.beams[beam].axis) < gap; };
        if (distance(p, own.at) < reach && std::ranges::none_of(columns, column_nearer) &&
            std::ranges::none_of(beams, beam_nearer) && panel_at(p, -tolerance) >= 0) {
            const int end = end_at(p);
            total += end >= 0 ? 1 : 0.5;
            if (end >= 0) {
                end_shares_.at(end) += 1;
            }
        }
    }
    std::ranges::for_each(end_shares_, [&](double& share) { share /= std::max(total, 1.0); });
}

ColumnEnd ColumnGround::busiest_end(Length margin, Length distance) const {
    std::array<ColumnEnd, 2> ends{{{end_shares_[0], 0}, {end_shares_[1], 0}}};
    for (const Point& p : points_along(place_.perimeter(margin, distance), perimeter_samples)) {
        if (const int end = end_at(p); end >= 0) {
            ends.at(end).perimeter += weight_at(p, margin == Length{} && distance < unit::cm(5)) / perimeter_samples;
        }
    }
    // Where none of the perimeter works around an end, the slab there reaches the column by another way.
    ColumnEnd busiest;
    for (const ColumnEnd& end : ends) {
        busiest = end.perimeter > 0 && end.force / end.perimeter > busiest.force / busiest.perimeter ? end : busiest;
    }
    return busiest;
}

std::optional<Length> ColumnGround::span_towards(Direction way) const {
    constexpr Length longest_span = unit::m(15);
    const Box around = bounds(place_.centre).grown(longest_span);
    Length span = longest_span;
    for (const int other : layout_->framing.column_index.near(around)) {
        const Point local = Frame{place_.centre, way}.local(floor_->columns[other].at);
        span = other != column_ && magnitude(local.y) < 0.4 * local.x ? std::min(span, local.x) : span;
    }
    const Segment ray{place_.centre + way * std::max(place_.sides[0], place_.sides[1]),
                      place_.centre + way * longest_span};
    for (const int beam : layout_->framing.beam_index.near(bounds(ray))) {
        const auto at = crossing(ray, layout_->framing.beams[beam].axis);
        span = at ? std::min(span, distance(*at, place_.centre)) : span;
    }
    return span < longest_span ? std::optional(span) : std::nullopt;
}

} // namespace lajedo
