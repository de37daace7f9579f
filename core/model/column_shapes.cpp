#include "core/model/column_shapes.hpp"

namespace lajedo {

namespace {

constexpr Length thickest_arm = unit::cm(60);

int inside_corners(const Polygon& corners) {
    const double sense = signed_area(corners) > Area{} ? 1 : -1;
    int count = 0;
    for (std::size_t edge = 0; edge < corners.size(); ++edge) {
        const Direction next = edge_of(corners, (edge + 1) % corners.size()).direction();
        count += sense * cross(edge_of(corners, edge).direction(), next) < -0.2 ? 1 : 0;
    }
    return count;
}

/// The wall between two faces of an anticlockwise outline, if they are its two sides.
std::optional<Arm> arm_between(const Polygon& outline, const Segment& face, const Segment& other) {
    const Frame frame = face.frame();
    const Length thickness = frame.local(other.middle()).y;
    const Interval facing = common({{}, face.length()}, between(frame.local(other.from).x, frame.local(other.to).x));
    if (dot(frame.along, other.direction()) > -0.999 || thickness < unit::cm(5) || thickness > thickest_arm ||
        facing.length() < unit::cm(3)) {
        return std::nullopt;
    }
    const Length far = unit::m(30);
    const Frame middle{frame.at(facing.middle() - far, thickness / 2.0), frame.along};
    for (const Interval& inside : stretches_in(outline, {middle.origin, middle.at(2.0 * far)}, {})) {
        if (inside.holds(far) && inside.length() > thickness + tolerance) {
            return Arm{{middle.at(inside.from), middle.at(inside.to)}, thickness};
        }
    }
    return std::nullopt;
}

} // namespace

std::vector<Arm> arms_of(const Column& column) {
    const Polygon outline = column.shaped() ? corners_of(column.outline()) : Polygon{};
    std::vector<Arm> arms;
    if (inside_corners(outline) == 0) {
        return arms;
    }
    for (std::size_t face = 0; face < outline.size(); ++face) {
        for (std::size_t other = face + 1; other < outline.size(); ++other) {
            if (const std::optional<Arm> arm = arm_between(outline, edge_of(outline, face), edge_of(outline, other))) {
                arms.push_back(*arm);
            }
        }
    }
    // The two halves of a T's flange, and the two thicknesses of a stepped wall, make one arm: the thinner.
    std::ranges::stable_sort(arms, {}, [](const Arm& arm) { return raw(arm.thickness); });
    std::vector<Arm> distinct;
    for (const Arm& arm : arms) {
        if (std::ranges::none_of(distinct, [&](const Arm& kept) {
                return shared_stretch(kept.axis, arm.axis, arm.thickness / 2.0).has_value();
            })) {
            distinct.push_back(arm);
        }
    }
    return distinct;
}

Length least_side(const Column& column) {
    const std::vector<Arm> arms = arms_of(column);
    return arms.empty() ? std::min(column.size_x, column.size_y) : arms.front().thickness;
}

ColumnForm form_of(const Column& column) {
    if (!column.shaped()) {
        return column.round ? ColumnForm::round : ColumnForm::rectangle;
    }
    const Polygon corners = corners_of(column.shape);
    const std::size_t arms = arms_of(column).size();
    if (corners.size() == 6 && arms == 2) {
        return ColumnForm::l_shape;
    }
    if (corners.size() == 8 && (arms == 2 || arms == 3)) {
        return arms == 2 ? ColumnForm::t_shape : ColumnForm::u_shape;
    }
    return ColumnForm::other;
}

void set_form(Column& column, ColumnForm form, Length thickness) {
    if (form == ColumnForm::other) {
        return;
    }
    column.round = form == ColumnForm::round;
    if (column.round || form == ColumnForm::rectangle) {
        column.shape.clear();
        column.size_x = column.round ? std::max(column.size_x, column.size_y) : column.size_x;
        column.size_y = column.round ? column.size_x : column.size_y;
        return;
    }
    // Each form is placed by the point where the axes of its arms meet, as beams do.
    const Length half = thickness / 2.0;
    const Length wide = std::max(column.size_x, (form == ColumnForm::l_shape ? 3.0 : 4.0) * thickness);
    const Length x = wide - half;
    const Length y = std::max(column.size_y, 3.0 * thickness) - half;
    if (form == ColumnForm::l_shape) {
        column.set_shape({{-half, -half}, {x, -half}, {x, half}, {half, half}, {half, y}, {-half, y}});
    } else if (form == ColumnForm::t_shape) {
        const Length end = wide / 2.0;
        column.set_shape({{-end, -half},
                          {end, -half},
                          {end, half},
                          {half, half},
                          {half, y},
                          {-half, y},
                          {-half, half},
                          {-end, half}});
    } else {
        const Length inner = x - thickness;
        column.set_shape(
            {{-half, -half}, {x, -half}, {x, y}, {inner, y}, {inner, half}, {half, half}, {half, y}, {-half, y}});
    }
}

void set_arms(Column& column, Length thickness) {
    const Length old = least_side(column);
    const Box box = bounds(column.shape);
    const auto moved = [&](Length at, Length low, Length high) {
        if (std::min(at - low, high - at) <= tolerance) {
            return at;
        }
        if (std::min(at - low, high - at) <= old + tolerance) {
            return at - low < high - at ? low + thickness : high - thickness;
        }
        // The stem of a T grows to both sides.
        return at + (at < (low + high) / 2.0 ? old - thickness : thickness - old) / 2.0;
    };
    Polygon corners = column.shape;
    for (Point& corner : corners) {
        corner = {moved(corner.x, box.low.x, box.high.x), moved(corner.y, box.low.y, box.high.y)};
    }
    column.set_shape(std::move(corners));
}

void resize(Column& column, Length size_x, Length size_y) {
    if (!column.shaped()) {
        column.size_x = size_x;
        column.size_y = size_y;
        return;
    }
    const Length near = least_side(column) + tolerance;
    const Box box = bounds(column.shape);
    // Corners at the far side go with it, and those in between keep to the middle.
    const auto moved = [&](Length at, Length low, Length high, Length size) {
        const double between_sides = at >= high - near ? 1 : 0.5;
        return at + (size - (high - low)) * (at <= low + near ? 0 : between_sides);
    };
    Polygon corners = column.shape;
    for (Point& corner : corners) {
        corner = {moved(corner.x, box.low.x, box.high.x, size_x), moved(corner.y, box.low.y, box.high.y, size_y)};
    }
    column.set_shape(std::move(corners));
}

} // namespace lajedo
