#include "core/analysis/beams/beams.hpp"

namespace lajedo {

namespace {

using unit::kN;

void keep_extremes(const MemberExtreme& found, BeamForces& beam) {
    if (found.forces.moment > beam.most_sagging.forces.moment) {
        beam.most_sagging = found;
    }
    if (found.forces.moment < beam.most_hogging.forces.moment) {
        beam.most_hogging = found;
    }
    if (magnitude(found.forces.shear) > magnitude(beam.most_shear.forces.shear)) {
        beam.most_shear = found;
    }
}

/// With all the load on, the diagram holds the extremes. It has no torque, which comes from the nearest section.
void search_diagram(const Combination& ultimate, BeamForces& beam) {
    for (const DiagramPiece& piece : beam.diagram) {
        for (const Length& at : {piece.stretch.from, piece.peak(), piece.stretch.to}) {
            keep_extremes({at, ultimate, {.shear = piece.shear_at(at), .moment = piece.moment_at(at)}}, beam);
        }
    }
    for (MemberExtreme* extreme : {&beam.most_sagging, &beam.most_hogging, &beam.most_shear}) {
        const auto nearest = std::ranges::min_element(
            beam.sections, {}, [&](const BeamSection& section) { return raw(magnitude(section.at - extreme->at)); });
        extreme->forces.torque = nearest != beam.sections.end() ? ultimate.of(nearest->forces).torque : Moment{};
    }
}

/// The least and the greatest of each force, which need not act together.
std::array<MemberForces, 2> bounds_of(const ByCase<MemberForces>& section, const Combination& ultimate) {
    std::array<MemberForces, 2> bounds;
    ultimate.for_each_group(section, [&](const MemberForces& added, bool optional) {
        const auto add = [&](auto force) {
            const bool adds = raw(added.*force) > 0;
            bounds[0].*force += added.*force * (optional && adds ? 0.0 : 1.0);
            bounds[1].*force += added.*force * (optional && !adds ? 0.0 : 1.0);
        };
        add(&MemberForces::shear);
        add(&MemberForces::moment);
        add(&MemberForces::torque);
    });
    return bounds;
}

/// Returns the greatest torque.
Moment search_sections(const Combination& ultimate, BeamForces& beam) {
    Moment torque;
    for (const BeamSection& section : beam.sections) {
        if (std::ranges::none_of(section.forces, [](const auto& entry) { return entry.load_case.optional(); })) {
            torque = std::max(torque, magnitude(ultimate.of(section.forces).torque));
            continue;
        }
        const auto [least, greatest] = bounds_of(section.forces, ultimate);
        const auto keep_if = [&](bool worse, auto force, double sign) {
            if (worse) {
                MemberExtreme found = extreme_of(section.forces, force, sign, ultimate);
                found.at = section.at;
                keep_extremes(found, beam);
            }
        };
        const Force shear = std::max(greatest.shear, -least.shear);
        keep_if(greatest.moment > beam.most_sagging.forces.moment, &MemberForces::moment, 1);
        keep_if(least.moment < beam.most_hogging.forces.moment, &MemberForces::moment, -1);
        keep_if(shear > magnitude(beam.most_shear.forces.shear), &MemberForces::shear,
                shear == greatest.shear ? 1 : -1);
        beam.envelope.push_back({section.at, least.moment, greatest.moment, shear});
        torque = std::max({torque, greatest.torque, -least.torque});
    }
    return torque;
}

} // namespace

void state_points(std::vector<BeamPoint>& points, bool loads, const Steps& steps) {
    std::ranges::sort(points, {}, [](const BeamPoint& point) { return raw(point.at); });
    for (BeamPoint& point : points) {
        CaseNames names;
        if (steps.recording()) {
            const Text where =
                (loads ? phrase("From a beam at %1") : phrase("Support at %1")).with(measure(point.at, unit::m));
            names = {phrase("%1, dead").with(where), loads ? "P_g" : "R_g", phrase("%1, live").with(where),
                     loads ? "P_q" : "R_q"};
        }
        point.stated = given_by_case(steps, names, kN, point.force.by_action());
    }
}

void summarise_beam(BeamForces& beam, const DesignCode& code, const Steps& steps) {
    state_points(beam.points, true, steps);
    state_points(beam.supports, false, steps);
    std::ranges::sort(beam.diagram, {}, [](const DiagramPiece& piece) { return raw(piece.stretch.from); });
    std::sort(beam.deflection.begin(), beam.deflection.end());
    const Combination ultimate = code.ultimate();
    search_diagram(ultimate, beam);
    const Moment torque = std::max(search_sections(ultimate, beam), beam.least_torque);
    std::ranges::stable_sort(beam.envelope, {}, [](const EnvelopePoint& point) { return raw(point.at); });
    beam.torque =
        torque > unit::kNm(0.005) ? steps.given(phrase("Greatest torque"), "T_d", unit::kNm, torque) : Term<Moment>{};
    Length deepest;
    std::ranges::for_each(beam.deflection, [&](const auto& sample) { deepest = std::max(deepest, sample.second); });
    const auto without_noise = [](Moment moment) { return moment < unit::kNm(1e-6) ? Moment{} : moment; };
    beam.sagging = steps.given(phrase("Greatest sagging moment"), "M_d", unit::kNm,
                               without_noise(beam.most_sagging.forces.moment));
    beam.hogging = steps.given(phrase("Greatest hogging moment"), "M_d", unit::kNm,
                               without_noise(-beam.most_hogging.forces.moment));
    beam.shear = steps.given(phrase("Greatest shear"), "V_d", kN, magnitude(beam.most_shear.forces.shear));
    beam.long_term_deflection = steps.let(phrase("Greatest deflection, uncracked, with creep"), "a_∞", unit::cm,
                                          steps.known("a_0", unit::cm, deepest) * (1 + code.basis().creep));
}

} // namespace lajedo
