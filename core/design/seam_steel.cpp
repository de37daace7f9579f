#include "core/design/floor_designer.hpp"

namespace lajedo {

/// Either slab may fix the bars of a joint. The first in the file wins.
FixedBars FloorDesigner::fixed_on(const Seam& seam) const {
    FixedBars fixed;
    seam.for_each_side([&](const SeamSide& side) {
        const Panel& panel = layout_->panels[side.panel];
        const auto& set = floor_->slabs[panel.slab].top_bars;
        if (const auto found = set.find(panel.sides[side.side].outline_edge); found != set.end() && !fixed.any()) {
            fixed = found->second;
        }
    });
    return fixed;
}

void FloorDesigner::design_seam(int index) {
    const Seam& seam = layout_->seams[index];
    // A flat sheet cannot turn down into a beam, or follow a skew edge or a stair. Nor is it cut into slivers.
    bool possible = !fixed_on(seam).any() && seam.first.stretch.length() > unit::cm(50) &&
                    (seam.second || !forces_->seams[index].restrained);
    seam.for_each_side([&](const SeamSide& side) {
        possible = possible && layout_->panels[side.panel].rectangular && !layout_->panels[side.panel].flight;
    });
    with_mesh({Owner::Kind::support, index}, possible,
              [&](std::optional<int> mesh) { return design_seam(index, mesh); });
}

bool FloorDesigner::design_seam(int index, std::optional<int> mesh) {
    const Seam& seam = layout_->seams[index];
    const SeamForces& forces = forces_->seams[index];
    const Owner owner{Owner::Kind::support, index};
    SteelRequest request = request_for(
        seam.first.panel, forces.restrained ? SteelRole::hogging : SteelRole::simple_edge, true, forces.moment);
    request.service_share = forces.service_share;
    request.axis_limit = forces.axis_limit;
    request.fixed = fixed_on(seam);
    request.covers = {};
    take_wires(mesh, true, request);
    bool cantilever = false;
    seam.for_each_side([&](const SeamSide& side) {
        const Panel& panel = layout_->panels[side.panel];
        request.covers += side.stretch.length() * panel.lx.value / 4.0;
        cantilever = cantilever || panel.cantilever();
        if (const Steel* span = design_.panels[side.panel].heaviest_bottom(panel.axis_into(side.side));
            span != nullptr && !forces.restrained && span->needed() > request.main.value) {
            request.main = needed(*span);
        }
    });
    if (seam.second) {
        request.other_seat = seat(seam.second->panel, true);
        const Length other = request_for(seam.second->panel, request.role, true, {}).doubling_thickness;
        if (other > Length{} && (other < request.doubling_thickness || request.doubling_thickness == Length{})) {
            request.doubling_thickness = other;
        }
    } else if (const Panel& panel = layout_->panels[seam.first.panel]; panel.rib_axis == axis_along(seam.first.side)) {
        // Along a rib, only the topping bends.
        request.seat = {panel.thickness, design_.panels[seam.first.panel].top_mat[0].value().section.depth.value, true};
        request.role = SteelRole::distribution;
        request.at_least = Term<SteelArea>{unit::cm2_m(0.9)};
        request.service_share = {};
    }
    SeamDesign& design = design_.seams[index] = {run_banded(owner, phrase("Top bars"), request, forces.bands,
                                                            built_ != nullptr ? &built_->seams[index].top : nullptr),
                                                 {}};
    if (!design.top.bars) {
        return false;
    }
    request.role = cantilever ? SteelRole::secondary : SteelRole::distribution;
    request.moment = {};
    request.fixed = {};
    take_wires(mesh, false, request);
    request.main = needed(design.top);
    request.seat.outer_layer = design.top.bars->diameter.value;
    if (request.other_seat) {
        request.other_seat->outer_layer = request.seat.outer_layer;
    }
    request.seat.depth = request.at_least ? std::nullopt : request.seat.depth;
    if (built_ != nullptr && built_->seams[index].distribution) {
        // They follow a rule, and so go by the steel that they were designed with.
        request.main = needed(built_->seams[index].top);
        hold(&*built_->seams[index].distribution, request);
    }
    return design.distribution.emplace(run(owner, phrase("Distribution bars"), request)).passes && design.top.passes;
}

} // namespace lajedo
