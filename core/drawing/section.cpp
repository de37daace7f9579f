#include "core/drawing/section.hpp"

#include "core/drawing/bar_shapes.hpp"
#include "core/drawing/crop.hpp"
#include "core/drawing/dimensions.hpp"
#include "core/drawing/outlines.hpp"
#include "core/drawing/plan_sketch.hpp"
#include "core/model/axes.hpp"

namespace lajedo {
namespace {

using unit::cm;
using unit::mm;

class SectionPainter {
public:
    SectionPainter(const Solution& solution, const Cut& cut, const Language& language, double scale)
        : sketch_{solution, View::formwork, language, scale}, line_(cut.axis()), frame_(line_.frame()) {}

    Drawing draw() {
        sketch_.for_each_panel([this](int, const Panel& panel) { cut_panel(panel); });
        for (std::size_t beam = 0; beam < sketch_.solution.layout.framing.beams.size(); ++beam) {
            cut_beam(beam);
        }
        for (const Polygon& body : bodies_) {
            sketch_.drawing.polygon(DrawingLayer::slabs, body, std::nullopt, Ink::beam);
        }
        sketch_.drawing.strokes(DrawingLayer::slabs, joint_outline(bodies_), {Ink::plain, mm(0.35)}).obstacle = true;
        std::ranges::for_each(sketch_.solution.detailing.sets, [this](const BarSet& set) { cut_bars(set); });
        std::sort(stops_.begin(), stops_.end());
        stops_.erase(std::unique(stops_.begin(), stops_.end(), [](Length a, Length b) { return b - a < cm(1); }),
                     stops_.end());
        draw_chain(
            sketch_.drawing,
            {{{{}, lowest_ - sketch_.paper(14)}, {}}, stops_, sketch_.paper(0.9), sketch_.paper(5), "section", cm},
            sketch_.language);
        return std::move(sketch_.drawing);
    }

private:
    [[nodiscard]] Length level_of(const Panel& panel) const { return sketch_.solution.floor.slabs[panel.slab].level; }

    void add_body(Interval along, Interval levels) {
        bodies_.push_back(rectangle({}, along, levels));
        lowest_ = std::min(lowest_, levels.from);
    }

    void cut_panel(const Panel& panel) {
        const CodeBasis& basis = sketch_.solution.code->basis();
        for (const Interval& along : panel.stretches_of(line_, tolerance)) {
            const Interval levels{level_of(panel) - panel.thickness.value, level_of(panel)};
            add_body(along, levels);
            for (const Length& end : {along.from, along.to}) {
                if (std::ranges::none_of(sketch_.solution.layout.framing.beams, [&](const FramedBeam& beam) {
                        return distance(frame_.at(end), beam.axis) <= tolerance;
                    })) {
                    stops_.push_back(end);
                }
            }
            const Text covers = basis.cover.value == basis.top_cover.value
                                    ? phrase("cover %1").with(sketch_.size(basis.cover.value))
                                    : phrase("cover %1, top %2")
                                          .with(sketch_.size(basis.cover.value), sketch_.size(basis.top_cover.value));
            std::vector<Spot> spots;
            for (const double share : {0.5, 0.35, 0.65}) {
                spots.push_back({{along.from + share * along.length(), levels.to + sketch_.paper(9)}, {}, 0, 1});
            }
            sketch_.label(DrawingLayer::slabs, {},
                          {panel.name + "  h=" + sketch_.size(panel.thickness.value), sketch_.language(covers)},
                          inked(Ink::plain, 2, true), Rank::result, std::move(spots));
        }
    }

    void cut_beam(std::size_t index) {
        const Beam& beam = sketch_.solution.floor.beams[index];
        const Segment axis = sketch_.beam_axis(index);
        const Length top = sketch_.solution.layout.beam_tops[index];
        for (const Interval& along : stretches_in(
                 rectangle(axis.frame(), {{}, axis.length()}, {-beam.width / 2.0, beam.width / 2.0}), line_, {})) {
            add_body(along, {top - beam.height, top});
            stops_.insert(stops_.end(), {along.from, along.to});
            sketch_.label(DrawingLayer::beams, {},
                          {beam.name + "  " + sketch_.size(beam.width) + "×" + sketch_.size(beam.height)},
                          inked(Ink::plain, 1.9), Rank::name, {{{along.middle(), top - beam.height}, {}, 0, -1.3}});
        }
    }

    /// This and the next return the points that a label may lead to.
    std::vector<Point> draw_from_the_side(const BarSet& set, Length level, DrawingLayer layer, Ink ink) {
        std::vector<Point> marks;
        const Segment run =
            set.varying_runs.empty() ? set.run : std::ranges::min(set.varying_runs, {}, [&](const Segment& other) {
                return raw(distance(other.middle(), line_));
            });
        const Segment bar{{frame_.local(run.from).x, level}, {frame_.local(run.to).x, level}};
        const double side = (bar.to.x > bar.from.x) == (set.face == Face::top) ? -1 : 1;
        const Length pin = sketch_.solution.code->pin_diameter(set.shape.diameter);
        // A U-bar stands on end: its back is its straight part.
        const Point foot = bar.from + Point{side * set.shape.diameter / 2.0, -set.shape.diameter / 2.0};
        Drawing whole;
        whole.line(layer,
                   set.purpose == Purpose::u_bar
                       ? bar_profile({foot, foot + Point{{}, set.shape.straight}}, set.shape, -side, pin)
                       : bar_profile(bar, set.shape, side, pin),
                   {ink, std::max(set.shape.diameter / sketch_.scale, mm(0.3))});
        paste(sketch_.drawing, cropped(whole, {{{}, unit::m(-100)}, {line_.length(), unit::m(100)}}, 1, {}), {});
        const Interval seen = common(between(bar.from.x, bar.to.x), {{}, line_.length()});
        std::ranges::transform(std::array{0.62, 0.38, 0.8, 0.2}, std::back_inserter(marks),
                               [&](double share) { return Point{seen.from + share * seen.length(), level}; });
        return marks;
    }

    std::vector<Point> draw_as_dots(const BarSet& set, Length level, DrawingLayer layer, Ink ink) {
        std::vector<Point> marks;
        for (int i = 0; i < set.count; ++i) {
            if (const auto at = crossing(line_, set.bar(i))) {
                marks.push_back({frame_.local(*at).x, level});
                if (set.purpose == Purpose::u_bar) {
                    sketch_.drawing.line(
                        layer, {marks.back(), marks.back() + Point{{}, set.shape.straight - set.shape.diameter}},
                        {ink, mm(0.3)});
                }
                sketch_.drawing.polygon(
                    layer, circle(marks.back(), std::max(set.shape.diameter / 2.0, sketch_.paper(0.28)), 10),
                    std::nullopt, ink);
            }
        }
        std::ranges::rotate(marks, marks.begin() + std::ssize(marks) / 3);
        return marks;
    }

    /// Bars that run with the cut are seen from the side, and those that cross it as dots.
    void cut_bars(const BarSet& set) {
        const Frame own = set.run.frame();
        const auto crosses = [&](const Segment& run, Length width) {
            return !stretches_in(rectangle(run.frame(), {{}, run.length()}, {-width / 2.0, width / 2.0}), line_, {})
                        .empty();
        };
        if (set.varying_runs.empty() ? !crosses(set.run, set.spread + set.spacing)
                                     : std::ranges::none_of(set.varying_runs, [&](const Segment& run) {
                                           return crosses(run, set.spacing);
                                       })) {
            return;
        }
        const Panel& panel = sketch_.solution.layout.panels[set.panel];
        const bool top = set.face == Face::top;
        const Length level = top ? level_of(panel) - set.inset : level_of(panel) - panel.thickness.value + set.inset;
        const Ink face_ink = top ? Ink::hogging : Ink::sagging;
        const Ink ink = set.passes ? face_ink : Ink::failure;
        const DrawingLayer layer = top ? DrawingLayer::top_bars : DrawingLayer::bottom_bars;
        const std::vector<Point> marks = std::abs(dot(own.along, frame_.along)) > std::numbers::sqrt2 / 2
                                             ? draw_from_the_side(set, level, layer, ink)
                                             : draw_as_dots(set, level, layer, ink);
        Label label{.layer = layer,
                    .lines = {mark_name(set.mark) + ' ' + bar_size_label(set, sketch_.language)},
                    .style = inked(ink, 1.6),
                    .rank = set.purpose == Purpose::distribution ? Rank::detail : Rank::name};
        const Length face = top ? level_of(panel) : level_of(panel) - panel.thickness.value;
        for (const double clear : {2.0, 5.0}) {
            for (const Point& mark : marks) {
                label.spots.push_back(
                    {{mark.x, face + sketch_.paper(top ? clear : -clear)}, {}, 0, top ? 1.0 : -1.0, mark});
            }
        }
        if (!marks.empty()) {
            sketch_.drawing.labels.push_back(std::move(label));
        }
    }

    PlanSketch sketch_;
    Segment line_;
    Frame frame_;
    std::vector<Polygon> bodies_;
    std::vector<Length> stops_;
    Length lowest_;
};

} // namespace

std::vector<Cut> cuts_to_draw(const Solution& solution) {
    const std::vector<Panel>& panels = solution.layout.panels;
    if (!solution.floor.cuts.empty() || panels.empty()) {
        return solution.floor.cuts;
    }
    // Through the largest panel, a little off its middle, where a plan has its labels.
    const Panel& largest = std::ranges::max(
        panels, {}, [](const Panel& panel) { return std::llround(unit::cm2.of(area(panel.outline))); });
    const Frame frame{largest.frame.at(largest.size[0] / 2.0, 0.3 * largest.size[1]),
                      axes_of(solution.floor).frame.along};
    Interval reach;
    for (const Panel& panel : panels) {
        for (const Point& corner : panel.outline) {
            reach = {std::min(reach.from, frame.local(corner).x), std::max(reach.to, frame.local(corner).x)};
        }
    }
    return {{"A", frame.at(reach.from - cm(45)), frame.at(reach.to + cm(45))}};
}

Drawing draw_section(const Solution& solution, const Cut& cut, const Language& language, double scale) {
    return solution.analysed() ? SectionPainter(solution, cut, language, scale).draw() : Drawing{};
}

} // namespace lajedo
