#include "core/codes/nbr6118/nbr6118.hpp"

namespace lajedo::nbr6118 {
namespace {

using unit::cm;
using unit::MPa;

/// How far the centroid of the reduced perimeter lies from the column's centre, along a side.
Term<Length> reduced_eccentricity(const Steps& steps, const PunchingCase& loaded, int side, Term<Length> a,
                                  Term<Length> reduced) {
    const auto c1 = loaded.sides.at(side);
    const auto a1 = steps.let(phrase("Part of the side that counts"), "a_1", cm, reduced_side(loaded, side));
    const auto arc = steps.known("π", unit::none, std::numbers::pi) * a * c1;
    const auto moment =
        loaded.position == ColumnPosition::edge
            ? a1 * (c1 - a1) + loaded.sides[1] * (c1 / 2 + a) + arc / 2 + 2 * power<2>(a)
            : a1 * (c1 - a1) / 2 + reduced_side(loaded, 1 - side) * (c1 / 2 + a) + arc / 4 + power<2>(a);
    return steps.let(phrase("Eccentricity of the reduced perimeter"), "e*", cm, moment / reduced, "19.5.2.3");
}

/// What a moment adds to the stress, if anything.
std::optional<Term<Stress>> stress_of_moment(const Steps& steps, const PunchingCase& loaded, int side, Term<Length> a,
                                             Term<Length> reduced) {
    auto moment = loaded.moments.value().at(side);
    const bool normal =
        loaded.position == ColumnPosition::corner || (loaded.position == ColumnPosition::edge && side == 0);
    if (normal && moment.value > Moment{}) {
        const auto eccentricity = reduced_eccentricity(steps, loaded, side, a, reduced);
        moment = steps.let(phrase("Moment about the reduced perimeter"), "M_Sd", unit::kNm,
                           greatest(moment - loaded.force * eccentricity, constant(0, unit::kNm)), "19.5.2.3");
    } else if (moment.value < Moment{}) {
        moment = steps.known("M_Sd", unit::kNm, -moment.value);
    }
    if (moment.value <= Moment{}) {
        return std::nullopt;
    }
    const double halved = loaded.position == ColumnPosition::edge && side == 1 ? 2 : 1;
    const auto share = shear_share(
        steps, side, ratio(loaded.sides.at(side).value, halved * loaded.sides.at(1 - side).value), "19.5.2.2");
    const auto modulus = steps.let(phrase("Plastic modulus of the perimeter"), side == 0 ? "W_p1" : "W_p2", unit::cm2,
                                   beside_openings(loaded, perimeter_modulus(loaded, side, a)), "19.5.2.2");
    return share * moment / (modulus * loaded.depth);
}

} // namespace

RingRules Code::ring_rules() const {
    return {.opening_reach = 8,
            .last_ring_gap = 2,
            .inner_leg_gap = 2,
            .least_thickness = {},
            .thickness_over_link = 20,
            .bracing_share = 0.5,
            .links_no_thicker_than_bars = true};
}

PunchingStress Code::punching_stress(const Steps& steps, const PunchingCase& loaded, Term<Length> distance) const {
    const auto full = steps.let(phrase("Control perimeter"), "u", cm, full_perimeter(loaded, distance), "19.5.2");
    const auto reduced =
        loaded.position == ColumnPosition::interior
            ? full
            : steps.let(phrase("Reduced perimeter"), "u*", cm, reduced_perimeter(loaded, distance), "19.5.2.3");
    auto stress = loaded.force / (beside_openings(loaded, reduced) * loaded.depth);
    if (loaded.beta) {
        stress = *loaded.beta * stress;
    } else if (loaded.moments) {
        const auto first = stress_of_moment(steps, loaded, 0, distance, reduced);
        const auto second = stress_of_moment(steps, loaded, 1, distance, reduced);
        if (first && second) {
            // A corner is checked once for each of its edges.
            stress = loaded.position == ColumnPosition::corner ? stress + greatest(*first, *second)
                                                               : stress + *first + *second;
        } else if (first || second) {
            stress = stress + (first ? *first : *second);
        }
    }
    return {full,
            steps.let(phrase("Shear stress"), "τ_Sd", MPa, stress, "19.5.2"),
            std::nullopt,
            {beside_openings(loaded, reduced).value, reduced.node}};
}

Term<Stress> Code::punching_resistance(const Steps& steps, const PunchingCase& loaded) const {
    const auto size = 1 + root(20 / bare(loaded.depth, cm));
    const auto k = steps.let(phrase("Size factor"), "k_e", unit::none, edition_.punching_capped ? least(size, 2) : size,
                             "19.5.3.2");
    return steps.let(phrase("Resistance without punching steel"), "τ_Rd1", MPa,
                     read_in(MPa, 0.13 * k * power(100 * least(loaded.steel_ratio, 0.02) * bare(fck_, MPa), 1, 3)),
                     "19.5.3.2");
}

// Sources differ on the perimeter at an edge. This is the shorter.
PunchingStress Code::face_stress(const Steps& steps, const PunchingCase& loaded) const {
    const auto perimeter = steps.let(phrase("Perimeter of the column"), "u_0", cm,
                                     reduced_perimeter(loaded, steps.known("a", cm, {})), "19.5.3.1");
    const auto stress = loaded.force / (beside_openings(loaded, perimeter) * loaded.depth);
    PunchingStress found{perimeter,
                         steps.let(phrase("Shear stress at the face"), "τ_Sd,0", MPa,
                                   loaded.beta ? *loaded.beta * stress : stress, "19.5.3.1"),
                         std::nullopt};
    found.stricter = punching_stress({}, loaded, {}).stress.value;
    if (steps.recording() && found.stricter > 1.001 * found.stress.value) {
        steps.remark(
            phrase(
                "The face is checked for the force alone, as textbooks do. With the moments, the stress would be %1.")
                .with(measure(found.stricter, MPa, 3)),
            "19.5.3.1");
    }
    return found;
}

Term<Stress> Code::face_resistance(const Steps& steps) const {
    return steps.let(phrase("Resistance of the struts"), "τ_Rd2", MPa, 0.27 * (1 - bare(fck_, MPa) / 250) * fcd_,
                     "19.5.3.1");
}

Term<Stress> Code::ring_stress(const Steps& steps, const RingDemand& demand) const {
    const auto by_depth = read_in(MPa, least(250 + 9.25 * greatest(bare(demand.thickness, cm) - 15, 0), 435));
    return steps.let(phrase("Stress in the punching steel"), "f_ywd", MPa,
                     least(demand.kind == ShearSteel::studs ? greatest(by_depth, constant(300, MPa)) : by_depth,
                           basis_.block.yield_stress),
                     "19.5.3.3");
}

std::optional<Term<Area>> Code::ring_steel(const Steps& steps, const PunchingCase& loaded,
                                           const RingDemand& demand) const {
    const auto stress = ring_stress(steps, demand);
    auto needed = steps.let(phrase("Steel in each ring"), "A_sw", unit::cm2,
                            (demand.stress - demand.resistance / 1.3) *
                                beside_openings(loaded, reduced_perimeter(loaded, 2 * loaded.depth)) * demand.spacing /
                                (1.5 * stress),
                            "19.5.3.3");
    if (!demand.braces) {
        return needed;
    }
    return steps.let(
        phrase("The same, for at least half of the force"), "A_sw", unit::cm2,
        greatest(needed, ring_rules().bracing_share * loaded.force * demand.spacing / (1.5 * loaded.depth * stress)),
        "19.5.3.5");
}

Term<Stress> Code::reinforced_resistance(const Steps& steps, const PunchingCase& loaded, const RingDemand& demand,
                                         Term<Area> steel) const {
    const auto stress =
        steps.known("f_ywd", MPa, ring_stress({}, {{}, {}, {}, {}, {demand.thickness.value}, demand.kind}).value);
    return steps.let(phrase("Resistance with punching steel"), "τ_Rd3", MPa,
                     demand.resistance / 1.3 +
                         1.5 * steel * stress /
                             (demand.spacing * beside_openings(loaded, reduced_perimeter(loaded, 2 * loaded.depth))),
                     "19.5.3.3");
}

Area Code::least_leg(Length /*radial*/, Length /*tangential*/) const {
    return {};
}

Term<Area> Code::collapse_steel(const Steps& steps, Term<Force> characteristic) const {
    return steps.let(phrase("Steel against progressive collapse"), "A_s,ccp", unit::cm2,
                     1.5 * (1.2 * characteristic) / basis_.block.yield_stress, "19.5.4");
}

} // namespace lajedo::nbr6118
