#pragma once

#include "core/formula/record.hpp"
#include "core/geometry/polygon.hpp"

#include <string>

namespace lajedo {

enum class DrawingLayer : std::uint8_t {
    slabs,
    beams,
    columns,
    walls,
    edges,
    dimensions,
    loads,
    results,
    bottom_bars,
    top_bars,
    notes,
    frame,
};

/// A colour by its meaning. Each device has its own palette for them.
enum class Ink : std::uint8_t {
    plain,
    faint,
    paper,
    slab,
    beam,
    column,
    wall,
    load,
    sagging,
    hogging,
    failure,
    sagging_tint,
    hogging_tint,
    load_tint,
    failure_tint,
};

enum class Dash : std::uint8_t { solid, dashed, chain };

struct Pen {
    Ink ink = Ink::plain;
    Length width = unit::mm(0.18); ///< on paper
    Dash dash = Dash::solid;

    bool operator==(const Pen&) const = default;
};

/// Geometry, in plan units.
struct Shape {
    enum class Kind : std::uint8_t { open, closed, strokes }; ///< `strokes` joins the points in pairs

    DrawingLayer layer = DrawingLayer::notes;
    Kind kind = Kind::open;
    std::vector<Point> points;
    std::optional<Pen> pen;
    std::optional<Ink> fill{};
    bool obstacle = false; ///< labels keep off it where they can
    Length grain{};        ///< the size of its detail; a screen leaves it out when that is too small to see
};

/// A place for a label. With `ahead` or `aside` at 1 or -1 the label just clears the point on that side, and at 0 it
/// is centred on it. Text is turned to read from the bottom or the right, whichever way `along` points.
struct Spot {
    Point at;
    Direction along{};
    double ahead = 0;
    double aside = 0;
};

/// When labels compete for room, the earlier ranks win.
enum class Rank : std::uint8_t { result, name, detail, extra };

struct TextStyle {
    Length height = unit::mm(2); ///< of a capital, on paper
    Ink ink = Ink::plain;
    bool bold = false;
};

struct Label {
    DrawingLayer layer = DrawingLayer::notes;
    std::vector<std::string> lines; ///< the user's text stays as typed; only the first line can be bold
    TextStyle style;
    Rank rank = Rank::detail;
    std::vector<Spot> spots;      ///< the best first
    Length room{};                ///< a screen leaves it out when it is longer than this on the plan; zero for no limit
    std::string key{};            ///< the same from one calculation to the next
    const Node* source = nullptr; ///< the step behind its number, when steps were recorded
    bool pinned = false;          ///< takes its first spot whatever else is there
};

/// Device-neutral content. The canvas, the printer and the exports all paint this.
struct Drawing {
    std::vector<Shape> shapes;
    std::vector<Label> labels;

    Shape& line(DrawingLayer layer, std::vector<Point> points, Pen pen) {
        return shapes.emplace_back(Shape{layer, Shape::Kind::open, std::move(points), pen});
    }
    Shape& strokes(DrawingLayer layer, std::vector<Point> points, Pen pen) {
        return shapes.emplace_back(Shape{layer, Shape::Kind::strokes, std::move(points), pen});
    }
    Shape& polygon(DrawingLayer layer, Polygon points, std::optional<Pen> pen, std::optional<Ink> fill = {}) {
        return shapes.emplace_back(Shape{layer, Shape::Kind::closed, std::move(points), pen, fill});
    }
    /// A text at one place, for tables, title blocks and diagrams that are laid out exactly.
    Label& text(DrawingLayer layer, std::string words, const Spot& spot, TextStyle style = {}) {
        return labels.emplace_back(
            Label{.layer = layer, .lines = {std::move(words)}, .style = style, .spots = {spot}, .pinned = true});
    }
};

/// Of its shapes and of its labels' first spots.
Box bounds(const Drawing& drawing);

/// Adds the two strokes of an arrowhead to a list of strokes.
void add_arrowhead(std::vector<Point>& strokes, Point tip, Direction heading, Length size);
Polygon circle(Point centre, Length radius, int sides = 16);

} // namespace lajedo
