#include "core/drawing/stair_plan.hpp"

#include "core/drawing/dimensions.hpp"

namespace lajedo {

namespace {

using unit::mm;

void draw_risers(PlanSketch& sketch, const Flight& flight) {
    const bool formwork = sketch.view == View::formwork;
    std::vector<Point> strokes;
    for (int step = 0; step <= flight.steps; step += formwork ? 1 : flight.steps) {
        const Length x = flight.sloping.from + flight.going() * static_cast<double>(step);
        if (!formwork || step < flight.steps) {
            strokes.insert(strokes.end(), {flight.frame.at(x), flight.frame.at(x, flight.width)});
        }
    }
    sketch.drawing.strokes(DrawingLayer::slabs, std::move(strokes), {formwork ? Ink::faint : Ink::pale, mm(0.18)})
        .texture = true;
}

/// From a dot at the first step to an arrow at the last.
void draw_walking_line(PlanSketch& sketch, const std::vector<Point>& way) {
    std::vector<Point> strokes;
    for (std::size_t leg = 1; leg < way.size(); ++leg) {
        strokes.insert(strokes.end(), {way[leg - 1], way[leg]});
    }
    add_arrowhead(strokes, way.back(), edge_of(way, way.size() - 2).direction(), sketch.paper(2.5));
    sketch.drawing.strokes(DrawingLayer::slabs, std::move(strokes), {Ink::plain, mm(0.25)}).obstacle = true;
    sketch.drawing.polygon(DrawingLayer::slabs, circle(way.front(), sketch.paper(0.7)), std::nullopt, Ink::plain);
}

/// Along the steps, at a share of the width.
Segment line_up(const Flight& flight, double share) {
    return {flight.frame.at(flight.sloping.from, share * flight.width),
            flight.frame.at(flight.sloping.to, share * flight.width)};
}

/// The size of the steps goes beside the walking line, and the lengths of the landings along the other side.
void write_sizes(PlanSketch& sketch, const Panel& panel, double walk) {
    const Flight& flight = panel.flight.value();
    const Text text =
        phrase("up %1 × %2/%3").with(flight.steps, sketch.size(flight.riser()), sketch.size(flight.going()));
    sketch.label(DrawingLayer::slabs, panel.name + "/steps", {sketch.language(text)}, inked(Ink::plain, 1.7),
                 Rank::name, spots_beside(reading_order(line_up(flight, walk)), {}));
    if (flight.has_lower_landing() || flight.has_upper_landing()) {
        std::vector stops{Length{}, flight.sloping.from, flight.sloping.to, flight.length};
        stops.erase(std::unique(stops.begin(), stops.end(), [](Length a, Length b) { return b - a < tolerance; }),
                    stops.end());
        draw_chain(sketch.drawing,
                   {{flight.frame.at({}, (1 - walk) * flight.width), flight.frame.along},
                    std::move(stops),
                    sketch.paper(0.7),
                    sketch.paper(1),
                    panel.name + "/landings"},
                   sketch.language);
    }
}

void write_landing_level(PlanSketch& sketch, const Panel& below, const Panel& above) {
    const Flight& flight = below.flight.value();
    const Length level = sketch.solution.floor.slabs[below.slab].level + flight.base + flight.rise;
    const Polygon landing =
        rectangle(flight.frame, {flight.length - above.flight->width, flight.length}, {{}, flight.width});
    sketch.label(DrawingLayer::slabs, below.name + "/level",
                 {sketch.language(phrase("level %1").with(sketch.number(level, unit::m)))}, inked(Ink::plain, 1.7),
                 Rank::name, spots_within(landing));
}

void draw_turning_stair(PlanSketch& sketch, std::span<const Panel> runs) {
    // The walking line keeps to the inside of the turn.
    const double walk = cross(runs[0].flight->frame.along, runs[1].flight->frame.along) > 0 ? 0.8 : 0.2;
    // It starts and ends half a step in, clear of the beams.
    const auto half_a_step = [](const Flight& flight) { return flight.frame.along * (flight.going() / 2.0); };
    std::vector way{line_up(*runs.front().flight, walk).from + half_a_step(*runs.front().flight)};
    for (std::size_t index = 0; index < runs.size(); ++index) {
        const Flight& flight = runs[index].flight.value();
        if (index + 1 == runs.size()) {
            way.push_back(line_up(flight, walk).to - half_a_step(flight));
        } else if (const auto turn =
                       crossing(line_up(flight, walk).frame(), line_up(*runs[index + 1].flight, walk).frame())) {
            way.push_back(*turn);
        }
        if (flight.steps > 0) {
            write_sizes(sketch, runs[index], walk);
        }
        if (flight.steps > 0 && index + 1 < runs.size()) {
            write_landing_level(sketch, runs[index], runs[index + 1]);
        }
    }
    draw_walking_line(sketch, way);
}

} // namespace

void draw_stairs(PlanSketch& sketch) {
    const bool formwork = sketch.view == View::formwork;
    sketch.for_each_panel([&](int, const Panel& panel) {
        if (panel.flight && panel.flight->steps > 0) {
            draw_risers(sketch, *panel.flight);
        }
        if (formwork && panel.flight && !panel.stair_run) {
            const Segment walk = line_up(*panel.flight, 0.2);
            draw_walking_line(sketch, {walk.from, walk.to});
            write_sizes(sketch, panel, 0.2);
        }
    });
    const Layout& layout = sketch.solution.layout;
    for (const std::vector<int>& stair : layout.turning_stairs) {
        if (formwork && !layout.panels[stair.front()].refused()) {
            draw_turning_stair(sketch, std::span(layout.panels).subspan(std::ranges::min(stair), stair.size()));
        }
    }
}

} // namespace lajedo
