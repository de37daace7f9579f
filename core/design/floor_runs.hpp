#pragma once

#include "core/design/zones.hpp"

#include <map>

namespace lajedo {

/// Identifies one run of a panel or of a support line.
struct RunPlace {
    enum class Layer : std::uint8_t { bottom, top_mat, support, distribution };

    Layer layer = Layer::bottom;
    int index = 0; ///< of the panel, or of the support line
    int axis = 0;
};

/// Goes through every run of bars that a floor needs, says what is asked of each, and checks it with check_run().
///
/// Where the bars come from is left to two subclasses, in propose_bars.cpp and check_bars.cpp. The runs of panels are
/// in panel_steel.cpp and top_zones.cpp, and those of supports in support_line_steel.cpp.
class FloorRuns {
public:
    /// Designs with a fabric of the catalogue, or with loose bars if there is none. Returns whether that passes.
    using FabricTrial = std::function<bool(std::optional<int> fabric)>;

    FloorRuns(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code);
    FloorRuns(const FloorRuns&) = delete;
    FloorRuns(FloorRuns&&) = delete;
    FloorRuns& operator=(const FloorRuns&) = delete;
    FloorRuns& operator=(FloorRuns&&) = delete;
    virtual ~FloorRuns() = default;

    // What a slab system makes its runs with.

    [[nodiscard]] const Panel& panel(int index) const { return layout_->panels[index]; }
    [[nodiscard]] const PanelForces& forces(int index) const { return forces_->panels[index]; }
    [[nodiscard]] PanelDesign& design(int index) { return design_.panels[index]; }
    [[nodiscard]] const DesignCode& code() const { return *code_; }
    [[nodiscard]] Steps passage(Owner owner, Chapter chapter, const Text& heading) const {
        return (trying_ ? Steps{} : steps_).passage(owner, chapter, heading);
    }
    [[nodiscard]] SteelRequest request_for(int index, SteelRole role, bool top, Term<SlabMoment> moment) const;
    /// The bottom bars both ways, or along one-way ribs. They may be a fabric only if `fabric_possible`.
    void design_bottom(int index, bool fabric_possible);
    /// Top bars over all of a panel, where its forces or the settings ask for them.
    void design_top_mats(int index);
    /// Corner bars against twisting where a simple edge ends, if the code, the settings or staggered bars ask for them.
    void design_corners(int index);
    BarRun run_at(RunPlace place, const Text& heading, SteelRequest request);
    /// Runs `trial` and keeps its result. If a fabric is `possible` and wanted, the trial is given one.
    virtual void with_fabric(Owner owner, bool possible, const FabricTrial& trial) = 0;
    /// Fixes a request to the main or the cross wires of a fabric.
    void take_wires(std::optional<int> fabric, bool main, SteelRequest& request) const;

protected:
    /// The failures and warnings from the runs of one panel or support line.
    struct Findings {
        Problems failures;
        bool below_strict_minimum = false;
        bool no_fabric_serves = false;
        bool off_the_list = false; ///< a run of practical bars has a spacing that is not listed
    };

    // Where the bars come from.

    virtual BarChoice bars_for(const SteelRequest& request, const Steps& steps) = 0;
    /// Fixes a request to the bars that are at a place already, if there are any.
    virtual void hold(RunPlace /*place*/, SteelRequest& /*request*/) const {}
    /// The bars of one band of a run. `alone` asks for bars that take the band's whole moment, and `added` for bars
    /// that add to a fabric. Empty if the band needs no bars of its own.
    virtual std::optional<BarRun> run_in_band(RunPlace place, const Text& heading, Interval stretch,
                                              const SteelRequest& alone, const SteelRequest& added) = 0;
    /// The bottom mat for moments that come as a map. Extra bars are added to the panel's zones.
    virtual BandedRun bottom_zones(RunPlace place, const Text& heading, const SteelRequest& request,
                                   const Demand& demand) = 0;
    /// Adds the top bars along an axis to the panel's zones.
    virtual void top_zones(int index, int axis, const Text& heading, const SteelRequest& request,
                           const Demand& demand) = 0;
    /// Called for each run that is kept.
    virtual void note_run(Owner /*owner*/, const BarRun& /*run*/, const SteelRequest& /*request*/) {}

    void design_where(const std::function<bool(Owner)>& wanted);
    /// The top zones of every panel that has a map of moments. They come after all other runs.
    void design_top_zones();
    /// Reports what the runs found.
    Design finish(Problems& problems);
    /// Designs a run as a trial, without recording steps or findings.
    BarRun try_run(const SteelRequest& request);
    BarRun run(Owner owner, const Text& heading, const SteelRequest& request);
    BandedRun run_banded(RunPlace place, const Text& heading, SteelRequest request, const std::vector<Band>& bands);
    ZoneDesigner zone_designer(int index, const Text& heading, const Demand& demand, Face face, int axis);
    static Owner owner_of(RunPlace place);
    static Term<SteelArea> needed(const BarRun& steel);

    const Floor* floor_;
    const Layout* layout_;
    const Forces* forces_;
    const DesignCode* code_;
    Steps steps_;
    Design design_;
    std::map<Owner, Findings> findings_;
    bool trying_ = false; ///< while true, runs record no steps or findings

private:
    void report(Problems& problems);
    [[nodiscard]] BarPosition position(int panel, bool top) const;
    /// Empty unless the settings give a base mat to that face, and the panel is solid and level.
    [[nodiscard]] std::optional<BaseMat> base_mat(int panel, Face face) const;
    bool design_bottom_with(int index, std::optional<int> fabric);
    BandedRun design_span(int index, int axis, SteelRequest request, bool even);
    bool design_support_line(int index, std::optional<int> fabric);
    void design_support_line(int index);
    [[nodiscard]] FixedBars fixed_on(const SupportLine& support_line) const;
    [[nodiscard]] std::optional<Term<SlabMoment>> least_moment_over(int index) const;
    void design_top_zones(int index);
    Length design_zones_along(int index, int axis, const SteelRequest& request, const Demand& demand);
    void design_cross_bars(int index, const Text& heading, BarZone& zone);
    [[nodiscard]] SteelRole top_zone_role(int index) const;
    void count_on_top_mat(int index, int axis, Demand& demand) const;
    SlabMoment moment_for_base_mat(int index, int axis, SteelRequest request);
    [[nodiscard]] std::optional<Demand> top_demand(int index, int axis);

    std::vector<Fault> faults_;
};

} // namespace lajedo
