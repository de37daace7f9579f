#include "core/design/run_rules.hpp"

namespace lajedo {

namespace {

using unit::cm;
using unit::cm2_m;
using unit::mm;

/// Whether `serves(spacing)` for one of the spacings that are worth trying. It tries the widest first.
template <class Serves>
bool try_spacings(const DesignCode& code, const SteelRequest& request, Length diameter, Length by_area, Serves serves) {
    if (const RibSection* ribs = request.position.top ? nullptr : request.position.ribs) {
        for (double count = 1; count < 4 && rib_width_for(code, diameter, count) <= ribs->width.value + hair;
             count += 1) {
            const Length spacing = ribs->spacing.value / count;
            if (spacing <= by_area + hair && magnitude(request.fixed.spacing.value_or(spacing) - spacing) < mm(1) &&
                serves(spacing)) {
                return true;
            }
        }
        return false;
    }
    const Length widest = std::min(by_area, widest_spacing(code, request, {diameter}, {}).value);
    const Length closest = request.fixed.spacing.value_or(closest_spacing(request.role));
    const Length step = request.between.value_or(cm(1));
    for (Length spacing = request.fixed.spacing.value_or(round_down(widest, step, mm(1e-7)));
         spacing >= closest - hair && spacing <= widest + hair; spacing -= step) {
        if (serves(spacing)) {
            return true;
        }
    }
    return false;
}

std::optional<BarOption> option_with(const DesignCode& code, const SteelRequest& request, Length diameter) {
    BarRun steel = run_without_bars(code, request, {diameter}, {});
    if (!steel.flexure.ductile) {
        return std::nullopt;
    }
    const Length by_area =
        area_of_bars(diameter, unit::m(1)) * unit::m(1) / std::max(steel.needed() - steel.provided(), cm2_m(1e-3));
    BarOption tried;
    const bool found = try_spacings(code, request, diameter, by_area, [&](Length spacing) {
        tried = {diameter, spacing,
                 steel.bars.emplace(reinforce(steel.section, {diameter}, {spacing}, {})).steel.value};
        return crack_width(code, request, steel.combined({}), {}).value_or(Term<Length>{}).value <=
               code.basis().crack_limit.value;
    });
    return found ? std::optional(tried) : std::nullopt;
}

/// The diameter with which to show why nothing passes.
Length fallback_diameter(const DesignCode& code, const SteelRequest& request) {
    const auto& diameters = code.basis().diameters;
    const Length largest = code.greatest_diameter({}, thinner(request)).value + hair;
    const auto beyond = std::upper_bound(diameters.begin() + 1, diameters.end(), largest);
    return request.fixed.diameter.value_or(beyond[-1]);
}

std::vector<BarOption> options_for(const DesignCode& code, const SteelRequest& request, const Steps& steps) {
    const CodeBasis& basis = code.basis();
    const Length largest = code.greatest_diameter({}, thinner(request)).value;
    const bool stiff_bars = request.position.top && request.role != SteelRole::distribution;
    const Length cover = (request.position.top ? basis.top_cover : basis.cover).value;
    std::vector<BarOption> options;
    options.reserve(basis.diameters.size());
    for (const Length& diameter : basis.diameters) {
        if (diameter <= std::min(largest, cover) + hair &&
            (!stiff_bars || diameter >= basis.least_top_diameter - hair)) {
            if (const auto option = option_with(code, request, diameter)) {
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

} // namespace

BarChoice propose_run(const SteelRequest& request, const std::vector<Length>& preferred, const DesignCode& code,
                      const Steps& steps) {
    std::vector<BarOption> options = request.fabric ? std::vector<BarOption>{} : options_for(code, request, steps);
    const auto rank = [&](const BarOption& option) {
        return std::pair{std::ranges::find(preferred, option.diameter) == preferred.end(), raw(option.area)};
    };
    std::optional<BarOption> chosen;
    if (request.fixed.diameter) {
        chosen = option_with(code, request, *request.fixed.diameter);
    } else if (!options.empty()) {
        chosen = std::ranges::min(options, {}, rank);
    }
    if (chosen) {
        return {chosen->diameter, chosen->spacing, std::move(options)};
    }
    return {fallback_diameter(code, request), request.fixed.spacing, std::move(options)};
}

} // namespace lajedo
