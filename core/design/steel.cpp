#include "core/design/steel.hpp"

namespace lajedo {
namespace {

using unit::cm;
using unit::cm2_m;
using unit::mm;

constexpr Length hair = mm(0.001);

Length closest_spacing(SteelRole role) {
    return role == SteelRole::secondary || role == SteelRole::distribution ? cm(10) : cm(7);
}

Length depth_in(const BarPosition& position, Length diameter, const DesignCode& code) {
    const Length cover = (position.top ? code.basis().top_cover : code.basis().cover).value;
    return position.depth.value_or(position.thickness.value - cover - position.outer_layer - diameter / 2.0);
}

Term<Length> thinner(const SteelRequest& request) {
    const bool other =
        request.other_position && request.other_position->thickness.value < request.position.thickness.value;
    return other ? request.other_position->thickness : request.position.thickness;
}

} // namespace

SteelArea area_of_bars(Length diameter, Length spacing) {
    return std::numbers::pi / 4 * diameter * diameter / spacing;
}

Section section_at(const BarPosition& position, Term<Length> diameter, const DesignCode& code, const Steps& steps) {
    if (position.depth) {
        return {position.thickness, steps.given(phrase("Effective depth, as set"), "d", cm, *position.depth),
                position.ribs, position.top};
    }
    auto depth = position.thickness - (position.top ? code.basis().top_cover : code.basis().cover);
    if (position.outer_layer > Length{}) {
        depth = depth - steps.known("ø_1", mm, position.outer_layer);
    }
    return {position.thickness, steps.let(phrase("Effective depth"), "d", cm, depth - diameter / 2), position.ribs,
            position.top};
}

ReinforcedSection reinforce(const Section& section, Term<Length> diameter, Term<Length> spacing, const Steps& steps) {
    const auto area = steps.known("π", unit::none, std::numbers::pi) * power<2>(diameter) / (4 * spacing);
    return {section, diameter, spacing, steps.let(phrase("Steel provided"), "A_s", cm2_m, area)};
}

ReinforcedSection BarRun::combined(const Steps& steps) const {
    ReinforcedSection all = bars.value();
    if (present) {
        all.steel = steps.let(phrase("Steel in all"), "A_s,tot", cm2_m, *present + bars->steel);
        all.spacing = steps.known("s_eq", cm, bars->spacing.value * ratio(bars->steel.value, all.steel.value));
    }
    return all;
}

/// Top steel takes the smaller depth of two slabs, and the minimum of the thicker.
BarRun SteelDesigner::demand(const SteelRequest& request, Term<Length> diameter, const Steps& steps) const {
    const auto& other = request.other_position;
    const bool other_shallower =
        other && depth_in(*other, diameter.value, *code_) < depth_in(request.position, diameter.value, *code_);
    BarRun steel;
    steel.moment = request.moment;
    steel.present = request.present;
    steel.section = section_at(other_shallower ? *other : request.position, diameter, *code_, steps);
    if (other && steel.section.ribs == nullptr) {
        steel.section.ribs = other_shallower ? request.position.ribs : other->ribs;
    }
    if (steel.section.depth.value < cm(1)) {
        return steel;
    }
    steel.flexure = request.moment.value > SlabMoment{}
                        ? code_->flexure(steps, steel.section, called("m_d", request.moment), request.axis_limit)
                        : Flexure{Term<Length>{}, 2, steps.known("A_s,req", cm2_m, {}), true};
    Section thicker = steel.section;
    if (other && other->thickness.value != request.position.thickness.value) {
        const BarPosition& position =
            other->thickness.value > request.position.thickness.value ? *other : request.position;
        thicker = {position.thickness, steps.known("d", cm, depth_in(position, diameter.value, *code_)), position.ribs,
                   position.top};
    }
    steel.minimum = code_->minimum_steel(steps, request.role, thicker, request.main);
    if (request.at_least) {
        steel.minimum =
            steps.let(phrase("Least steel here"), "A_s,min", cm2_m, greatest(steel.minimum, *request.at_least));
    }
    return steel;
}

Term<Length> SteelDesigner::widest_spacing(const SteelRequest& request, Term<Length> diameter,
                                           const Steps& steps) const {
    if (request.between) {
        return steps.given(phrase("Every other gap of the first layer"), "s_max", cm, 2.0 * *request.between);
    }
    auto by_code = code_->greatest_spacing(steps, request.role, thinner(request), diameter);
    if (request.widest && *request.widest < by_code.value) {
        return steps.given(phrase("Greatest spacing of staggered bars"), "s_max", cm, *request.widest);
    }
    return by_code;
}

std::optional<Term<Length>> SteelDesigner::crack_width(const SteelRequest& request, const ReinforcedSection& bars,
                                                       const Steps& steps) const {
    if (request.moment.value * request.service_share.value <= SlabMoment{}) {
        return std::nullopt;
    }
    const auto moment = steps.let(code_->basis().crack_moment_title(), "m_ser", unit::kNm_m,
                                  request.service_share * called("m_d", request.moment));
    if (!code_->cracks(steps, bars, moment)) {
        steps.remark(phrase("That moment does not crack the section."));
        return std::nullopt;
    }
    ReinforcedSection laid = bars;
    laid.welded = request.fabric.has_value();
    return code_->crack_width(steps, laid, moment);
}

Length SteelDesigner::rib_width_for(Length diameter, double count) const {
    return 2.0 * code_->basis().cover.value + count * diameter + (count - 1) * std::max(diameter, cm(2));
}

/// Those worth trying, the widest first.
std::vector<Length> SteelDesigner::spacings_for(const SteelRequest& request, Length diameter, Length by_area) const {
    std::vector<Length> spacings;
    if (const RibSection* ribs = request.position.top ? nullptr : request.position.ribs) {
        for (double count = 1; count < 4 && rib_width_for(diameter, count) <= ribs->width.value + hair; count += 1) {
            const Length spacing = ribs->spacing.value / count;
            if (spacing <= by_area + hair && magnitude(request.fixed.spacing.value_or(spacing) - spacing) < mm(1)) {
                spacings.push_back(spacing);
            }
        }
        return spacings;
    }
    const Length widest = std::min(by_area, widest_spacing(request, {diameter}, {}).value);
    const Length closest = request.fixed.spacing.value_or(closest_spacing(request.role));
    const Length step = request.between.value_or(cm(1));
    for (Length spacing = request.fixed.spacing.value_or(round_down(widest, step, mm(1e-7)));
         spacing >= closest - hair && spacing <= widest + hair; spacing -= step) {
        spacings.push_back(spacing);
    }
    return spacings;
}

std::optional<BarOption> SteelDesigner::option_with(const SteelRequest& request, Length diameter) const {
    BarRun steel = demand(request, {diameter}, {});
    if (!steel.flexure.ductile) {
        return std::nullopt;
    }
    const Length by_area =
        area_of_bars(diameter, unit::m(1)) * unit::m(1) / std::max(steel.needed() - steel.provided(), cm2_m(1e-3));
    for (const Length& spacing : spacings_for(request, diameter, by_area)) {
        const ReinforcedSection& bars = steel.bars.emplace(reinforce(steel.section, {diameter}, {spacing}, {}));
        if (crack_width(request, steel.combined({}), {}).value_or(Term<Length>{}).value <=
            code_->basis().crack_limit.value) {
            return BarOption{diameter, spacing, bars.steel.value};
        }
    }
    return std::nullopt;
}

std::optional<BarOption> SteelDesigner::choose(const SteelRequest& request,
                                               const std::vector<BarOption>& options) const {
    const auto rank = [&](const BarOption& option) {
        return std::pair{std::ranges::find(preferred_, option.diameter) == preferred_.end(), raw(option.area)};
    };
    if (request.fixed.diameter) {
        return option_with(request, *request.fixed.diameter);
    }
    return options.empty() ? std::nullopt : std::optional(std::ranges::min(options, {}, rank));
}

/// The diameter with which to show why nothing passes.
Length SteelDesigner::fallback_diameter(const SteelRequest& request) const {
    const auto& diameters = code_->basis().diameters;
    const Length largest = code_->greatest_diameter({}, thinner(request)).value + hair;
    const auto beyond = std::upper_bound(diameters.begin() + 1, diameters.end(), largest);
    return request.fixed.diameter.value_or(beyond[-1]);
}

Length SteelDesigner::thickness_that_passes(const SteelRequest& request, const Section& section) const {
    Length thickness = round_down(section.thickness.value, cm(1), hair);
    for (int tries = 0; tries < 200; ++tries) {
        thickness += cm(1);
        const Length added = thickness - section.thickness.value;
        const double growth = request.doubling_thickness > Length{} ? ratio(added, request.doubling_thickness) : 0;
        const Length depth = section.depth.value + added;
        if (depth >= cm(1) && code_
                                  ->flexure({}, {{thickness}, {depth}, section.ribs, section.hogging},
                                            {request.moment.value * (1 + growth)}, request.axis_limit)
                                  .ductile) {
            break;
        }
    }
    return thickness;
}

std::vector<BarOption> SteelDesigner::options_for(const SteelRequest& request, const Steps& steps) const {
    const CodeBasis& basis = code_->basis();
    const Length largest = code_->greatest_diameter({}, thinner(request)).value;
    const bool stiff_bars = request.position.top && request.role != SteelRole::distribution;
    const Length cover = (request.position.top ? basis.top_cover : basis.cover).value;
    std::vector<BarOption> options;
    options.reserve(basis.diameters.size());
    for (const Length& diameter : basis.diameters) {
        if (diameter <= std::min(largest, cover) + hair &&
            (!stiff_bars || diameter >= basis.least_top_diameter - hair)) {
            if (const auto option = option_with(request, diameter)) {
                options.push_back(*option);
            }
        }
    }
    if (steps.recording() && !options.empty()) {
        Text all;
        for (const BarOption& option : options) {
            if (request.position.ribs != nullptr && !request.position.top) {
                const Text in_ribs =
                    Text("%1ø%2 (%3)")
                        .with(brief(ratio(request.position.ribs->spacing.value, option.spacing), unit::none),
                              brief(mm.of(option.diameter), unit::none), measure(option.area, cm2_m));
                all = all.empty() ? in_ribs : Text("%1; %2").with(all, in_ribs);
                continue;
            }
            const Text one = phrase("ø%1 c/%2 (%3)")
                                 .with(brief(mm.of(option.diameter), unit::none),
                                       brief(cm.of(option.spacing), unit::none), measure(option.area, cm2_m));
            all = all.empty() ? one : Text("%1; %2").with(all, one);
        }
        steps.remark(phrase("Bars that pass: %1.").with(all));
    }
    return options;
}

BarRun SteelDesigner::design(const SteelRequest& request, const Steps& steps, std::vector<Fault>& faults) const {
    std::vector<BarOption> options = request.fabric ? std::vector<BarOption>{} : options_for(request, steps);
    const std::optional<BarOption> chosen = choose(request, options);
    const auto diameter =
        steps.given(request.fixed.diameter && !request.fabric ? phrase("Diameter, as set") : phrase("Diameter"), "ø",
                    mm, chosen ? chosen->diameter : fallback_diameter(request));
    BarRun steel = demand(request, diameter, steps);
    steel.options = std::move(options);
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
                            .with(measure(request.moment.value, unit::kNm_m),
                                  brief(thickness_that_passes(request, steel.section), cm))});
    } else if (!chosen && !steel.fixed) {
        faults.push_back({"no-bars-fit", phrase("no allowed diameter gives %1 within the limits on spacing and "
                                                "cracking. Thicken the slab, or allow other diameters.")
                                             .with(measure(steel.needed(), cm2_m))});
    } else {
        const Length usual =
            steel.section.in_ribs() ? steel.section.ribs->spacing.value : closest_spacing(request.role);
        const Length spacing = chosen ? chosen->spacing : request.fixed.spacing.value_or(usual);
        const auto named = steps.given(
            request.fixed.spacing && !request.fabric ? phrase("Spacing, as set") : phrase("Spacing"), "s", cm, spacing);
        check(request, reinforce(steel.section, diameter, named, steps), steps, steel, faults);
    }
    steel.passes = faults.size() == earlier;
    return steel;
}

void SteelDesigner::check(const SteelRequest& request, const ReinforcedSection& bars, const Steps& steps, BarRun& steel,
                          std::vector<Fault>& faults) const {
    steel.bars = bars;
    const auto require = [&]<class Q>(const Text& title, const Term<Q>& value, const Term<Q>& limit, Unit<Q> in,
                                      const char* code, const Text& text) {
        if (!steps.check(title, value, limit)) {
            faults.push_back({code, text.with(brief(value.value, in), brief(limit.value, in))});
        }
    };
    const ReinforcedSection all = steel.combined(steps);
    const auto required = steel.flexure.steel.value_or(steel.minimum);
    require(phrase("Enough steel"), required.value > steel.minimum.value ? required : steel.minimum, all.steel, cm2_m,
            "too-little-steel", phrase("it needs %1, but the bars give %2. Use larger or closer bars."));
    if (bars.in_ribs()) {
        const auto count = steps.let(phrase("Bars in each rib"), "n", unit::none, bars.ribs->spacing / bars.spacing);
        require(phrase("Room in the rib"), steps.known("b_min", cm, rib_width_for(bars.diameter.value, count.value)),
                bars.ribs->width, cm, "spacing", phrase("the bars need a rib %1 wide, not %2."));
        if (std::abs(count.value - std::round(count.value)) > 0.02 || count.value < 0.9) {
            faults.push_back({"spacing", phrase("the spacing must be that of the ribs, or a half or a third of it.")});
        }
    } else {
        require(phrase("Spacing"), bars.spacing, widest_spacing(request, bars.diameter, steps), cm, "spacing",
                phrase("the spacing of %1 is more than the %2 allowed."));
    }
    require(phrase("Diameter"), bars.diameter, code_->greatest_diameter(steps, thinner(request)), mm, "diameter",
            phrase("the diameter of %1 is more than the %2 allowed in this thickness."));
    require(phrase("Not too much steel"), all.steel, code_->maximum_steel(steps, bars), cm2_m, "too-much-steel",
            phrase("the bars give %1, which is more than the %2 allowed."));
    if (steel.fixed && !steel.fabric) {
        require(phrase("Cover"), bars.diameter, request.position.top ? code_->basis().top_cover : code_->basis().cover,
                mm, "cover", phrase("the diameter of %1 is more than the cover of %2."));
        require(phrase("Room between bars"), steps.known("s_min", cm, closest_spacing(SteelRole::two_way)),
                bars.spacing, cm, "spacing", phrase("bars should be at least %1 apart, not %2."));
    }
    steel.crack_width = crack_width(request, all, steps);
    if (steel.crack_width) {
        require(phrase("Crack width"), *steel.crack_width, code_->basis().crack_limit, mm, "crack-width",
                phrase("cracks open to %1, more than the %2 allowed. Use thinner, closer bars."));
    }
}

} // namespace lajedo
