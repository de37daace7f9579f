#include "core/analysis/tables/compatibility.hpp"

namespace lajedo {
namespace {

using unit::kNm_m;

class Compatibiliser {
public:
    Compatibiliser(const Floor& floor, const Layout& layout, const std::vector<Restraint>& restraints,
                   const DesignCode& code, Forces& forces)
        : floor_(&floor), layout_(&layout), restraints_(&restraints), code_(&code), forces_(&forces) {}

    [[nodiscard]] SupportLineForces settle(const SupportLine& support_line, const Steps& steps) const {
        SupportLineForces result;
        const bool cantilevered =
            panel(support_line.first).cantilever() || (support_line.second && panel(*support_line.second).cantilever());
        support_line.for_each_side([&](const SupportLineSide& side) {
            const Term<double> share = code_->basis().for_cracks(forces_->panels[side.panel].service);
            result.axis_limit = result.axis_limit ? result.axis_limit : forces_->panels[side.panel].axis_limit;
            result.restrained = result.restrained || fixed(side);
            if (panel(side).cantilever() == cantilevered && share.value >= result.service_share.value) {
                result.service_share = share;
            }
        });
        result.moment = support_line.second ? joint_moment(support_line.first, *support_line.second, steps)
                                            : outer_moment(support_line.first, steps);
        if (support_line.second && !cantilevered && fixed(support_line.first) && fixed(*support_line.second)) {
            redistribute(support_line.first, *support_line.second, steps, result);
        }
        result.torsion = torsion(support_line, steps);
        result.bands = bands(support_line, result.moment);
        return result;
    }

    void correct_spans(int index, const Steps& steps) const {
        PanelForces& forces = forces_->panels[index];
        for (int axis = 0; axis < 2; ++axis) {
            const bool spans_this_way =
                forces.spanning == Spanning::two_way ||
                (forces.spanning == Spanning::one_way && (axis == forces.main_axis || forces.field));
            SpanForces& span = forces.spans[axis];
            const Text title = axis == 0 ? phrase("Final span moment along x") : phrase("Final span moment along y");
            const auto rise = spans_this_way ? half_falls(index, axis, false, steps) : std::nullopt;
            auto moment = rise ? span.moment + *rise : span.moment;
            if (const auto unloaded = spans_this_way ? half_falls(index, axis, true, steps) : std::nullopt) {
                moment = greatest(moment, (*restraints_)[index].uniform_spans[axis] + *unloaded);
            }
            const SlabMoment growth = moment.value - span.moment.value;
            span.moment =
                moment.value > SlabMoment{} ? steps.let(title, "m_d", kNm_m, moment) : steps.known("m_d", kNm_m, {});
            for (Band& band : span.bands) {
                band.moment =
                    steps.let(phrase("The same, in a band"), "m_d", kNm_m,
                              growth > SlabMoment{} ? band.moment + steps.known("Δm", kNm_m, growth) : band.moment);
            }
        }
    }

private:
    [[nodiscard]] const Panel& panel(const SupportLineSide& side) const { return layout_->panels[side.panel]; }
    [[nodiscard]] bool fixed(const SupportLineSide& side) const { return panel(side).sides[side.side].fixed(); }
    [[nodiscard]] Term<SlabMoment> own(const SupportLineSide& side) const {
        return forces_->panels[side.panel].edges[side.side].isolated;
    }

    [[nodiscard]] Term<SlabMoment> outer_moment(const SupportLineSide& side, const Steps& steps) const {
        return fixed(side) ? steps.let(phrase("The edge's own moment, into the beam"), "m_d", kNm_m, own(side))
                           : steps.known("m_d", kNm_m, {});
    }

    [[nodiscard]] Term<SlabMoment> joint_moment(const SupportLineSide& a, const SupportLineSide& b,
                                                const Steps& steps) const {
        const auto result = [&](const Text& title, Term<SlabMoment> moment) {
            return steps.let(title, "m_d", kNm_m, moment);
        };
        const auto first = called("m_1", own(a));
        const auto second = called("m_2", own(b));
        if (panel(a).cantilever() != panel(b).cantilever()) {
            return result(phrase("The cantilever's moment, whole"), panel(a).cantilever() ? first : second);
        }
        if (!fixed(a) && !fixed(b)) {
            return result(phrase("Both edges are simple"), {});
        }
        if (fixed(a) != fixed(b)) {
            return result(phrase("The fixed edge's moment, whole"), fixed(a) ? first : second);
        }
        switch (panel(a).cantilever() ? Compatibility::largest : floor_->settings.compatibility) {
        case Compatibility::largest: return result(phrase("The greater of the two moments"), greatest(first, second));
        case Compatibility::stiffness: {
            const auto stiffness = [&](const SupportLineSide& side, const char* symbol) {
                return steps.let(phrase("Stiffness across the joint"), symbol, unit::cm2,
                                 power<3>(panel(side).stiff_thickness) /
                                     called("l", panel(side).span_across(side.side)));
            };
            const auto k1 = stiffness(a, "k_1");
            const auto k2 = stiffness(b, "k_2");
            return result(phrase("The two moments, weighted by stiffness"), (k2 * first + k1 * second) / (k1 + k2));
        }
        case Compatibility::average: break;
        }
        return result(phrase("The mean, or 80 % of the greater"),
                      greatest((first + second) / 2, 0.8 * greatest(first, second)));
    }

    void redistribute(const SupportLineSide& a, const SupportLineSide& b, const Steps& steps,
                      SupportLineForces& joint) const {
        const double share = std::max(floor_->settings.redistribution, code_->basis().least_redistribution);
        if (share >= 1) {
            return;
        }
        if (const double spans = ratio(panel(a).span_across(a.side).value, panel(b).span_across(b.side).value);
            spans < 0.499 || spans > 2.001) {
            steps.remark(phrase("One span is more than twice the other, so this moment is not redistributed."));
            return;
        }
        const auto kept = steps.known("δ", unit::none, share);
        joint.moment = steps.let(phrase("After redistribution"), "m_d", kNm_m, kept * joint.moment);
        joint.service_share =
            steps.let(phrase("Service moment over that"), "k", unit::none, joint.service_share / kept);
        const auto limit = code_->redistribution_limit(steps, kept);
        joint.axis_limit = !joint.axis_limit || limit.value < joint.axis_limit->value ? limit : joint.axis_limit;
    }

    [[nodiscard]] Term<SlabMoment> torsion(const SupportLine& support_line, const Steps& steps) const {
        const Panel& first = panel(support_line.first);
        Term<SlabMoment> moment;
        if (!support_line.second) {
            const Side& side = first.sides[support_line.first.side];
            if (first.cantilever() || (side.fixed() && side.detected != Support::fixed)) {
                moment = own(support_line.first);
            }
        } else if (first.cantilever() && panel(*support_line.second).cantilever()) {
            const auto unbalanced = [&](const SupportLineSide& loaded, const SupportLineSide& other) {
                return own(loaded) - (*restraints_)[other.panel].root_unloaded;
            };
            moment = greatest(unbalanced(support_line.first, *support_line.second),
                              unbalanced(*support_line.second, support_line.first));
        }
        return moment.value > SlabMoment{} ? steps.let(phrase("Torsion on the beam"), "t_d", kNm_m, moment) : moment;
    }

    /// The bands of either panel that cross the support line and ask for more than it has. They keep their own moment.
    [[nodiscard]] std::vector<Band> bands(const SupportLine& support_line, Term<SlabMoment> moment) const {
        std::vector<Band> found;
        support_line.for_each_side([&](const SupportLineSide& side) {
            for (const Band& band : forces_->panels[side.panel].edges[side.side].bands) {
                const Segment place = layout_->segment_of({side.panel, side.side, band.stretch});
                const Frame along = panel(support_line.first).side_segment(support_line.first.side).frame();
                const Interval stretch =
                    common(between(along.local(place.from).x, along.local(place.to).x), support_line.first.stretch);
                if (stretch.length() > tolerance && band.moment.value > moment.value) {
                    found.push_back({stretch, band.moment});
                }
            }
        });
        std::ranges::sort(found, {}, [](const Band& band) { return raw(band.stretch.from); });
        std::vector<Band> apart;
        for (const Band& band : found) {
            if (apart.empty() || band.stretch.from > apart.back().stretch.to) {
                apart.push_back(band);
            } else {
                apart.back().stretch.to = std::max(apart.back().stretch.to, band.stretch.to);
                apart.back().moment = band.moment.value > apart.back().moment.value ? band.moment : apart.back().moment;
            }
        }
        return apart;
    }

    /// The least moment that the joints of a side leave it. `eased` is set if a cantilever was taken unloaded.
    [[nodiscard]] Term<SlabMoment> least_held(int index, int side, bool unloaded, bool& eased) const {
        Term<SlabMoment> least = forces_->panels[index].edges[side].isolated;
        for (const int number : layout_->panels[index].sides[side].support_lines) {
            const SupportLine& support_line = layout_->support_lines[number];
            if (!support_line.second) {
                continue;
            }
            const int other = support_line.first.panel == index ? support_line.second->panel : support_line.first.panel;
            Term<SlabMoment> held = forces_->support_lines[number].moment;
            if (layout_->panels[other].cantilever()) {
                const Restraint& cantilever = (*restraints_)[other];
                const bool ease = unloaded && (cantilever.patterned || (*restraints_)[index].patterned);
                held = ease ? cantilever.root_unloaded : cantilever.root_loaded;
                eased = eased || ease;
            }
            least = held.value < least.value ? held : least;
        }
        return least;
    }

    /// The sides at the two ends of a span. In any other shape than a rectangle, those facing each way whose moment
    /// fell most.
    [[nodiscard]] std::array<int, 2> ends_that_fell(int index, int axis, bool unloaded) const {
        const Panel& own = layout_->panels[index];
        if (own.rectangular) {
            return ends_of(axis);
        }
        std::array sides{-1, -1};
        std::array<SlabMoment, 2> falls{};
        for (int side = 0; side < own.side_count(); ++side) {
            bool eased = false;
            const double facing = dot(own.inwards(side), own.direction(axis));
            const SlabMoment fall =
                forces_->panels[index].edges[side].isolated.value - least_held(index, side, unloaded, eased).value;
            if (const int end = facing > 0 ? 0 : 1; std::abs(facing) > 0.45 && fall > falls[end]) {
                falls[end] = fall;
                sides[end] = side;
            }
        }
        return {sides[0] < 0 ? sides[1] : sides[0], sides[1] < 0 ? sides[0] : sides[1]};
    }

    /// Half of what the moments fell at the two ends of a span, if they did.
    [[nodiscard]] std::optional<Term<SlabMoment>> half_falls(int index, int axis, bool unloaded,
                                                             const Steps& steps) const {
        bool eased = false;
        const std::array sides = ends_that_fell(index, axis, unloaded);
        if (sides[0] < 0) {
            return std::nullopt;
        }
        const std::array held{least_held(index, sides[0], unloaded, eased),
                              least_held(index, sides[1], unloaded, eased)};
        Sum<SlabMoment> falls;
        for (int end = 0; end < (sides[0] == sides[1] ? 1 : 2) && eased == unloaded; ++end) {
            const auto isolated = forces_->panels[index].edges[sides[end]].isolated;
            if (held[end].value < isolated.value * (1 - 1e-9)) {
                falls.add(steps.let(unloaded ? phrase("Fall of an edge moment, with the cantilever unloaded")
                                             : phrase("Fall of an edge moment"),
                                    end == 0 ? "Δm_1" : "Δm_2", kNm_m,
                                    called("m_e", isolated) - called("m_j", held[end])));
            }
        }
        return falls.empty() ? std::nullopt : std::optional(falls.total() / 2);
    }

    const Floor* floor_;
    const Layout* layout_;
    const std::vector<Restraint>* restraints_;
    const DesignCode* code_;
    Forces* forces_;
};

} // namespace

void make_compatible(const Floor& floor, const Layout& layout, const std::vector<Restraint>& restraints,
                     const DesignCode& code, const Steps& steps, Forces& forces) {
    const Compatibiliser rules(floor, layout, restraints, code, forces);
    forces.support_lines.reserve(layout.support_lines.size());
    for (int index = 0; index < std::ssize(layout.support_lines); ++index) {
        forces.support_lines.push_back(
            rules.settle(layout.support_lines[index],
                         steps.passage({Owner::Kind::support, index}, Chapter::compatibility, phrase("Moment"))));
    }
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        if (!layout.panels[index].refused() && !layout.panels[index].framed()) {
            rules.correct_spans(index, steps.passage({Owner::Kind::panel, index}, Chapter::compatibility,
                                                     phrase("Span moments after compatibility")));
        }
    }
}

} // namespace lajedo
