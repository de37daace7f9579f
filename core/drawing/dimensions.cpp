#include "core/drawing/dimensions.hpp"

#include "core/drawing/plan_sketch.hpp"
#include "core/model/axes.hpp"

namespace lajedo {

void draw_chain(Drawing& drawing, const DimensionChain& chain, const Language& language) {
    const auto& [frame, stops, tick, extension, key, in] = chain;
    if (stops.size() < 2) {
        return;
    }
    const Length past = extension > Length{} ? -1.5 * tick : 1.5 * tick;
    std::vector<Point> thin{frame.at(stops.front() - 1.5 * tick), frame.at(stops.back() + 1.5 * tick)};
    std::vector<Point> ticks;
    for (std::size_t i = 0; i < stops.size(); ++i) {
        thin.insert(thin.end(), {frame.at(stops[i], past), frame.at(stops[i], extension)});
        ticks.insert(ticks.end(), {frame.at(stops[i] - tick, -tick), frame.at(stops[i] + tick, tick)});
        if (i > 0) {
            const Segment span{frame.at(stops[i - 1]), frame.at(stops[i])};
            const bool metres = in.size == unit::m.size;
            const bool whole = magnitude(span.length() - round_down(span.length(), unit::cm(1))) < unit::mm(0.5);
            std::vector<Spot> spots = spots_beside(span, {}, {0.5});
            // A figure too long for its span stands past the chain's end.
            if (span.length() < 7.0 * tick && stops.size() > 2 && (i == 1 || i + 1 == stops.size())) {
                spots.insert(spots.begin(), {i == 1 ? span.from : span.to, frame.along, i == 1 ? -1.2 : 1.2, 1});
            }
            drawing.labels.push_back({.layer = DrawingLayer::dimensions,
                                      .lines = {language.number(metres ? measure(span.length(), in, whole ? 2 : 3)
                                                                       : brief(span.length(), in, 1))},
                                      .style = {unit::mm(1.9)},
                                      .rank = Rank::name,
                                      .spots = std::move(spots),
                                      .key = key + '/' + std::to_string(i - 1)});
        }
    }
    drawing.strokes(DrawingLayer::dimensions, std::move(thin), {Ink::faint, unit::mm(0.13)});
    drawing.strokes(DrawingLayer::dimensions, std::move(ticks), {Ink::plain, unit::mm(0.3)});
}

namespace {

/// Axes that have columns on them are numbered along x, and lettered from the top down.
void draw_axis_bubbles(PlanSketch& sketch, const FloorAxes& axes, const Box& extent, int axis) {
    std::vector<Length> columns;
    std::ranges::transform(sketch.solution.floor.columns, std::back_inserter(columns),
                           [&](const Column& column) { return coordinate(axes.frame.local(column.at), axis); });
    std::sort(columns.begin(), columns.end());
    std::vector<Length> lines;
    for (const Length& line : axes.lines[axis]) {
        const auto near = std::lower_bound(columns.begin(), columns.end(), line - unit::cm(25));
        // The edge of a flat slab gives way to the row of columns beside it.
        const bool last = &line == &axes.lines[axis].back();
        if (near != columns.end() && *near <= line + unit::cm(25) &&
            (last || magnitude((&line)[1] - *near) >= magnitude(line - *near)) &&
            (lines.empty() || line - lines.back() > sketch.paper(9))) {
            lines.push_back(line);
        }
    }
    for (int index = 0; index < std::ssize(lines); ++index) {
        const Frame out = axis == 0 ? Frame{axes.frame.at(lines[index], extent.high.y), axes.frame.along.left()}
                                    : Frame{axes.frame.at(extent.high.x, lines[index]), axes.frame.along};
        const Length reach = unit::cm(20) + sketch.paper(axis == 0 ? 16 : 20);
        sketch.drawing.line(DrawingLayer::dimensions, {out.at(unit::cm(25)), out.at(reach - sketch.paper(4))},
                            {Ink::pale, unit::mm(0.13), Dash::chain});
        sketch.drawing.polygon(DrawingLayer::dimensions, circle(out.at(reach), sketch.paper(4), 24),
                               Pen{Ink::faint, unit::mm(0.15)});
        sketch
            .label(DrawingLayer::dimensions, {},
                   {axis == 0 ? std::to_string(index + 1) : letters(std::ssize(lines) - 1 - index, 'A')},
                   inked(Ink::faint, 2), Rank::result, {{out.at(reach)}})
            .room = sketch.paper(9);
    }
}

/// Dimensions an opening along an axis: its size, and its distance from the nearer end of its panel.
void place_opening(PlanSketch& sketch, const Panel& panel, const Hole& hole, int axis) {
    const BarAxes axes = axes_along(panel, axis);
    Box box;
    std::ranges::for_each(hole.outline, [&](Point p) { box.add(axes.local(p)); });
    const Length aside =
        box.low.y - sketch.paper(5) > unit::cm(15) ? box.low.y - sketch.paper(5) : box.high.y + sketch.paper(5);
    std::vector<Length> stops{box.low.x, box.high.x};
    for (const Interval& slab : stretches_in(
             panel.outline, {axes.at({}, box.centre().y), axes.at(panel.size[axis], box.centre().y)}, -tolerance)) {
        const bool from_the_start = box.low.x - slab.from <= slab.to - box.high.x;
        if (slab.holds(box.centre().x) && std::min(box.low.x - slab.from, slab.to - box.high.x) > closable_gap) {
            stops.insert(from_the_start ? stops.begin() : stops.end(), from_the_start ? slab.from : slab.to);
        }
    }
    const double towards = (aside < box.low.y ? 1 : -1) * dot(axes.across, axes.along.left());
    draw_chain(sketch.drawing,
               {{axes.at({}, aside), axes.along},
                stops,
                sketch.paper(0.7),
                sketch.paper(4 * towards),
                sketch.solution.floor.openings[hole.opening].name + (axis == 0 ? "/place/x" : "/place/y")},
               sketch.language);
}

void place_openings(PlanSketch& sketch) {
    std::set<int> placed;
    for (const Panel& panel : sketch.solution.layout.panels) {
        for (const Hole& hole : panel.holes) {
            if (placed.insert(hole.opening).second) {
                place_opening(sketch, panel, hole, 0);
                place_opening(sketch, panel, hole, 1);
            }
        }
    }
}

} // namespace

void draw_dimensions(PlanSketch& sketch) {
    const FloorAxes axes = axes_of(sketch.solution.floor);
    place_openings(sketch);
    Box extent;
    for_each_element(sketch.solution.floor, [&](ElementIndex id, const auto& element) {
        if (id.kind != ElementKind::cut && id.kind != ElementKind::note) {
            for_each_point(element, [&](Point p) { extent.add(axes.frame.local(p)); });
        }
    });
    const auto add_curve = [&](const Polygon& points) {
        std::ranges::for_each(points, [&](Point p) { extent.add(axes.frame.local(p)); });
    };
    std::ranges::for_each(sketch.solution.floor.beams, [&](const Beam& beam) { add_curve(beam.arc().points()); });
    for (const Slab& slab : sketch.solution.floor.slabs) {
        add_curve(slab.bows.empty() ? Polygon{} : slab.boundary());
    }
    for (int axis = 0; axis < 2; ++axis) {
        const std::vector<Length>& lines = axes.lines[axis];
        const auto chain = [&](double millimetres, double extension, std::vector<Length> stops, const char* name) {
            const Length out = unit::cm(10) + sketch.paper(millimetres);
            const Frame frame = axis == 0 ? Frame{axes.frame.at({}, extent.low.y - out), axes.frame.along}
                                          : Frame{axes.frame.at(extent.low.x - out), axes.frame.along.left()};
            draw_chain(sketch.drawing,
                       {frame, std::move(stops), sketch.paper(0.9), sketch.paper(axis == 0 ? extension : -extension),
                        std::string(name) + (axis == 0 ? "/x" : "/y")},
                       sketch.language);
        };
        chain(18, 8, lines, "span");
        draw_axis_bubbles(sketch, axes, extent, axis);
        if (lines.size() > 2) {
            chain(29, 11, {lines.front(), lines.back()}, "overall");
        }
    }
}

} // namespace lajedo
