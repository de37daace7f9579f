#pragma once

#include "core/layout/slab_system.hpp"

namespace lajedo {

/// A level slab of one thickness. Other systems derive from it, and change what differs.
class SolidSlab : public SlabSystem {
public:
    [[nodiscard]] const SystemInputs& inputs() const override;
    [[nodiscard]] Length mean_thickness(const Slab& slab) const override;
    void add_weight(const Slab& slab, Term<Length> thickness, const DesignCode& code, const Steps& steps,
                    Sum<Pressure>& dead) const override;
    [[nodiscard]] std::vector<Panel> runs_of(const Floor& floor, const Framing& framing, std::span<Panel> pieces,
                                             Problems& problems) const override;
    void shape(const Slab& slab, Panel& panel, Problems& problems) const override;
    void check_supports(Panel& panel, Problems& problems) const override;
    void measure_section(const Slab& slab, const DesignCode& code, const Steps& steps, Panel& panel) const override;
    void thicken_at(int index, const Floor& floor, const DesignCode& code, Panel& panel) const override;
    [[nodiscard]] bool twists_as_a_plate() const override;
    [[nodiscard]] SlabInertias inertias_at(const Panel& panel, Point at) const override;
    void design_runs(int index, FloorRuns& runs) const override;
    bool check_section(const Panel& panel, Owner owner, const DesignCode& code, const Steps& all_steps,
                       PanelDesign& design, Problems& problems) const override;
    void lay_bars(int index, BarMaker& maker) const override;
    void lay_support_bars(int index, BarMaker& maker) const override;
};

} // namespace lajedo
