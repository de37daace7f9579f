#include "core/drawing/bar_shapes.hpp"
#include "core/drawing/occupancy.hpp"
#include "core/drawing/plan_sketch.hpp"
#include "core/geometry/spatial_index.hpp"

namespace lajedo {
namespace {

using unit::mm;

/// A screen shows leg lengths and minor bars from this scale on.
constexpr double detail_scale = 65;

/// Draws one bar for each group, where it does not lie on another, with its spread line and labels.
class BarPainter {
public:
    /// With `alone`, distribution bars are the only ones, and are drawn as boldly as main bars.
    BarPainter(PlanSketch& sketch, Face face, bool alone)
        : sketch_(&sketch), face_(face), alone_(alone),
          layer_(face == Face::top ? DrawingLayer::top_bars : DrawingLayer::bottom_bars),
          taken_{Occupancy(unit::m(2)), Occupancy(unit::m(2))} {
        std::vector<Box> boxes;
        std::ranges::transform(sketch.solution.layout.panels, std::back_inserter(boxes),
                               [](const Panel& panel) { return bounds(panel.outline); });
        panels_ = SpatialIndex(boxes);
    }

    /// The label gives `count` bars, and is left out if that is zero.
    void draw(const BarGroup& group, int count) {
        if (group.role == BarRole::link) {
            label_links(group);
            return;
        }
        const bool subdued = group.role == BarRole::distribution && !alone_;
        const bool u_bar = group.role == BarRole::u_bar;
        const bool at_edge = u_bar || group.role == BarRole::edge;
        const bool minor = subdued || at_edge || group.role == BarRole::corner || group.role == BarRole::trimmer ||
                           group.role == BarRole::collapse;
        const Ink main_ink = face_ == Face::top ? Ink::hogging : Ink::sagging;
        const Ink usual = subdued ? Ink::faint : main_ink;
        const Ink ink = group.passes ? usual : Ink::failure;
        const Segment middle = reading_order(group.run);
        const Frame frame = middle.frame();
        const Length aside = group.varying_runs.empty() ? free_offset(group, middle) : Length{};
        const Segment bar{frame.at({}, aside), frame.at(middle.length(), aside)};
        BarShape shape = group.shape;
        if (middle.from != group.run.from) {
            std::swap(shape.hooks[0], shape.hooks[1]);
        }
        // Seen from the side, a bottom bar's hooks point up and a top bar's down.
        const double side = face_ == Face::top ? -1 : 1;
        const Point back = middle.from == group.run.from ? bar.from : bar.to;
        const Point mouth = middle.from == group.run.from ? bar.to : bar.from;
        const Point rise = frame.along.left() * std::max(shape.straight, sketch_->paper(1.6));
        const std::vector<Point> outline = u_bar ? std::vector{mouth, back, back + rise, mouth + rise}
                                                 : bar_outline(bar, shape, side, sketch_->paper(2.4), unit::m(1));
        Shape& line = sketch_->drawing.line(layer_, group.course.empty() ? outline : group.course,
                                            {ink, mm(minor ? 0.25 : 0.45)});
        line.obstacle = !subdued;
        line.grain = grain_of(group);
        mark_bends(group, bar, middle.from == group.run.from, ink);
        draw_spread(group, frame, aside, ink);
        if (count == 0) {
            return;
        }
        const std::string key = key_of(group, frame.along);
        Label& label =
            sketch_->label(layer_, key, {bar_label(group, sketch_->language, count)}, inked(ink, minor ? 1.6 : 1.9),
                           minor ? Rank::detail : Rank::result, label_spots(group, bar, back));
        label.room = std::max(0.72 * bar.length(), unit::m(group.role == BarRole::support ? 2.0 : 1.65));
        label.short_lines = {bar_size_label(group, sketch_->language)};
        label.farthest_scale = minor ? detail_scale : label.farthest_scale;
        label.source = at_edge ? group.cut_length.node : group.steel.node;
        if (!u_bar && group.lengths.empty() && group.shape.bends.empty() && group.role != BarRole::collapse) {
            draw_legs(group, shape, bar, key, side, ink);
        }
    }

private:
    std::string key_of(const BarGroup& group, Direction along) {
        const Panel& panel = sketch_->solution.layout.panels[group.panel];
        const Owner owner = group.owner;
        const std::string name =
            owner.kind == Owner::Kind::support
                ? sketch_->solution.layout.name_of(sketch_->solution.layout.support_lines[owner.index]) + '/' +
                      std::to_string(sketch_->solution.layout.support_lines[owner.index].first.side)
                : panel.name;
        std::string key = name + (face_ == Face::top ? "/top/" : "/bottom/") +
                          std::to_string(static_cast<int>(group.role)) +
                          (parallel(along, panel.frame.along) ? "x" : "y");
        return key + std::to_string(repeats_[key]++);
    }

    void label_links(const BarGroup& group) {
        const Panel& panel = sketch_->solution.layout.panels[group.panel];
        sketch_
            ->label(layer_, panel.name + "/links/" + std::to_string(repeats_[panel.name]++),
                    {sketch_->language(phrase("Links in the ribs")), bar_label(group, sketch_->language)},
                    inked(Ink::sagging, 1.6), Rank::detail, spots_within(panel))
            .source = group.steel.node;
    }

    /// A tick across a bar wherever it bends up or down.
    void mark_bends(const BarGroup& group, const Segment& bar, bool forwards, Ink ink) const {
        const std::vector<Point>& bends = group.shape.bends;
        for (std::size_t bend = 1; bend + 1 < bends.size(); ++bend) {
            const Length along = forwards ? bends[bend].x - bends.front().x : bends.back().x - bends[bend].x;
            sketch_->drawing.line(
                layer_, {bar.frame().at(along, -sketch_->paper(0.8)), bar.frame().at(along, sketch_->paper(0.8))},
                {ink, mm(0.25)});
        }
    }

    /// `back` is the end of `bar` that stands for the start of the group's run.
    [[nodiscard]] std::vector<Spot> label_spots(const BarGroup& group, const Segment& bar, Point back) const {
        const Panel& panel = sketch_->solution.layout.panels[group.panel];
        const Frame frame = bar.frame();
        std::vector<Spot> spots = spots_beside(bar, {}, {0.5, 0.32, 0.68, 0.2, 0.8});
        const Panel& slab = sketch_->solution.layout.panels[group.panel];
        for (Spot& spot : spots) {
            // A label that a flat slab's edge would strike through stands outside it, on a leader.
            const Point clear = spot.at + spot.along.left() * (spot.aside * sketch_->paper(4));
            if (!slab.columns.empty() && depth_in(slab.outline, clear) < Length{}) {
                spot.target = std::exchange(spot.at, clear);
            }
        }
        if (group.role == BarRole::support) {
            const SupportLine& support_line = sketch_->solution.layout.support_lines[group.owner.index];
            // At an outer edge the label goes outside, in line with the bar.
            const bool ends_outside = dot(panel.inwards(support_line.first.side), frame.along) < 0;
            const Length clear = sketch_->paper(5);
            const std::array<Spot, 2> in_line{
                {{bar.to + frame.along * clear, frame.along, 1, 0, bar.to + frame.along * (clear / 2.0)},
                 {bar.from - frame.along * clear, frame.along, -1, 0, bar.from - frame.along * (clear / 2.0)}}};
            const Point outside =
                ends_outside ? bar.to + frame.along * unit::cm(20) : bar.from - frame.along * unit::cm(20);
            const bool open_air =
                !support_line.second && std::ranges::none_of(panels_.near(bounds(outside)), [&](int other) {
                    return depth_in(sketch_->solution.layout.panels[other].outline, outside) > Length{};
                });
            spots.insert(open_air ? spots.begin() : spots.end(),
                         {in_line[ends_outside ? 0 : 1], in_line[ends_outside ? 1 : 0]});
            if (open_air) {
                spots.erase(spots.begin() + 1);
            }
        }
        if (group.role == BarRole::collapse) {
            // The bar's middle is among the perimeters and the studs, so its label goes past an end that is in the
            // slab.
            for (const auto& [end, ahead] : {std::pair{bar.from, -1.0}, {bar.to, 1.0}}) {
                if (const Point past = end + frame.along * (ahead * sketch_->paper(1));
                    panel.holds(past, unit::cm(15))) {
                    spots.insert(spots.begin(), {past, frame.along, ahead, 0});
                }
            }
        }
        if (group.role == BarRole::edge && !panel.holds(bar.middle() + frame.along.left() * unit::cm(15))) {
            std::ranges::rotate(spots, spots.begin() + 5); // inside the slab, clear of its edge
        }
        if (group.role == BarRole::u_bar) {
            // The bar is too short to write along, so its label goes outside the slab.
            const Direction out = -group.run.direction();
            const Length clear = sketch_->paper(5);
            spots.insert(spots.begin(),
                         {back + out * clear, frame.along, dot(out, frame.along), 0, back + out * (clear / 2.0)});
        }
        return spots;
    }

    /// Distribution bars would crowd a screen until it is zoomed in.
    static Length grain_of(const BarGroup& group) {
        return group.role == BarRole::distribution ? mm(0.55) * detail_scale : unit::m(1);
    }

    Length free_offset(const BarGroup& group, const Segment& middle) {
        const bool flat = std::abs(middle.direction().x) > std::abs(middle.direction().y);
        Occupancy& taken = taken_.at(flat ? 0 : 1);
        // Off centre, so that the two directions cross away from the middle, where their labels are.
        const double first = group.role == BarRole::span ? -0.22 : (group.role == BarRole::zone ? 0.3 : 0);
        Patch patch{};
        Length offset;
        for (const double shift : {0.0, 0.09, -0.09, 0.18, -0.18, 0.3, -0.27, 0.45, 0.0}) {
            offset = group.spread * std::clamp(first + shift, -0.5, 0.5);
            patch = patch_along({middle.frame().at({}, offset), middle.frame().at(middle.length(), offset)},
                                sketch_->paper(2.4));
            if (!taken.touches(patch)) {
                break;
            }
        }
        taken.add(patch);
        return offset;
    }

    void draw_spread(const BarGroup& group, const Frame& frame, Length aside, Ink ink) {
        if (group.count < 2 || group.spread < sketch_->paper(1)) {
            return;
        }
        const Length length = group.run.length();
        const bool flat = std::abs(frame.along.x) > std::abs(frame.along.y);
        const Length in = std::min(std::max(0.12 * length, unit::cm(32)), 0.3 * length);
        Length at = flat ? in : length - in;
        if (group.role == BarRole::support) {
            const Layout& layout = sketch_->solution.layout;
            const Length support =
                frame.local(layout.segment_of(layout.support_lines[group.owner.index].first).middle()).x;
            at = support;
        }
        at = std::clamp(at, Length{}, length);
        const Length half = group.spread / 2.0;
        const Length head = std::min(sketch_->paper(1.6), half);
        const bool varying = !group.varying_runs.empty();
        const Point dot_at = varying ? frame.at(length / 2.0) : frame.at(at, aside);
        std::vector<Point> strokes;
        for (const double end : {-1.0, 1.0}) {
            const Segment arm{dot_at,
                              varying ? group.bar(end < 0 ? 0 : group.count - 1).middle() : frame.at(at, end * half)};
            strokes.insert(strokes.end(), {arm.from, arm.to});
            add_arrowhead(strokes, arm.to,
                          varying ? arm.direction() : Direction{end * frame.along.left().x, end * frame.along.left().y},
                          arm.length() > Length{} || !varying ? head : Length{});
        }
        const Length grain = std::min(grain_of(group), sketch_->paper(group.role == BarRole::support ? 1 : 2));
        sketch_->drawing.strokes(layer_, std::move(strokes), {Ink::pale, mm(0.13)}).grain = grain;
        sketch_->drawing.polygon(layer_, circle(dot_at, sketch_->paper(0.55), 8), std::nullopt, ink).grain = grain;
    }

    void draw_legs(const BarGroup& group, const BarShape& shape, const Segment& bar, const std::string& key,
                   double side, Ink ink) {
        if (shape.hooks[0].degrees == 0 && shape.hooks[1].degrees == 0) {
            return;
        }
        const auto add = [&](const char* part, Length length, std::vector<Spot> spots) {
            Label& label = sketch_->label(layer_, key + part, {sketch_->size(length)}, inked(ink, 1.6), Rank::detail,
                                          std::move(spots));
            label.farthest_scale = detail_scale;
            label.source = group.cut_length.node;
        };
        std::vector<Spot> below = spots_beside(bar, {}, {0.6, 0.35, 0.7, 0.8, 0.2});
        std::rotate(below.begin(), below.begin() + 5, below.end());
        add("/straight", shape.straight, std::move(below));
        const Direction along = bar.direction();
        for (const double end : {-1.0, 1.0}) {
            if (const Hook& hook = shape.hooks[end < 0 ? 0 : 1]; hook.degrees != 0) {
                const Point tip = end < 0 ? bar.from : bar.to;
                const Point inside = tip - along * (end * sketch_->paper(hook.degrees == 90 ? 0 : 2.2));
                add(end < 0 ? "/first" : "/second", hook.leg,
                    {{tip, along, end, side * 0.6},
                     {inside, along, -end, side},
                     {tip, along, -end, -side},
                     {tip + along.left() * (side * sketch_->paper(2.6)), along, 0, side}});
            }
        }
    }

    PlanSketch* sketch_;
    Face face_;
    bool alone_;
    DrawingLayer layer_;
    std::array<Occupancy, 2> taken_; ///< the room taken by the flatter bars, and by the steeper ones
    SpatialIndex panels_;
    std::unordered_map<std::string, int> repeats_;
};

} // namespace

std::string bar_spacing_label(Length diameter, Length spacing, const Language& language) {
    // Portugal gives the spacing in metres.
    const Measure metres = measure(spacing, unit::m, std::abs(std::remainder(unit::cm.of(spacing), 1)) < 1e-6 ? 2 : 3);
    return "ø" + language.number(brief(diameter, mm, 1)) +
           (language.tag == "pt-PT" || language.spacing_in_metres
                ? "//" + language.number(metres)
                : " c/" + language.number(brief(spacing, unit::cm, 1)));
}

std::string steel_label(const Floor& floor, const BarRun& steel, const Language& language) {
    const ReinforcedSection& bars = steel.bars.value();
    if (steel.fabric) {
        return fabrics_of(floor).at(*steel.fabric).name;
    }
    return bar_size_label(
        {.shape = {.diameter = bars.diameter.value}, .spacing = bars.spacing.value, .per_rib = steel.per_rib()},
        language);
}

std::string bar_size_label(const BarGroup& group, const Language& language) {
    const std::string size = "ø" + language.number(brief(group.shape.diameter, mm, 1));
    if (group.per_rib > 0) {
        return language(phrase("%1 per rib").with(std::to_string(group.per_rib) + size));
    }
    const bool lone = group.role == BarRole::edge || group.role == BarRole::trimmer ||
                      group.role == BarRole::collapse ||
                      (group.role == BarRole::link && group.owner.kind == Owner::Kind::column);
    return lone ? size : bar_spacing_label(group.shape.diameter, group.spacing, language);
}

std::string legs_label(const Mark& mark, const Language& language) {
    if (mark.shape.bends.empty()) {
        return length_label(mark.shape.length, mark.lengths, language, mark.shape.length - mark.shape.straight);
    }
    std::vector<std::string> legs;
    std::ranges::transform(mark.shape.middle_legs(), std::back_inserter(legs),
                           [&](Length leg) { return language.number(measure(leg, unit::cm, 0)); });
    return listed(legs, legs.size(), " + ");
}

std::string length_label(Length length, const std::vector<Length>& varying, const Language& language, Length less) {
    const auto centimetres = [&](Length value) { return language.number(measure(value - less, unit::cm, 0)); };
    const auto [shortest, longest] = std::minmax_element(varying.begin(), varying.end());
    return varying.empty() || *shortest == *longest ? centimetres(length)
                                                    : centimetres(*shortest) + "…" + centimetres(*longest);
}

std::string bar_label(const BarGroup& group, const Language& language, std::optional<int> count) {
    std::string legs;
    if (group.role == BarRole::u_bar) {
        for (const Length& leg : group.shape.legs()) {
            legs += (legs.empty() ? " (" : "+") + language.number(brief(leg, unit::cm, 0));
        }
        legs += ')';
    }
    return std::to_string(count.value_or(group.count)) + ' ' + mark_name(group.mark) + ' ' +
           bar_size_label(group, language) + " C=" + length_label(group.shape.length, group.lengths, language) + legs;
}

namespace {

/// How many bars each group's label gives. Equal bars that fan out along a curve share the label of the middle group.
std::vector<int> labelled_counts(const Layout& layout, const std::vector<const BarGroup*>& groups) {
    std::vector<int> counts;
    std::map<std::tuple<int, int, Length>, std::vector<std::size_t>> fans;
    for (const BarGroup* group : groups) {
        const Panel& panel = layout.panels[group->panel];
        if (!panel.rectangular && group->lengths.empty() &&
            (group->role == BarRole::support || group->role == BarRole::u_bar) &&
            std::ranges::any_of(panel.sides, [&](const Side& side) {
                return parallel(side.inwards, group->run.direction()) &&
                       distance(side.segment().middle(), group->run) < side.length / 2.0 && panel.in_a_curve(side);
            })) {
            fans[{group->panel, group->mark, group->spacing}].push_back(counts.size());
        }
        counts.push_back(group->count);
    }
    for (const auto& [key, fan] : fans) {
        int total = 0;
        std::ranges::for_each(fan, [&](std::size_t index) { total += std::exchange(counts[index], 0); });
        counts[fan[fan.size() / 2]] = total;
    }
    return counts;
}

bool is_shown(const PlanSketch& sketch, const BarGroup& group, BarsShown shown) {
    // The bars of a column have a plan of their own, which draws its links itself.
    if (group.owner.kind == Owner::Kind::column) {
        return shown == BarsShown::at_columns && group.role != BarRole::link;
    }
    if (group.role == BarRole::distribution) {
        return shown == BarsShown::all || shown == BarsShown::distribution ||
               (group.face == Face::bottom && shown != BarsShown::at_columns && shown != BarsShown::along_x);
    }
    const bool along_x =
        std::abs(dot(group.run.direction(), sketch.solution.layout.panels[group.panel].frame.along)) > 0.7;
    return shown == BarsShown::all || shown == BarsShown::main ||
           shown == (along_x ? BarsShown::along_x : BarsShown::along_y);
}

} // namespace

void draw_bars(PlanSketch& sketch, Face face, BarsShown shown) {
    draw_sheets(sketch, face, shown);
    sketch.for_each_panel([&](int index, const Panel& panel) {
        if (panel.grid && shown <= BarsShown::along_y) {
            draw_design_strips(sketch, index, false);
        }
    });
    BarPainter painter(sketch, face, shown == BarsShown::distribution);
    std::vector<const BarGroup*> groups;
    for (const BarGroup& group : sketch.solution.detailing.groups) {
        if (group.face == face && is_shown(sketch, group, shown)) {
            groups.push_back(&group);
        }
    }
    std::ranges::stable_partition(groups, [](const BarGroup* group) { return group->role != BarRole::distribution; });
    const std::vector<int> counts = labelled_counts(sketch.solution.layout, groups);
    for (std::size_t index = 0; index < groups.size(); ++index) {
        painter.draw(*groups[index], counts[index]);
    }
}

} // namespace lajedo
