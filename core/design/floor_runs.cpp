#include "core/design/floor_runs.hpp"

#include "core/design/run_rules.hpp"
#include "core/layout/slab_system.hpp"

namespace lajedo {

FloorRuns::FloorRuns(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code)
    : floor_(&floor), layout_(&layout), forces_(&forces), code_(&code) {
    design_.panels.resize(layout.panels.size());
    design_.support_lines.resize(layout.support_lines.size());
}

void FloorRuns::design_top_zones() {
    for (int index = 0; index < std::ssize(layout_->panels); ++index) {
        if (panel(index).zoned() && !panel(index).flight) {
            design_top_zones(index);
        }
    }
}

Design FloorRuns::finish(Problems& problems) {
    report(problems);
    return std::move(design_);
}

void FloorRuns::design_where(const std::function<bool(Owner)>& wanted) {
    const auto design_panel = [this](int index) {
        findings_.erase({Owner::Kind::panel, index});
        design_.panels[index] = {};
        panel(index).system->design_runs(index, *this);
    };
    const auto is_wanted = [&](int index) { return !panel(index).refused() && wanted({Owner::Kind::panel, index}); };
    for (int index = 0; index < std::ssize(layout_->panels); ++index) {
        if (!panel(index).stair_run && is_wanted(index)) {
            design_panel(index);
        }
    }
    // The bars of one run lie on those of another, so a stair that turns is designed whole and in order.
    for (const std::vector<int>& stair : layout_->turning_stairs) {
        if (std::ranges::any_of(stair, is_wanted)) {
            std::ranges::for_each(stair, design_panel);
        }
    }
    for (int index = 0; index < std::ssize(layout_->support_lines); ++index) {
        if (const Owner owner{Owner::Kind::support, index}; wanted(owner)) {
            findings_.erase(owner);
            design_support_line(index);
        }
    }
}

void FloorRuns::report(Problems& problems) {
    std::vector<ElementIndex> below_strict_minimum;
    std::vector<ElementIndex> without_fabric;
    std::vector<ElementIndex> off_the_list;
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
        if (found.off_the_list) {
            off_the_list.push_back(slab);
        }
        std::ranges::move(found.failures, std::back_inserter(problems));
    }
    if (!below_strict_minimum.empty()) {
        problems.push_back(problem_about(*floor_, below_strict_minimum, Severity::note, "minimum-moment",
                                         phrase("The least steel of %1 follows the code's table. The minimum moment, "
                                                "taken at their real depth, would ask for more.")));
    }
    if (!off_the_list.empty()) {
        problems.push_back(
            problem_about(*floor_, off_the_list, Severity::note, "spacing-not-listed",
                          phrase("No listed spacing serves some of the bars of %1, so they have another.")));
    }
    if (!without_fabric.empty()) {
        problems.push_back(
            problem_about(*floor_, without_fabric, Severity::warning, "no-mesh-fits",
                          phrase("No fabric of the catalogue serves some of the steel of %1, so that has "
                                 "loose bars. Add a heavier fabric, or thicken the slab.")));
    }
}

BarPosition FloorRuns::position(int panel, bool top) const {
    const Panel& own = layout_->panels[panel];
    return {own.thickness, floor_->slabs[own.slab].depth, top, {}, own.ribs.get()};
}

std::optional<BaseMat> FloorRuns::base_mat(int panel, Face face) const {
    const Settings& settings = floor_->settings;
    if (!settings.practical() || layout_->panels[panel].ribs || layout_->panels[panel].flight) {
        return std::nullopt;
    }
    return face == Face::top ? settings.top_mat : settings.bottom_mat;
}

SteelRequest FloorRuns::request_for(int index, SteelRole role, bool top, Term<SlabMoment> moment) const {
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
            .doubling_thickness = own_weight ? forces.design_load.value / code_->ultimate().of(ByCase<UnitWeight>{
                                                                              {dead_case, basis.concrete_weight.value}})
                                             : Length{}};
}

BarRun FloorRuns::run(Owner owner, const Text& heading, const SteelRequest& request) {
    if (trying_) {
        return try_run(request);
    }
    faults_.clear();
    const Steps steps = steps_.passage(owner, Chapter::steel, heading);
    if (request.fabric && steps.recording()) {
        steps.remark(phrase("The lightest fabric of the catalogue that passes is %1.")
                         .with(fabrics_of(*floor_).at(*request.fabric).name));
    }
    BarRun steel = check_run(bars_for(request, steps), request, *code_, steps, faults_);
    note_run(owner, steel, request);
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

    if (steel.bars && request.moment.value > SlabMoment{} &&
        code_->strict_minimum_steel(request.role, steel.section) > 1.005 * steel.needed()) {
        findings_[owner].below_strict_minimum = true;
    }
    if (code_->basis().practical() && steel.bars && !request.fixed.spacing && !request.base_mat && !request.between &&
        !steel.section.in_ribs() && !is_listed(code_->basis(), steel.bars->spacing.value)) {
        findings_[owner].off_the_list = true;
    }
    return steel;
}

void FloorRuns::take_wires(std::optional<int> fabric, bool main, SteelRequest& request) const {
    if (fabric) {
        const WeldedFabric& wires = fabrics_of(*floor_).at(*fabric);
        request.fabric = fabric;
        request.fixed = main ? FixedBars{wires.main_diameter, wires.main_spacing}
                             : FixedBars{wires.cross_diameter, wires.cross_spacing};
    }
}

Term<SteelArea> FloorRuns::needed(const BarRun& steel) {
    return called("A_s,1", steel.flexure.steel && steel.flexure.steel->value > steel.minimum.value
                               ? *steel.flexure.steel
                               : steel.minimum);
}

Owner FloorRuns::owner_of(RunPlace place) {
    const bool of_a_panel = place.layer == RunPlace::Layer::bottom || place.layer == RunPlace::Layer::top_mat;
    return {of_a_panel ? Owner::Kind::panel : Owner::Kind::support, place.index};
}

BarRun FloorRuns::try_run(const SteelRequest& request) {
    faults_.clear();
    return check_run(bars_for(request, {}), request, *code_, {}, faults_);
}

BarRun FloorRuns::run_at(RunPlace place, const Text& heading, SteelRequest request) {
    hold(place, request);
    return run(owner_of(place), heading, request);
}

/// Over a fabric, a band adds loose bars if it needs any.
BandedRun FloorRuns::run_banded(RunPlace place, const Text& heading, SteelRequest request,
                                const std::vector<Band>& bands) {
    hold(place, request);
    BandedRun result{run(owner_of(place), heading, request), {}};
    if (trying_ || bands.empty()) {
        return result;
    }
    SteelRequest added = request;
    if (request.fabric && result.bars) {
        added.fabric.reset();
        added.fixed = {};
        added.present = called("A_s,0", result.bars->steel);
        added.position.outer_layer = 2.0 * result.bars->diameter.value;
    }
    for (const Band& band : bands) {
        request.moment = added.moment = band.moment;
        added.covers = band.stretch.length() * band.stretch.length();
        if (auto own = run_in_band(place, phrase("%1, in a band").with(heading), band.stretch, request, added)) {
            result.bands.push_back({band.stretch, std::move(*own)});
        }
    }
    return result;
}

ZoneDesigner FloorRuns::zone_designer(int index, const Text& heading, const Demand& demand, Face face, int axis) {
    const Owner owner{Owner::Kind::panel, index};
    return {*code_,
            [this](const Text&, const SteelRequest& request) { return try_run(request); },
            [this, owner](const Text& title, const SteelRequest& request) { return run(owner, title, request); },
            steps_.passage(owner, Chapter::steel, phrase("%1: moments by zones").with(heading)),
            demand,
            face,
            axis};
}

} // namespace lajedo
