#include "core/edit/align.hpp"

#include "core/edit/move.hpp"

namespace lajedo {

namespace {

constexpr Length hair = unit::mm(0.01);

const Column* round_column(const Floor& floor, ElementIndex which) {
    return which.kind == ElementKind::column && floor.columns[which.index].round ? &floor.columns[which.index]
                                                                                 : nullptr;
}

/// A face as a line. That of a round column is its tangent along `other`, on the side that was picked.
Frame line_of(const Floor& floor, const ElementFace& face, Direction other) {
    const Column* column = round_column(floor, face.element);
    if (column == nullptr) {
        return {face.line.middle(), face.line.direction()};
    }
    const Direction along = dot(other, face.line.direction()) >= 0 ? other : -other;
    return {column->at - along.left() * (column->size_x / 2.0), along};
}

/// The turn, of less than a right angle, that makes one direction parallel to another.
Angle turn_between(Direction from, Direction to) {
    return from_raw<Angle>(std::atan2(dot(from, to) < 0 ? -cross(from, to) : cross(from, to), std::abs(dot(from, to))));
}

std::vector<Point> points_of(const Floor& floor, ElementIndex which) {
    std::vector<Point> points;
    with_element(floor, which,
                 [&](const auto& element) { for_each_point(element, [&](Point p) { points.push_back(p); }); });
    return points;
}

void put_back(Floor& floor, const Floor& before, ElementIndex which) {
    const std::vector<Point> points = points_of(before, which);
    with_element(floor, which, [&](auto& element) {
        auto next = points.begin();
        for_each_point(element, [&](Point& p) { p = *next++; });
    });
}

/// Whether a side that ran along a direction has been pulled askew, by one of its ends alone.
bool pulled_askew(const std::vector<Point>& before, const std::vector<Point>& after, Direction along) {
    for (std::size_t i = 0; i < before.size(); ++i) {
        const Segment was = edge_of(before, i);
        const Segment is = edge_of(after, i);
        if (parallel(was.direction(), along) &&
            magnitude(dot((is.to - was.to) - (is.from - was.from), along.left())) > hair) {
            return true;
        }
    }
    return false;
}

/// Moves a beam or a bearing wall.
std::optional<Floor> with_member_moved(const Floor& floor, ElementIndex member, Point by, ElementIndex fixed) {
    const bool beam = member.kind == ElementKind::beam;
    const Segment axis = beam ? floor.beams[member.index].axis() : floor.bearing_walls[member.index].axis();
    const Length width = beam ? floor.beams[member.index].width : floor.bearing_walls[member.index].thickness;
    const std::vector<Point> held = points_of(floor, fixed);
    // A drag takes along the beams in line, of which the fixed one may be one.
    const bool in_line =
        (fixed.kind == ElementKind::beam || fixed.kind == ElementKind::bearing_wall) &&
        std::ranges::all_of(held, [&](Point p) { return magnitude(axis.frame().local(p).y) <= tolerance; });
    std::optional<Floor> result =
        in_line || !beam ? moved(floor, {member}, by) : slid(floor, member.index, dot(by, axis.direction().left()));
    if (!result) {
        return result;
    }
    const bool joined = points_of(*result, fixed) != held;
    const Frame frame{axis.from + by, axis.direction()};
    const auto still_holds = [&](ElementIndex id) {
        Box across;
        std::ranges::for_each(footprint(floor, id), [&](Point p) { across.add(frame.local(p)); });
        return across.low.y < width / 2.0 - tolerance && across.high.y > tolerance - width / 2.0;
    };
    for_each_element(floor, [&](ElementIndex id, const auto&) {
        const bool support = id.kind == ElementKind::column || (beam && id.kind == ElementKind::bearing_wall);
        if ((joined && support && still_holds(id)) ||
            pulled_askew(points_of(floor, id), points_of(*result, id), frame.along)) {
            put_back(*result, floor, id);
        }
    });
    return result;
}

Floor with_column_moved(Floor floor, int index, const Frame& face, const Frame& target) {
    Column& column = floor.columns[index];
    const Angle turn = turn_between(face.along, target.along);
    const Point middle = target.at(target.local(face.origin).x);
    column.at = tidy(Frame{middle, direction_at(turn)}.at(column.at - face.origin));
    if (std::abs(raw(turn)) > 1e-7) {
        column.angle = unit::degree(std::round(std::remainder(unit::degree.of(column.angle + turn), 360) * 1e6) / 1e6);
    }
    return floor;
}

} // namespace

Aligned aligned(const Floor& floor, const ElementFace& moving, const ElementFace& fixed) {
    const std::string name = name_of(floor, moving.element);
    const bool column = moving.element.kind == ElementKind::column;
    if (moving.curved && !column) {
        return {{}, phrase("%1 is curved, so it has no one line to align. Drag it instead.").with(name)};
    }
    const bool both_round =
        round_column(floor, moving.element) != nullptr && round_column(floor, fixed.element) != nullptr;
    const Direction picked = fixed.line.direction();
    const Direction square = std::abs(picked.x) >= std::abs(picked.y) ? Direction{1, 0} : Direction{0, 1};
    const Frame target = line_of(floor, fixed, both_round ? square : moving.line.direction());
    const Frame face = line_of(floor, moving, target.along);
    const Angle turn = magnitude(turn_between(face.along, target.along));
    if (column ? turn > unit::degree(45.001) : moving.line.length() * std::sin(raw(turn)) > tolerance) {
        return {{},
                phrase("That face of %1 is not parallel to the face of %2.").with(name, name_of(floor, fixed.element))};
    }
    const Length gap = -target.local(face.origin).y;
    if (magnitude(gap) < hair && (!column || raw(turn) < 1e-6)) {
        return {{}, phrase("Those faces are already in line.")};
    }
    if (column) {
        return {with_column_moved(floor, moving.element.index, face, target)};
    }
    const Point by = target.along.left() * gap;
    std::optional<Floor> result = moving.element.kind == ElementKind::wall
                                      ? moved(floor, {moving.element}, by)
                                      : with_member_moved(floor, moving.element, by, fixed.element);
    if (!result) {
        return {{}, phrase("That would turn a slab or a beam inside out.")};
    }
    put_back(*result, floor, fixed.element);
    return {std::move(result)};
}

} // namespace lajedo
