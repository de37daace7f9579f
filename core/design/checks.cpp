#include "core/design/checks.hpp"

namespace lajedo {
namespace {

using unit::cm;

class PanelChecker {
public:
    PanelChecker(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                 const Steps& steps, Design& design, Problems& problems, int index)
        : floor_(&floor), slab_(&floor.slabs[layout.panels[index].slab]), panel_(&layout.panels[index]),
          forces_(&forces.panels[index]), code_(&code), steps_(steps), owner_{Owner::Kind::panel, index},
          whole_(&design), design_(&design.panels[index]), problems_(&problems) {}

    void check() const {
        check_thickness();
        check_overhangs();
        const Steps steps = steps_.passage(owner_, Chapter::shear, phrase("Shear"));
        design_->shear.resize(panel_->sides.size());
        for (int side = 0; side < panel_->side_count(); ++side) {
            if (!panel_->sides[side].bearings.empty() && panel_->rib_axis != axis_along(side)) {
                check_shear(side, steps);
            }
        }
        panel_->system->check_section(*panel_, owner_, *code_, steps_, *design_, *problems_);
        check_deflection();
    }

private:
    template <class... Arguments>
    void fail(const char* code, const Text& text, Arguments&&... arguments) const {
        design_->passes = false;
        problems_->push_back(
            panel_problem(*panel_, Severity::failure, code, text, std::forward<Arguments>(arguments)...));
    }

    void check_thickness() const {
        const Steps steps = steps_.passage(owner_, Chapter::spans, phrase("Thickness"));
        const Room* room = find_room(slab_->room);
        SlabKind kind = panel_->cantilever() ? SlabKind::cantilever : SlabKind::on_beams;
        if (!panel_->columns.empty()) {
            const auto heads = std::ranges::count_if(panel_->thickenings,
                                                     [](const Thickening& around) { return around.head.has_value(); });
            kind = heads == std::ssize(panel_->columns) ? SlabKind::mushroom : SlabKind::flat;
        }
        const auto least = code_->least_thickness(steps, room != nullptr ? room->duty : Duty::floor, kind);
        if (!steps.check(phrase("Thick enough"), least, panel_->thickness)) {
            fail("thickness", phrase("%1 is %2 thick, but the code asks for at least %3 in a slab of its kind."),
                 brief(panel_->thickness.value, cm), brief(least.value, cm));
        }
    }

    void check_overhangs() const {
        const double factor = code_->cantilever_factor({}, panel_->thickness).value;
        const auto overhangs = [&](const Side& side) {
            return side.free() && side.kind == SideKind::outer && std::ranges::all_of(panel_->columns, [&](int column) {
                       return magnitude(side.frame.local(floor_->columns[column].at).y) > cm(75);
                   });
        };
        if (!panel_->columns.empty() && factor > 1 && std::ranges::any_of(panel_->sides, overhangs)) {
            problems_->push_back(
                panel_problem(*panel_, Severity::warning, "overhang-factor",
                              phrase("%1 overhangs its columns, and is designed without the factor of %2 on thin "
                                     "cantilevers. Thicken it, or check its top bars there."),
                              measure(factor, unit::none)));
        }
    }

    /// The lightest top bars along a side. Null if part of it has none.
    [[nodiscard]] const BarRun* top_steel(int side) const {
        // Of equal bars, those with the greater moment.
        const auto weakness = [](const BarRun& steel) {
            return std::tuple{std::round(1e6 * unit::cm2_m.of(steel.bars.value().steel.value)),
                              -std::round(raw(steel.moment.value)), raw(steel.section.depth.value)};
        };
        const BarRun* lightest = nullptr;
        for (const int support_line : panel_->sides[side].support_lines) {
            const BarRun& steel = whole_->support_lines[support_line].top;
            if (!steel.bars) {
                return nullptr;
            }
            if (lightest == nullptr || weakness(steel) < weakness(*lightest)) {
                lightest = &steel;
            }
        }
        return lightest;
    }

    /// Top bars at their depth in this panel, which may be more than they were designed with.
    [[nodiscard]] std::optional<ReinforcedSection> top_section(int side, const Steps& steps) const {
        const BarRun* steel = top_steel(side);
        if (steel == nullptr || !steel->bars) {
            return std::nullopt;
        }
        ReinforcedSection section = *steel->bars;
        if (section.thickness.value != panel_->thickness.value ||
            slab_->depth.value_or(section.depth.value) != section.depth.value) {
            static_cast<Section&>(section) =
                section_at({panel_->thickness, slab_->depth, true}, section.diameter, *code_, steps);
        }
        section.ribs = panel_->ribs.get();
        return section;
    }

    [[nodiscard]] std::optional<ReinforcedSection> bottom_section(int axis) const {
        const auto& steel = design_->bottom[axis];
        return steel ? steel->bars : std::nullopt;
    }

    void check_shear(int side, const Steps& steps) const {
        const int axis = panel_->axis_into(side);
        const bool fixed = panel_->sides[side].fixed();
        if (steps.recording()) {
            steps.remark((fixed ? phrase("At the %1, with the top bars:") : phrase("At the %1, with the bottom bars:"))
                             .with(panel_->side_title(side)));
        }
        const std::optional<ReinforcedSection> bars = fixed ? top_section(side, steps) : bottom_section(axis);
        const Section section = bars ? Section{*bars}
                                     : section_at({panel_->thickness, slab_->depth, fixed},
                                                  code_->greatest_diameter(steps, panel_->thickness), *code_, steps);
        const auto steel = bars ? bars->steel : steps.known("A_s", unit::cm2_m, {});
        const bool curtailed = design_->staggered[axis];
        ShearCheck& result = design_->shear[side];
        result.resisting = code_->shear_resistance(
            steps,
            {section.thickness, section.depth.value > Length{} ? section.depth : steps.known("d", cm, {}),
             panel_->ribs.get(), fixed},
            curtailed && !fixed ? steel / 2 : steel, curtailed);
        const auto& acting = forces_->edges[side].shear;
        result.passes = steps.check(phrase("No links are needed"), acting, result.resisting);
        if (!result.passes) {
            fail("shear",
                 phrase("%1: the shear of %2 at its %3 is more than the %4 that it resists without links. Thicken it."),
                 measure(acting.value, unit::kN_m), panel_->side_title(side),
                 measure(result.resisting.value, unit::kN_m));
        }
    }

    /// The shorter span, where a span with a free end counts twice and one with two does not count.
    [[nodiscard]] Term<Length> span_for_limits() const {
        if (forces_->deflections.span) {
            return *forces_->deflections.span;
        }
        std::optional<Term<Length>> shortest;
        for (int axis = 0; axis < 2; ++axis) {
            const auto free_ends =
                std::ranges::count_if(ends_of(axis), [&](int side) { return panel_->sides[side].free(); });
            const auto span = called("l", panel_->span[axis]);
            const auto counted = free_ends == 1 ? 2 * span : span;
            if (free_ends < 2 && (!shortest || counted.value < shortest->value)) {
                shortest = counted;
            }
        }
        return shortest.value_or(panel_->lx);
    }

    [[nodiscard]] std::optional<LoadedSection> loaded(const std::optional<ReinforcedSection>& bars,
                                                      Term<SlabMoment> moment, const Text& title,
                                                      const Steps& steps) const {
        if (!bars) {
            return std::nullopt;
        }
        return LoadedSection{*bars, steps.let(title, "m_a", unit::kNm_m, forces_->service.quasi_permanent * moment)};
    }

    /// A panel that hangs from a fixed side, opposite a free one, cracks there first.
    [[nodiscard]] int hanging_side() const {
        int hanging = -1;
        SlabMoment greatest = std::max(forces_->spans[0].moment.value, forces_->spans[1].moment.value);
        for (int side = 0; side < 4; ++side) {
            if (panel_->sides[side].fixed() && panel_->sides[opposite(side)].free() &&
                forces_->edges[side].isolated.value >= greatest) {
                greatest = forces_->edges[side].isolated.value;
                hanging = side;
            }
        }
        return hanging;
    }

    [[nodiscard]] std::optional<LoadedSection> loaded(const BarRun* steel, const Text& title,
                                                      const Steps& steps) const {
        return steel != nullptr && steel->bars ? loaded(steel->combined(steps), steel->moment, title, steps)
                                               : std::nullopt;
    }

    [[nodiscard]] int bending_axis() const {
        const int main = forces_->main_axis;
        return !panel_->rib_axis &&
                       forces_->spans[1 - main].moment.value > forces_->spans[main].moment.value * (1 + 1e-6)
                   ? 1 - main
                   : main;
    }

    /// With no four sides to go by, it cracks as its worst sections do.
    [[nodiscard]] std::optional<DeflectionCase> irregular_case(const Steps& steps) const {
        const auto span = forces_->overhangs ? loaded(whole_->heaviest_top(*panel_, owner_.index),
                                                      phrase("Quasi-permanent moment at the root"), steps)
                                             : loaded(design_->heaviest_bottom(bending_axis()),
                                                      phrase("Quasi-permanent span moment"), steps);
        if (!span) {
            return std::nullopt;
        }
        DeflectionCase result{forces_->deflections.elastic, *span, {}};
        result.span.section.ribs = panel_->ribs.get();
        const bool continuous = !panel_->columns.empty() || std::ranges::any_of(panel_->sides, &Side::fixed);
        if (const auto end = continuous && !forces_->overhangs && code_->basis().stiffness_counts_fixed_ends
                                 ? loaded(whole_->heaviest_top(*panel_, owner_.index),
                                          phrase("Quasi-permanent moment at a fixed end"), steps)
                                 : std::nullopt) {
            result.fixed_ends.push_back(*end);
            result.fixed_ends.back().section.ribs = panel_->ribs.get();
        }
        return result;
    }

    [[nodiscard]] std::optional<DeflectionCase> deflection_case(const Steps& steps) const {
        if (!panel_->rectangular || !panel_->columns.empty()) {
            return irregular_case(steps);
        }
        const auto over = [&](int side, const Text& title) {
            const BarRun* steel = top_steel(side);
            const bool own =
                steel == nullptr || panel_->cantilever() || steel->moment.value > forces_->edges[side].isolated.value;
            return loaded(top_section(side, steps), own ? forces_->edges[side].isolated : steel->moment, title, steps);
        };
        if (const int side = hanging_side(); side >= 0) {
            const auto root = over(side, phrase("Quasi-permanent moment at the root"));
            return root ? std::optional(DeflectionCase{forces_->deflections.elastic, *root, {}}) : std::nullopt;
        }
        const int axis = bending_axis();
        const auto& bottom = design_->bottom[axis];
        if (!bottom) {
            return std::nullopt;
        }
        const BarRun* worst = design_->heaviest_bottom(axis);
        for (const RunInBand& band : bottom->bands) {
            worst = band.steel.moment.value > worst->moment.value ? &band.steel : worst;
        }
        const auto span = loaded(worst, phrase("Quasi-permanent span moment"), steps);
        if (!span) {
            return std::nullopt;
        }
        DeflectionCase result{forces_->deflections.elastic, *span, {}};
        for (const int side : ends_of(axis)) {
            const bool counts = panel_->sides[side].fixed() && code_->basis().stiffness_counts_fixed_ends;
            if (const auto end = counts ? over(side, phrase("Quasi-permanent moment at a fixed end")) : std::nullopt) {
                result.fixed_ends.push_back(*end);
            }
        }
        return result;
    }

    void describe_span(Term<Length> for_limits, const Steps& steps, DeflectionCase& loaded) const {
        const ReinforcedSection& section = loaded.span.section;
        const SlabMoment design = loaded.span.moment.value / std::max(forces_->service.quasi_permanent.value, 1e-6);
        loaded.required =
            std::min(code_->flexure({}, section, {design}).steel.value_or(section.steel).value, section.steel.value);
        loaded.length = steps.known("l", unit::m, for_limits.value);
        if (section.hogging) {
            loaded.kind = SpanKind::cantilever;
            loaded.length = steps.known("l", unit::m, for_limits.value / 2.0);
        } else if (!panel_->columns.empty()) {
            loaded.kind = SpanKind::flat;
        } else if (panel_->rectangular) {
            loaded.kind = static_cast<SpanKind>(std::ranges::count_if(
                ends_of(forces_->main_axis), [&](int side) { return panel_->sides[side].fixed(); }));
        }
    }

    void check_live_deflection(Term<Length> span, Term<double> cracking, const Steps& steps) const {
        const auto& own_share = forces_->deflections.own_share;
        const auto live =
            steps.let(phrase("Under the live load, cracked"), "a_q,r", cm,
                      (own_share ? *own_share * forces_->deflections.live : forces_->deflections.live) * cracking);
        const auto felt = code_->deflection_limit(steps, DeflectionLimit::vibration, span);
        if (!steps.check(phrase("Felt vibration"), live, felt)) {
            design_->deflection.passes = false;
            fail("vibration", phrase("%1 deflects %2 under its live load, more than the limit of %3. Thicken it."),
                 measure(live.value, cm), measure(felt.value, cm));
        }
    }

    void check_deflection() const {
        const Steps steps = steps_.passage(owner_, Chapter::deflection, phrase("Deflection, with cracking and creep"));
        DeflectionCheck& result = design_->deflection;
        const auto span = span_for_limits();
        result.limit = code_->deflection_limit(steps, DeflectionLimit::appearance, span);
        const auto& own_share = forces_->deflections.own_share;
        if (own_share) {
            const auto whole =
                code_->deflection_limit(steps, DeflectionLimit::appearance, forces_->deflections.between_columns);
            result.limit = steps.let(phrase("Limit, with the beams' deflection"), "a_lim", cm,
                                     least(called("a_1", result.limit) / *own_share, called("a_2", whole)));
        }
        std::optional<DeflectionCase> loaded = deflection_case(steps);
        if (!loaded) {
            steps.remark(phrase("Not computed, because the slab has no bars that pass."));
            return;
        }
        describe_span(span, steps, *loaded);
        const LongTermDeflection found = code_->deflection(steps, *loaded);
        result.slenderness = found.slenderness;
        result.total = found.total;
        if (!steps.check(phrase("Total deflection"), found.total, result.limit)) {
            result.passes = false;
            fail("deflection", phrase("%1 deflects %2 in the long term, more than the limit of %3. Thicken it."),
                 measure(found.total.value, cm), measure(result.limit.value, cm));
        }
        if (code_->basis().limits_live_deflection) {
            check_live_deflection(span, found.cracking, steps);
        }
        if (!panel_->walls.empty()) {
            const auto later = steps.let(phrase("After the walls are built"), "a_w", cm,
                                         found.total - forces_->deflections.before_walls);
            const auto allowed = code_->deflection_limit(steps, DeflectionLimit::masonry, span);
            if (!steps.check(phrase("Masonry on the slab"), later, allowed)) {
                problems_->push_back(panel_problem(*panel_, Severity::warning, "wall-deflection",
                                                   phrase("%1 deflects %2 after its walls are built, and masonry may "
                                                          "crack beyond %3. Thicken it, or use flexible partitions."),
                                                   measure(later.value, cm), measure(allowed.value, cm)));
            }
        }
    }

    const Floor* floor_;
    const Slab* slab_;
    const Panel* panel_;
    const PanelForces* forces_;
    const DesignCode* code_;
    Steps steps_;
    Owner owner_;
    const Design* whole_;
    PanelDesign* design_;
    Problems* problems_;
};

} // namespace

void check_panels(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                  const Steps& steps, Design& design, Problems& problems) {
    for (int index = 0; index < std::ssize(layout.panels); ++index) {
        if (!layout.panels[index].refused()) {
            PanelChecker(floor, layout, forces, code, steps, design, problems, index).check();
        }
    }
}

} // namespace lajedo
