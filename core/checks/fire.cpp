#include "core/checks/check.hpp"
#include "core/codes/fire_tables.hpp"

namespace lajedo {

namespace {

using unit::cm;
using unit::mm;

/// Checks one panel against the tables, with the fire under it.
class SlabInFire {
public:
    SlabInFire(const PanelCheck& on, const FireTables& tables)
        : on_(&on), tables_(tables),
          steps_(on.passage(Chapter::shear, phrase("Fire, for %1 minutes").with(tables.minutes()))) {}

    void check_solid() const {
        const Panel& panel = on_->panel;
        if (!panel.columns.empty()) {
            require_thickness(tables_.flat_slab_thickness(steps_), panel.thickness);
            require_axis_distance(tables_.flat_slab_axis_distance(steps_));
            return;
        }
        require_thickness(tables_.slab_thickness(steps_), with_screed(panel.thickness));
        // A cantilever's main bars lie on the side away from the fire.
        if (!panel.cantilever()) {
            const bool four_sides =
                on_->forces.spanning == Spanning::two_way && panel.rectangular && !panel.has_free_side();
            require_axis_distance(tables_.slab_axis_distance(
                steps_, four_sides ? std::optional(ratio(panel.ly.value, panel.lx.value)) : std::nullopt));
        }
    }

    void check_ribbed() const {
        const RibSection& ribs = *on_->panel.ribs;
        const bool waffle = !on_->panel.rib_axis;
        require(phrase("Topping thick enough"), tables_.topping(steps_), with_screed(ribs.topping),
                phrase("For %2 minutes of fire, the topping and screed of %1 must be %3 thick, not %4."));
        require(phrase("Ribs wide enough"), tables_.web_width(steps_, waffle), ribs.width,
                phrase("For %2 minutes of fire, the ribs of %1 must be %3 wide, not %4."));
        const auto needed = tables_.web_axis_distance(steps_, waffle, ribs.width.value);
        require_axis_distance(needed);
        // A single bar lies in the middle of its rib, and others at the cover.
        std::optional<Length> from_side;
        for_each_bottom_run([&](const BarRun& run) {
            const Length own = run.per_rib() > 1 ? on_->code.basis().cover.value + run.bars->diameter.value / 2.0
                                                 : ribs.width.value / 2.0;
            from_side = std::min(from_side.value_or(own), own);
        });
        if (from_side) {
            require(phrase("Bars far enough from the rib's sides"),
                    steps_.let(phrase("Least distance from a side"), "a_sd,fi", mm, needed + constant(10, mm)),
                    steps_.known("a_sd", mm, *from_side),
                    phrase("For %2 minutes of fire, the axis of the bars of %1 must be %3 from the sides of its ribs, "
                           "not %4. Widen them, or raise the cover."));
        }
    }

private:
    template <class Visitor>
    void for_each_bottom_run(Visitor visit) const {
        const auto with_bars = [&](const BarRun& run) {
            if (run.bars) {
                visit(run);
            }
        };
        for (const std::optional<BandedRun>& run : on_->design.bottom) {
            if (run) {
                with_bars(*run);
                std::ranges::for_each(run->bands, [&](const RunInBand& band) { with_bars(band.steel); });
            }
        }
    }

    [[nodiscard]] Term<Length> with_screed(Term<Length> concrete) const {
        const Length screed = on_->floor.settings.fire_screed;
        return screed > Length{} ? steps_.let(phrase("With the screed"), "h_s", cm,
                                              concrete + steps_.known("h_2", cm, screed), "EN 1992-1-2, 5.7.1")
                                 : concrete;
    }

    void require(const Text& title, Term<Length> needed, Term<Length> present, const Text& text) const {
        if (!steps_.check(title, needed, present)) {
            on_->fail("fire", text, tables_.minutes(), brief(needed.value, cm), brief(present.value, cm));
        }
    }

    void require_thickness(Term<Length> needed, Term<Length> present) const {
        require(phrase("Thick enough"), needed, present,
                phrase("For %2 minutes of fire, %1 must be %3 thick, not %4."));
    }

    /// The tables go by the lowest layer.
    void require_axis_distance(Term<Length> needed) const {
        std::optional<Length> lowest;
        for_each_bottom_run([&](const BarRun& run) {
            const Length own = run.outer_layer + run.bars->diameter.value / 2.0;
            lowest = std::min(lowest.value_or(own), own);
        });
        if (lowest) {
            require(phrase("Bars far enough from the soffit"), needed,
                    steps_.let(phrase("Distance from the soffit to the bars' axis"), "a", mm,
                               on_->code.basis().cover + steps_.known("ø", mm, 2.0 * *lowest) / 2),
                    phrase("For %2 minutes of fire, the axis of the bottom bars of %1 must be %3 from the soffit, not "
                           "%4. Raise the cover."));
        }
    }

    const PanelCheck* on_;
    FireTables tables_;
    Steps steps_;
};

} // namespace

Coverage check_slab_in_fire(const PanelCheck& on) {
    if (!on.floor.settings.fire_minutes) {
        return Coverage::not_needed();
    }
    const FireTables tables(*on.floor.settings.fire_minutes);
    const SlabInFire slab(on, tables);
    on.panel.ribs ? slab.check_ribbed() : slab.check_solid();
    if (std::ranges::any_of(on.design.bottom, [](const auto& run) { return run && !run->bars; })) {
        return Coverage::left_out(phrase("%1 has no bottom bars to check against fire."));
    }
    if (!on.panel.columns.empty() && tables.lengthens_top_bars()) {
        return Coverage::left_out(phrase("From 90 minutes of fire, a fifth of the top bars over the columns of %1 must "
                                         "run through its spans. They are not drawn."));
    }
    return Coverage::made();
}

Coverage check_supports_in_fire(const FloorCheck& on) {
    if (!on.floor.settings.fire_minutes || (on.floor.beams.empty() && on.floor.columns.empty())) {
        return Coverage::not_needed();
    }
    const FireTables tables(*on.floor.settings.fire_minutes);
    for (int index = 0; index < on.layout.framing.drawn_beams(); ++index) {
        const Beam& beam = on.floor.beams[index];
        const Steps steps = on.steps.passage({Owner::Kind::beam, index}, Chapter::loads,
                                             phrase("Fire, for %1 minutes").with(tables.minutes()));
        const auto needed = tables.web_width(steps, false);
        if (steps.check(phrase("Wide enough"), needed, steps.known("b", cm, beam.width))) {
            static_cast<void>(tables.web_axis_distance(steps, false, beam.width));
        } else {
            on.problems.push_back(
                {Severity::failure,
                 "beam-in-fire",
                 {{ElementKind::beam, index}},
                 bounds(beam.axis()),
                 phrase("For %2 minutes of fire, %1 must be %3 wide, not %4.")
                     .with(beam.name, tables.minutes(), brief(needed.value, cm), brief(beam.width, cm))});
        }
    }
    return Coverage::left_out(
        phrase("In fire, beams are checked for their width alone, and columns and walls are not checked."));
}

} // namespace lajedo
