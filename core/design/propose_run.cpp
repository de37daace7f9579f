#include "core/design/bar_room.hpp"
#include "core/design/run_rules.hpp"

namespace lajedo {

namespace {

using unit::cm;
using unit::cm2_m;
using unit::mm;

/// What a search for bars insists on, besides the checks. Each is given up in turn if no bars have it.
struct Wishes {
    bool listed;   ///< a spacing of the list for practical bars
    bool anchored; ///< room for the bars' anchorage and for their cover
};

/// Whether `serves(spacing)` for one, two or three bars in each rib. It tries the fewest first.
template <class Serves>
bool try_in_ribs(const DesignCode& code, const SteelRequest& request, Length diameter, Length by_area, Serves serves) {
    const RibSection& ribs = *request.position.ribs;
    for (double count = 1; count < 4 && rib_width_for(code, diameter, count) <= ribs.width.value + hair; count += 1) {
        const Length spacing = ribs.spacing.value / count;
        if (spacing <= by_area + hair && magnitude(request.fixed.spacing.value_or(spacing) - spacing) < mm(1) &&
            serves(spacing)) {
            return true;
        }
    }
    return false;
}

/// Whether `serves(spacing)` for one of the spacings that are worth trying. It tries the widest first.
template <class Serves>
bool try_spacings(const DesignCode& code, const SteelRequest& request, bool listed, Length diameter, Length by_area,
                  Serves serves) {
    if (request.position.ribs != nullptr && !request.position.top) {
        return try_in_ribs(code, request, diameter, by_area, serves);
    }
    const Length widest = std::min(by_area, widest_spacing(code, request, {diameter}, {}).value);
    const Length closest = request.fixed.spacing.value_or(closest_spacing(request.role));
    const auto fits = [&](Length spacing) {
        return spacing >= closest - hair && spacing <= widest + hair && serves(spacing);
    };
    if (request.fixed.spacing) {
        return fits(*request.fixed.spacing);
    }
    if (const auto& first = request.between) {
        const auto allowed = [&](Length spacing) { return !listed || is_listed(code.basis(), spacing); };
        return (allowed(2.0 * first->spacing) && fits(2.0 * first->spacing)) || fits(first->spacing) ||
               (first->takes_pairs && allowed(first->spacing / 2.0) && fits(first->spacing / 2.0));
    }
    if (listed) {
        return std::any_of(code.basis().spacings.rbegin(), code.basis().spacings.rend(), fits);
    }
    for (Length spacing = round_down(widest, cm(1), mm(1e-7)); spacing >= closest - hair; spacing -= cm(1)) {
        if (fits(spacing)) {
            return true;
        }
    }
    return false;
}

bool has_room(const DesignCode& code, const SteelRequest& request, const BarRun& steel, const ReinforcedSection& bars) {
    const CodeBasis& basis = code.basis();
    const Length cover = (request.position.top ? basis.top_cover : basis.cover).value + request.position.outer_layer;
    if (basis.practical() && bars.diameter.value + basis.cover_over_diameter > cover + hair) {
        return false;
    }
    if (!request.in_beam || !request.position.top) {
        return !request.in_beam || code.end_anchorage(bars.diameter.value) <= *request.in_beam + hair;
    }
    const Length whole = code.anchorage({}, bars.diameter, code.top_bars_bond_well(bars.thickness.value)).value;
    return whole * ratio(steel.flexure.steel.value_or(bars.steel).value, bars.steel.value) <= *request.in_beam;
}

std::optional<BarOption> option_with(const DesignCode& code, const SteelRequest& request, Wishes wishes,
                                     Length diameter) {
    BarRun steel = run_without_bars(code, request, {diameter}, {});
    if (!steel.flexure.ductile) {
        return std::nullopt;
    }
    const SteelArea of_the_mat =
        request.base_mat ? area_of_bars(request.base_mat->diameter, request.base_mat->spacing) : SteelArea{};
    const Length by_area = area_of_bars(diameter, unit::m(1)) * unit::m(1) /
                           std::max({steel.needed() - steel.provided(), of_the_mat, cm2_m(1e-3)});
    BarOption tried;
    const bool found = try_spacings(code, request, wishes.listed, diameter, by_area, [&](Length spacing) {
        const ReinforcedSection& bars = steel.bars.emplace(reinforce(steel.section, {diameter}, {spacing}, {}));
        tried = {diameter, spacing, bars.steel.value, cost_of_bars(code.basis(), diameter, spacing)};
        const auto& first = request.between;
        return (!first ||
                gap_to_first_layer(*first, diameter, spacing) >= least_clear_spacing(first->diameter, diameter)) &&
               (!wishes.anchored || has_room(code, request, steel, bars)) &&
               crack_width(code, request, steel.combined({}), {}).value_or(Term<Length>{}).value <=
                   code.basis().crack_limit.value;
    });
    return found ? std::optional(tried) : std::nullopt;
}

/// The first answer of `search(wishes)` that `found` accepts, with ever fewer wishes.
template <class Search, class Found>
auto with_most_wishes(const DesignCode& code, const SteelRequest& request, Search search, Found found) {
    const bool practical = code.basis().practical();
    for (const Wishes wishes : {Wishes{true, true}, Wishes{false, true}, Wishes{true, false}}) {
        if (practical || (request.in_beam && !wishes.listed)) {
            if (auto answer = search(wishes); found(answer)) {
                return answer;
            }
        }
    }
    return search(Wishes{false, false});
}

/// The diameter with which to show why nothing passes.
Length fallback_diameter(const DesignCode& code, const SteelRequest& request) {
    const auto& diameters = code.basis().diameters;
    const Length largest = code.greatest_diameter({}, thinner(request)).value + hair;
    const auto beyond = std::upper_bound(diameters.begin() + 1, diameters.end(), largest);
    return request.fixed.diameter.value_or(beyond[-1]);
}

bool is_allowed(const DesignCode& code, const SteelRequest& request, Length diameter) {
    const CodeBasis& basis = code.basis();
    const bool stiff_bars = request.position.top && request.role != SteelRole::distribution;
    const Length cover = (request.position.top ? basis.top_cover : basis.cover).value;
    return diameter <= std::min(code.greatest_diameter({}, thinner(request)).value, cover) + hair &&
           (!stiff_bars || diameter >= basis.least_top_diameter - hair);
}

std::vector<BarOption> options_for(const DesignCode& code, const SteelRequest& request) {
    const auto search = [&](Wishes wishes) {
        std::vector<BarOption> options;
        options.reserve(code.basis().diameters.size());
        for (const Length& diameter : code.basis().diameters) {
            if (const auto option =
                    is_allowed(code, request, diameter) ? option_with(code, request, wishes, diameter) : std::nullopt) {
                options.push_back(*option);
            }
        }
        return options;
    };
    return with_most_wishes(code, request, search,
                            [](const std::vector<BarOption>& options) { return !options.empty(); });
}

Text list_of(const std::vector<BarOption>& options, const BarPosition& position) {
    Text all;
    for (const BarOption& option : options) {
        const Measure diameter = brief(mm.of(option.diameter), unit::none);
        const Text one =
            position.ribs != nullptr && !position.top
                ? Text("%1ø%2 (%3)")
                      .with(brief(ratio(position.ribs->spacing.value, option.spacing), unit::none), diameter,
                            measure(option.area, cm2_m))
                : phrase("ø%1 c/%2 (%3)")
                      .with(diameter, brief(cm.of(option.spacing), unit::none), measure(option.area, cm2_m));
        all = all.empty() ? one : Text("%1; %2").with(all, one);
    }
    return all;
}

/// The request's base mat, if it has one that passes.
std::optional<BarOption> base_mat_for(const DesignCode& code, const SteelRequest& request) {
    if (!request.base_mat || request.fixed.any() || !is_allowed(code, request, request.base_mat->diameter)) {
        return std::nullopt;
    }
    SteelRequest as_the_mat = request;
    as_the_mat.fixed.spacing = request.base_mat->spacing;
    return option_with(code, as_the_mat, {false, false}, request.base_mat->diameter);
}

} // namespace

bool is_listed(const CodeBasis& basis, Length spacing) {
    return std::ranges::any_of(basis.spacings, [&](Length listed) { return magnitude(listed - spacing) < hair; });
}

BarChoice propose_run(const SteelRequest& request, const std::vector<Length>& preferred, const DesignCode& code,
                      const Steps& steps) {
    std::vector<BarOption> options = request.fabric ? std::vector<BarOption>{} : options_for(code, request);
    if (steps.recording() && !options.empty()) {
        steps.remark(phrase("Bars that pass: %1.").with(list_of(options, request.position)));
    }
    const auto rank = [&](const BarOption& option) {
        return std::pair{std::ranges::find(preferred, option.diameter) == preferred.end(), raw(option.cost)};
    };
    std::optional<BarOption> chosen = base_mat_for(code, request);
    if (chosen) {
        steps.remark(phrase("The base mat passes."));
    } else if (const auto& diameter = request.fixed.diameter) {
        chosen = with_most_wishes(
            code, request, [&](Wishes wishes) { return option_with(code, request, wishes, *diameter); },
            [](const std::optional<BarOption>& option) { return option.has_value(); });
    } else if (!options.empty()) {
        chosen = std::ranges::min(options, {}, rank);
    }
    if (chosen) {
        return {chosen->diameter, chosen->spacing, std::move(options)};
    }
    return {fallback_diameter(code, request), request.fixed.spacing, std::move(options)};
}

} // namespace lajedo
