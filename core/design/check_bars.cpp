#include "core/design/floor_runs.hpp"

namespace lajedo {

namespace {

class BarChecker final : public FloorRuns {
public:
    BarChecker(const Design& given, const Floor& floor, const Layout& layout, const Forces& forces,
               const DesignCode& code)
        : FloorRuns(floor, layout, forces, code), given_(&given) {}

    Design check(const Steps& steps, Problems& problems) {
        steps_ = steps;
        design_.diameters = given_->diameters;
        design_where([](Owner) { return true; });
        design_top_zones();
        return finish(problems);
    }

    /// A given fabric comes with the bars that hold() fixes.
    void with_fabric(Owner /*owner*/, bool /*possible*/, const FabricTrial& trial) override { trial(std::nullopt); }

private:
    /// Null where there is no such run, or it has no bands.
    [[nodiscard]] const BandedRun* banded_at(RunPlace place) const {
        if (place.layer == RunPlace::Layer::support) {
            return &given_->support_lines[place.index].top;
        }
        const auto& bottom = given_->panels[place.index].bottom.at(place.axis);
        return bottom ? &*bottom : nullptr;
    }

    void hold(RunPlace place, SteelRequest& request) const override {
        if (place.layer == RunPlace::Layer::top_mat) {
            const auto& mat = given_->panels[place.index].top_mat.at(place.axis);
            fix_to(mat ? &*mat : nullptr, request);
        } else if (place.layer != RunPlace::Layer::distribution) {
            fix_to(banded_at(place), request);
        } else if (const SupportLineDesign& line = given_->support_lines[place.index]; line.distribution) {
            // They follow a rule, and so go by the steel that they were designed with.
            request.main = needed(line.top);
            fix_to(&*line.distribution, request);
        }
    }

    /// Corner bars follow a rule and carry no calculated moment, so they are not held, and are chosen again.
    BarChoice bars_for(const SteelRequest& request, const Steps& steps) override {
        const auto& [diameter, spacing] = request.fixed;
        return diameter && spacing ? BarChoice{*diameter, spacing} : propose_run(request, {}, *code_, steps);
    }

    std::optional<BarRun> run_in_band(RunPlace place, const Text& heading, Interval stretch, const SteelRequest& alone,
                                      const SteelRequest& added) override {
        SteelRequest held = alone;
        if (const BandedRun* given = banded_at(place)) {
            const auto own = std::ranges::find_if(
                given->bands, [&](const RunInBand& band) { return band.stretch.holds(stretch.middle()); });
            if (own != given->bands.end()) {
                held = added;
                fix_to(&own->steel, held);
            }
        }
        return run(owner_of(place), heading, held);
    }

    BandedRun bottom_zones(RunPlace place, const Text& heading, const SteelRequest& request,
                           const Demand& demand) override {
        if (const BandedRun* given = banded_at(place); given == nullptr || !given->bars || given->fabric) {
            return run_banded(place, heading, request, {});
        }
        return {check_zones(place.index, heading, request, demand, Face::bottom, place.axis), {}};
    }

    void top_zones(int index, int axis, const Text& heading, const SteelRequest& request,
                   const Demand& demand) override {
        check_zones(index, heading, request, demand, Face::top, axis);
    }

    /// Checks the zones that are given on a face, under the mat if it is the bottom one. Returns that mat.
    BarRun check_zones(int index, const Text& heading, const SteelRequest& request, const Demand& demand, Face face,
                       int axis) {
        const Owner owner{Owner::Kind::panel, index};
        const ZoneDesigner designer = zone_designer(index, heading, demand, face, axis);
        const std::vector<BarZone>& given = given_->panels[index].zones;
        std::vector<BarZone>& zones = design_.panels[index].zones;
        MomentMap unresisted = demand.left;
        BarRun mat;
        if (face == Face::bottom) {
            const BarZone whole =
                designer.zone_of({0, unresisted.columns, 0, unresisted.rows}, *given_->panels[index].bottom.at(axis));
            mat = designer.check(heading, request, whole, given, zones, unresisted);
        }
        for (BarZone zone : given) {
            if (face == Face::top && zone.face == face && zone.axis == axis && !zone.extra) {
                zone.steel = designer.check(heading, request, zone, given, zones, unresisted);
                zones.push_back(std::move(zone));
            }
        }
        if (unresisted.greatest() > SlabMoment{}) {
            const Panel& panel = layout_->panels[index];
            findings_[owner].failures.push_back(
                {Severity::failure,
                 "too-little-steel",
                 {},
                 bounds(panel.outline),
                 Text("%1. %2: %3")
                     .with(panel.name, heading, phrase("the moment reaches past the zones that have bars for it."))});
        }
        return mat;
    }

    const Design* given_;
};

} // namespace

Design check_bars(const Design& given, const Floor& floor, const Layout& layout, const Forces& forces,
                  const DesignCode& code, const Steps& steps, Problems& problems) {
    return BarChecker(given, floor, layout, forces, code).check(steps, problems);
}

} // namespace lajedo
