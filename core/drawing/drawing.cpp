#include "core/drawing/drawing.hpp"

namespace lajedo {

Box bounds(const Drawing& drawing) {
    Box box;
    for (const Shape& shape : drawing.shapes) {
        box.add(bounds(shape.points));
    }
    for (const Label& label : drawing.labels) {
        box.add(label.spots.front().at);
    }
    return box;
}

void add_arrowhead(std::vector<Point>& strokes, Point tip, Direction heading, Length size) {
    const Frame frame{tip, heading};
    strokes.insert(strokes.end(), {frame.at(-size, 0.35 * size), tip, frame.at(-size, -0.35 * size), tip});
}

Polygon circle(Point centre, Length radius, int sides) {
    Polygon points;
    points.reserve(sides);
    for (int i = 0; i < sides; ++i) {
        points.push_back(centre + direction_at(unit::degree(360.0 * i / sides)) * radius);
    }
    return points;
}

} // namespace lajedo
