#pragma once

#include "core/design/palette.hpp"
#include "core/design/zones.hpp"

#include <map>

namespace lajedo {

/// Chooses all the steel of a floor. Its parts are in design.cpp, panel_steel.cpp, support_line_steel.cpp,
/// top_zones.cpp and built_zones.cpp.
class FloorDesigner {
public:
    FloorDesigner(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                  const Design* built);

    Design design(const Steps& steps, Problems& problems);

private:
    /// What the runs of a panel or a support line have to say.
    struct Findings {
        Problems failures;
        bool below_strict_minimum = false;
        bool no_fabric_serves = false;
    };
    /// Designs with a fabric of the catalogue, or with loose bars if there is none. Returns whether that passes.
    using FabricTrial = std::function<bool(std::optional<int> fabric)>;

    void design_where(const std::function<bool(Owner)>& wanted);
    void report(Problems& problems);
    [[nodiscard]] BarPosition position(int panel, bool top) const;
    [[nodiscard]] SteelRequest request_for(int index, SteelRole role, bool top, Term<SlabMoment> moment) const;
    BarRun run(Owner owner, const Text& heading, const SteelRequest& request);
    BandedRun run_banded(Owner owner, const Text& heading, SteelRequest request, const std::vector<Band>& bands,
                         const BandedRun* built);
    /// With the lightest fabric that passes, where the settings ask for fabric and it is `possible`.
    void with_fabric(Owner owner, bool possible, const FabricTrial& trial);
    /// Fixes a request to the main or the cross wires of a fabric.
    void take_wires(std::optional<int> fabric, bool main, SteelRequest& request) const;
    static Term<SteelArea> needed(const BarRun& steel);
    ZoneDesigner zone_designer(Owner owner, const Text& heading, const Demand& demand, Face face, int axis);

    void design_panel(int index);
    bool design_bottom(int index, std::optional<int> fabric);
    BandedRun design_span(int index, int axis, SteelRequest request, bool even);
    bool design_topping(int index, std::optional<int> fabric);
    void design_corners(int index);

    bool design_support_line(int index, std::optional<int> fabric);
    void design_support_line(int index);
    [[nodiscard]] FixedBars fixed_on(const SupportLine& support_line) const;

    void design_top_zones(int index);
    /// Checks the zones that are built on a face, under the mat if it is the bottom one. Returns that mat.
    BarRun check_zones(int index, const Text& heading, const SteelRequest& request, const Demand& demand, Face face,
                       int axis);
    /// Null unless bars are being checked as built.
    [[nodiscard]] const BandedRun* built_bottom(int index, int axis) const;
    [[nodiscard]] const BarRun* built_top_mat(int index, int axis) const;
    [[nodiscard]] std::optional<Demand> top_demand(int index, int axis);

    const Floor* floor_;
    const Layout* layout_;
    const Forces* forces_;
    const DesignCode* code_;
    const Design* built_;
    Steps steps_;
    SteelDesigner designer_;
    Palette palette_;
    Design design_;
    std::map<Owner, Findings> findings_;
    std::vector<Fault> faults_;
    std::vector<std::pair<Owner, Length>> chosen_; ///< the diameter of each run
    bool trying_ = false;                          ///< runs then leave no trace
};

} // namespace lajedo
