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
    for (const Lettering& text : drawing.texts) {
        box.add(text.baseline.origin);
    }
    return box;
}

void paste(Drawing& onto, const Drawing& other, Point offset, double factor) {
    for (const Shape& shape : other.shapes) {
        std::ranges::for_each(onto.shapes.emplace_back(shape).points, [&](Point& p) { p = p * factor + offset; });
    }
    for (const Lettering& text : other.texts) {
        onto.texts.emplace_back(text).baseline.origin = text.baseline.origin * factor + offset;
    }
}

std::uint32_t shade_colour(Ink ink, const std::array<std::uint32_t, 4>& ends) {
    const std::size_t first = ink >= Ink::warm ? 2 : 0;
    const double share =
        (static_cast<int>(ink) - static_cast<int>(first > 0 ? Ink::warm : Ink::cool)) / (shade_count - 1.0);
    std::uint32_t colour = 0;
    for (const unsigned shift : {0U, 8U, 16U}) {
        const auto channel = [&](std::size_t end) { return static_cast<double>((ends.at(end) >> shift) & 0xFFU); };
        colour |= static_cast<std::uint32_t>(std::lround(std::lerp(channel(first), channel(first + 1), share)))
                  << shift;
    }
    return colour;
}

std::uint32_t print_colour(Ink ink) {
    switch (ink) {
    case Ink::plain: return 0x000000;
    case Ink::faint: return 0x555555;
    case Ink::pale: return 0x999999;
    case Ink::beam: return 0xf0f0f0;
    case Ink::column: return 0x303030;
    case Ink::wall: return 0x4a3a20;
    case Ink::load: return 0x4a3a10;
    case Ink::sagging: return 0x0b2f66;
    case Ink::hogging: return 0x07402f;
    case Ink::failure: return 0xc00000;
    case Ink::sagging_tint: return 0xe4ecf7;
    case Ink::hogging_tint: return 0xe2f1ec;
    case Ink::load_tint: return 0xf3ecda;
    case Ink::failure_tint: return 0xfdf0ef;
    case Ink::paper:
    case Ink::slab: return 0xffffff;
    default: return shade_colour(ink, {0xdcebf8, 0x3a7cc4, 0xfdebc8, 0xcc7410});
    }
}

std::vector<double> dash_pattern(Dash dash) {
    return std::array<std::vector<double>, 3>{{{}, {1.6, 0.9}, {5, 1, 0.5, 1}}}.at(static_cast<std::size_t>(dash));
}

void add_arrowhead(std::vector<Point>& strokes, Point tip, Direction heading, Length size) {
    const Frame frame{tip, heading};
    strokes.insert(strokes.end(), {frame.at(-size, 0.35 * size), tip, frame.at(-size, -0.35 * size), tip});
}

void draw_double_arrow(Drawing& drawing, const Segment& line, Ink ink, Length head) {
    std::vector<Point> strokes{line.from, line.to};
    add_arrowhead(strokes, line.to, line.direction(), head);
    add_arrowhead(strokes, line.from, -line.direction(), head);
    drawing.strokes(DrawingLayer::results, std::move(strokes), {ink, unit::mm(0.22)});
}

} // namespace lajedo
