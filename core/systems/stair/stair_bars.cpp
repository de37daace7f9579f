#include "core/detailing/bar_maker.hpp"
#include "core/systems/stair/stair.hpp"

namespace lajedo {
namespace {

using unit::cm;

/// A line from its start, as far as a length along it.
std::vector<Point> cut_at(const std::vector<Point>& line, Length length) {
    std::vector<Point> kept{line.front()};
    for (std::size_t i = 1; i < line.size() && length > cm(1); ++i) {
        const Length leg = distance(line[i - 1], line[i]);
        if (leg > cm(1)) {
            kept.push_back(line[i - 1] + (line[i] - line[i - 1]) * std::min(ratio(length, leg), 1.0));
            length -= leg;
        }
    }
    return kept;
}

/// Lays the bars of one face of a stair, in its long section.
class StairFace {
public:
    StairFace(BarMaker& maker, int index, Owner owner, Face face, const BarRun& steel, const Steps& steps)
        : maker_(&maker), index_(index), panel_(&maker.layout.panels[index]), flight_(&panel_->flight.value()),
          owner_(owner), face_(face), steel_(&steel), bars_(&steel.bars.value()), steps_(steps),
          whole_{-maker.limit_past(*panel_, flight_->foot),
                 flight_->length + maker.limit_past(*panel_, opposite(flight_->foot))} {}

    [[nodiscard]] Interval whole() const { return whole_; }

    /// A bar in tension round an inside corner would burst its cover. There the two bars cross instead, and each is
    /// anchored along the far face.
    void lay_along(Interval stretch, std::array<Hook, 2> hooks) const {
        const int which = face_ == Face::top ? 0 : 1;
        const Point kink = flight_->kink(which, depth_of(face_));
        // A hook is square to its bar, so on the slope one of them leans out towards the face of the beam.
        if (face_ == Face::bottom && !flight_->has_lower_landing()) {
            stretch.from += hooks[0].leg * flight_->pitch().y;
        } else if (face_ == Face::top && !flight_->has_upper_landing() && hooks[1].degrees != 0) {
            stretch.to = std::min(stretch.to - hooks[1].leg * flight_->pitch().y, flight_->length);
        }
        const bool bends = which == 0 ? flight_->has_lower_landing() : flight_->has_upper_landing();
        if (!bends || kink.x <= stretch.from + cm(1) || kink.x >= stretch.to - cm(1)) {
            add(flight_->profile(stretch, depth_of(face_)), hooks);
            return;
        }
        steps_.remark(face_ == Face::top
                          ? phrase("At the foot of the flight the top bars cross, and are anchored along the soffit.")
                          : phrase("At the head of the flight the bottom bars cross, and are anchored along the top."));
        const Length anchorage = round_up(
            maker_->code.anchorage(steps_, bars_->diameter, maker_->code.top_bars_bond_well(panel_->thickness.value))
                .value,
            cm(5));
        const Direction flat{};
        std::vector<Point> before = flight_->profile({stretch.from, kink.x}, depth_of(face_));
        before.pop_back();
        std::ranges::copy(tail(kink, which == 0 ? flat : flight_->pitch(), anchorage), std::back_inserter(before));
        add(before, {hooks[0], Hook{}});

        std::vector<Point> after = tail(kink, which == 0 ? -flight_->pitch() : -flat, anchorage);
        std::ranges::reverse(after);
        const std::vector<Point> rest = flight_->profile({kink.x, stretch.to}, depth_of(face_));
        after.insert(after.end(), rest.begin() + 1, rest.end());
        add(after, {Hook{}, hooks[1]});
    }

    /// Bars across the stair, counted along its slope.
    void lay_across(Interval stretch, BarRole role) const {
        const Length cover = maker_->code.basis().cover.value;
        const Hook hook = role == BarRole::span ? maker_->bottom_hook(*panel_, *bars_) : Hook{};
        const BarOrder order{.owner = owner_,
                             .panel = index_,
                             .face = face_,
                             .role = role,
                             .axes = BarAxes{flight_->frame.origin, flight_->frame.along.left(), flight_->frame.along}};
        const std::vector<Point> line = flight_->profile(stretch, depth_of(face_));
        for (std::size_t leg = 1; leg < line.size(); ++leg) {
            if (panel_->stair_run && line.size() > 2 && distance(line[leg - 1], line[leg]) < cm(8)) {
                continue; // the bars of the crossing run lie just beside it
            }
            const int count = count_bars(distance(line[leg - 1], line[leg]), bars_->spacing, steps_);
            std::vector<LaidBar> laid;
            laid.reserve(count);
            for (int bar = 0; bar < count; ++bar) {
                laid.push_back({line[leg - 1].x + (line[leg].x - line[leg - 1].x) * ((bar + 0.5) / count),
                                {BarEnd{cover, hook, {}, cm(2)}, BarEnd{flight_->width - cover, hook, {}, cm(2)}}});
            }
            maker_->add_equal(order, laid, *steel_, steps_);
        }
    }

private:
    [[nodiscard]] Length depth_of(Face face) const {
        const CodeBasis& basis = maker_->code.basis();
        const Length half = bars_->diameter.value / 2.0 + (face == face_ ? steel_->outer_layer : Length{});
        return face == Face::top ? basis.top_cover.value + half : panel_->thickness.value - basis.cover.value - half;
    }

    /// The anchorage of a bar past a kink: straight on to the far face, and then along that face. The kink itself is
    /// not among the points.
    [[nodiscard]] std::vector<Point> tail(Point kink, Direction heading, Length anchorage) const {
        const Length far = depth_of(face_ == Face::top ? Face::bottom : Face::top);
        const Length across =
            std::min(magnitude(far - depth_of(face_)) / flight_->pitch().y,
                     (heading.x > 0 ? whole_.to - kink.x : kink.x - whole_.from) / std::abs(heading.x));
        const Point turn = kink + heading * across;
        std::vector<Point> line{kink, turn};
        std::vector<Point> along = flight_->profile(between(turn.x, heading.x > 0 ? whole_.to : whole_.from), far);
        if (heading.x < 0) {
            std::ranges::reverse(along);
        }
        if (magnitude(along.front().y - turn.y) < cm(1)) {
            line.insert(line.end(), along.begin() + 1, along.end());
        }
        line = cut_at(line, std::max(anchorage, across + 10.0 * bars_->diameter.value));
        Length length;
        for (std::size_t i = 1; i < line.size(); ++i) {
            length += distance(line[i - 1], line[i]);
        }
        if (length < 0.7 * anchorage) {
            maker_->report(*panel_, Severity::failure, "anchorage",
                           phrase("A landing of %1 is too short to anchor the bars that cross at its kink. Lengthen "
                                  "it, or leave it out."));
        }
        line.erase(line.begin());
        return line;
    }

    void add(const std::vector<Point>& line, std::array<Hook, 2> hooks) const {
        if (line.size() > 1) {
            maker_->add_bent({.owner = owner_,
                              .panel = index_,
                              .face = face_,
                              .role = face_ == Face::top ? BarRole::support : BarRole::span},
                             line, hooks, *steel_, steps_);
        }
    }

    BarMaker* maker_;
    int index_;
    const Panel* panel_;
    const Flight* flight_;
    Owner owner_;
    Face face_;
    const BarRun* steel_;
    const ReinforcedSection* bars_;
    Steps steps_;
    Interval whole_;
};

/// The stretch that has bars across it. In a corner landing, the main bars of the crossing run serve as such.
Interval stretch_with_cross_bars(const Panel& panel) {
    const auto bare = [&](int side) {
        const RunEnd* end = panel.run_end_at(side);
        return std::max(end != nullptr ? end->landing : Length{}, panel.sides[side].face());
    };
    return {bare(panel.flight->foot), panel.flight->length - bare(opposite(panel.flight->foot))};
}

/// How far top bars reach from an end. The crossing run holds a corner landing, so there they go on past it.
Term<Length> top_reach(const BarMaker& maker, const Panel& panel, int side, const ReinforcedSection& bars,
                       const Steps& steps) {
    const Flight& flight = panel.flight.value();
    const auto span = steps.known("l", unit::m, flight.length);
    if (panel.sides[side].fixed()) {
        return 0.25 * span + maker.code.shift(bars.depth) + 10 * bars.diameter;
    }
    if (const RunEnd* end = panel.run_end_at(side); end != nullptr && end->landing > Length{}) {
        const Length level = side == flight.foot ? flight.sloping.from : flight.length - flight.sloping.to;
        return least(steps.known("l_p", cm, std::max(level, end->landing)) + maker.code.edge_bar_reach(span),
                     0.9 * span);
    }
    return steps.known("t", cm, 2.0 * panel.sides[side].face()) / 2 + maker.code.edge_bar_reach(span);
}

} // namespace

void StairSlab::lay_bars(int index, BarMaker& maker) const {
    const Panel& panel = maker.layout.panels[index];
    const Flight& flight = panel.flight.value();
    const Owner owner{Owner::Kind::panel, index};
    const auto& bottom = maker.design.panels[index].bottom;
    if (const auto& main = bottom[axis_across(flight.foot)]; main && main->bars) {
        const StairFace face(maker, index, owner, Face::bottom, *main,
                             maker.passage(owner, phrase("Lengths of the main bars")));
        const Hook hook = maker.bottom_hook(panel, *main->bars);
        for (const int side : {flight.foot, opposite(flight.foot)}) {
            if (!panel.sides[side].bearings.empty()) {
                maker.check_bearing(panel, side, main->bars->diameter.value);
            }
        }
        face.lay_along(face.whole(), {hook, hook});
    }
    if (const auto& cross = bottom[axis_along(flight.foot)]; cross && cross->bars) {
        StairFace(maker, index, owner, Face::bottom, *cross,
                  maker.passage(owner, phrase("Lengths of the distribution bars")))
            .lay_across(stretch_with_cross_bars(panel), BarRole::span);
    }
}

void StairSlab::lay_support_bars(int index, BarMaker& maker) const {
    const SupportLineSide& end = maker.layout.support_lines[index].first;
    const Panel& panel = maker.layout.panels[end.panel];
    const Flight& flight = panel.flight.value();
    const SupportLineDesign& design = maker.design.support_lines[index];
    if (!design.top.bars) {
        return;
    }
    const Owner owner{Owner::Kind::support, index};
    const Steps steps = maker.passage(owner, phrase("Lengths of the top bars"));
    const ReinforcedSection& bars = *design.top.bars;
    const Length reach =
        steps.let(phrase("Reach from the beam's axis"), "a", cm, top_reach(maker, panel, end.side, bars, steps)).value;
    const bool foot = end.side == flight.foot;
    const StairFace face(maker, end.panel, owner, Face::top, design.top, steps);
    const Length leg = panel.sides[end.side].fixed() ? maker.code.anchorage(steps, bars.diameter, true).value
                                                     : maker.inner_height(panel);
    const Hook hook = maker.leg_of(std::min(leg, maker.height_in_beam(panel, end.side)) - design.top.outer_layer,
                                   bars.diameter.value);
    face.lay_along(foot ? Interval{face.whole().from, reach} : Interval{flight.length - reach, face.whole().to},
                   foot ? std::array{hook, Hook{}} : std::array{Hook{}, hook});
    const Interval crossed = stretch_with_cross_bars(panel);
    // Where the bars from both ends overlap, each has its distribution bars up to the middle.
    const bool overlap =
        panel.stair_run && panel.stair_run->ends[0].landing > Length{} && panel.stair_run->ends[1].landing > Length{};
    const Length spread = overlap ? std::min(reach, flight.length / 2.0) : reach;
    if (design.distribution && design.distribution->bars) {
        StairFace(maker, end.panel, owner, Face::top, *design.distribution,
                  maker.passage(owner, phrase("Lengths of the distribution bars")))
            .lay_across(foot ? Interval{crossed.from, spread} : Interval{flight.length - spread, crossed.to},
                        BarRole::distribution);
    }
}

} // namespace lajedo
