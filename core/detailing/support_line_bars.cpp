#include "core/detailing/clipped_bars.hpp"
#include "core/detailing/fabric_sheets.hpp"

namespace lajedo {
namespace {

using unit::cm;

/// Lays the top bars of one support line. Reaches are measured from the beam's axis.
class SupportLineDetailer {
public:
    SupportLineDetailer(int index, BarMaker& maker)
        : maker_(&maker), support_line_(&maker.layout.support_lines[index]),
          forces_(&maker.forces.support_lines[index]), design_(&maker.design.support_lines[index]),
          owner_{Owner::Kind::support, index}, steps_(maker.passage(owner_, phrase("Lengths of the top bars"))) {}

    void lay() {
        Interval across = common(support_line_->first.stretch, side_of(support_line_->first).clear);
        if (const auto& second = support_line_->second) {
            across = common(across, on_side(support_line_->first, *second, side_of(*second).clear));
        }
        if (design_->top.fabric) {
            lay_fabric(across);
        }
        if (panel(support_line_->first).plain() && (!support_line_->second || panel(*support_line_->second).plain())) {
            maker_->add_banded(design_->top, across, steps_,
                               [this](const BarRun& steel, const ReinforcedSection&) { return order_for(steel); });
        } else {
            for_each_band(design_->top, across, [this](const BarRun& steel, const std::vector<Interval>& stretches) {
                lay_clipped_bars(steel, stretches);
            });
        }
        if (design_->distribution && !design_->top.fabric) {
            const Steps steps = maker_->passage(owner_, phrase("Lengths of the distribution bars"));
            lay_distribution(*design_->distribution, support_line_->first, across, reached_[0], steps);
            if (const auto& second = support_line_->second) {
                lay_distribution(*design_->distribution, *second, on_side(*second, support_line_->first, across),
                                 reached_[1], steps);
            }
        }
    }

private:
    struct Reach {
        Length whole;
        Length staggered; ///< of the bars that stop short
    };

    [[nodiscard]] const Panel& panel(const SupportLineSide& side) const { return maker_->layout.panels[side.panel]; }
    [[nodiscard]] const Side& side_of(const SupportLineSide& side) const { return panel(side).sides[side.side]; }

    /// A stretch of the side `from`, as distances along the side `to`.
    [[nodiscard]] Interval on_side(const SupportLineSide& to, const SupportLineSide& from, Interval stretch) const {
        const Segment place = maker_->layout.segment_of({from.panel, from.side, stretch});
        const Frame frame = panel(to).side_segment(to.side).frame();
        return between(frame.local(place.from).x, frame.local(place.to).x);
    }

    [[nodiscard]] Length deepest(const SupportLineSide& side) const {
        return panel(side).depth_from(side.side) +
               (panel(side).rectangular ? maker_->limit_past(panel(side), opposite(side.side)) : Length{});
    }

    /// Whether strips carry load to a side. If so, their span sets how far the hogging reaches.
    [[nodiscard]] bool spans_across(const SupportLineSide& side) const {
        const PanelForces& forces = maker_->forces.panels[side.panel];
        return panel(side).by_strips() &&
               (forces.spanning == Spanning::two_way || forces.main_axis == axis_across(side.side));
    }

    /// The hogging moment reaches a quarter of this span: the larger span among the fixed slabs that are not
    /// cantilevers.
    [[nodiscard]] std::optional<Term<Length>> governing_span() const {
        std::optional<Term<Length>> span;
        if (maker_->floor.settings.whole_floor()) {
            return span;
        }
        support_line_->for_each_side([&](const SupportLineSide& side) {
            const Panel& own = panel(side);
            const bool across_governs = own.rectangular && (own.has_free_side() || spans_across(side)) &&
                                        !own.sides[opposite(side.side)].free();
            const auto candidate = across_governs ? own.span[axis_across(side.side)] : own.lx;
            if (side_of(side).fixed() && !own.cantilever() && (!span || candidate.value > span->value)) {
                span = called("l", candidate);
            }
        });
        return span;
    }

    [[nodiscard]] Reach usual_reach(const ReinforcedSection& bars, Term<Length> shift, Term<Length> anchorage) const {
        const auto span = governing_span();
        const auto ten = 10 * bars.diameter;
        const auto reach = [&](const Text& title, const char* symbol, Term<Length> length) {
            return steps_.let(title, symbol, cm, length).value;
        };
        if (!span) {
            const Length least = reach(phrase("Reach from the beam's axis"), "a", shift + anchorage);
            return {least, least};
        }
        if (maker_->floor.settings.bars != BarLayout::staggered || !support_line_->second ||
            panel(support_line_->first).meshed() || panel(*support_line_->second).meshed() ||
            2.0 * bars.spacing.value > cm(34.01)) {
            const Length whole =
                reach(phrase("Reach from the beam's axis"), "a", greatest(shift + anchorage, 0.25 * *span + ten));
            return {whole, whole};
        }
        const auto halfway = (0.25 * *span + shift) / 2;
        const Length shorter =
            reach(phrase("Shorter reach of a staggered bar"), "a_2", greatest(shift + anchorage, halfway + ten));
        const Length longer =
            reach(phrase("Longer reach of a staggered bar"), "a_1", greatest(halfway + anchorage, 0.25 * *span + ten));
        return {std::max(longer, shorter), shorter};
    }

    /// How far top bars reach into the slab behind a cantilever: at least the cantilever's length, and as far as its
    /// moment outweighs that of the dead load.
    [[nodiscard]] Length reach_behind(const SupportLineSide& back, const SupportLineSide& cantilever,
                                      const BarRun& steel, Term<Length> shift) const {
        const auto own = steps_.known("l_c", unit::m, panel(cantilever).depth_from(cantilever.side));
        const auto dead = maker_->forces.panels[back.panel].load.dead();
        const Length reach = dead.value > Pressure{}
                                 ? steps_
                                       .let(phrase("Reach into the slab behind"), "a_b", cm,
                                            greatest(own, 2 * steel.moment / (dead * panel(back).lx) + shift))
                                       .value
                                 : unit::m(1e3);
        if (reach > deepest(back) + tolerance) {
            maker_->report(panel(back), Severity::warning, "short-back-span",
                           phrase("The hogging of a cantilever runs right across %1. Its top bars stop at the far "
                                  "beam: check that beam for uplift, and the anchorage there."));
        }
        return reach;
    }

    /// How far top bars reach into a meshed panel: as far as the hogging on the mesh, and no less than the usual reach.
    /// A panel that is meshed alone ignores a cantilever beyond it, so reach_behind() applies too.
    [[nodiscard]] Length meshed_reach(const SupportLineSide& side, const SupportLineSide* other, const BarRun& steel,
                                      Reach usual, Term<Length> shift) const {
        const auto covered = steps_.given(phrase("How far the hogging reaches into %1").with(panel(side).name), "a_0",
                                          cm, forces_->covered.at(&side == &support_line_->first ? 0 : 1));
        const auto past = forces_->restrained ? shift + 10 * steel.bars->diameter : 10 * steel.bars->diameter;
        const Length reach =
            std::max(usual.whole, steps_.let(phrase("Reach from the beam's axis"), "a", cm, covered + past).value);
        if (other == nullptr || !panel(*other).cantilever()) {
            return reach;
        }
        return std::max(reach, maker_->floor.settings.whole_floor() ? panel(*other).depth_from(other->side)
                                                                    : reach_behind(side, *other, steel, shift));
    }

    [[nodiscard]] Reach reach_into(const SupportLineSide& side, const SupportLineSide* other, const BarRun& steel,
                                   Reach usual, Term<Length> shift) const {
        const Panel& own = panel(side);
        const Length covered = forces_->covered.at(&side == &support_line_->first ? 0 : 1);
        Length whole;
        if (own.cantilever()) {
            whole = deepest(side);
        } else if (own.meshed()) {
            whole = meshed_reach(side, other, steel, usual, shift);
        } else if (!forces_->restrained) {
            whole =
                steps_
                    .let(phrase("Reach from the beam's axis"), "a", cm,
                         steps_.known("t", cm, 2.0 * side_of(side).face()) / 2 + maker_->code.edge_bar_reach(own.lx))
                    .value;
        } else if (other != nullptr && panel(*other).cantilever()) {
            whole = std::max(usual.whole, reach_behind(side, *other, steel, shift));
        } else if (side_of(side).fixed() && own.sides[opposite(side.side)].free()) {
            whole = std::max(usual.whole, steps_
                                              .let(phrase("Reach towards the free edge"), "a", cm,
                                                   steps_.known("b", unit::m, own.side_length(side.side)) / 2 + shift)
                                              .value);
        } else if (covered <= usual.staggered) {
            return usual;
        }
        if (!own.meshed() && covered > std::max(whole, usual.staggered)) {
            const auto found =
                steps_.given(phrase("How far the hogging reaches into %1").with(own.name), "a_0", cm, covered);
            whole = std::max(
                usual.whole,
                steps_.let(phrase("Reach from the beam's axis"), "a", cm, found + 10 * steel.bars->diameter).value);
        }
        if (const double share = maker_->code.basis().edge_bar_share;
            share > 0 && !forces_->restrained && own.columns.empty()) {
            whole = std::max(whole, steps_
                                        .let(phrase("Reach for the span across the edge"), "a", cm,
                                             steps_.known("t", cm, 2.0 * side_of(side).face()) / 2 +
                                                 share * called("l", own.span_across(side.side)))
                                        .value);
        }
        return {whole, whole};
    }

    [[nodiscard]] BarEnd end_in(const SupportLineSide& side, Length reach, Length diameter) const {
        const Length at = std::min(reach, deepest(side));
        const Hook leg = panel(side).ribs ? Hook{} : maker_->leg_of(maker_->inner_height(panel(side)), diameter);
        return {.at = at,
                .hook = leg,
                .room = std::min(deepest(side) - at, cm(5)),
                .spare = at < deepest(side) - unit::mm(0.01) ? Length{} : cm(2)};
    }

    /// With no slab beyond, the bar turns down the far face of the beam.
    [[nodiscard]] BarEnd end_in_beam(const BarRun& steel, const ReinforcedSection& bars, Length anchorage) const {
        const Panel& own = panel(support_line_->first);
        const int side = support_line_->first.side;
        const Length diameter = bars.diameter.value;
        const Length level_part = side_of(support_line_->first).face() + maker_->limit_past(own, side);
        const Length hook = maker_->code.pin_diameter(diameter) / 2.0 + diameter + maker_->code.hook_tail(diameter, 90);
        const Length in_use = anchorage * ratio(steel.flexure.steel.value_or(bars.steel).value, bars.steel.value);
        const Length wanted =
            std::max({hook, maker_->inner_height(own), (forces_->restrained ? anchorage : in_use) - level_part});
        const Hook leg = maker_->leg_of(
            std::min(round_up(wanted, cm(1), unit::mm(0.01)), maker_->height_in_beam(own, side)), diameter);
        if (level_part + leg.leg < in_use) {
            maker_->report(
                own, Severity::failure, "anchorage",
                phrase("The beam is too small to anchor the top bars of %1. Enlarge it, or use thinner bars."));
        }
        return {.at = maker_->limit_past(own, side), .hook = leg};
    }

    /// The two ends in the first panel's axes, from a reach into it and a reach past its side.
    [[nodiscard]] std::array<BarEnd, 2> ends(BarEnd inside, const BarEnd& outside) const {
        const int side = support_line_->first.side;
        inside.at = -inside.at;
        const std::array placed{BarMaker::past(panel(support_line_->first), side, inside),
                                BarMaker::past(panel(support_line_->first), side, outside)};
        return at_far_end(side) ? placed : std::array{placed[1], placed[0]};
    }

    struct Reaches {
        Reach near;
        Reach far;
        Length anchorage;
    };

    Reaches reaches_of(const BarRun& steel) {
        const DesignCode& code = maker_->code;
        const ReinforcedSection& bars = *steel.bars;
        Term<Length> anchorage;
        Term<Length> shift;
        Reach usual{};
        if (forces_->restrained || steel.moment.value > SlabMoment{}) {
            bool good_bond = true;
            support_line_->for_each_side([&](const SupportLineSide& side) {
                good_bond = good_bond && code.top_bars_bond_well(panel(side).thickness.value);
            });
            anchorage = code.anchorage(steps_, bars.diameter, good_bond);
        }
        if (forces_->restrained) {
            shift = steps_.let(phrase("Shift of the moment diagram"), "a_l", cm, code.shift(bars.depth));
            usual = usual_reach(bars, shift, anchorage);
        }
        const SupportLineSide& first = support_line_->first;
        const SupportLineSide* second = support_line_->second ? &*support_line_->second : nullptr;
        Reaches found{reach_into(first, second, steel, usual, shift), {}, anchorage.value};
        reached_[0] = std::max(reached_[0], std::min(found.near.whole, deepest(first)));
        if (second != nullptr) {
            found.far = reach_into(*second, &first, steel, usual, shift);
            reached_[1] = std::max(reached_[1], std::min(found.far.whole, deepest(*second)));
        }
        return found;
    }

    BarOrder order_for(const BarRun& steel) {
        const Length diameter = steel.bars->diameter.value;
        const auto [near, far, anchorage] = reaches_of(steel);
        const SupportLineSide& first = support_line_->first;
        BarOrder order{.owner = owner_,
                       .panel = first.panel,
                       .face = Face::top,
                       .role = BarRole::support,
                       .axis = axis_across(first.side)};
        if (!support_line_->second) {
            order.ends = ends(end_in(first, near.whole, diameter), end_in_beam(steel, *steel.bars, anchorage));
            return order;
        }
        const SupportLineSide& second = *support_line_->second;
        const auto [start, end] = ends_of(axis_along(second.side));
        order.within = on_side(first, second,
                               {diameter / 2.0 - maker_->limit_past(panel(second), start),
                                side_of(second).length + maker_->limit_past(panel(second), end) - diameter / 2.0});
        order.ends = ends(end_in(first, near.whole, diameter), end_in(second, far.staggered, diameter));
        if (near.staggered < near.whole || far.staggered < far.whole) {
            order.alternate = ends(end_in(first, near.staggered, diameter), end_in(second, far.whole, diameter));
        }
        return order;
    }

    void lay_fabric(Interval across) {
        reaches_of(design_->top);
        const SupportLineSide& first = support_line_->first;
        const BarAxes axes = axes_into(panel(first), first.side);
        const Length back = -(support_line_->second ? reached_[1] : maker_->limit_past(panel(first), first.side));
        const Length cover = maker_->code.basis().cover.value;
        across = common(across, {cover, side_of(first).length - cover});
        lay_sheets(*maker_,
                   {owner_,
                    first.panel,
                    Face::top,
                    axes,
                    {axes.at(back, across.from), axes.at(reached_[0], across.from), axes.at(reached_[0], across.to),
                     axes.at(back, across.to)},
                    false},
                   design_->top, steps_);
    }

    void lay_clipped_bars(const BarRun& steel, const std::vector<Interval>& stretches) {
        const auto [near, far, anchorage] = reaches_of(steel);
        const SupportLineSide& first = support_line_->first;
        ClippedOrder order{owner_,
                           first.panel,
                           Face::top,
                           BarRole::support,
                           axes_into(panel(first), first.side),
                           {{}, cm(5)},
                           {support_line_->second ? -far.whole : endless.from, near.whole},
                           {}};
        if (!support_line_->second && !side_of(first).bearings.empty()) {
            order.in_beam = end_in_beam(steel, *steel.bars, anchorage).hook;
        }
        for (const Interval& stretch : stretches) {
            order.across = stretch;
            lay_clipped(*maker_, order, steel, steps_);
        }
    }

    void lay_distribution(const BarRun& steel, const SupportLineSide& side, Interval along, Length reach,
                          const Steps& steps) const {
        const Panel& own = panel(side);
        if (own.ribs && steel.needed() <= maker_->design.panels[side.panel].top_mat[0].value().provided()) {
            return;
        }
        if (!own.plain()) {
            const Side& edge = side_of(side);
            lay_clipped(*maker_,
                        {owner_,
                         side.panel,
                         Face::top,
                         BarRole::distribution,
                         {edge.frame.origin, edge.frame.along, edge.inwards},
                         along,
                         along,
                         {edge.face(), reach}},
                        steel, steps);
            return;
        }
        const int axis = axis_along(side.side);
        const auto& mat = maker_->design.panels[side.panel].top_mat[axis];
        if (mat && mat->bars && mat->bars->steel.value >= steel.needed()) {
            return;
        }
        const auto [start, end] = ends_of(axis);
        const Interval limits{-maker_->limit_past(own, start), own.size[axis] + maker_->limit_past(own, end)};
        const Interval run = common(along, limits);
        const Length depth = own.size[1 - axis];
        const Interval covered = at_far_end(side.side) ? Interval{depth - reach, depth} : Interval{{}, reach};
        maker_->add({owner_,
                     side.panel,
                     Face::top,
                     BarRole::distribution,
                     axis,
                     {BarEnd{run.from, {}, std::min(run.from - limits.from, cm(2.5)), cm(2.5)},
                      BarEnd{run.to, {}, std::min(limits.to - run.to, cm(2.5)), cm(2.5)}},
                     common(covered, own.clear(1 - axis))},
                    steel, steps);
    }

    BarMaker* maker_;
    const SupportLine* support_line_;
    const SupportLineForces* forces_;
    const SupportLineDesign* design_;
    Owner owner_;
    Steps steps_;
    std::array<Length, 2> reached_{};
};

} // namespace

void detail_support_line(int index, BarMaker& maker) {
    SupportLineDetailer(index, maker).lay();
}

} // namespace lajedo
