#include "core/analysis/panel_loads.hpp"
#include "core/analysis/strips/strip_panel.hpp"

namespace lajedo {
namespace {

using Role = StripSet::Role;

/// 384 EI a/(p l⁴) of a strip with no fixed end, one and two.
Term<double> flexibility(const Strip& strip, const char* symbol, const Steps& steps) {
    return steps.known(symbol, unit::none, std::array{5.0, 2.08, 1.0}.at(std::ranges::count(strip.fixed, true)));
}

int free_side_of(const Panel& panel) {
    const auto found = std::ranges::find_if(panel.sides, &Side::free);
    return found == panel.sides.end() ? -1 : static_cast<int>(found - panel.sides.begin());
}

Length free_edge_band(const Slab& slab, const Panel& panel, int axis) {
    return std::min(slab.strong_band_width.value_or(round_up(panel.size[axis] / 4.0, unit::cm(5))),
                    panel.size[axis] / 2.0);
}

void add_edge_band(const Slab& slab, const Panel& panel, const Steps& steps, std::vector<StripSet>& sets) {
    const int side = free_side_of(panel);
    const int axis = axis_across(side);
    const Length size = panel.size[axis];
    const Length width = steps
                             .given(phrase("Width of the strong band along the free edge"), "b", unit::m,
                                    free_edge_band(slab, panel, axis))
                             .value;
    const Interval band = at_far_end(side) ? Interval{size - width, size} : Interval{{}, width};
    StripSet& resting = sets[axis];
    resting.along = at_far_end(side) ? Interval{{}, band.middle()} : Interval{band.middle(), size};
    resting.loaded = at_far_end(side) ? Interval{{}, band.from} : Interval{band.to, size};
    StripSet& beside = sets[1 - axis];
    beside.across = {resting.loaded};
    sets.push_back({Role::strong_band,
                    1 - axis,
                    {band},
                    beside.along,
                    beside.along,
                    steps.known("α", unit::none, 1),
                    {{static_cast<std::size_t>(axis), at_far_end(side) ? 1 : 0}}});
}

/// The strips that the opening cuts rest on bands at its sides, which span the whole panel.
void add_opening_bands(const Slab& slab, const Panel& panel, const Steps& steps, std::vector<StripSet>& sets) {
    const Box box = panel.local_bounds(panel.holes.front().outline);
    const std::array<Interval, 2> hole{{{box.low.x, box.high.x}, {box.low.y, box.high.y}}};
    std::vector<StripSet> bands;
    for (int axis = 0; axis < 2; ++axis) {
        const Length size = panel.size[axis];
        const Length wanted =
            slab.strong_band_width.value_or(round_up(std::max(hole[axis].length() / 2.0, unit::cm(50)), unit::cm(5)));
        const Interval clear = panel.clear(axis);
        const std::array<Interval, 2> beside{{{std::max(hole[axis].from - wanted, clear.from), hole[axis].from},
                                              {hole[axis].to, std::min(hole[axis].to + wanted, clear.to)}}};
        for (int end = 0; end < 2; ++end) {
            steps.given(phrase("Width of a strong band beside the opening"), "b", unit::m, beside[end].length());
            const Interval whole{{}, panel.size[1 - axis]};
            bands.push_back({Role::strong_band,
                             1 - axis,
                             {beside[end]},
                             whole,
                             whole,
                             sets[1 - axis].share,
                             {{sets.size(), 1 - end}}});
            sets.push_back({Role::cut_short,
                            axis,
                            {hole[1 - axis]},
                            end == 0 ? Interval{{}, beside[0].middle()} : Interval{beside[1].middle(), size},
                            end == 0 ? Interval{{}, hole[axis].from} : Interval{hole[axis].to, size},
                            sets[axis].share});
        }
        sets[1 - axis].across = remainder({{}, size}, {{beside[0].from, beside[1].to}}, {});
    }
    sets.insert(sets.end(), bands.begin(), bands.end());
}

} // namespace

Term<double> even_share(const Panel& panel, const Steps& steps) {
    const auto softness = [&](int axis) {
        return flexibility(strip_of(panel, axis), axis == 0 ? "k_x" : "k_y", steps) * power<4>(panel.span[axis]);
    };
    return softness(1) / (softness(0) + softness(1));
}

void classify_strips(const Slab& slab, const Panel& panel, const Settings& settings, PanelForces& forces) {
    classify_rectangle(panel, settings, forces);
    const bool two_free = std::ranges::count_if(panel.sides, &Side::free) == 2;
    if (panel.rib_axis) {
        forces.spanning = Spanning::one_way;
        forces.main_axis = *panel.rib_axis;
    } else if (panel.has_holes(HoleTreatment::strong_bands) || (!panel.system->twists_as_a_plate() && !two_free)) {
        forces.spanning = Spanning::two_way;
    } else if (slab.strip_share && !panel.has_free_side()) {
        forces.spanning =
            *slab.strip_share < 1e-9 || *slab.strip_share > 1 - 1e-9 ? Spanning::one_way : Spanning::two_way;
        forces.main_axis =
            forces.spanning == Spanning::one_way ? static_cast<int>(*slab.strip_share < 0.5) : forces.main_axis;
    }
}

std::vector<StripSet> lay_out_strips(const Slab& slab, const Panel& panel, const PanelForces& forces,
                                     const Steps& steps) {
    const auto whole = [&](int axis, Term<double> share) {
        const Interval along{{}, panel.size[axis]};
        return StripSet{Role::base, axis, {{{}, panel.size[1 - axis]}}, along, along, share};
    };
    if (forces.spanning == Spanning::one_way) {
        steps.remark(forces.main_axis == 0 ? phrase("All of the load spans along x.")
                                           : phrase("All of the load spans along y."));
        return {whole(forces.main_axis, steps.known("α", unit::none, 1))};
    }
    const auto along_x = slab.strip_share ? steps.given(phrase("Share of the load along x, as set"), "α_x", unit::none,
                                                        *slab.strip_share)
                                          : steps.let(phrase("Share of the load along x, for equal deflections"), "α_x",
                                                      unit::none, even_share(panel, steps));
    std::vector sets{whole(0, along_x),
                     whole(1, steps.let(phrase("Share of the load along y"), "α_y", unit::none, 1 - along_x))};
    if (panel.has_free_side()) {
        add_edge_band(slab, panel, steps, sets);
    } else if (panel.has_holes(HoleTreatment::strong_bands)) {
        add_opening_bands(slab, panel, steps, sets);
    }
    return sets;
}

} // namespace lajedo
