#include "core/drawing/line_diagrams.hpp"

#include "core/drawing/chart.hpp"

namespace lajedo {
namespace {

using unit::mm;

struct Reading {
    Length at;
    std::array<double, 3> values; ///< in SI base units, downwards on the chart
};

/// The readings across one panel.
struct Crossing {
    std::string name;
    std::vector<Reading> readings;
};

std::vector<Crossing> read_along(const Solution& solution, const Segment& line) {
    std::vector<Crossing> crossings;
    const Frame frame = line.frame();
    for (std::size_t index = 0; index < solution.forces.panels.size(); ++index) {
        const auto& field = solution.forces.panels[index].field;
        const Panel& panel = solution.layout.panels[index];
        for (const Interval& stretch : field ? panel.stretches_of(line, -tolerance) : std::vector<Interval>{}) {
            // Where the cut runs along a joint, only the first slab is read.
            if (std::ranges::any_of(crossings, [&](const Crossing& other) {
                    return Interval{other.readings.front().at, other.readings.back().at}.holds(stretch.middle());
                })) {
                continue;
            }
            const std::vector<int> near =
                field->mesh->cells_near(bounds(Segment{frame.at(stretch.from), frame.at(stretch.to)}).grown(node_snap));
            const int steps = 2 * std::clamp(static_cast<int>(ratio(stretch.length(), unit::cm(20))), 4, 150);
            Crossing crossing{panel.name, {}};
            for (int step = 0; step <= steps; ++step) {
                const Length at = stretch.from + stretch.length() * (static_cast<double>(step) / steps);
                if (const auto found = sample(*field, frame.at(at), &near); found && !field->mesh->solid[found->cell]) {
                    const Moments moments = found->moments.turned(field->own(frame.along));
                    crossing.readings.push_back({at, {raw(moments.x), raw(moments.y), raw(found->deflection)}});
                }
            }
            if (crossing.readings.size() > 1) {
                crossings.push_back(std::move(crossing));
            }
        }
    }
    return crossings;
}

/// Drawn on the side in tension, with the peaks of each panel written.
void draw_readings(Drawing& drawing, Chart chart, const std::vector<Crossing>& crossings, std::size_t which,
                   UnitName in, const Language& language) {
    double low = 0;
    double high = 0;
    for (const Crossing& crossing : crossings) {
        for (const Reading& reading : crossing.readings) {
            low = std::min(low, -reading.values.at(which));
            high = std::max(high, -reading.values.at(which));
        }
    }
    chart.range(low, high);
    std::optional<Length> marked;
    for (const auto& [name, readings] : crossings) {
        Polygon outline{chart.at(readings.front().at)};
        for (auto reading = readings.begin(); reading != readings.end(); ++reading) {
            const double value = reading->values.at(which);
            outline.push_back(chart.at(reading->at, -value));
            const auto reach = std::max<std::ptrdiff_t>(std::ssize(readings) / 12, 2);
            const bool peak =
                std::all_of(reading - std::min(reach, reading - readings.begin()),
                            reading + std::min(reach + 1, readings.end() - reading),
                            [&](const Reading& other) { return other.values.at(which) * value <= value * value; });
            if (peak && std::abs(value) > 0.04 * (high - low) &&
                (!marked || magnitude(reading->at - *marked) > unit::cm(30))) {
                chart.value(reading->at, -value, language.number(Measure{value, in, 2}),
                            value > 0 ? Ink::sagging : Ink::hogging, Rank::name);
                marked = reading->at;
            }
        }
        outline.push_back(chart.at(readings.back().at));
        drawing.polygon(Chart::layer, std::move(outline), Pen{Ink::sagging, mm(0.25)}, Ink::sagging_tint);
        drawing.labels.push_back({Chart::layer,
                                  {name},
                                  {mm(1.6), Ink::faint},
                                  Rank::detail,
                                  {{chart.at((readings.front().at + readings.back().at) / 2.0), {}, 0, 1}}});
    }
    chart.axis(0.25);
}

} // namespace

Drawing draw_line_diagrams(const Solution& solution, const Cut& cut, const Language& language, Point cell,
                           bool stacked) {
    std::vector<Crossing> crossings = read_along(solution, cut.axis());
    std::ranges::sort(crossings, {}, [](const Crossing& crossing) { return raw(crossing.readings.front().at); });
    const std::array titles{phrase("%1–%1: design moment along the cut (%2)"),
                            phrase("%1–%1: design moment across the cut (%2)"),
                            phrase("%1–%1: deflection, uncracked (%2)")};
    Drawing drawing;
    for (std::size_t which = 0; which < titles.size() && !crossings.empty(); ++which) {
        const UnitName in = which < 2 ? UnitName{unit::kNm_m} : UnitName{unit::cm};
        const Chart chart(drawing, Chart::corner_of(static_cast<double>(which), cell, stacked), cell,
                          cut.axis().length(), language(titles.at(which).with(cut.name, in)));
        draw_readings(drawing, chart, crossings, which, in, language);
    }
    return drawing;
}

} // namespace lajedo
