#include "core/drawing/plan_sketch.hpp"
#include "core/lesson/figures.hpp"

namespace lajedo {
namespace {

using unit::cm;
using unit::mm;

constexpr DrawingLayer strain_layer = DrawingLayer::results;

/// Three diagrams side by side. Depths are from the face in compression.
class StrainPainter {
public:
    StrainPainter(const BarRun& steel, const StressBlock& block, const Language& language)
        : steel_(&steel), block_(&block), language_(&language), h_(steel.section.thickness.value),
          d_(steel.section.depth.value) {}

    Drawing draw() {
        draw_concrete();
        if (const auto& axis = steel_->flexure.neutral_axis; axis && axis->value > Length{}) {
            drawing_.line(strain_layer, {at(-1, axis->value), at(66, axis->value)},
                          {Ink::faint, mm(0.18), Dash::chain});
            draw_strains(axis->value);
            draw_stresses(axis->value);
            draw_domains(ratio(axis->value, d_));
        }
        return std::move(drawing_);
    }

private:
    static constexpr Length height = mm(38);

    [[nodiscard]] Point at(double x, Length depth) const {
        const double share = ratio(depth, h_);
        return {mm(x), height * (steel_->section.hogging ? share : 1 - share)};
    }

    void write(Point place, const std::string& text, Ink ink, double ahead, double aside) {
        drawing_.labels.push_back({strain_layer, {text}, inked(ink, 2), Rank::result, {{place, {}, ahead, aside}}});
    }

    /// The direction on paper that leads past the face in compression if `out` is 1, and past the other face if it is
    /// -1.
    [[nodiscard]] double beyond(double out) const { return steel_->section.hogging ? -out : out; }

    void title(double x, const Text& text) {
        drawing_.labels.push_back({strain_layer,
                                   {(*language_)(text)},
                                   inked(Ink::plain, 2, true),
                                   Rank::result,
                                   {{{mm(x), height + mm(7)}}}});
    }

    void draw_concrete() {
        title(9, phrase("Section"));
        Polygon outline{at(0, {}), at(18, {}), at(18, h_), at(0, h_)};
        if (const RibSection* ribs = steel_->section.ribs; steel_->section.in_ribs()) {
            const Length topping = ribs->topping.value;
            outline = {at(0, {}),  at(18, {}), at(18, topping), at(13, topping),
                       at(13, h_), at(5, h_),  at(5, topping),  at(0, topping)};
        }
        drawing_.polygon(strain_layer, std::move(outline), Pen{Ink::plain, mm(0.35)}, Ink::beam);
        for (const double x : steel_->section.in_ribs() ? std::vector{9.0} : std::vector{4.0, 14.0}) {
            drawing_.polygon(strain_layer, circle(at(x, d_), mm(1.1)), std::nullopt, Ink::sagging);
        }
        drawing_.labels.push_back({strain_layer,
                                   {"h = " + (*language_)(brief(h_, cm)), "d = " + (*language_)(measure(d_, cm))},
                                   inked(Ink::plain, 2),
                                   Rank::result,
                                   {{{mm(9), mm(-1)}, {}, 0, -1}}});
    }

    /// In domain 2 the steel is at 10 per mille, and beyond it the concrete is at its limit.
    void draw_strains(Length x) {
        title(36, phrase("Strains"));
        const double concrete = std::min(block_->ultimate_strain.value, 0.01 * ratio(x, d_ - x));
        const double bars = concrete * ratio(d_ - x, x);
        constexpr double zero = 40;
        constexpr double per_strain = 1700;
        drawing_.polygon(strain_layer, {at(zero, {}), at(zero + per_strain * concrete, {}), at(zero, x)},
                         Pen{Ink::hogging, mm(0.3)}, Ink::hogging_tint);
        drawing_.polygon(strain_layer, {at(zero, x), at(zero - per_strain * bars, d_), at(zero, d_)},
                         Pen{Ink::sagging, mm(0.3)}, Ink::sagging_tint);
        drawing_.line(strain_layer, {at(zero, {}), at(zero, h_)}, {Ink::plain, mm(0.25)});
        write(at(zero, {}), "εc = " + (*language_)(measure(concrete, unit::per_mille)), Ink::hogging, 0, beyond(1));
        write(at(zero - 1, d_), "εs = " + (*language_)(measure(bars, unit::per_mille)), Ink::sagging, -1, beyond(-1));
        write(at(zero + 1, x), "x = " + (*language_)(measure(x, cm)), Ink::plain, 1, beyond(-1));
    }

    void arrow(Point from, Point to, Ink ink) {
        std::vector<Point> strokes{from, to};
        add_arrowhead(strokes, to, Segment{from, to}.direction(), mm(2));
        drawing_.strokes(strain_layer, std::move(strokes), {ink, mm(0.45)});
    }

    void draw_stresses(Length x) {
        title(72, phrase("Stresses and forces"));
        const Length depth = block_->depth.value * x;
        drawing_.polygon(strain_layer, {at(62, {}), at(71, {}), at(71, depth), at(62, depth)},
                         Pen{Ink::hogging, mm(0.3)}, Ink::hogging_tint);
        drawing_.line(strain_layer, {at(62, {}), at(62, h_)}, {Ink::plain, mm(0.25)});
        write(at(67, {}), (*language_)(measure(block_->stress.value, unit::MPa, 1)), Ink::hogging, 0, beyond(1));
        arrow(at(83, depth / 2.0), at(71.5, depth / 2.0), Ink::hogging);
        arrow(at(62, d_), at(83, d_), Ink::sagging);
        if (const auto& needed = steel_->flexure.steel) {
            const LineLoad force = needed->value * block_->yield_stress.value;
            write(at(73, d_), (*language_)(measure(force, unit::kN_m, 1)), Ink::sagging, 0, beyond(-1));
            draw_double_arrow(drawing_, {at(80, depth / 2.0), at(80, d_)}, Ink::faint, mm(1.3));
            write(at(79.5, (depth / 2.0 + d_) / 2.0),
                  "z = " + (*language_)(measure(steel_->moment.value / force, cm, 1)), Ink::plain, -1, 0);
        }
    }

    void draw_domains(double relative_depth) {
        const auto along = [](double value, double y) { return Point{mm(84 * value), mm(y)}; };
        const std::array bounds{0.0, block_->domain_2_limit.value, block_->domain_3_limit.value, 1.0};
        for (int domain = 2; domain <= 4; ++domain) {
            const double from = bounds.at(domain - 2);
            const double to = bounds.at(domain - 1);
            drawing_.polygon(strain_layer, {along(from, -22), along(to, -22), along(to, -17), along(from, -17)},
                             Pen{Ink::faint}, domain == steel_->flexure.domain ? shade(Ink::warm, 1) : Ink::paper);
            write(along((from + to) / 2, -19.5), (*language_)(phrase("Domain %1").with(domain)), Ink::plain, 0, 0);
            if (domain < 4) {
                write(along(to, -22), language_->number(measure(to, unit::none, 3)), Ink::faint, 0, -1);
            }
        }
        const double limit = block_->ductility_limit.value;
        drawing_.line(strain_layer, {along(limit, -22), along(limit, -23.5)}, {Ink::plain, mm(0.3)});
        write(along(limit, -23), (*language_)(phrase("limit %1").with(measure(limit, unit::none))), Ink::plain, 0, -1);
        const Ink ink = steel_->flexure.ductile ? Ink::plain : Ink::failure;
        arrow(along(relative_depth, -12), along(relative_depth, -17), ink);
        write(along(relative_depth, -13), "x/d = " + language_->number(measure(relative_depth, unit::none, 3)), ink,
              1.1, 0);
    }

    const BarRun* steel_;
    const StressBlock* block_;
    const Language* language_;
    Length h_;
    Length d_;
    Drawing drawing_;
};

} // namespace

Drawing draw_strains(const BarRun& steel, const StressBlock& block, const Language& language) {
    return StrainPainter(steel, block, language).draw();
}

} // namespace lajedo
