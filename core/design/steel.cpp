#include "core/design/steel.hpp"
#include "core/design/bar_room.hpp"
#include "core/design/run_rules.hpp"

namespace lajedo {
namespace {

using unit::cm;
using unit::cm2_m;
using unit::mm;

Length depth_in(const BarPosition& position, Length diameter, const DesignCode& code) {
    const Length cover = (position.top ? code.basis().top_cover : code.basis().cover).value;
    return position.depth.value_or(position.thickness.value - cover - position.outer_layer - diameter / 2.0);
}

} // namespace

SteelArea area_of_bars(Length diameter, Length spacing) {
    return std::numbers::pi / 4 * diameter * diameter / spacing;
}

SteelArea cost_of_bars(const CodeBasis& basis, Length diameter, Length spacing) {
    // To place and tie a metre of any bar costs about as much as 0.1 kg of steel.
    constexpr Area labour = unit::cm2(0.127);
    return area_of_bars(diameter, spacing) + (basis.practical() ? labour / spacing : SteelArea{});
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

Length closest_spacing(SteelRole role) {
    return role == SteelRole::secondary || role == SteelRole::distribution ? cm(10) : cm(7);
}

Term<Length> thinner(const SteelRequest& request) {
    const bool other =
        request.other_position && request.other_position->thickness.value < request.position.thickness.value;
    return other ? request.other_position->thickness : request.position.thickness;
}

namespace {

/// Whether the second slab of a joint needs more steel than the first, each in its own section.
bool other_governs(const DesignCode& code, const SteelRequest& request, Length diameter) {
    const auto& other = request.other_position;
    if (!other) {
        return false;
    }
    if ((other->ribs == nullptr && request.position.ribs == nullptr) || request.greatest_moment() <= SlabMoment{}) {
        return depth_in(*other, diameter, code) < depth_in(request.position, diameter, code);
    }
    const auto need = [&](const BarPosition& position) {
        const Section section = section_at(position, {diameter}, code, {});
        const Flexure found = section.depth.value >= cm(1)
                                  ? code.flexure({}, section, {request.greatest_moment()}, request.axis_limit)
                                  : Flexure{};
        return found.ductile && found.steel ? found.steel->value : cm2_m(1e9);
    };
    return need(*other) > need(request.position);
}

} // namespace

/// Top steel is designed in the slab that needs more of it, and takes the minimum of the thicker.
BarRun run_without_bars(const DesignCode& code, const SteelRequest& request, Term<Length> diameter,
                        const Steps& steps) {
    const auto& other = request.other_position;
    BarRun steel;
    steel.moment = request.moment;
    steel.present = request.present;
    steel.section =
        section_at(other_governs(code, request, diameter.value) ? *other : request.position, diameter, code, steps);

    if (steel.section.depth.value < cm(1)) {
        return steel;
    }
    steel.flexure = request.moment.value > SlabMoment{}
                        ? code.flexure(steps, steel.section, called("m_d", request.moment), request.axis_limit)
                        : Flexure{Term<Length>{}, 2, steps.known("A_s,req", cm2_m, {}), true};
    Section thicker = steel.section;
    if (other && other->thickness.value != request.position.thickness.value) {
        const BarPosition& position =
            other->thickness.value > request.position.thickness.value ? *other : request.position;
        thicker = {position.thickness, steps.known("d", cm, depth_in(position, diameter.value, code)), position.ribs,
                   position.top};
    }
    steel.minimum = code.minimum_steel(steps, request.role, thicker, request.main);
    if (request.at_least) {
        steel.minimum =
            steps.let(phrase("Least steel here"), "A_s,min", cm2_m, greatest(steel.minimum, *request.at_least));
    }
    if (steel.flexure.ductile && request.greatest_moment() > request.moment.value) {
        const auto moment = steps.let(phrase("The bars must also resist"), "m_d,2", unit::kNm_m, *request.least_moment);
        const Flexure other_load = code.flexure(steps, steel.section, moment, request.axis_limit);
        if (other_load.ductile) {
            steel.minimum = steps.let(phrase("Least steel here"), "A_s,min", cm2_m,
                                      greatest(steel.minimum, other_load.steel.value()));
        } else {
            steel.flexure = other_load;
        }
    }
    return steel;
}

Term<Length> widest_spacing(const DesignCode& code, const SteelRequest& request, Term<Length> diameter,
                            const Steps& steps) {
    if (request.between) {
        return steps.given(phrase("Every other gap of the first layer"), "s_max", cm, 2.0 * request.between->spacing);
    }
    auto by_code = code.greatest_spacing(steps, request.role, thinner(request), diameter);
    if (request.widest && *request.widest < by_code.value) {
        return steps.given(phrase("Greatest spacing of staggered bars"), "s_max", cm, *request.widest);
    }
    return by_code;
}

std::optional<Term<Length>> crack_width(const DesignCode& code, const SteelRequest& request,
                                        const ReinforcedSection& bars, const Steps& steps) {
    if (request.moment.value * request.service_share.value <= SlabMoment{}) {
        return std::nullopt;
    }
    const auto moment = steps.let(code.basis().crack_moment_title(), "m_ser", unit::kNm_m,
                                  request.service_share * called("m_d", request.moment));
    if (!code.cracks(steps, bars, moment)) {
        steps.remark(phrase("That moment does not crack the section."));
        return std::nullopt;
    }
    ReinforcedSection laid = bars;
    laid.welded = request.fabric.has_value();
    return code.crack_width(steps, laid, moment);
}

Length rib_width_for(const DesignCode& code, Length diameter, double count) {
    return 2.0 * code.basis().cover.value + count * diameter + (count - 1) * least_clear_spacing(diameter, diameter);
}

Length gap_to_first_layer(const FirstLayer& first, Length diameter, Length spacing) {
    return (std::min(first.spacing, spacing) - first.diameter - diameter) / 2.0;
}

} // namespace lajedo
