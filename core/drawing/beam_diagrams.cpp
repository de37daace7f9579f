#include "core/drawing/beam_diagrams.hpp"

#include "core/drawing/chart.hpp"

namespace lajedo {
namespace {

using unit::mm;

constexpr DrawingLayer layer = DrawingLayer::results;

LineLoad total_of(const BeamLoad& load) {
    return load.load.dead() + load.load.live();
}

void draw_load_chart(Drawing& drawing, Chart chart, const Floor& floor, const BeamForces& forces,
                     const Language& language) {
    double heaviest = forces.points.empty() ? 0 : raw(unit::kN_m(1)); // room for their arrows
    double lightest = 0;
    std::ranges::for_each(forces.loads, [&](const BeamLoad& load) {
        heaviest = std::max(heaviest, raw(total_of(load)));
        lightest = std::min(lightest, raw(total_of(load)));
    });
    const double top = heaviest * (forces.points.empty() ? 1 : 1.9);
    chart.range(lightest, top, mm(3.5));
    for (const BeamLoad& load : forces.loads) {
        const auto [from, to] = load.stretch;
        const double total = raw(total_of(load));
        drawing.polygon(layer, {chart.at(from), chart.at(to), chart.at(to, total), chart.at(from, total)},
                        Pen{Ink::load, mm(0.18)}, Ink::load_tint);
        chart.value(load.stretch.middle(), total,
                    dead_plus_live(load.load.dead(), load.load.live(), unit::kN_m, 1, language), Ink::load,
                    Rank::result);
    }
    for (const BeamPoint& point : forces.points) {
        std::vector<Point> arrow{chart.at(point.at, top), chart.at(point.at)};
        add_arrowhead(arrow, chart.at(point.at), {0, -1}, mm(2));
        drawing.strokes(layer, std::move(arrow), {Ink::plain, mm(0.3)}).obstacle = true;
        chart.value(point.at, top, dead_plus_live(point.force.dead(), point.force.live(), unit::kN, 1, language),
                    Ink::plain, Rank::result);
    }
    for (const BeamPoint& support : forces.supports) {
        const Point tip = chart.at(support.at);
        drawing.polygon(layer, {tip, tip + Point{mm(-1.3), mm(-2.2)}, tip + Point{mm(1.3), mm(-2.2)}}, Pen{},
                        support.held() ? Ink::column : Ink::paper);
        const ElementIndex under_it = support.column >= 0
                                          ? ElementIndex{ElementKind::column, support.column}
                                          : ElementIndex{ElementKind::bearing_wall, support.bearing_wall};
        const std::string name = support.held() ? name_of(floor, under_it) + ": " : "";
        const Point under = tip + Point{{}, mm(-2.2)};
        drawing.labels.push_back(
            {.layer = layer,
             .lines = {name + dead_plus_live(support.force.dead(), support.force.live(), unit::kN, 1, language)},
             .style = {mm(1.5)},
             .spots = {{under, {}, 0, -1}, {under, {}, 0, -2.5}}});
    }
    chart.axis(0.5);
}

void draw_shear_chart(Drawing& drawing, Chart chart, const BeamForces& forces, const Language& language) {
    double low = 0;
    double high = 0;
    for (const DiagramPiece& piece : forces.diagram) {
        high = std::max({high, raw(piece.shear), raw(piece.shear_at(piece.stretch.to))});
        low = std::min({low, raw(piece.shear), raw(piece.shear_at(piece.stretch.to))});
    }
    chart.range(low, high);
    Polygon outline{chart.at({})};
    const auto mark = [&](Length at, Force shear, double ahead) {
        if (magnitude(shear) > 0.02 * forces.shear.value) {
            chart.value(at, raw(shear), language.number(measure(shear, unit::kN, 1)), Ink::sagging,
                        magnitude(shear) >= forces.shear.value ? Rank::result : Rank::name, {ahead / 2, ahead});
        }
    };
    Force before;
    for (const DiagramPiece& piece : forces.diagram) {
        if (magnitude(piece.shear - before) > unit::kN(0.05)) {
            mark(piece.stretch.from, before, -1);
            mark(piece.stretch.from, piece.shear, 1);
        }
        before = piece.shear_at(piece.stretch.to);
        outline.insert(outline.end(),
                       {chart.at(piece.stretch.from, raw(piece.shear)), chart.at(piece.stretch.to, raw(before))});
    }
    mark(forces.diagram.back().stretch.to, before, -1);
    outline.push_back(chart.at(forces.diagram.back().stretch.to));
    drawing.polygon(layer, std::move(outline), Pen{Ink::sagging, mm(0.25)}, Ink::sagging_tint);
    chart.axis(0.25);
}

/// Drawn on the side in tension: sagging below the axis.
void draw_moment_chart(Drawing& drawing, Chart chart, const BeamForces& forces, const Language& language) {
    chart.range(-raw(forces.sagging.value), raw(forces.hogging.value));
    Polygon outline{chart.at({})};
    const Moment largest = std::max(forces.sagging.value, forces.hogging.value);
    const auto mark = [&](Length at, Moment moment) {
        if (magnitude(moment) > 0.005 * largest) {
            chart.value(at, -raw(moment), language.number(measure(moment, unit::kNm, 1)), Ink::hogging,
                        magnitude(moment) >= largest ? Rank::result : Rank::name);
        }
    };
    Force before;
    for (const DiagramPiece& piece : forces.diagram) {
        const int segments = std::clamp(static_cast<int>(ratio(piece.stretch.length(), unit::cm(12))), 1, 16);
        for (int i = 0; i <= segments; ++i) {
            const Length at = piece.stretch.from + piece.stretch.length() * (static_cast<double>(i) / segments);
            outline.push_back(chart.at(at, -raw(piece.moment_at(at))));
        }
        if (raw(before) * raw(piece.shear) <= 0) {
            mark(piece.stretch.from, piece.moment);
        }
        before = piece.shear_at(piece.stretch.to);
        if (piece.shear > Force{} && before < Force{}) {
            mark(piece.peak(), piece.moment_at(piece.peak()));
        }
    }
    const DiagramPiece& last = forces.diagram.back();
    mark(last.stretch.to, last.moment_at(last.stretch.to));
    outline.push_back(chart.at(last.stretch.to));
    drawing.polygon(layer, std::move(outline), Pen{Ink::hogging, mm(0.25)}, Ink::hogging_tint);
    for (const auto extreme : {&EnvelopePoint::least, &EnvelopePoint::greatest}) {
        std::vector<Point> line;
        std::ranges::transform(forces.envelope, std::back_inserter(line),
                               [&](const EnvelopePoint& point) { return chart.at(point.at, -raw(point.*extreme)); });
        if (!line.empty()) {
            drawing.line(layer, std::move(line), {Ink::hogging, mm(0.18), Dash::dashed});
        }
    }
    chart.axis(0.25);
}

} // namespace

Drawing draw_beam_diagrams(const Solution& solution, ElementIndex element, const Language& language, Point cell,
                           bool stacked) {
    Drawing drawing;
    const bool of_a_wall = element.kind == ElementKind::bearing_wall;
    const BeamForces& forces =
        of_a_wall ? solution.forces.bearing_walls[element.index].on_top : solution.forces.beams[element.index];
    if (forces.loads.empty()) {
        return drawing;
    }
    const Length length =
        of_a_wall ? solution.forces.bearing_walls[element.index].axis.length() : forces.loads.back().stretch.to;
    const auto chart = [&](double place, const Text& title) {
        return Chart(drawing, Chart::corner_of(place, cell, stacked), cell, length, language(title));
    };
    draw_load_chart(
        drawing,
        chart(0, phrase("%1, %2: loads, dead + live (%3, %4)")
                     .with(name_of(solution.floor, element), measure(length, unit::m), unit::kN_m, unit::kN)),
        solution.floor, forces, language);
    if (!forces.diagram.empty()) {
        draw_shear_chart(drawing, chart(1, phrase("Design shear (%1)").with(unit::kN)), forces, language);
        draw_moment_chart(drawing,
                          chart(2, (forces.envelope.empty() ? phrase("Design moment (%1)")
                                                            : phrase("Design moment (%1); dashed, its envelope"))
                                       .with(unit::kNm)),
                          forces, language);
    }
    return drawing;
}

} // namespace lajedo
