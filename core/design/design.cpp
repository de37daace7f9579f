#include "core/design/design.hpp"

#include "core/design/checks.hpp"
#include "core/design/palette.hpp"
#include "core/design/zones.hpp"

namespace lajedo {
namespace {

constexpr Length widest_staggered = unit::cm(17);

/// Chooses all the steel of a floor.
class FloorDesigner {
public:
    FloorDesigner(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code)
        : floor_(&floor), layout_(&layout), forces_(&forces), code_(&code), designer_(code, {}),
          palette_(code.basis().diameters) {
        design_.panels.resize(layout.panels.size());
        design_.seams.resize(layout.seams.size());
    }

    /// The first pass takes the lightest bars everywhere. The second redoes what used a diameter not worth buying,
    /// or everything if steps are wanted.
    Design design(const Steps& steps, Problems& problems) {
        design_where([](Owner) { return true; });
        const std::vector<Length> preferred = palette_.reduced();
        designer_ = {*code_, preferred};
        steps_ = steps;
        std::set<Owner> redone;
        for (const auto& [owner, diameter] : std::exchange(chosen_, {})) {
            if (!preferred.empty() && std::ranges::find(preferred, diameter) == preferred.end()) {
                redone.insert(owner);
            }
        }
        design_where([&](Owner owner) { return steps.recording() || redone.contains(owner); });
        for (int index = 0; index < std::ssize(layout_->panels); ++index) {
            if (!layout_->panels[index].refused && layout_->panels[index].meshed) {
                design_top_zones(index);
            }
        }
        report(problems);
        return std::move(design_);
    }

private:
    /// What the runs of a panel or a seam have to say.
    struct Findings {
        Problems failures;
        bool below_strict_minimum = false;
    };

    template <class Wanted>
    void design_where(Wanted wanted) {
        for (int index = 0; index < std::ssize(layout_->panels); ++index) {
            if (const Owner owner{Owner::Kind::panel, index}; !layout_->panels[index].refused && wanted(owner)) {
                findings_.erase(owner);
                design_.panels[index] = {};
                design_panel(index);
            }
        }
        for (int index = 0; index < std::ssize(layout_->seams); ++index) {
            if (const Owner owner{Owner::Kind::support, index}; wanted(owner)) {
                findings_.erase(owner);
                design_seam(index);
            }
        }
    }

    void report(Problems& problems) {
        std::vector<ElementId> below_strict_minimum;
        for (auto& [owner, found] : findings_) {
            const Seam seam =
                owner.kind == Owner::Kind::support ? layout_->seams[owner.index] : Seam{{owner.index}, {}};
            seam.for_each_side([&, &failures = found.failures](const SeamSide& side) {
                design_.panels[side.panel].passes = design_.panels[side.panel].passes && failures.empty();
                std::ranges::for_each(failures, [&](Problem& failure) {
                    failure.elements.push_back({ElementKind::slab, layout_->panels[side.panel].slab});
                });
            });
            if (found.below_strict_minimum) {
                below_strict_minimum.push_back({ElementKind::slab, layout_->panels[seam.first.panel].slab});
            }
            std::ranges::move(found.failures, std::back_inserter(problems));
        }
        if (!below_strict_minimum.empty()) {
            problems.push_back(problem_about(*floor_, below_strict_minimum, Severity::note, "minimum-moment",
                                             phrase("The least steel of %1 follows the code's table. The minimum "
                                                    "moment, taken at their real depth, would ask for more.")));
        }
    }

    [[nodiscard]] Seat seat(int panel, bool top) const {
        return {layout_->panels[panel].thickness, floor_->slabs[layout_->panels[panel].slab].depth, top};
    }

    [[nodiscard]] SteelRequest request_for(int index, SteelRole role, bool top, Term<SlabMoment> moment) const {
        const Panel& panel = layout_->panels[index];
        const PanelForces& forces = forces_->panels[index];
        const CodeBasis& basis = code_->basis();
        const bool own_weight = floor_->slabs[panel.slab].self_weight;
        return {.role = role,
                .seat = seat(index, top),
                .moment = moment,
                .frequent_share = forces.service.frequent,
                .covers = panel.area,
                .doubling_thickness =
                    own_weight ? forces.design_load.value / (basis.gamma_g.value * basis.concrete_weight.value)
                               : Length{}};
    }

    Steel run(Owner owner, const Text& heading, const SteelRequest& request) {
        faults_.clear();
        Steel steel = designer_.design(request, steps_.passage(owner, Chapter::steel, heading), faults_);
        palette_.add(steel, request.covers);
        for (const Fault& fault : faults_) {
            const Seam* seam = owner.kind == Owner::Kind::support ? &layout_->seams[owner.index] : nullptr;
            const Text name =
                seam != nullptr ? seam_title(*layout_, *seam) : verbatim(layout_->panels[owner.index].name);
            const Box place = seam != nullptr ? bounds(layout_->segment_of(seam->first))
                                              : bounds(layout_->panels[owner.index].outline);
            findings_[owner].failures.push_back(
                {Severity::failure, fault.code, {}, place, Text("%1. %2: %3").with(name, heading, fault.text)});
        }
        if (steel.bars) {
            chosen_.emplace_back(owner, steel.bars->diameter.value);
        }
        if (steel.bars && request.moment.value > SlabMoment{} &&
            code_->strict_minimum_steel(request.role, steel.section) > 1.005 * steel.needed()) {
            findings_[owner].below_strict_minimum = true;
        }
        return steel;
    }

    BandedSteel run_banded(Owner owner, const Text& heading, SteelRequest request, const std::vector<Band>& bands) {
        BandedSteel result{run(owner, heading, request), {}};
        for (const Band& band : bands) {
            request.moment = band.moment;
            request.covers = band.stretch.length() * band.stretch.length();
            result.bands.push_back({band.stretch, run(owner, phrase("%1, in a band").with(heading), request)});
        }
        return result;
    }

    static Term<SteelArea> needed(const Steel& steel) {
        return called("A_s,1", steel.flexure.steel && steel.flexure.steel->value > steel.minimum.value
                                   ? *steel.flexure.steel
                                   : steel.minimum);
    }

    void design_panel(int index) {
        const Panel& panel = layout_->panels[index];
        const PanelForces& forces = forces_->panels[index];
        if (!panel.cantilever() || forces.collapse_moment ||
            (panel.meshed && std::max(forces.spans[0].moment.value, forces.spans[1].moment.value) > SlabMoment{})) {
            design_bottom(index);
        }
        PanelDesign& design = design_.panels[index];
        Length outer_layer;
        for (const int axis : {forces.main_axis, 1 - forces.main_axis}) {
            if (const auto& moment = forces.spans[axis].top) {
                SteelRequest request = request_for(index, SteelRole::simple_edge, true, *moment);
                // A cantilever's cross bars lie under its main bars, whose size is not known yet.
                request.seat.outer_layer =
                    panel.cantilever() ? code_->greatest_diameter({}, panel.thickness).value : outer_layer;
                const Steel& mat = design.top_mat[axis].emplace(
                    run({Owner::Kind::panel, index}, axis == 0 ? phrase("Top mat along x") : phrase("Top mat along y"),
                        request));
                outer_layer = mat.bars ? mat.bars->diameter.value : Length{};
            }
        }
        if (design.staggered[0] || design.staggered[1]) {
            design_corners(index);
        }
    }

    /// The greater moment takes the outer layer.
    void design_bottom(int index) {
        const Panel& panel = layout_->panels[index];
        const PanelForces& forces = forces_->panels[index];
        PanelDesign& design = design_.panels[index];
        const bool two_way = forces.action == Action::two_way;
        const bool other_greater =
            forces.spans[1 - forces.main_axis].moment.value > forces.spans[forces.main_axis].moment.value * (1 + 1e-6);
        const int outer = two_way && other_greater ? 1 - forces.main_axis : forces.main_axis;
        for (const int axis : {outer, 1 - outer}) {
            const SteelRole one_way_role = axis == outer ? SteelRole::one_way : SteelRole::secondary;
            SteelRequest request =
                request_for(index, two_way ? SteelRole::two_way : one_way_role, false, forces.spans[axis].moment);
            request.fixed = floor_->slabs[panel.slab].bottom_bars[axis];
            const bool collapses =
                forces.collapse_moment && axis == outer && forces.collapse_moment->value >= request.moment.value;
            if (collapses) {
                request.moment = *forces.collapse_moment;
                request.frequent_share = {};
            }
            if (const auto& main = design.bottom[outer]; main && axis != outer) {
                request.seat.outer_layer = main->bars ? main->bars->diameter.value : Length{};
                request.main = needed(*main);
            }
            design.staggered[axis] = floor_->settings.bars == BarLayout::staggered && !panel.meshed &&
                                     !panel.has_free_side() && request.role != SteelRole::secondary;
            request.widest = design.staggered[axis] ? std::optional(widest_staggered) : std::nullopt;
            const Owner owner{Owner::Kind::panel, index};
            const Text heading = axis == 0 ? phrase("Bottom bars along x") : phrase("Bottom bars along y");
            if (!panel.meshed || collapses || request.moment.value <= SlabMoment{}) {
                design.bottom[axis] = run_banded(owner, heading, request, forces.spans[axis].bands);
                continue;
            }
            BandMap map = *forces.spans[axis].map;
            const SlabMoment rise = request.moment.value - map.greatest();
            std::ranges::for_each(map.values,
                                  [&](auto& value) { value = value ? std::optional(*value + rise) : value; });
            const Demand demand{map, map};
            design.bottom[axis] = {zone_designer(owner, heading, demand, Face::bottom, axis)
                                       .design(heading, request, {0, map.columns, 0, map.rows}, design.zones),
                                   {}};
        }
    }

    ZoneDesigner zone_designer(Owner owner, const Text& heading, const Demand& demand, Face face, int axis) {
        return {*code_,
                designer_,
                [this, owner](const Text& title, const SteelRequest& request) { return run(owner, title, request); },
                steps_.passage(owner, Chapter::steel, phrase("%1: moments by zones").with(heading)),
                demand,
                face,
                axis};
    }

    /// Where hogging is left over by the bars of the seams: at corners, around openings and over columns.
    void design_top_zones(int index) {
        const Owner owner{Owner::Kind::panel, index};
        const Panel& panel = layout_->panels[index];
        std::vector<BarZone>& zones = design_.panels[index].zones;
        const std::array demands{hogging_left(*floor_, *layout_, *forces_, design_, *code_, index, 0),
                                 hogging_left(*floor_, *layout_, *forces_, design_, *code_, index, 1)};
        const auto greatest_along = [&](int axis) {
            return demands.at(axis) ? demands.at(axis)->left.greatest() : SlabMoment{};
        };
        const int outer = greatest_along(1) > 1.001 * greatest_along(0) ? 1 : 0;
        Length outer_layer;
        int count = 0;
        for (const int axis : {outer, 1 - outer}) {
            if (!demands.at(axis)) {
                continue;
            }
            const Demand& demand = *demands.at(axis);
            SteelRequest request =
                request_for(index, panel.columns.empty() ? SteelRole::simple_edge : SteelRole::hogging, true, {});
            request.seat.outer_layer = outer_layer;
            const std::size_t earlier = zones.size();
            const Text all = axis == 0 ? phrase("Top bars along x") : phrase("Top bars along y");
            const ZoneDesigner designer = zone_designer(owner, all, demand, Face::top, axis);
            for (const Squares& squares :
                 cover_squares(demand.left, {0, demand.left.columns, 0, demand.left.rows},
                               designer.overrun(request, code_->basis().least_top_diameter),
                               [&](int column, int row) { return demand.left.at(column, row) > SlabMoment{}; })) {
                const std::size_t place = zones.size();
                Steel first = designer.design(phrase("%1, zone %2").with(all, ++count), request, squares, zones);
                zones.insert(zones.begin() + static_cast<std::ptrdiff_t>(place),
                             designer.zone_of(squares, std::move(first)));
            }
            for (std::size_t zone = earlier; zone < zones.size(); ++zone) {
                outer_layer =
                    std::max(outer_layer, zones[zone].steel.bars ? zones[zone].steel.bars->diameter.value : Length{});
            }
        }
    }

    /// Staggered bars are allowed only if the twisting at the corners is designed for.
    void design_corners(int index) {
        PanelDesign& design = design_.panels[index];
        const Panel& panel = layout_->panels[index];
        if (!design.bottom[0] || !design.bottom[1] || std::ranges::all_of(panel.sides, &Side::fixed)) {
            return;
        }
        SteelRequest request = request_for(index, SteelRole::simple_edge, true, {});
        request.covers /= 8.0;
        const auto span_steel =
            needed(design.bottom[0]->needed() > design.bottom[1]->needed() ? *design.bottom[0] : *design.bottom[1]);
        request.at_least = span_steel;
        design.corners.push_back(run({Owner::Kind::panel, index}, phrase("Corners between simple edges"), request));
        request.at_least = span_steel / 2;
        design.corners.push_back(run({Owner::Kind::panel, index}, phrase("Corners beside a fixed edge"), request));
    }

    /// Either slab may fix the bars of a joint. The first in the file wins.
    [[nodiscard]] FixedBars fixed_on(const Seam& seam) const {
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

    void design_seam(int index) {
        const Seam& seam = layout_->seams[index];
        const SeamForces& forces = forces_->seams[index];
        const Owner owner{Owner::Kind::support, index};
        SteelRequest request = request_for(
            seam.first.panel, forces.restrained ? SteelRole::hogging : SteelRole::simple_edge, true, forces.moment);
        request.frequent_share = forces.frequent_share;
        request.fixed = fixed_on(seam);
        request.covers = {};
        bool cantilever = false;
        seam.for_each_side([&](const SeamSide& side) {
            const Panel& panel = layout_->panels[side.panel];
            request.covers += side.stretch.length() * panel.lx.value / 4.0;
            cantilever = cantilever || panel.cantilever();
        });
        if (seam.second) {
            request.other_seat = seat(seam.second->panel, true);
            const Length other = request_for(seam.second->panel, request.role, true, {}).doubling_thickness;
            if (other > Length{} && (other < request.doubling_thickness || request.doubling_thickness == Length{})) {
                request.doubling_thickness = other;
            }
        }
        SeamDesign& design = design_.seams[index] = {run_banded(owner, phrase("Top bars"), request, forces.bands), {}};
        if (design.top.bars) {
            request.role = cantilever ? SteelRole::secondary : SteelRole::distribution;
            request.moment = {};
            request.fixed = {};
            request.main = needed(design.top);
            request.seat.outer_layer = design.top.bars->diameter.value;
            if (request.other_seat) {
                request.other_seat->outer_layer = request.seat.outer_layer;
            }
            design.distribution = run(owner, phrase("Distribution bars"), request);
        }
    }

    const Floor* floor_;
    const Layout* layout_;
    const Forces* forces_;
    const DesignCode* code_;
    Steps steps_;
    SteelDesigner designer_;
    Palette palette_;
    Design design_;
    std::map<Owner, Findings> findings_;
    std::vector<Fault> faults_;
    std::vector<std::pair<Owner, Length>> chosen_; ///< the diameter of each run
};

} // namespace

Term<Length> zone_overrun(const DesignCode& code, const Steps& steps, const Section& section, Term<Length> diameter,
                          Face face) {
    const auto anchorage =
        code.anchorage(steps, diameter, face == Face::bottom || code.top_bars_bond_well(section.thickness.value));
    return steps.let(phrase("Length past each end of the zone"), "a", unit::cm, code.shift(section.depth) + anchorage);
}

const Steel* PanelDesign::heaviest_bottom(int axis) const {
    const Steel* heaviest = bottom[axis] ? &*bottom[axis] : nullptr;
    for (const BarZone& zone : zones) {
        heaviest = zone.face == Face::bottom && zone.axis == axis && zone.steel.moment.value > heaviest->moment.value
                       ? &zone.steel
                       : heaviest;
    }
    return heaviest;
}

const Steel* Design::heaviest_top(const Panel& panel, std::size_t index) const {
    const Steel* heaviest = nullptr;
    const auto consider = [&](const Steel& steel) {
        heaviest = heaviest == nullptr || steel.moment.value > heaviest->moment.value ? &steel : heaviest;
    };
    for (const Side& side : panel.sides) {
        std::ranges::for_each(side.seams, [&](int seam) { consider(seams[seam].top.heaviest()); });
    }
    for (const BarZone& zone : panels[index].zones) {
        if (zone.face == Face::top) {
            consider(zone.steel);
        }
    }
    return heaviest;
}

Design design_floor(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                    const Steps& steps, Problems& problems) {
    Design design = FloorDesigner(floor, layout, forces, code).design(steps, problems);
    check_panels(floor, layout, forces, code, steps, design, problems);
    return design;
}

} // namespace lajedo
