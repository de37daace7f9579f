#include "core/drawing/chart.hpp"
#include "core/drawing/plan_sketch.hpp"
#include "core/lesson/figures.hpp"

namespace lajedo {
namespace {

using unit::kNm_m;
using unit::mm;

/// Hogging at the start, sagging in the span, and hogging at the end.
using ThreeMoments = std::array<SlabMoment, 3>;

/// A panel in a row.
struct Bay {
    int panel = 0;
    Interval stretch;
    ThreeMoments before;
    ThreeMoments after;
    std::array<bool, 2> held{};
};

/// The joint's moment where a point lies on a side, or else the side's own.
SlabMoment final_moment(const Solution& solution, int panel, int side, Point at) {
    for (const int support_line : solution.layout.panels[panel].sides[side].support_lines) {
        if (distance(at, solution.layout.segment_of(solution.layout.support_lines[support_line].first)) < unit::cm(5)) {
            return solution.forces.support_lines[support_line].moment.value;
        }
    }
    return solution.forces.panels[panel].edges[side].isolated.value;
}

Bay bay_on(const Solution& solution, int index, const Frame& line, Interval stretch) {
    const Panel& panel = solution.layout.panels[index];
    const PanelForces& forces = solution.forces.panels[index];
    const SpanForces& span = forces.spans.at(std::abs(dot(line.along, panel.direction(0))) > 0.7 ? 0 : 1);
    Bay bay{index, stretch, {{{}, span.isolated.value, {}}}, {{{}, span.moment.value, {}}}};
    for (int end = 0; end < 2; ++end) {
        const Point at = line.at(end == 0 ? stretch.from : stretch.to);
        const auto nearest =
            std::ranges::min_element(panel.sides, {}, [&](const Side& side) { return distance(at, side.segment()); });
        const auto side = static_cast<int>(nearest - panel.sides.begin());
        bay.held.at(end) = !nearest->free();
        bay.before.at(end == 0 ? 0 : 2) = forces.edges[side].isolated.value;
        bay.after.at(end == 0 ? 0 : 2) = final_moment(solution, index, side, at);
    }
    return bay;
}

/// A row along an axis: the panel, and the panel that adjoins it at each end, if there is one.
std::vector<Bay> row_through(const Solution& solution, int index, int axis) {
    const std::vector<Panel>& panels = solution.layout.panels;
    const Length far = unit::m(60);
    const Direction along = panels[index].direction(axis);
    // A little off the middle, where a beam beyond it often is.
    const Frame line{inner_point(panels[index].outline) + along.left() * unit::cm(7) - along * far, along};
    std::vector<Bay> row;
    for (int other = 0; other < std::ssize(panels); ++other) {
        for (const Interval& stretch :
             panels[other].refused() ? std::vector<Interval>{}
                                     : stretches_in(panels[other].outline, {line.origin, line.at(2.0 * far)}, {})) {
            row.push_back(bay_on(solution, other, line, stretch));
        }
    }
    std::ranges::sort(row, {}, [](const Bay& bay) { return bay.stretch.from; });
    auto first = std::ranges::find(row, index, &Bay::panel);
    auto last = first;
    const auto touch = [](const Bay& a, const Bay& b) { return b.stretch.from - a.stretch.to < unit::cm(2); };
    if (first != row.end()) {
        first -= first != row.begin() && touch(first[-1], *first) ? 1 : 0;
        last += last + 1 != row.end() && touch(*last, last[1]) ? 1 : 0;
    }
    return {first, first == row.end() ? first : last + 1};
}

/// The moment at a share of a bay's length, with hogging up. It follows the parabola through the three moments, or a
/// cantilever's curve.
double moment_at(const Bay& bay, const ThreeMoments& moments, double share) {
    const double start = kNm_m.of(moments[0]);
    const double span = kNm_m.of(moments[1]);
    const double end = kNm_m.of(moments[2]);
    if (span <= 0 || !bay.held[0] || !bay.held[1]) {
        const double power = bay.held[0] && bay.held[1] ? 4 : 2;
        return start * std::pow(1 - share, power) + end * std::pow(share, power) - 4 * span * share * (1 - share);
    }
    return std::lerp(start, end, share) -
           std::pow(std::sqrt(span + start) + std::sqrt(span + end), 2) * share * (1 - share);
}

void draw_curves(Drawing& drawing, const Chart& chart, const Bay& bay, Length origin) {
    const auto curve = [&](const ThreeMoments& moments) {
        std::vector<Point> points;
        for (int step = 0; step <= 24; ++step) {
            points.push_back(chart.at(bay.stretch.from - origin + bay.stretch.length() * (step / 24.0),
                                      moment_at(bay, moments, step / 24.0)));
        }
        return points;
    };
    Polygon filled = curve(bay.after);
    filled.insert(filled.end(), {chart.at(bay.stretch.to - origin), chart.at(bay.stretch.from - origin)});
    drawing.shapes.insert(drawing.shapes.begin(),
                          {Chart::layer, Shape::Kind::closed, std::move(filled), std::nullopt, Ink::load_tint});
    drawing.line(Chart::layer, curve(bay.before), {Ink::faint, mm(0.25), Dash::dashed});
    drawing.line(Chart::layer, curve(bay.after), {Ink::plain, mm(0.4)});
    for (int end = 0; end < 2; ++end) {
        if (const Point tip = chart.at((end == 0 ? bay.stretch.from : bay.stretch.to) - origin); bay.held.at(end)) {
            drawing.polygon(Chart::layer, {tip, tip + Point{mm(-1.1), mm(-2)}, tip + Point{mm(1.1), mm(-2)}},
                            std::nullopt, Ink::column);
        }
    }
}

bool changed(SlabMoment before, SlabMoment after) {
    return magnitude(before - after) > kNm_m(0.005);
}

/// A joint's moment is written once, by the bay that starts there.
void label_ends(Drawing& drawing, const Chart& chart, const std::vector<Bay>& row, const Bay& bay,
                const Language& language) {
    const Length origin = row.front().stretch.from;
    const auto number = [&](SlabMoment moment) { return language.number(measure(moment, kNm_m)); };
    for (const int end : {0, 2}) {
        const Length at = (end == 0 ? bay.stretch.from : bay.stretch.to) - origin;
        const double peak = kNm_m.of(bay.after.at(end));
        if (peak > 0 && (end == 0 || &bay == &row.back())) {
            chart.value(at,
                        std::max({peak, kNm_m.of(bay.before.at(end)),
                                  &bay == row.data() || end == 2 ? 0 : kNm_m.of((&bay)[-1].before[2])}),
                        number(bay.after.at(end)), Ink::hogging, Rank::result);
        }
        if (bay.before.at(end) > SlabMoment{} && changed(bay.before.at(end), bay.after.at(end))) {
            drawing.labels.push_back(
                {Chart::layer,
                 {'(' + number(bay.before.at(end)) + ')'},
                 inked(Ink::faint, 1.7),
                 Rank::name,
                 {{chart.at(at, 0.85 * kNm_m.of(bay.before.at(end))) + Point{mm(end == 0 ? 1.5 : -1.5), {}},
                   {},
                   end == 0 ? 1.0 : -1.0,
                   0}}});
        }
    }
}

void draw_row(Drawing& drawing, const Solution& solution, const std::vector<Bay>& row, Chart chart,
              const Language& language) {
    const Length origin = row.front().stretch.from;
    double low = 0;
    double high = 0;
    for (const Bay& bay : row) {
        low = std::min(low, -kNm_m.of(bay.after[1]));
        high = std::max(high, kNm_m.of(std::max({bay.before[0], bay.before[2], bay.after[0], bay.after[2]})));
    }
    chart.range(low, high, mm(3));
    chart.axis(0.25);
    const auto number = [&](SlabMoment moment) { return language.number(measure(moment, kNm_m)); };

    for (const Bay& bay : row) {
        draw_curves(drawing, chart, bay, origin);
        const Length middle = bay.stretch.middle() - origin;
        drawing.labels.push_back({Chart::layer,
                                  {solution.layout.panels[bay.panel].name},
                                  inked(Ink::plain, 1.9, true),
                                  Rank::name,
                                  {{chart.at(middle), {}, 0, 1}, {chart.at(middle, high / 2), {}, 0, 1}}});
        if (bay.after[1] > SlabMoment{}) {
            chart.value(middle, -kNm_m.of(bay.after[1]),
                        number(bay.after[1]) +
                            (changed(bay.before[1], bay.after[1]) ? " (" + number(bay.before[1]) + ')' : ""),
                        Ink::sagging, Rank::result);
        }
        label_ends(drawing, chart, row, bay, language);
    }
}

} // namespace

Drawing draw_moment_rows(const Solution& solution, int panel, const Language& language, Point room) {
    std::vector<std::pair<int, std::vector<Bay>>> rows;
    for (int axis = 0; axis < 2; ++axis) {
        if (std::vector<Bay> row = row_through(solution, panel, axis);
            row.size() > 1 || (axis == 1 && rows.empty() && !row.empty())) {
            rows.emplace_back(axis, std::move(row));
        }
    }
    Drawing drawing;
    const Point cell{room.x, room.y / std::max(static_cast<double>(rows.size()), 1.4)};
    double place = 0;
    for (const auto& [axis, row] : rows) {
        const Chart chart(drawing, Chart::corner_of(place++, cell, true), cell,
                          row.back().stretch.to - row.front().stretch.from,
                          language(axis == 0 ? phrase("Along x") : phrase("Along y")));
        draw_row(drawing, solution, row, chart, language);
    }
    return drawing;
}

} // namespace lajedo
