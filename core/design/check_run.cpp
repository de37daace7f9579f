#include "core/design/bar_room.hpp"
#include "core/design/run_rules.hpp"

namespace lajedo {

namespace {

using unit::cm;
using unit::cm2_m;
using unit::mm;

Length thickness_that_passes(const DesignCode& code, const SteelRequest& request, const Section& section) {
    Length thickness = round_down(section.thickness.value, cm(1), hair);
    for (int tries = 0; tries < 200; ++tries) {
        thickness += cm(1);
        const Length added = thickness - section.thickness.value;
        const double growth = request.doubling_thickness > Length{} ? ratio(added, request.doubling_thickness) : 0;
        const Length depth = section.depth.value + added;
        if (depth >= cm(1) && code.flexure({}, {{thickness}, {depth}, section.ribs, section.hogging},
                                           {request.greatest_moment() * (1 + growth)}, request.axis_limit)
                                  .ductile) {
            break;
        }
    }
    return thickness;
}

void check_limits(const DesignCode& code, const SteelRequest& request, const ReinforcedSection& bars,
                  const Steps& steps, BarRun& steel, std::vector<Fault>& faults) {
    steel.bars = bars;
    const auto require = [&]<class Q>(const Text& title, const Term<Q>& value, const Term<Q>& limit, Unit<Q> in,
                                      const char* key, const Text& text) {
        if (!steps.check(title, value, limit)) {
            faults.push_back({key, text.with(brief(value.value, in), brief(limit.value, in))});
        }
    };
    const ReinforcedSection all = steel.combined(steps);
    const auto required = steel.flexure.steel.value_or(steel.minimum);
    require(phrase("Enough steel"), required.value > steel.minimum.value ? required : steel.minimum, all.steel, cm2_m,
            "too-little-steel", phrase("it needs %1, but the bars give %2. Use larger or closer bars."));
    if (bars.in_ribs()) {
        const auto count = steps.let(phrase("Bars in each rib"), "n", unit::none, bars.ribs->spacing / bars.spacing);
        require(phrase("Room in the rib"),
                steps.known("b_min", cm, rib_width_for(code, bars.diameter.value, count.value)), bars.ribs->width, cm,
                "spacing", phrase("the bars need a rib %1 wide, not %2."));
        if (std::abs(count.value - std::round(count.value)) > 0.02 || count.value < 0.9) {
            faults.push_back({"spacing", phrase("the spacing must be that of the ribs, or a half or a third of it.")});
        }
    } else {
        require(phrase("Spacing"), bars.spacing, widest_spacing(code, request, bars.diameter, steps), cm, "spacing",
                phrase("the spacing of %1 is more than the %2 allowed."));
    }
    require(phrase("Diameter"), bars.diameter, code.greatest_diameter(steps, thinner(request)), mm, "diameter",
            phrase("the diameter of %1 is more than the %2 allowed in this thickness."));
    require(phrase("Not too much steel"), all.steel, code.maximum_steel(steps, bars), cm2_m, "too-much-steel",
            phrase("the bars give %1, which is more than the %2 allowed."));
    if (steel.fixed && !steel.fabric) {
        require(phrase("Cover"), bars.diameter, request.position.top ? code.basis().top_cover : code.basis().cover, mm,
                "cover", phrase("the diameter of %1 is more than the cover of %2."));
        require(phrase("Room between bars"), steps.known("s_min", cm, closest_spacing(SteelRole::two_way)),
                bars.spacing, cm, "spacing", phrase("bars should be at least %1 apart, not %2."));
    }
    if (const auto& first = request.between) {
        require(phrase("Room between bars"),
                steps.known("a_min", cm, least_clear_spacing(first->diameter, bars.diameter.value)),
                steps.known("a_h", cm, gap_to_first_layer(*first, bars.diameter.value, bars.spacing.value)), cm,
                "spacing", phrase("bars should be at least %1 apart, not %2."));
    }
    steel.crack_width = crack_width(code, request, all, steps);
    if (steel.crack_width) {
        require(phrase("Crack width"), *steel.crack_width, code.basis().crack_limit, mm, "crack-width",
                phrase("cracks open to %1, more than the %2 allowed. Use thinner, closer bars."));
    }
}

} // namespace

BarRun check_run(BarChoice bars, const SteelRequest& request, const DesignCode& code, const Steps& steps,
                 std::vector<Fault>& faults) {
    const auto diameter =
        steps.given(request.fixed.diameter && !request.fabric ? phrase("Diameter, as set") : phrase("Diameter"), "ø",
                    mm, bars.diameter);
    BarRun steel = run_without_bars(code, request, diameter, steps);
    steel.options = std::move(bars.options);
    steel.outer_layer = request.position.outer_layer;
    steel.fixed = request.fixed.any();
    steel.fabric = request.fabric;
    const std::size_t earlier = faults.size();
    if (!steel.flexure.ductile) {
        const bool unequal =
            request.other_position && request.other_position->thickness.value != request.position.thickness.value;
        faults.push_back(
            {"flexure", (unequal ? phrase("the thinner slab is too thin for %1. It would pass with a thickness of %2.")
                                 : phrase("the slab is too thin for %1. It would pass with a thickness of %2."))
                            .with(measure(request.greatest_moment(), unit::kNm_m),
                                  brief(thickness_that_passes(code, request, steel.section), cm))});
    } else if (!bars.spacing && !steel.fixed) {
        faults.push_back({"no-bars-fit", phrase("no allowed diameter gives %1 within the limits on spacing and "
                                                "cracking. Thicken the slab, or allow other diameters.")
                                             .with(measure(steel.needed(), cm2_m))});
    } else {
        const Length usual =
            steel.section.in_ribs() ? steel.section.ribs->spacing.value : closest_spacing(request.role);
        const Length spacing = bars.spacing.value_or(usual);
        const auto named = steps.given(
            request.fixed.spacing && !request.fabric ? phrase("Spacing, as set") : phrase("Spacing"), "s", cm, spacing);
        check_limits(code, request, reinforce(steel.section, diameter, named, steps), steps, steel, faults);
    }
    steel.passes = faults.size() == earlier;
    return steel;
}

} // namespace lajedo
