#include "core/design/punching/punching.hpp"

namespace lajedo {
namespace {

using unit::cm;
using Kind = PerimeterCheck::Kind;

constexpr int most_rings = 16;
constexpr Length closest_legs = cm(4);

Area area_of_leg(Length diameter) {
    return std::numbers::pi / 4 * diameter * diameter;
}

class PunchingChecker {
public:
    PunchingChecker(const PunchingSite& site, const DesignCode& code, const Steps& steps)
        : site_(&site), code_(&code), steps_(steps) {}

    Punching run() {
        const auto& head = site_->head;
        const auto deep = head ? steps_.let(phrase("Effective depth at the column"), "d_c", cm,
                                            site_->depth + steps_.known("h_H", cm, head->depth))
                               : site_->depth;
        check_face(Kind::face, {}, deep);
        if (head) {
            check_face(Kind::rim, head->reach, site_->depth);
            const Length distance = 2.0 * deep.value;
            const Length there = head->kind == HeadKind::drop
                                     ? head->depth
                                     : head->depth * std::max(1 - ratio(distance, head->reach), 0.0);
            open(Kind::inside_head);
            const PunchingCase inside =
                case_at({},
                        there == head->depth ? deep
                                             : steps_.given(phrase("Effective depth at this perimeter"), "d", cm,
                                                            site_->depth.value + there),
                        distance);
            const PunchingStress acting = code_->punching_stress(steps_, inside, 2 * deep);
            add(Kind::inside_head, {}, distance, acting, code_->punching_resistance(steps_, inside));
        }
        const Length margin = head ? head->reach : Length{};
        open(Kind::basic);
        const PunchingCase loaded = case_at(margin, site_->depth, 2.0 * site_->depth.value);
        const PunchingStress acting = code_->punching_stress(steps_, loaded, 2 * site_->depth);
        found_.steel_ratio = loaded.steel_ratio;
        found_.plain_resistance = code_->punching_resistance(steps_, loaded);
        const bool must_have_steel = site_->braces && code_->ring_rules().bracing_share > 0;
        if (site_->steel == ShearSteel::none ||
            (acting.stress.value <= found_.plain_resistance.value && !must_have_steel) ||
            !reinforce(loaded, margin, acting)) {
            add(Kind::basic, margin, 2.0 * site_->depth.value, acting, found_.plain_resistance);
            found_.lacks_bracing_steel = must_have_steel;
        }
        return std::move(found_);
    }

private:
    void open(Kind kind) const {
        if (steps_.recording()) {
            steps_.remark(Text("%1:").with(PerimeterCheck{.kind = kind,
                                                          .margin = site_->head ? site_->head->reach : Length{},
                                                          .under_a_load = site_->under_a_load}
                                               .title()));
        }
    }

    void add(Kind kind, Length margin, Length distance, const PunchingStress& acting, Term<Stress> resisting) {
        found_.checks.push_back({kind, margin, distance, acting, resisting,
                                 steps_.check(phrase("Punching"), acting.stress, resisting), site_->under_a_load});
    }

    /// Beside a free edge the loaded area is taken as far as that edge, and the moment about its own centre.
    [[nodiscard]] PunchingCase shape_at(Length margin, Term<Length> depth, bool to_the_edge) const {
        const bool drop = margin > Length{} && site_->head.value().kind == HeadKind::drop;
        PunchingCase loaded{site_->position,
                            {},
                            site_->round && site_->position == ColumnPosition::interior && !drop,
                            depth,
                            {},
                            site_->force,
                            site_->moments,
                            site_->beta,
                            std::nullopt,
                            site_->of_uneven_spans};
        for (int side = 0; side < 2; ++side) {
            // A round column at an edge counts as the square with its perimeter.
            const Length cut = site_->round && !loaded.round && !drop
                                   ? (1 - std::numbers::pi / 4) * site_->sides.at(side) / 2.0
                                   : Length{};
            const Length inner = margin - cut;
            const Length overhang = site_->overhangs.at(side);
            const Length outer = site_->at_an_edge(side) ? std::min(overhang, to_the_edge ? overhang : inner) : inner;
            loaded.sides.at(side) = steps_.known(side == 0 ? "c_1" : "c_2", cm, site_->sides.at(side) + inner + outer);
            if (loaded.moments && magnitude(outer - inner) > unit::mm(1)) {
                const auto given = loaded.moments->at(side);
                const auto moved = given + site_->force * steps_.known("e", cm, (outer - inner) / 2.0);
                // A column that stands out past the edge is not bent outwards by that alone.
                const bool turned = given.value >= Moment{} && moved.value < Moment{};
                loaded.moments->at(side) =
                    steps_.let(phrase("Moment about the centre of the loaded area"), side == 0 ? "M_1" : "M_2",
                               unit::kNm, turned ? greatest(moved, constant(0, unit::kNm)) : moved);
            }
        }
        return loaded;
    }

    void weaken(PunchingCase& loaded, Length margin, Length distance, const Steps& steps) const {
        const double working = site_->working ? std::max(site_->working(margin, distance), 0.02) : 1;
        const ColumnEnd end = site_->busiest_end ? site_->busiest_end(margin, distance) : ColumnEnd{};
        // Beside a free edge the codes have cut the perimeter short already.
        const double cut = ratio(reduced_perimeter(loaded, {distance}).value, full_perimeter(loaded, {distance}).value);
        if (end.perimeter < 0.999 * working * cut * end.force) {
            const auto force = steps.given(phrase("Share of the force that goes to the busier end of the column"),
                                           "k_V", unit::none, end.force);
            const auto around = steps.given(phrase("Share of the perimeter that works around that end"), "k_a",
                                            unit::none, std::max(end.perimeter / cut, 0.01));
            loaded.working = steps.let(phrase("Share of the perimeter that counts, at the stress of that end"), "k_u",
                                       unit::none, around / force);
        } else if (working < 0.999) {
            loaded.working =
                steps.given(phrase("Share of the perimeter that is left to work"), "k_u", unit::none, working);
        } else {
            loaded.working.reset();
        }
    }

    [[nodiscard]] PunchingCase case_at(Length margin, Term<Length> depth, Length distance) const {
        PunchingCase loaded = shape_at(margin, depth, true);
        loaded.steel_ratio = steps_.let(
            site_->under_a_load ? phrase("Ratio of tension steel, the mean of both ways")
                                : phrase("Ratio of top steel, the mean of both ways"),
            "ρ", unit::none, steps_.known("A_s", unit::cm2_m, site_->top_steel(margin + 3.0 * depth.value)) / depth);
        weaken(loaded, margin, distance, steps_);
        return loaded;
    }

    void check_face(Kind kind, Length margin, Term<Length> depth) {
        open(kind);
        PunchingCase loaded = shape_at(margin, depth, false);
        weaken(loaded, margin, cm(3), steps_);
        const PunchingStress acting = code_->face_stress(steps_, loaded);
        add(kind, margin, {}, acting, code_->face_resistance(steps_));
    }

    /// The fewest rings past which the concrete alone will do. Zero if there are too many.
    [[nodiscard]] int rings_needed(PunchingCase loaded, const Rings& rings) const {
        for (int count = 2; count <= most_rings; ++count) {
            const Length distance =
                rings.first + rings.spacing * (count - 1.0) + code_->ring_rules().last_ring_gap * site_->depth.value;
            weaken(loaded, rings.margin, distance, {});
            if (code_->punching_stress({}, loaded, {distance}).stress.value <= found_.plain_resistance.value) {
                return count;
            }
        }
        return 0;
    }

    [[nodiscard]] Length thickest_link() const {
        const RingRules rules = code_->ring_rules();
        const Length most = std::min(site_->thickness.value / rules.thickness_over_link.value_or(16), unit::mm(16));
        return rules.links_no_thicker_than_bars ? std::min(most, site_->thinnest_bar.value_or(most)) : most;
    }

    /// The thinnest legs that give an area in no more of them than their spacing asks for, or else the thickest.
    bool choose_legs(const PunchingCase& loaded, Area needed, double counted, Rings& rings) const {
        const RingRules rules = code_->ring_rules();
        const Length d = site_->depth.value;
        const auto around = [&](Length distance) { return full_perimeter(loaded, {distance}).value; };
        const double fewest =
            std::ceil(std::max(ratio(around(std::min(rings.last(), 2.0 * d)), rules.inner_leg_gap * d),
                               ratio(around(rings.last()), rules.outer_leg_gap * d)) -
                      1e-6);
        const double step = loaded.position == ColumnPosition::interior ? 4 : 1;
        const Length thickest = rings.kind == ShearSteel::links ? thickest_link() : unit::mm(25);
        for (const Length& diameter : code_->basis().diameters) {
            if (diameter > thickest + unit::mm(0.01) || (rings.kind == ShearSteel::studs && diameter < unit::mm(9.4))) {
                continue;
            }
            const double by_least = ratio(code_->least_leg(rings.spacing, around(rings.last())), area_of_leg(diameter));
            rings.diameter = diameter;
            rings.legs = static_cast<int>(
                step *
                std::ceil(std::max({ratio(needed, counted * area_of_leg(diameter)), by_least, fewest}) / step - 1e-9));
            if (rings.legs <= step * std::ceil(1.25 * fewest / step)) {
                break;
            }
        }
        return rings.legs > 0 && around(rings.first) >= closest_legs * static_cast<double>(rings.legs);
    }

    bool give_up(const Text& why) {
        found_.steel_fault = why;
        steps_.remark(why);
        return false;
    }

    bool reinforce(PunchingCase loaded, Length margin, const PunchingStress& acting) {
        const RingRules rules = code_->ring_rules();
        const Length d = site_->depth.value;
        if (site_->thickness.value < rules.least_thickness - unit::mm(0.1)) {
            return give_up(
                phrase("Punching steel needs a slab at least %1 thick.").with(brief(rules.least_thickness, cm)));
        }
        Rings rings{.kind = site_->steel,
                    .margin = margin,
                    .first = round_down(rules.first_ring_gap * d, cm(1), unit::mm(0.01)),
                    .spacing = code_->basis().spacing_within(rules.ring_gap * d)};
        const RingDemand demand{acting.perimeter,
                                acting.stress,
                                found_.plain_resistance,
                                steps_.given(phrase("Spacing of the rings, at most 0.75 d"), "s_r", cm, rings.spacing),
                                site_->thickness,
                                site_->steel,
                                site_->braces};
        const std::optional<Term<Area>> needed = code_->ring_steel(steps_, loaded, demand);
        rings.count = needed ? rings_needed(loaded, rings) : 0;
        // Legs stand all along a ring, but only those on its working part count.
        const double counted =
            beside_openings(loaded, reduced_perimeter(loaded, {2.0 * d})).value / acting.perimeter.value;
        if (!needed || rings.count == 0 || !choose_legs(loaded, needed->value, counted, rings)) {
            return give_up(phrase("The stress is more than punching steel can carry."));
        }
        const auto legs = steps_.given(phrase("Legs in each ring"), "n", unit::none, rings.legs);
        rings.steel = steps_.let(phrase("Steel that works in each ring"), "A_sw", unit::cm2,
                                 (counted < 0.999 ? steps_.known("k_u", unit::none, counted) * legs : legs) *
                                     steps_.known("π", unit::none, std::numbers::pi) *
                                     power<2>(steps_.known("ø", unit::mm, rings.diameter)) / 4);
        add(Kind::basic, margin, 2.0 * d, acting, code_->reinforced_resistance(steps_, loaded, demand, rings.steel));

        open(Kind::past_the_steel);
        const auto distance = steps_.let(
            phrase("Distance from the loaded area"), "a", cm,
            steps_.known("s_0", cm, rings.first) +
                (steps_.given(phrase("Number of rings"), "n_r", unit::none, rings.count) - 1) * demand.spacing +
                rules.last_ring_gap * site_->depth);
        weaken(loaded, margin, distance.value, steps_);
        add(Kind::past_the_steel, margin, distance.value, code_->punching_stress(steps_, loaded, distance),
            found_.plain_resistance);
        found_.rings = rings;
        return true;
    }

    const PunchingSite* site_;
    const DesignCode* code_;
    Steps steps_;
    Punching found_;
};

} // namespace

Text PerimeterCheck::title() const {
    if (under_a_load) {
        return kind == Kind::face ? phrase("At the edge of the load") : phrase("At 2 d from the load");
    }
    const Text basic = margin > Length{} ? phrase("Outside the head") : phrase("At 2 d from the column");
    return std::array{phrase("At the column's face"),
                      phrase("Inside the head"),
                      basic,
                      phrase("Past the last ring"),
                      phrase("In the ribs around the solid zone"),
                      phrase("At the rim of the head")}
        .at(static_cast<std::size_t>(kind));
}

Punching check_punching(const PunchingSite& site, const DesignCode& code, const Steps& steps) {
    return PunchingChecker(site, code, steps).run();
}

} // namespace lajedo
