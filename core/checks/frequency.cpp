#include "core/checks/check.hpp"

namespace lajedo {

namespace {

using unit::cm;
using unit::Hz;

FrequencyLimit limit_for(const FloorCheck& on, const Panel& panel, const Steps& steps) {
    const Slab& slab = on.floor.slabs[panel.slab];
    return on.code.least_frequency(steps, find_room(slab.room), slab.use);
}

/// Returns the gravity of the fault, if there is one.
std::optional<Severity> compare(const FrequencyCheck& check, const Steps& steps) {
    if (!check.limit.binding) {
        steps.remark(phrase("The code sets no limit for this use. This one is a guide."));
    }
    if (steps.check(phrase("Stiff enough against vibration"), check.limit.least, check.found)) {
        return std::nullopt;
    }
    return check.limit.binding || check.found.value < check.limit.lowest ? Severity::failure : Severity::warning;
}

void check_mesh(const FloorCheck& on, Frequency found) {
    // A binding limit that is missed comes first, and then the highest.
    const auto rank = [&](const Panel& panel) {
        const FrequencyLimit limit = limit_for(on, panel, {});
        return std::tuple{!panel.refused(), limit.binding && limit.least.value > found, raw(limit.least.value),
                          limit.binding};
    };
    const Panel& strictest = *std::ranges::max_element(on.layout.panels, {}, rank);
    const Steps steps = on.steps.passage({}, Chapter::deflection, phrase("Vibration"));
    steps.remark(phrase("The mass is that of the quasi-permanent load, and the concrete is uncracked."));
    const FrequencyCheck& check = on.design.frequency.emplace(FrequencyCheck{
        steps.given(phrase("First natural frequency"), "f_1", Hz, found), limit_for(on, strictest, steps)});
    if (const auto severity = compare(check, steps)) {
        on.problems.push_back({*severity,
                               "frequency",
                               {},
                               bounds(on.floor),
                               phrase("The floor's first natural frequency is %1, under the %2 that keeps walking from "
                                      "shaking it. Stiffen its slabs or beams.")
                                   .with(measure(found, Hz, 1), measure(check.limit.least.value, Hz, 1))});
    }
}

/// The mean over the supported sides of the greatest sag under each, weighted by their lengths.
Length sag_of_beams(const Panel& panel, const Forces& forces) {
    Area sum;
    Length length = unit::mm(1e-3);
    for (const Side& side : panel.sides) {
        for (const Bearing& bearing : side.bearings) {
            sum += forces.piece(bearing.beam).sag_along(bearing.on_beam) * bearing.on_beam.length();
            length += bearing.on_beam.length();
        }
    }
    return sum / length;
}

/// A flat slab vibrates as its longest span would between simple supports.
Length sag_between_rows(const FloorCheck& on, const Panel& panel, const PanelForces& forces) {
    Length longest;
    for (const std::vector<Length>& rows : panel.grid.value().rows) {
        for (std::size_t row = 1; row < rows.size(); ++row) {
            longest = std::max(longest, rows[row] - rows[row - 1]);
        }
    }
    const double rigidity = raw(on.code.basis().modulus.value) * std::pow(raw(panel.stiff_thickness.value), 3) / 12;
    return unit::m(5 * raw(on.code.quasi_permanent().of(values_of(forces.load))) * std::pow(raw(longest), 4) /
                   (384 * rigidity));
}

/// f = k √(g/δ), where k is 0.18 for a beam, and 0.20 for a plate or a cantilever.
Term<Frequency> estimate(const FloorCheck& on, int index, const Steps& steps) {
    const Panel& panel = on.layout.panels[index];
    const PanelForces& forces = on.forces.panels[index];
    auto sag = steps.given(phrase("Its deflection, with no help from the slabs beside it"), "a_s", cm,
                           std::max(forces.deflections.elastic.value + forces.deflections.freed,
                                    panel.framed() ? sag_between_rows(on, panel, forces) : unit::mm(1e-3)));
    if (const Length beams = sag_of_beams(panel, on.forces);
        beams > Length{} && on.floor.settings.beam_supports != BeamSupports::rigid) {
        sag = sag + steps.given(phrase("Mean deflection of its beams"), "a_b", cm, beams);
    }
    const Length total = steps.let(phrase("Deflection that sets the frequency"), "δ", cm, sag).value;
    const double k = panel.framed() || forces.spanning == Spanning::one_way ? 0.18 : 0.20;
    if (steps.recording()) {
        steps.remark(phrase("The frequency is about %1 √(g/δ), where g is gravity. Plate elements give a closer value.")
                         .with(measure(k, unit::none)));
    }
    return steps.given(phrase("First natural frequency"), "f_1", Hz, Hz(k * std::sqrt(9.80665 / raw(total))));
}

void report(const FloorCheck& on, int index, const FrequencyCheck& check, Severity severity) {
    on.design.panels[index].passes = on.design.panels[index].passes && severity < Severity::failure;
    on.problems.push_back(
        panel_problem(on.layout.panels[index], severity, "frequency",
                      phrase("%1 vibrates at about %2, under the %3 that keeps walking from shaking it. Stiffen it or "
                             "its beams, or use plate elements for a closer value."),
                      measure(check.found.value, Hz, 1), measure(check.limit.least.value, Hz, 1)));
}

/// Of the panels that are not in a mesh of the whole floor. The sheet shows the one that is nearest its limit, and
/// those that miss theirs.
void check_panels(const FloorCheck& on) {
    const auto check_of = [&](int index, const Steps& steps) {
        return FrequencyCheck{estimate(on, index, steps), limit_for(on, on.layout.panels[index], steps)};
    };
    std::vector<std::pair<double, int>> margins;
    for (int index = 0; index < std::ssize(on.layout.panels); ++index) {
        if (const Panel& panel = on.layout.panels[index];
            !panel.refused() && panel.analysis.solver != Solver::whole_floor) {
            const FrequencyCheck check = check_of(index, {});
            margins.emplace_back(std::round(1e6 * ratio(check.found.value, check.limit.least.value)) / 1e6, index);
        }
    }
    const auto lowest = std::ranges::min_element(margins);
    for (auto panel = margins.begin(); panel != margins.end(); ++panel) {
        const auto [margin, index] = *panel;
        if (panel != lowest && margin > 1) {
            continue;
        }
        const Steps steps =
            on.steps.passage({}, Chapter::deflection, phrase("Vibration of %1").with(on.layout.panels[index].name));
        const FrequencyCheck check = check_of(index, steps);
        if (const auto severity = compare(check, steps)) {
            report(on, index, check, *severity);
        }
        on.design.frequency = panel == lowest ? check : on.design.frequency;
    }
}

} // namespace

Coverage check_frequency(const FloorCheck& on) {
    const auto refused = std::ranges::count_if(on.layout.panels, &Panel::refused);
    check_panels(on);
    if (on.forces.mesh && refused < std::ssize(on.layout.panels)) {
        check_mesh(on, on.forces.mesh->frequency.value);
    }
    return refused > 0 ? Coverage::left_out(phrase("The frequency of slabs that could not be analysed is not known."))
                       : Coverage::made_if(!on.layout.panels.empty());
}

} // namespace lajedo
