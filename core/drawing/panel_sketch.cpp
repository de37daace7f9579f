#include "core/drawing/panel_sketch.hpp"

#include "core/drawing/dimensions.hpp"
#include "core/drawing/lone_panels.hpp"
#include "core/drawing/plan_sketch.hpp"

namespace lajedo {
namespace {

using unit::mm;

constexpr DrawingLayer sketch_layer = DrawingLayer::results;

/// A panel's sides drawn square on paper.
class Outline {
public:
    Outline(const Panel& panel, Point corner) : real_(&panel) {
        shrink_ = std::min(ratio(mm(52), panel.size[0]), ratio(mm(40), panel.size[1]));
        paper_.frame = {corner, {}};
        paper_.size = {std::max(panel.size[0] * shrink_, mm(14)), std::max(panel.size[1] * shrink_, mm(14))};
        paper_.make_rectangle();
        if (!panel.rectangular) {
            paper_.sides.clear();
            for (const Side& side : panel.sides) {
                const Segment line{map(side.segment().from), map(side.segment().to)};
                paper_.sides.push_back({line.frame(), line.length(), line.direction().left()});
            }
        }
    }

    [[nodiscard]] const Panel& paper() const { return paper_; }
    [[nodiscard]] Point map(Point on_plan) const {
        const Point local = real_->frame.local(on_plan);
        return paper_.frame.at(paper_.size[0] * ratio(local.x, real_->size[0]),
                               paper_.size[1] * ratio(local.y, real_->size[1]));
    }

    void draw(Drawing& drawing, const std::string& title) const {
        for (int side = 0; side < paper_.side_count(); ++side) {
            const Segment line = paper_.side_segment(side);
            draw_held_side(drawing, paper_.sides[side], real_->sides[side].support, 1);
            if (!real_->rectangular && line.length() > mm(5)) {
                drawing.labels.push_back({sketch_layer,
                                          {std::to_string(side + 1)},
                                          inked(Ink::faint, 1.5),
                                          Rank::name,
                                          {{paper_.from_side(side, line.length() / 2.0, mm(2))},
                                           {paper_.from_side(side, line.length() / 4.0, mm(2))}}});
            }
        }
        drawing.labels.push_back({sketch_layer,
                                  {title},
                                  inked(Ink::faint, 1.8),
                                  Rank::result,
                                  {{paper_.frame.at(paper_.size[0] / 2.0, paper_.size[1] + mm(7)), {}, 0, 1}}});
    }

    void label_side(Drawing& drawing, int side, std::string text, Ink ink) const {
        if (paper_.side_length(side) < mm(8)) {
            return;
        }
        const Direction along = paper_.sides[side].frame.along;
        const double outside = dot(paper_.inwards(side), along.left()) > 0 ? -1 : 1;
        drawing.labels.push_back(
            {sketch_layer,
             {std::move(text)},
             inked(ink, 1.9),
             Rank::result,
             {{paper_.from_side(side, paper_.side_length(side) / 2.0, mm(-1.6)), along, 0, outside}}});
    }

private:
    const Panel* real_;
    Panel paper_;
    double shrink_;
};

void draw_spans(Drawing& drawing, const Outline& outline, const Panel& panel, const PanelForces& forces,
                const Language& language) {
    const Panel& paper = outline.paper();
    for (int axis = 0; axis < 2; ++axis) {
        const Frame edge{paper.frame.origin - paper.direction(1 - axis) * mm(11), paper.direction(axis)};
        draw_chain(drawing, {edge, {{}, paper.size[axis]}, mm(0.8), mm(axis == 0 ? 3 : -3), {}}, language);
        drawing.labels.back().lines = {(panel.rectangular && panel.columns.empty()
                                            ? std::array{"ly = ", "lx = "}.at(axis == panel.short_axis ? 1 : 0)
                                            : "") +
                                       language(measure(panel.span[axis].value, unit::m))};
        if (const SlabMoment moment = forces.spans[axis].isolated.value; moment > SlabMoment{}) {
            const Frame centre{outline.map(spots_within(panel).front().at), paper.direction(axis)};
            const Length reach =
                paper.size[axis] * (panel.rectangular ? 0.36 : 0.25 * ratio(panel.lx.value, panel.size[axis]));
            draw_double_arrow(drawing, {centre.at(-reach), centre.at(reach)}, Ink::sagging, mm(1.5));
            drawing.labels.push_back({sketch_layer,
                                      {language.number(measure(moment, unit::kNm_m))},
                                      inked(Ink::sagging, 1.9),
                                      Rank::result,
                                      {{centre.origin, centre.along, 1, axis == 0 ? -1.0 : 1.0}}});
        }
    }
}

} // namespace

Drawing draw_panel_sketch(const Solution& solution, int index, const Language& language) {
    const Panel& panel = solution.layout.panels[index];
    const PanelForces& forces = solution.forces.panels[index];
    const Outline moments(panel, {});
    const Outline reactions(panel, {mm(84), {}});
    Drawing drawing;
    moments.draw(drawing,
                 language((solution.floor.settings.whole_floor() || panel.framed() ? phrase("Design moments (%1)")
                                                                                   : phrase("Isolated moments (%1)"))
                              .with(unit::kNm_m)));
    reactions.draw(drawing, language(phrase("Reactions, dead + live (%1)").with(unit::kN_m)));
    draw_spans(drawing, moments, panel, forces, language);
    for (int side = 0; side < panel.side_count(); ++side) {
        const EdgeForces& edge = forces.edges[side];
        if (edge.isolated.value > SlabMoment{}) {
            moments.label_side(drawing, side, "−" + language.number(measure(edge.isolated.value, unit::kNm_m)),
                               Ink::hogging);
        }
        if (!panel.sides[side].bearings.empty()) {
            reactions.label_side(
                drawing, side,
                dead_plus_live(edge.reaction.dead().value, edge.reaction.live().value, unit::kN_m, 2, language),
                Ink::load);
            Polygon part;
            std::ranges::transform(edge.area, std::back_inserter(part), [&](Point p) { return reactions.map(p); });
            drawing.polygon(sketch_layer, std::move(part),
                            panel.cantilever() || edge.area.empty() ? std::nullopt
                                                                    : std::optional(Pen{Ink::pale, mm(0.13)}));
        }
    }
    for (const int column : panel.columns) {
        for (const Outline* outline : {&moments, &reactions}) {
            drawing.polygon(sketch_layer, circle(outline->map(solution.floor.columns[column].at), mm(0.8), 4),
                            std::nullopt, Ink::column);
        }
    }
    for (const Side& rim : panel.rims) {
        for (const Outline* outline : {&moments, &reactions}) {
            drawing.line(sketch_layer, {outline->map(rim.segment().from), outline->map(rim.segment().to)},
                         {Ink::plain, mm(0.25)});
        }
    }
    for (const WallPiece& wall : panel.walls) {
        drawing.line(sketch_layer, {reactions.map(wall.place.from), reactions.map(wall.place.to)},
                     {Ink::wall, mm(0.7)});
    }
    return drawing;
}

} // namespace lajedo
