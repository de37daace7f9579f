#pragma once

#include "core/systems/solid/solid.hpp"

namespace lajedo {

/// A straight flight between two landings. It spans from its foot to its head.
class StairSlab : public SolidSlab {
public:
    [[nodiscard]] const SystemInputs& inputs() const override;
    void shape(const Slab& slab, Panel& panel, Problems& problems) const override;
    void check_supports(Panel& panel, Problems& problems) const override;
    void measure_section(const Slab& slab, const DesignCode& code, const Steps& steps, Panel& panel) const override;
    void design_runs(int index, FloorRuns& runs) const override;
    void lay_bars(int index, BarMaker& maker) const override;
    void lay_support_bars(int index, BarMaker& maker) const override;
};

} // namespace lajedo
