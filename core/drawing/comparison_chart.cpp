#include "core/drawing/comparison_chart.hpp"

#include "core/drawing/chart.hpp"
#include "core/drawing/plan_sketch.hpp"
#include "core/model/choices.hpp"

namespace lajedo {
namespace {

using unit::mm;

constexpr Length plot_size = mm(66);
constexpr Length bars_left = mm(112);

void write(Drawing& drawing, std::string text, TextStyle style, Spot spot, Rank rank = Rank::result) {
    drawing.labels.push_back({Chart::layer, {std::move(text)}, style, rank, {spot}});
}

/// Methods differ by shape as well as by shade.
void draw_marker(Drawing& drawing, Point at, Method method) {
    const bool by_hand = method != Method::grillage && method != Method::plate;
    const int sides = std::array{12, 3, 4, 4, 5}.at(static_cast<std::size_t>(method));
    drawing
        .polygon(Chart::layer, circle(at, mm(sides == 12 ? 0.75 : 0.95), sides),
                 Pen{by_hand ? Ink::load : Ink::sagging, mm(0.18)},
                 by_hand ? std::optional(shade(Ink::warm, 4)) : std::nullopt)
        .obstacle = true;
}

void draw_moment_plot(Drawing& drawing, const Comparison& comparison, const Language& language) {
    const UnitName in = language.shown(unit::kNm_m);
    double greatest = 0;
    for (const auto* rows : {&comparison.spans, &comparison.joints}) {
        for (const ComparedRow<SlabMoment>& row : *rows) {
            std::ranges::for_each(row.by_method, [&](const auto& figures) {
                greatest = std::max(greatest, figures ? raw(figures->moment) : 0);
            });
        }
    }
    const double step = in.size * round_step(greatest / in.size / 6);
    const int steps = std::max(static_cast<int>(std::ceil(greatest / step)), 1);
    const auto place = [&](double x, double y) {
        return Point{plot_size * (x / (steps * step)), plot_size * (y / (steps * step))};
    };
    const double top = steps * step;
    drawing.polygon(Chart::layer, {place(0, 0), place(top, 0), place(top, 0.9 * top)}, std::nullopt, Ink::load_tint);
    for (int line = 0; line <= steps; ++line) {
        const double at = line * step;
        drawing.strokes(Chart::layer, {place(at, 0), place(at, top), place(0, at), place(top, at)},
                        {Ink::pale, mm(0.1)});
        const std::string number = language.number(Measure{at, unit::kNm_m, 3, true});
        write(drawing, number, inked(Ink::plain, 1.6), {place(at, 0) - Point{{}, mm(0.6)}, {}, 0, -1});
        write(drawing, number, inked(Ink::plain, 1.6), {place(0, at) - Point{mm(1), {}}, {}, -1, 0});
    }
    drawing.line(Chart::layer, {place(0, 0), place(top, top)}, {Ink::plain, mm(0.2)});
    write(drawing, language(phrase("Span and joint moments (%1)").with(unit::kNm_m)), inked(Ink::plain, 1.9, true),
          {{{}, plot_size + mm(1.5)}, {}, 1, 1});
    write(drawing, language(choice(comparison.methods.back().method).label), inked(Ink::plain, 1.8),
          {{plot_size / 2.0, mm(-4.5)}, {}, 0, -1});
    write(drawing, language(phrase("over 10 % less")), inked(Ink::load, 1.7), {{plot_size - mm(1), mm(1)}, {}, -1, 1});
    for (std::size_t method = 0; method + 1 < comparison.methods.size(); ++method) {
        const Point key{mm(3), plot_size - mm(3.5 + 4.0 * static_cast<double>(method))};
        draw_marker(drawing, key, comparison.methods[method].method);
        write(drawing, language(choice(comparison.methods[method].method).label), inked(Ink::plain, 1.7),
              {key + Point{mm(1.8), {}}, {}, 1, 0});
        for (const auto* rows : {&comparison.spans, &comparison.joints}) {
            for (const ComparedRow<SlabMoment>& row : *rows) {
                if (row.by_method[method] && row.by_method.back()) {
                    draw_marker(drawing, place(raw(row.by_method.back()->moment), raw(row.by_method[method]->moment)),
                                comparison.methods[method].method);
                }
            }
        }
    }
    for (const Shortfall& shortfall : comparison.shortfalls) {
        if (shortfall.unsafe && shortfall.kind != Compared::beam) {
            const auto& figures =
                (shortfall.kind == Compared::span ? comparison.spans : comparison.joints)[shortfall.row].by_method;
            const Point at = place(raw(figures.back()->moment), raw(figures[shortfall.method]->moment));
            drawing.labels.push_back(
                {Chart::layer,
                 {language(comparison.title_of(shortfall.kind, shortfall.row))},
                 inked(Ink::failure, 1.5),
                 Rank::extra,
                 {{at + Point{mm(1.1), {}}, {}, 1, 0}, {at + Point{mm(0.5), mm(-0.9)}, {}, 1, -1}}});
        }
    }
}

void draw_steel_bars(Drawing& drawing, const Comparison& comparison, const Language& language) {
    const Mass heaviest = std::max(
        std::ranges::max(comparison.methods, {}, [](const ComparedMethod& method) { return raw(method.steel); }).steel,
        unit::kg(1));
    write(drawing, language(phrase("Steel in the slabs (%1)").with(unit::kg)), inked(Ink::plain, 1.9, true),
          {{bars_left - mm(28), plot_size + mm(1.5)}, {}, 1, 1});
    Length top = plot_size - mm(2);
    for (const ComparedMethod& method : comparison.methods) {
        const Interval x{bars_left, bars_left + mm(32) * ratio(method.steel, heaviest)};
        const Interval y{top - mm(5), top};
        drawing.polygon(Chart::layer, rectangle({}, x, y), Pen{Ink::faint, mm(0.13)}, shade(Ink::cool, 3));
        write(drawing, language(choice(method.method).label), inked(Ink::plain, 1.7),
              {{x.from - mm(1), y.middle()}, {}, -1, 0});
        write(drawing, language.number(measure(method.steel, unit::kg, 0)), inked(Ink::plain, 1.7),
              {{x.to + mm(1), y.middle()}, {}, 1, 0});
        top -= mm(8);
    }
}

} // namespace

Drawing draw_comparison_chart(const Comparison& comparison, const Language& language) {
    Drawing drawing;
    if (comparison.methods.size() > 1) {
        draw_moment_plot(drawing, comparison, language);
        draw_steel_bars(drawing, comparison, language);
    }
    return drawing;
}

} // namespace lajedo
