#include "core/design/bar_room.hpp"
#include "core/design/concentrated_load.hpp"
#include "core/design/floor_runs.hpp"

namespace lajedo {

/// Either slab may fix the bars of a joint. The first in the file wins.
FixedBars FloorRuns::fixed_on(const SupportLine& support_line) const {
    FixedBars fixed;
    support_line.for_each_side([&](const SupportLineSide& side) {
        const Panel& panel = layout_->panels[side.panel];
        const auto& set = floor_->slabs[panel.slab].top_bars;
        if (const auto found = set.find(panel.sides[side.side].outline_edge); found != set.end() && !fixed.any()) {
            fixed = found->second;
        }
    });
    return fixed;
}

/// What a concentrated live load asks of a fixed edge, and what a plastic method does.
std::optional<Term<SlabMoment>> FloorRuns::least_moment_over(int index) const {
    const SupportLine& support_line = layout_->support_lines[index];
    const bool by_statics = panel(support_line.first.panel).cantilever() ||
                            (support_line.second && panel(support_line.second->panel).cantilever());
    std::optional<Term<SlabMoment>> found;
    const auto consider = [&](Term<SlabMoment> moment) {
        found = found && found->value >= moment.value ? found : moment;
    };
    support_line.for_each_side([&](const SupportLineSide& side) {
        const Panel& own = panel(side.panel);

        const PanelForces& on_it = forces(side.panel);
        if (const auto load = ConcentratedEffects::on(floor_->slabs[own.slab], own, on_it, *code_, {});
            load && load->hogs_over(*layout_, index, side.side)) {
            consider(steps_.known("m_d,Q", unit::kNm_m,
                                  load->hogging(side.side, {forces_->support_lines[index].moment.value}, {}).value));
        }
        if (on_it.axis_limit && own.sides[side.side].fixed() && !by_statics) {
            consider(code_->basis().least_plastic_ratio *
                     steps_.known("m_span", unit::kNm_m, on_it.spans[own.axis_into(side.side)].moment.value));
        }
    });
    return found;
}

void FloorRuns::design_support_line(int index) {
    const SupportLine& support_line = layout_->support_lines[index];
    // A flat sheet cannot turn down into a beam, or follow a skew edge or a stair. Nor is it cut into slivers, or
    // piled on the fabric of a topping.
    bool possible = !fixed_on(support_line).any() && support_line.first.stretch.length() > unit::cm(50) &&
                    (support_line.second || !forces_->support_lines[index].restrained);
    support_line.for_each_side([&](const SupportLineSide& side) {
        possible = possible && panel(side.panel).rectangular && !panel(side.panel).flight && !panel(side.panel).ribs;
    });
    with_fabric({Owner::Kind::support, index}, possible,
                [&](std::optional<int> fabric) { return design_support_line(index, fabric); });
}

bool FloorRuns::design_support_line(int index, std::optional<int> fabric) {
    const SupportLine& support_line = layout_->support_lines[index];
    const SupportLineForces& forces = forces_->support_lines[index];

    SteelRequest request = request_for(
        support_line.first.panel, forces.restrained ? SteelRole::hogging : SteelRole::simple_edge, true, forces.moment);
    request.service_share = forces.service_share;
    request.axis_limit = forces.axis_limit;
    request.least_moment = least_moment_over(index);
    request.fixed = fixed_on(support_line);
    request.covers = {};
    const Panel& first = panel(support_line.first.panel);
    if (const RunEnd* end = first.run_end_at(support_line.first.side); end != nullptr && end->inner_layer) {
        // They lie under the top bars of the crossing run, whose size may not be known yet.
        request.position.outer_layer = code_->greatest_diameter({}, {first.thickness.value}).value;
    }
    if (const Side& side = first.sides[support_line.first.side];
        !support_line.second && !side.bearings.empty() && !first.flight && forces.moment.value > SlabMoment{}) {
        request.in_beam =
            side.face() + limit_past(code_->basis(), side) +
            round_down(height_in_beam(*floor_, *layout_, code_->basis(), first, support_line.first.side), unit::cm(1));
    }
    take_wires(fabric, true, request);
    bool cantilever = false;
    support_line.for_each_side([&](const SupportLineSide& side) {
        const Panel& panel = layout_->panels[side.panel];
        request.covers += side.stretch.length() * panel.lx.value / 4.0;
        cantilever = cantilever || panel.cantilever();
        if (const BarRun* span = design_.panels[side.panel].heaviest_bottom(panel.axis_into(side.side));
            span != nullptr && !forces.restrained && span->needed() > request.main.value) {
            request.main = needed(*span);
        }
    });
    if (support_line.second) {
        request.other_position = position(support_line.second->panel, true);
        const Length other = request_for(support_line.second->panel, request.role, true, {}).doubling_thickness;
        if (other > Length{} && (other < request.doubling_thickness || request.doubling_thickness == Length{})) {
            request.doubling_thickness = other;
        }
    } else if (const Panel& panel = layout_->panels[support_line.first.panel];
               panel.rib_axis == axis_along(support_line.first.side)) {
        // Along a rib, only the topping bends.
        request.position = {panel.thickness,
                            design_.panels[support_line.first.panel].top_mat[0].value().section.depth.value, true};
        request.role = SteelRole::distribution;
        request.at_least = Term<SteelArea>{code_->basis().least_topping_steel};
        request.service_share = {};
    }
    SupportLineDesign& design = design_.support_lines[index] = {
        run_banded({RunPlace::Layer::support, index}, phrase("Top bars"), request, forces.bands), {}};
    if (!design.top.bars) {
        return false;
    }
    request.role = cantilever ? SteelRole::secondary : SteelRole::distribution;
    request.moment = {};
    request.least_moment.reset();
    request.in_beam.reset();
    request.fixed = {};
    take_wires(fabric, false, request);
    request.main = needed(design.top);
    request.position.outer_layer += design.top.bars->diameter.value;
    if (request.other_position) {
        request.other_position->outer_layer = request.position.outer_layer;
    }
    request.position.depth = request.at_least ? std::nullopt : request.position.depth;

    return design.distribution
               .emplace(run_at({RunPlace::Layer::distribution, index}, phrase("Distribution bars"), request))
               .passes &&
           design.top.passes;
}

} // namespace lajedo
