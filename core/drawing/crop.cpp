#include "core/drawing/crop.hpp"

#include "core/geometry/crop.hpp"

namespace lajedo {
namespace {

void add_cropped(const Shape& shape, const Box& box, Drawing& result) {
    if (shape.fill) {
        Polygon part = shape.points;
        for (Length Point::* axis : {&Point::x, &Point::y}) {
            part = clipped(part, [&](Point p) { return box.low.*axis - p.*axis; });
            part = clipped(part, [&](Point p) { return p.*axis - box.high.*axis; });
        }
        if (part.size() > 2) {
            result.polygon(shape.layer, std::move(part), std::nullopt, shape.fill);
        }
    }
    std::vector<Point> strokes;
    shape.for_each_stroke([&](const Segment& stroke) {
        if (const std::optional<Segment> part = cropped(stroke, box)) {
            strokes.insert(strokes.end(), {part->from, part->to});
        }
    });
    if (shape.pen && !strokes.empty()) {
        result.strokes(shape.layer, std::move(strokes), *shape.pen);
    }
}

} // namespace

Drawing cropped(const Drawing& drawing, const Box& box, double scale, const TextWidth& width_of) {
    Drawing result;
    for (const Shape& shape : drawing.shapes) {
        const Box own = bounds(shape.points);
        if (box.holds(own.low) && box.holds(own.high)) {
            result.shapes.push_back(shape);
        } else if (box.meets(own)) {
            add_cropped(shape, box, result);
        }
    }
    std::ranges::copy_if(drawing.texts, std::back_inserter(result.texts), [&](const Lettering& text) {
        const Length height = text.style.height * scale;
        return box.holds(text.baseline.origin) &&
               box.holds(text.baseline.at(width_of(text.text, text.style.bold) * height, height));
    });
    return result;
}

} // namespace lajedo
