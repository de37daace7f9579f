#include "core/design/checks.hpp"
#include "core/design/floor_designer.hpp"

#include <numeric>
#include <set>

namespace lajedo {

FloorDesigner::FloorDesigner(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                             const Design* built)
    : floor_(&floor), layout_(&layout), forces_(&forces), code_(&code), built_(built), designer_(code, {}),
      palette_(code.basis().diameters) {
    design_.panels.resize(layout.panels.size());
    design_.support_lines.resize(layout.support_lines.size());
}

/// The first pass takes the lightest bars everywhere. The second redoes what used a diameter not worth buying, or
/// everything if steps are wanted.
Design FloorDesigner::design(const Steps& steps, Problems& problems) {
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
    // The bars of a simple edge go by those of its span.
    for (int index = 0; index < std::ssize(layout_->support_lines) && !redone.empty(); ++index) {
        layout_->support_lines[index].for_each_side([&](const SupportLineSide& side) {
            if (!forces_->support_lines[index].restrained && redone.contains({Owner::Kind::panel, side.panel})) {
                redone.insert({Owner::Kind::support, index});
            }
        });
    }
    design_where([&](Owner owner) { return steps.recording() || redone.contains(owner); });
    for (int index = 0; index < std::ssize(layout_->panels); ++index) {
        if (const Panel& panel = layout_->panels[index]; !panel.refused() && panel.zoned() && !panel.flight) {
            design_top_zones(index);
        }
    }
    report(problems);
    return std::move(design_);
}

void FloorDesigner::design_where(const std::function<bool(Owner)>& wanted) {
    for (int index = 0; index < std::ssize(layout_->panels); ++index) {
        if (const Owner owner{Owner::Kind::panel, index}; !layout_->panels[index].refused() && wanted(owner)) {
            findings_.erase(owner);
            design_.panels[index] = {};
            design_panel(index);
        }
    }
    for (int index = 0; index < std::ssize(layout_->support_lines); ++index) {
        if (const Owner owner{Owner::Kind::support, index}; wanted(owner)) {
            findings_.erase(owner);
            design_support_line(index);
        }
    }
}

void FloorDesigner::report(Problems& problems) {
    std::vector<ElementIndex> below_strict_minimum;
    std::vector<ElementIndex> without_fabric;
    for (auto& [owner, found] : findings_) {
        const SupportLine support_line =
            owner.kind == Owner::Kind::support ? layout_->support_lines[owner.index] : SupportLine{{owner.index}, {}};
        support_line.for_each_side([&, &failures = found.failures](const SupportLineSide& side) {
            design_.panels[side.panel].passes = design_.panels[side.panel].passes && failures.empty();
            std::ranges::for_each(failures, [&](Problem& failure) {
                failure.elements.push_back({ElementKind::slab, layout_->panels[side.panel].slab});
            });
        });
        const ElementIndex slab{ElementKind::slab, layout_->panels[support_line.first.panel].slab};
        if (found.below_strict_minimum) {
            below_strict_minimum.push_back(slab);
        }
        if (found.no_fabric_serves) {
            without_fabric.push_back(slab);
        }
        std::ranges::move(found.failures, std::back_inserter(problems));
    }
    if (!below_strict_minimum.empty()) {
        problems.push_back(problem_about(*floor_, below_strict_minimum, Severity::note, "minimum-moment",
                                         phrase("The least steel of %1 follows the code's table. The minimum moment, "
                                                "taken at their real depth, would ask for more.")));
    }
    if (!without_fabric.empty()) {
        problems.push_back(problem_about(*floor_, without_fabric, Severity::warning, "no-mesh-fits",
                                         phrase("No mesh of the catalogue serves some of the steel of %1, so that has "
                                                "loose bars. Add a heavier mesh, or thicken the slab.")));
    }
}

BarPosition FloorDesigner::position(int panel, bool top) const {
    const Panel& own = layout_->panels[panel];
    return {own.thickness, floor_->slabs[own.slab].depth, top, {}, own.ribs.get()};
}

SteelRequest FloorDesigner::request_for(int index, SteelRole role, bool top, Term<SlabMoment> moment) const {
    const Panel& panel = layout_->panels[index];
    const PanelForces& forces = forces_->panels[index];
    const CodeBasis& basis = code_->basis();
    const bool own_weight = floor_->slabs[panel.slab].self_weight;
    return {.role = role,
            .position = position(index, top),
            .moment = moment,
            .service_share = basis.for_cracks(forces.service),
            .axis_limit = forces.axis_limit,
            .covers = panel.area,
            .doubling_thickness =
                own_weight ? forces.design_load.value / (basis.gamma_g.value * basis.concrete_weight.value) : Length{}};
}

BarRun FloorDesigner::run(Owner owner, const Text& heading, const SteelRequest& request) {
    faults_.clear();
    if (trying_) {
        return designer_.design(request, {}, faults_);
    }
    const Steps steps = steps_.passage(owner, Chapter::steel, heading);
    if (request.fabric && steps.recording()) {
        steps.remark(phrase("The lightest mesh of the catalogue that passes is %1.")
                         .with(fabrics_of(*floor_).at(*request.fabric).name));
    }
    BarRun steel = designer_.design(request, steps, faults_);
    palette_.add(steel, request.covers);
    for (const Fault& fault : faults_) {
        const SupportLine* support_line =
            owner.kind == Owner::Kind::support ? &layout_->support_lines[owner.index] : nullptr;
        const Text name = support_line != nullptr ? support_line_title(*layout_, *support_line)
                                                  : verbatim(layout_->panels[owner.index].name);
        const Box place = support_line != nullptr ? bounds(layout_->segment_of(support_line->first))
                                                  : bounds(layout_->panels[owner.index].outline);
        findings_[owner].failures.push_back(
            {Severity::failure, fault.code, {}, place, Text("%1. %2: %3").with(name, heading, fault.text)});
    }
    if (steel.bars && !request.fabric) {
        chosen_.emplace_back(owner, steel.bars->diameter.value);
    }
    if (steel.bars && request.moment.value > SlabMoment{} &&
        code_->strict_minimum_steel(request.role, steel.section) > 1.005 * steel.needed()) {
        findings_[owner].below_strict_minimum = true;
    }
    return steel;
}

/// Over a fabric, a band adds loose bars if it needs any.
BandedRun FloorDesigner::run_banded(Owner owner, const Text& heading, SteelRequest request,
                                    const std::vector<Band>& bands, const BandedRun* built) {
    hold(built, request);
    BandedRun result{run(owner, heading, request), {}};
    const SteelRequest as_base = request;
    if (request.fabric && result.bars) {
        request.fabric.reset();
        request.fixed = {};
        request.present = called("A_s,0", result.bars->steel);
        request.position.outer_layer = 2.0 * result.bars->diameter.value;
    }
    for (const Band& band : trying_ ? std::vector<Band>{} : bands) {
        SteelRequest alone = as_base;
        alone.moment = request.moment = band.moment;
        request.covers = band.stretch.length() * band.stretch.length();
        if (built != nullptr) {
            const auto own = std::ranges::find_if(
                built->bands, [&](const RunInBand& other) { return other.stretch.holds(band.stretch.middle()); });
            SteelRequest held = own != built->bands.end() ? request : alone;
            hold(own != built->bands.end() ? &own->steel : nullptr, held);
            result.bands.push_back({band.stretch, run(owner, phrase("%1, in a band").with(heading), held)});
        } else if (!as_base.fabric || !designer_.design(alone, {}, faults_).passes) {
            result.bands.push_back({band.stretch, run(owner, phrase("%1, in a band").with(heading), request)});
        }
    }
    return result;
}

void FloorDesigner::with_fabric(Owner owner, bool possible, const FabricTrial& trial) {
    std::optional<int> chosen;
    if (possible && built_ == nullptr && floor_->settings.bars == BarLayout::fabric) {
        const std::vector<WeldedFabric>& fabrics = fabrics_of(*floor_);
        std::vector<int> order(fabrics.size());
        std::iota(order.begin(), order.end(), 0);
        std::ranges::stable_sort(order, {}, [&](int fabric) { return raw(fabrics[fabric].mass_over(unit::m2(1))); });
        trying_ = true;
        const auto found = std::ranges::find_if(order, [&](int fabric) { return trial(fabric); });
        trying_ = false;
        chosen = found != order.end() ? std::optional(*found) : std::nullopt;
        findings_[owner].no_fabric_serves = findings_[owner].no_fabric_serves || !chosen;
    }
    trial(chosen);
}

void FloorDesigner::take_wires(std::optional<int> fabric, bool main, SteelRequest& request) const {
    if (fabric) {
        const WeldedFabric& wires = fabrics_of(*floor_).at(*fabric);
        request.fabric = fabric;
        request.fixed = main ? FixedBars{wires.main_diameter, wires.main_spacing}
                             : FixedBars{wires.cross_diameter, wires.cross_spacing};
    }
}

Term<SteelArea> FloorDesigner::needed(const BarRun& steel) {
    return called("A_s,1", steel.flexure.steel && steel.flexure.steel->value > steel.minimum.value
                               ? *steel.flexure.steel
                               : steel.minimum);
}

ZoneDesigner FloorDesigner::zone_designer(Owner owner, const Text& heading, const Demand& demand, Face face, int axis) {
    return {*code_,
            designer_,
            [this, owner](const Text& title, const SteelRequest& request) { return run(owner, title, request); },
            steps_.passage(owner, Chapter::steel, phrase("%1: moments by zones").with(heading)),
            demand,
            face,
            axis};
}

Term<Length> zone_overrun(const DesignCode& code, const Steps& steps, const Section& section, Term<Length> diameter,
                          Face face) {
    const auto anchorage =
        code.anchorage(steps, diameter, face == Face::bottom || code.top_bars_bond_well(section.thickness.value));
    return steps.let(phrase("Length past each end of the zone"), "a", unit::cm, code.shift(section.depth) + anchorage);
}

const BarRun* PanelDesign::heaviest_bottom(int axis) const {
    const BarRun* heaviest = bottom[axis] ? &*bottom[axis] : nullptr;
    for (const BarZone& zone : zones) {
        heaviest = zone.face == Face::bottom && zone.axis == axis && zone.steel.moment.value > heaviest->moment.value
                       ? &zone.steel
                       : heaviest;
    }
    return heaviest;
}

SteelArea steel_in_strip(const PanelDesign& design, const DesignStrip& strip, Face face) {
    const auto share = [&](Interval across) {
        return std::max(ratio(common(across, strip.across).length(), strip.across.length()), 0.0);
    };
    const auto own = [](const BarRun& steel) { return steel.bars ? steel.bars->steel.value : SteelArea{}; };
    SteelArea mat;
    if (const auto& bottom = design.bottom[strip.axis]; bottom && face == Face::bottom) {
        mat = bottom->provided();
        std::ranges::for_each(bottom->bands, [&](const RunInBand& band) {
            mat += share(band.stretch) * (band.steel.provided() - bottom->provided());
        });
    }
    SteelArea most;
    for (const BarZone& at : design.zones) {
        SteelArea here;
        for (const BarZone& zone : design.zones) {
            here += zone.face == face && zone.axis == strip.axis && zone.along.holds(at.along.middle())
                        ? share(zone.across) * own(zone.steel)
                        : SteelArea{};
        }
        most = std::max(most, here);
    }
    return mat + most;
}

const BarRun* Design::heaviest_top(const Panel& panel, std::size_t index) const {
    const BarRun* heaviest = nullptr;
    const auto consider = [&](const BarRun& steel) {
        heaviest = heaviest == nullptr || steel.moment.value > heaviest->moment.value ? &steel : heaviest;
    };
    for (const Side& side : panel.sides) {
        std::ranges::for_each(side.support_lines,
                              [&](int support_line) { consider(support_lines[support_line].top.heaviest()); });
    }
    for (const BarZone& zone : panels[index].zones) {
        if (zone.face == Face::top) {
            consider(zone.steel);
        }
    }
    return heaviest;
}

Design design_floor(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                    const Steps& steps, Problems& problems, const Design* built) {
    Design design = FloorDesigner(floor, layout, forces, code, built).design(steps, problems);
    check_panels(floor, layout, forces, code, steps, design, problems);
    check_columns(floor, layout, forces, code, steps, design, problems);
    return design;
}

} // namespace lajedo
