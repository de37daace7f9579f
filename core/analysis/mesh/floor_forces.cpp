#include "core/analysis/mesh/panel_forces.hpp"

namespace lajedo {
namespace {

using unit::kNm_m;

/// With no beam to even it out, a joint's moment peaks at the columns. Those stretches get bars of their own.
std::vector<Band> peaks_of(const std::vector<SlabMoment>& profile, Interval stretch, SlabMoment base,
                           const Steps& steps) {
    std::vector<Band> bands;
    const Length pitch = stretch.length() / static_cast<double>(profile.size());
    for (auto first = profile.begin(); first != profile.end();) {
        first = std::find_if(first, profile.end(), [&](SlabMoment value) { return value > base; });
        const auto last = std::find_if(first, profile.end(), [&](SlabMoment value) { return value <= base; });
        if (first != last) {
            bands.push_back({{stretch.from + pitch * static_cast<double>(first - profile.begin()),
                              stretch.from + pitch * static_cast<double>(last - profile.begin())},
                             steps.given(phrase("The same, in a band"), "m_d", kNm_m, *std::max_element(first, last))});
        }
        first = last;
    }
    return bands;
}

SupportLineForces read_support_line(const Floor& floor, const Layout& layout, const SupportLine& support_line,
                                    const Responses& responses, const Forces& forces, const DesignCode& code,
                                    const Steps& steps) {
    SupportLineForces result;
    if (const PanelForces& own = forces.panels[support_line.first.panel]; !own.field) {
        // The simple end of a stair that is not in the mesh.
        result.moment = steps.known("m_d", kNm_m, {});
        result.service_share = code.basis().for_cracks(own.service);
        return result;
    }
    std::vector<SlabMoment> profile;
    std::optional<Term<SlabMoment>> greater;
    bool hinged = false;
    support_line.for_each_side([&](const SupportLineSide& side) {
        const Panel& panel = layout.panels[side.panel];
        const PanelForces& own = forces.panels[side.panel];
        std::vector<SlabMoment> along = hogging_profile(panel, *own.field, side.side, side.stretch);
        const double factor = own.factor_at(panel, layout.segment_of(side).middle());
        std::ranges::for_each(along, [&](SlabMoment& value) {
            value = factor * std::max(value, responses.panels.at(side.panel).sides[side.side].least_hogging);
        });
        const auto moment = steps.given(
            steps.recording() ? phrase("Hogging moment in the worst averaging width of %1").with(panel.name) : Text{},
            greater ? "m_2" : "m_1", kNm_m, *std::max_element(along.begin(), along.end()));
        if (!greater || moment.value > greater->value) {
            result.service_share = code.basis().for_cracks(own.service);
            if (dot(panel.sides[side.side].frame.along,
                    layout.panels[support_line.first.panel].sides[support_line.first.side].frame.along) < 0) {
                std::ranges::reverse(along);
            }
            profile = std::move(along);
        }
        greater = greater ? greatest(*greater, moment) : moment;
        hinged = hinged || (panel.sides[side.side].overridden && !panel.sides[side.side].fixed());
    });
    const Panel& first = layout.panels[support_line.first.panel];
    const Side& side = first.sides[support_line.first.side];
    const bool clamped = side.fixed() && side.overridden && side.detected != Support::fixed;
    const bool hangs = forces.panels[support_line.first.panel].hangs;
    result.restrained = support_line.second ? !hinged : clamped || hangs;
    result.moment = steps.let(phrase("Design moment"), "m_d", kNm_m, *greater);
    if (side.kind == SideKind::joined && floor.settings.whole_floor()) {
        const SlabMoment base = 0.5 * result.moment.value;
        if (std::ranges::count_if(profile, [&](SlabMoment value) { return value <= base; }) > std::ssize(profile) / 3) {
            result.bands = peaks_of(profile, support_line.first.stretch, base, steps);
            result.moment = steps.let(phrase("Outside those bands"), "m_d", kNm_m, result.moment / 2);
        }
    }
    if (!support_line.second && result.restrained && result.moment.value > SlabMoment{}) {
        result.torsion = steps.let(phrase("Torsion on the beam"), "t_d", kNm_m, result.moment);
    }
    return result;
}

} // namespace

void read_whole_floor(const Floor& floor, const Layout& layout, const Loading& loading, const Responses& responses,
                      const DesignCode& code, const Steps& steps, Forces& forces) {
    forces.panels.resize(layout.panels.size());
    for (const auto& entry : responses.panels) {
        read_panel(floor, layout, entry.first, responses, loading, code, steps, forces.panels[entry.first]);
    }
    forces.support_lines.reserve(layout.support_lines.size());
    for (int index = 0; index < std::ssize(layout.support_lines); ++index) {
        forces.support_lines.push_back(
            read_support_line(floor, layout, layout.support_lines[index], responses, forces, code,
                              steps.passage({Owner::Kind::support, index}, Chapter::compatibility, phrase("Moment"))));
    }
    forces.mesh = responses.summary;
}

void find_hogging_reach(const Layout& layout, const DesignCode& code, Forces& forces) {
    for (std::size_t index = 0; index < layout.support_lines.size(); ++index) {
        auto covered = forces.support_lines[index].covered.begin();
        layout.support_lines[index].for_each_side([&](const SupportLineSide& side) {
            const Panel& panel = layout.panels[side.panel];
            if (const auto& field = forces.panels[side.panel].field) {
                const Length least = panel.sides[side.side].face() + code.edge_bar_reach({panel.lx.value}).value;
                const bool hogs = forces.panels[side.panel].edges[side.side].isolated.value >
                                  code.plain_moment({}, {panel.thickness.value}).value / 4.0;
                const Length found = hogs ? persistence(panel, *field->mesh, side.side, side.stretch,
                                                        field->bending(Face::top, panel.inwards(side.side)))
                                          : Length{};
                *covered = std::min(panel.cantilever() ? unit::m(1e3)
                                                       : std::max({least, *covered, round_up(found, unit::cm(5))}),
                                    panel.depth_from(side.side));
            }
            ++covered;
        });
    }
}

} // namespace lajedo
