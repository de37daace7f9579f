#include "core/codes/ec2/ec2.hpp"

namespace lajedo::ec2 {
namespace {

using unit::cm;
using unit::MPa;

bool normal_to_an_edge(const PunchingCase& loaded, int side) {
    return loaded.position == ColumnPosition::corner || (loaded.position == ColumnPosition::edge && side == 0);
}

Term<Length> eccentricity_of(const Steps& steps, const PunchingCase& loaded, int side) {
    return steps.let(phrase("Eccentricity"), side == 0 ? "e_1" : "e_2", cm,
                     steps.known("M", unit::kNm, magnitude(loaded.moments.value().at(side).value)) / loaded.force);
}

/// What an eccentricity adds to β, along a side about which the perimeter is symmetric: (6.39) and (6.44).
Term<double> added_along(const Steps& steps, const PunchingCase& loaded, int side, Term<Length> eccentricity,
                         Term<Length> perimeter) {
    const auto& sides = loaded.sides;
    const double shape = loaded.position == ColumnPosition::edge
                             ? ratio(sides[0].value, 2.0 * sides[1].value)
                             : ratio(sides.at(side).value, sides.at(1 - side).value);
    const auto share = shear_share(steps, side, shape, "6.4.3(3)");
    return share * eccentricity * perimeter /
           steps.let(phrase("Plastic modulus of the perimeter"), "W_1", unit::cm2,
                     perimeter_modulus(loaded, side, 2 * loaded.depth), "6.4.3(3)");
}

/// What an eccentricity towards a free edge adds to β: (6.39), about the centroid of the perimeter.
Term<double> added_towards_the_edge(const Steps& steps, const PunchingCase& loaded, int side, Term<Length> perimeter) {
    const OpenPerimeter open = about_its_centroid(loaded, side, 2.0 * loaded.depth.value);
    const auto eccentricity = eccentricity_of(steps, loaded, side);
    const auto centroid =
        steps.given(phrase("From the column's centre to the centroid of the perimeter"), "e_u", cm, open.centroid);
    const auto share =
        shear_share(steps, side, ratio(loaded.sides.at(side).value, loaded.sides.at(1 - side).value), "6.4.3(3)");
    return share * (eccentricity + centroid) * perimeter /
           steps.given(phrase("Plastic modulus of the perimeter, about its centroid"), "W_1", unit::cm2, open.modulus,
                       "6.4.3(4)");
}

/// β where the analysis gives no moments. The simple values hold only between nearly equal spans.
Term<double> factor_without_moments(const Steps& steps, const PunchingCase& loaded, Term<Length> perimeter) {
    const Text title = phrase("Factor for eccentricity");
    const bool even = loaded.of_uneven_spans == std::array<Length, 2>{};
    auto factor = steps.given(title, even ? "β" : "β_0", unit::none,
                              std::array{1.15, 1.4, 1.5}.at(static_cast<std::size_t>(loaded.position)), "6.4.3(6)");
    for (int side = 0; side < 2; ++side) {
        if (const Length expected = loaded.of_uneven_spans.at(side); expected > Length{}) {
            const auto eccentricity = steps.given(phrase("Eccentricity from spans that differ by more than 25 %"),
                                                  side == 0 ? "e_1" : "e_2", cm, expected);
            factor = factor + added_along(steps, loaded, side, eccentricity, perimeter);
        }
    }
    return even ? factor : steps.let(title, "β", unit::none, factor, "6.4.3");
}

} // namespace

RingRules Code::ring_rules() const {
    return {6, 1.5, 1.5, cm(20), std::nullopt};
}

Term<double> Code::eccentricity_factor(const Steps& steps, const PunchingCase& loaded) const {
    const Text title = phrase("Factor for eccentricity");
    if (loaded.beta) {
        return *loaded.beta;
    }
    const auto a = 2 * loaded.depth;
    const auto full = steps.known("u_1", cm, full_perimeter(loaded, a).value);
    if (!loaded.moments || loaded.force.value <= Force{}) {
        return factor_without_moments(steps, loaded, full);
    }
    const auto& moments = *loaded.moments;
    const auto length_of = [&](int side) { return eccentricity_of(steps, loaded, side); };
    // The short formula for two moments, (6.43), is far out for a wall. That takes (6.39) for each moment.
    const auto [width, length] = std::minmax(loaded.sides[0].value, loaded.sides[1].value);
    const bool wall = length > 4.001 * width;
    if (loaded.position == ColumnPosition::interior && moments[0].value != Moment{} && moments[1].value != Moment{} &&
        !loaded.round && !wall) {
        return steps.let(title, "β", unit::none,
                         1 + 1.8 * root(power<2>(length_of(0) / (loaded.sides[1] + 2 * a)) +
                                        power<2>(length_of(1) / (loaded.sides[0] + 2 * a))),
                         "6.4.3(3)");
    }
    if (loaded.round) {
        const auto across = loaded.sides[0] + 2 * a;
        return steps.let(title, "β", unit::none,
                         1 + 0.6 * steps.known("π", unit::none, std::numbers::pi) *
                                 root(power<2>(length_of(0) / across) + power<2>(length_of(1) / across)),
                         "6.4.3(3)");
    }
    Term<double> factor =
        loaded.position == ColumnPosition::interior
            ? steps.known("β_0", unit::none, 1)
            : full / steps.let(phrase("Reduced perimeter"), "u_1*", cm, reduced_perimeter(loaded, a), "6.4.3(4)");
    // The reduced perimeter stands for any eccentricity towards the inside.
    Sum<double> outwards;
    for (int side = 0; side < 2; ++side) {
        if (normal_to_an_edge(loaded, side) && moments.at(side).value < -unit::mm(1) * loaded.force.value) {
            outwards.add(added_towards_the_edge(steps, loaded, side, full));
        }
    }
    factor = outwards.empty() ? factor : greatest(factor, 1 + outwards.total());
    for (int side = 0; side < 2; ++side) {
        if (!normal_to_an_edge(loaded, side) && moments.at(side).value != Moment{}) {
            factor = factor + added_along(steps, loaded, side, length_of(side), full);
        }
    }
    return steps.let(title, "β", unit::none, factor, "6.4.3");
}

PunchingStress Code::punching_stress(const Steps& steps, const PunchingCase& loaded, Term<Length> distance) const {
    const auto perimeter = steps.let(phrase("Control perimeter"), "u", cm, full_perimeter(loaded, distance), "6.4.2");
    const auto beta = eccentricity_factor(steps, loaded);
    return {perimeter,
            steps.let(phrase("Shear stress"), "v_Ed", MPa,
                      beta * loaded.force / (beside_openings(loaded, perimeter) * loaded.depth), "6.4.3"),
            beta,
            {beside_openings(loaded, perimeter).value, perimeter.node}};
}

Term<Stress> Code::punching_resistance(const Steps& steps, const PunchingCase& loaded) const {
    return steps.let(phrase("Resistance without punching steel"), "v_Rd,c", MPa,
                     shear_strength(steps, loaded.depth, least(loaded.steel_ratio, 0.02), "6.4.4"), "6.4.4");
}

PunchingStress Code::face_stress(const Steps& steps, const PunchingCase& loaded) const {
    const auto& [c1, c2] = loaded.sides;
    auto length = loaded.round ? steps.known("π", unit::none, std::numbers::pi) * c1 : 2 * (c1 + c2);
    length = loaded.position == ColumnPosition::edge ? c2 + least(3 * loaded.depth, 2 * c1) : length;
    length = loaded.position == ColumnPosition::corner ? least(3 * loaded.depth, c1 + c2) : length;
    const auto perimeter = steps.let(phrase("Perimeter of the column"), "u_0", cm, length, "6.4.5");
    const auto beta = eccentricity_factor(steps, loaded);
    return {perimeter,
            steps.let(phrase("Shear stress at the face"), "v_Ed,0", MPa,
                      beta * loaded.force / (beside_openings(loaded, perimeter) * loaded.depth), "6.4.5"),
            beta};
}

Term<Stress> Code::face_resistance(const Steps& steps) const {
    return steps.let(phrase("Resistance of the struts"), "v_Rd,max", MPa,
                     0.4 * (0.6 * (1 - bare(fck_, MPa) / 250)) * fcd_, "6.4.5");
}

Term<Stress> Code::ring_stress(const Steps& steps, const PunchingCase& loaded) const {
    return steps.let(phrase("Stress in the punching steel"), "f_ywd,ef", MPa,
                     least(read_in(MPa, 250 + 0.25 * bare(loaded.depth, unit::mm)), basis_.block.yield_stress),
                     "6.4.5");
}

std::optional<Term<Area>> Code::ring_steel(const Steps& steps, const PunchingCase& loaded,
                                           const RingDemand& demand) const {
    const auto most = steps.let(phrase("The most that punching steel can give"), "v_Rd,cs,max", MPa,
                                1.5 * demand.resistance, "6.4.5");
    if (!steps.check(phrase("Punching steel can work"), demand.stress, most)) {
        return std::nullopt;
    }
    return steps.let(phrase("Steel in each ring"), "A_sw", unit::cm2,
                     (demand.stress - 0.75 * demand.resistance) * beside_openings(loaded, demand.perimeter) *
                         demand.spacing / (1.5 * ring_stress(steps, loaded)),
                     "6.4.5");
}

Term<Stress> Code::reinforced_resistance(const Steps& steps, const PunchingCase& loaded, const RingDemand& demand,
                                         Term<Area> steel) const {
    const auto stress = steps.known("f_ywd,ef", MPa, ring_stress({}, loaded).value);
    return steps.let(phrase("Resistance with punching steel"), "v_Rd,cs", MPa,
                     least(0.75 * demand.resistance +
                               1.5 * steel * stress / (demand.spacing * beside_openings(loaded, demand.perimeter)),
                           1.5 * demand.resistance),
                     "6.4.5");
}

// 9.4.3(2)
Area Code::least_leg(Length radial, Length tangential) const {
    return 0.08 * std::sqrt(MPa.of(fck_.value)) / MPa.of(fyk_.value) * radial * tangential / 1.5;
}

// 9.4.1(3) asks for two bars each way, and for no area. This one hangs the slab from the column.
Term<Area> Code::collapse_steel(const Steps& steps, Term<Force> characteristic) const {
    return steps.let(phrase("Steel against progressive collapse"), "A_s,ccp", unit::cm2,
                     characteristic / basis_.block.yield_stress, "9.4.1");
}

} // namespace lajedo::ec2
