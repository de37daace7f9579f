#include "core/design/floor_runs.hpp"
#include "core/design/palette.hpp"

#include <numeric>
#include <set>

namespace lajedo {

namespace {

/// One zone for each stretch of each strip that hogs, or else whatever rectangles cover the hogging.
std::vector<Squares> zones_over(const Panel& panel, int axis, const MomentMap& left, Covering covering) {
    const auto hogs = [&](int column, int row) { return left.at(column, row) > SlabMoment{}; };
    if (!panel.grid) {
        return cover_squares(left, {0, left.columns, 0, left.rows}, covering, hogs);
    }
    std::vector<Squares> all;
    for (const DesignStrip& strip : panel.grid->strips) {
        const auto [first, end] = left.rows_in(strip.across);
        const auto anywhere_across = [&, first = first, end = end](int column, int) {
            bool found = false;
            Squares{column, column + 1, first, end}.for_each([&](int, int row) { found = found || hogs(column, row); });
            return found;
        };
        if (strip.axis == axis) {
            std::vector<Squares> found = cover_squares(left, {0, left.columns, first, end}, covering, anywhere_across);
            std::ranges::sort(found, {}, &Squares::first_column);
            all.insert(all.end(), found.begin(), found.end());
        }
    }
    return all;
}

class BarProposer final : public FloorRuns {
public:
    using FloorRuns::FloorRuns;

    /// The first pass takes the cheapest bars everywhere. The second redoes what used a diameter not worth buying, or
    /// everything if steps are wanted. For practical bars, the top zones have a say in the diameters too.
    Design propose(const Steps& steps, Problems& problems) {
        const bool practical = code_->basis().practical();
        design_where([](Owner) { return true; });
        if (practical) {
            design_top_zones();
        }
        preferred_ = palette_.reduced();
        design_.diameters = practical ? preferred_ : std::vector<Length>{};
        steps_ = steps;
        const std::set<Owner> redone = outside_the_palette();
        design_where([&](Owner owner) { return steps.recording() || redone.contains(owner); });
        design_top_zones();
        return finish(problems);
    }

    /// The lightest fabric that passes, where the settings ask for fabric.
    void with_fabric(Owner owner, bool possible, const FabricTrial& trial) override {
        std::optional<int> chosen;
        if (possible && floor_->settings.bars == BarLayout::fabric) {
            const std::vector<WeldedFabric>& fabrics = fabrics_of(*floor_);
            std::vector<int> order(fabrics.size());
            std::iota(order.begin(), order.end(), 0);
            std::ranges::stable_sort(order, {},
                                     [&](int fabric) { return raw(fabrics[fabric].mass_over(unit::m2(1))); });
            trying_ = true;
            const auto found = std::ranges::find_if(order, [&](int fabric) { return trial(fabric); });
            trying_ = false;
            chosen = found != order.end() ? std::optional(*found) : std::nullopt;
            findings_[owner].no_fabric_serves = findings_[owner].no_fabric_serves || !chosen;
        }
        trial(chosen);
    }

private:
    [[nodiscard]] std::set<Owner> outside_the_palette() const {
        std::set<Owner> owners;
        for (const auto& [owner, diameter] : chosen_) {
            if (!preferred_.empty() && std::ranges::find(preferred_, diameter) == preferred_.end()) {
                owners.insert(owner);
            }
        }
        // A panel that has its top zones already must start afresh.
        for (int index = 0; index < std::ssize(layout_->panels) && code_->basis().practical(); ++index) {
            if (panel(index).zoned()) {
                owners.insert({Owner::Kind::panel, index});
            }
        }
        // The bars of a simple edge go by those of its span.
        for (int index = 0; index < std::ssize(layout_->support_lines) && !owners.empty(); ++index) {
            layout_->support_lines[index].for_each_side([&](const SupportLineSide& side) {
                if (!forces_->support_lines[index].restrained && owners.contains({Owner::Kind::panel, side.panel})) {
                    owners.insert({Owner::Kind::support, index});
                }
            });
        }
        return owners;
    }

    BarChoice bars_for(const SteelRequest& request, const Steps& steps) override {
        return propose_run(request, preferred_, *code_, steps);
    }

    void note_run(Owner owner, const BarRun& run, const SteelRequest& request) override {
        palette_.add(run, request.covers);
        if (run.bars && !request.fabric) {
            chosen_.emplace_back(owner, run.bars->diameter.value);
        }
    }

    std::optional<BarRun> run_in_band(RunPlace place, const Text& heading, Interval /*stretch*/,
                                      const SteelRequest& alone, const SteelRequest& added) override {
        return alone.fabric && try_run(alone).passes ? std::nullopt
                                                     : std::optional(run(owner_of(place), heading, added));
    }

    BandedRun bottom_zones(RunPlace place, const Text& heading, const SteelRequest& request,
                           const Demand& demand) override {
        return {
            zone_designer(place.index, heading, demand, Face::bottom, place.axis)
                .design(heading, request, {0, demand.total.columns, 0, demand.total.rows}, design(place.index).zones),
            {}};
    }

    void top_zones(int index, int axis, const Text& heading, const SteelRequest& request,
                   const Demand& demand) override {
        std::vector<BarZone>& zones = design(index).zones;
        auto count = static_cast<int>(
            std::ranges::count_if(zones, [](const BarZone& zone) { return zone.face == Face::top && !zone.extra; }));
        const ZoneDesigner designer = zone_designer(index, heading, demand, Face::top, axis);
        for (const Squares& squares : zones_over(panel(index), axis, demand.left,
                                                 designer.covering(request, code_->basis().least_top_diameter))) {
            const auto place = std::ssize(zones);
            const DesignStrip* strip =
                panel(index).strip_at(axis, demand.left.pitch_across * ((squares.first_row + squares.end_row) / 2.0));
            BarRun first =
                designer.design(strip != nullptr ? phrase("%1, zone %2, in %3").with(heading, ++count, strip->name)
                                                 : phrase("%1, zone %2").with(heading, ++count),
                                request, squares, zones);
            zones.insert(zones.begin() + place, designer.zone_of(squares, std::move(first)));
        }
    }

    Palette palette_{code_->basis()};
    std::vector<Length> preferred_;
    std::vector<std::pair<Owner, Length>> chosen_; ///< the diameter of each run
};

} // namespace

Design propose_bars(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                    const Steps& steps, Problems& problems) {
    return BarProposer(floor, layout, forces, code).propose(steps, problems);
}

} // namespace lajedo
