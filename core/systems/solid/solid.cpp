#include "core/systems/solid/solid.hpp"

#include "core/design/floor_runs.hpp"
#include "core/detailing/bar_maker.hpp"

namespace lajedo {

const SystemInputs& SolidSlab::inputs() const {
    static const SystemInputs none{.title = phrase("Solid")};
    return none;
}

Length SolidSlab::mean_thickness(const Slab& slab) const {
    return slab.thickness;
}

void SolidSlab::add_weight(const Slab& /*slab*/, Term<Length> thickness, const DesignCode& code, const Steps& steps,
                           Sum<Pressure>& dead) const {
    dead.add(steps.let(phrase("Self-weight"), "g_0", unit::kN_m2, code.basis().concrete_weight * thickness));
}

std::vector<Panel> SolidSlab::runs_of(const Floor& /*floor*/, const Framing& /*framing*/, std::span<Panel> /*pieces*/,
                                      Problems& /*problems*/) const {
    return {};
}

void SolidSlab::shape(const Slab& /*slab*/, Panel& /*panel*/, Problems& /*problems*/) const {}

void SolidSlab::check_supports(Panel& /*panel*/, Problems& /*problems*/) const {}

void SolidSlab::measure_section(const Slab& /*slab*/, const DesignCode& /*code*/, const Steps& /*steps*/,
                                Panel& panel) const {
    panel.stiff_thickness = panel.thickness;
}

void SolidSlab::thicken_at(int /*index*/, const Floor& /*floor*/, const DesignCode& /*code*/, Panel& /*panel*/) const {}

bool SolidSlab::twists_as_a_plate() const {
    return true;
}

SlabInertias SolidSlab::inertias_at(const Panel& panel, Point at) const {
    const Length depth = panel.stiff_thickness.value + panel.head_depth_at(at);
    return {depth * depth * depth / 12.0};
}

void SolidSlab::design_runs(int index, FloorRuns& runs) const {
    runs.design_bottom(index, true);
    runs.design_top_mats(index);
    runs.design_corners(index);
}

bool SolidSlab::check_section(const Panel& /*panel*/, Owner /*owner*/, const DesignCode& /*code*/,
                              const Steps& /*all_steps*/, PanelDesign& /*design*/, Problems& /*problems*/) const {
    return false;
}

void SolidSlab::lay_bars(int index, BarMaker& maker) const {
    detail_panel(index, maker, lay_bottom_mat);
}

void SolidSlab::lay_support_bars(int index, BarMaker& maker) const {
    detail_support_line(index, maker);
}

} // namespace lajedo
