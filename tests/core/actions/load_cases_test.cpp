#include "core/analysis/mesh/responses.hpp"
#include "core/model/choices.hpp"
#include "core/systems/systems.hpp"
#include "tests/support/floors.hpp"
#include "tests/support/real_floors.hpp"

#include <gmock/gmock.h>

namespace lajedo::test {

namespace {

using unit::kN;
using unit::kNm;

constexpr LoadCase wind{Action::other, 0};

Combination nbr_ultimate() {
    Problems problems;
    return make_code({}, {}, problems)->ultimate();
}

TEST(Combinations, PutOnOnlyTheOptionalCasesThatDoHarm) {
    const ByCase<Force> forces{
        {dead_case, kN(10)}, {live_case().in_part(0), kN(5)}, {live_case().in_part(1), kN(-2)}, {wind, kN(-20)}};
    EXPECT_NEAR(kN.of(nbr_ultimate().of(forces)), 1.4 * (10 + 5 - 2), 1e-9);
    EXPECT_NEAR(kN.of(nbr_ultimate().greatest(forces)), 1.4 * (10 + 5), 1e-9);
    EXPECT_NEAR(kN.of(nbr_ultimate().least(forces)), 1.4 * (10 - 2 - 20), 1e-9);
    EXPECT_NEAR(kN.of(nbr_ultimate().only(Action::dead).least(forces)), 14, 1e-9);
}

TEST(Combinations, AnExtremeComesWithTheForcesThatActWithIt) {
    const ByCase<MemberForces> column{{dead_case, {.axial = kN(100)}},
                                      {live_case().in_part(0), {.axial = kN(30), .moment = kNm(8)}},
                                      {live_case().in_part(1), {.axial = kN(40), .moment = kNm(-6)}}};
    const MemberExtreme bent = extreme_of(column, &MemberForces::moment, 1, nbr_ultimate());
    EXPECT_NEAR(kNm.of(bent.forces.moment), 1.4 * 8, 1e-9);
    EXPECT_NEAR(kN.of(bent.forces.axial), 1.4 * 130, 1e-9);
    EXPECT_FALSE(bent.combination.has(live_case().in_part(1)));
}

TEST(Combinations, EachLiveLoadLastsByItsOwnUse) {
    Problems problems;
    const ByCase<Force> forces{
        {dead_case, kN(10)}, {live_case(Use::residential), kN(10)}, {live_case(Use::storage), kN(100)}};
    // NBR 6118, table 11.2.
    EXPECT_NEAR(kN.of(make_code({}, {}, problems)->quasi_permanent().of(forces)), 10 + 0.3 * 10 + 0.6 * 100, 1e-9);
}

/// With an action that the program does not know, added by `add(loading)`.
template <class Add>
Forces analysed_with(const Floor& floor, Add add) {
    Problems problems;
    const auto code = make_code(floor, {}, problems);
    const Layout layout = lay_out(axis_model_of(floor, validate(floor, system_inputs()), problems),
                                  validate(floor, system_inputs()), slab_systems(), *code, {}, problems);
    Loading loading(floor, layout, *code, {});
    add(loading);
    Forces forces =
        analyse(floor, layout, loading, solve_meshes(floor, layout, loading, *code, {}, problems), *code, {}, problems);
    EXPECT_FALSE(any_at_least(problems, Severity::refusal));
    return forces;
}

TEST(LoadCases, ANewSignedActionReachesTheEnvelopesByEveryMethod) {
    for (const Method method : available_methods) {
        SCOPED_TRACE(choice(method).key);
        Floor floor = grid_floor({4}, {4});
        floor.settings.method = method;
        floor.settings.column_supports = ColumnSupports::point;
        const Forces forces =
            analysed_with(floor, [](Loading& loading) { loading.add_to_slab(0, wind, unit::kN_m2(-15)); });
        // By symmetry a column takes a quarter of the slab, 4 m2, and one beam of 2.5 kN/m.
        const ColumnForces& column = forces.columns[0];
        EXPECT_WITHIN(kN.of(column.by_case.at(wind).axial), -60, 1e-3);
        EXPECT_WITHIN(kN.of(column.most_loaded.forces.axial), 1.4 * (4 * 6 + 10), 1e-3);
        EXPECT_WITHIN(kN.of(column.least_loaded.forces.axial), 1.4 * (4 * 6 + 10 - 60), 1e-3);
        EXPECT_TRUE(column.least_loaded.combination.has(wind));
        // The lift is 9 kN/m2 more than the slab's load. The hand methods spread a quarter of it evenly on a beam. By
        // plate
        // theory the section at midspan takes p a³/8, the slab 0.031 p a³ of that, and the two beams the rest.
        const BeamForces& beam = forces.beams[0];
        const double of_the_lift = floor.settings.whole_floor() ? (0.125 - 0.031) / 2 * 9 * 64 : 9 * 16 / 8.0;
        EXPECT_WITHIN(kNm.of(beam.hogging.value), 1.4 * (of_the_lift - 2.5 * 16 / 8), 0.03);
        EXPECT_TRUE(beam.most_hogging.combination.has(wind));
        EXPECT_NEAR(unit::m.of(beam.most_hogging.at), 2, 0.3);
        EXPECT_FALSE(beam.most_sagging.combination.has(wind));
    }
}

TEST(LoadCases, ItAlsoReachesTheColumnsOfEquivalentFrames) {
    const Forces forces = analysed_with(ist_flat_slab(Method::frames),
                                        [](Loading& loading) { loading.add_to_slab(0, wind, unit::kN_m2(-1)); });
    // Two equal spans give the middle support 1.25 of a span, and each frame is one span wide.
    EXPECT_WITHIN(kN.of(forces.columns[4].by_case.at(wind).axial), -1.25 * 6 * 5, 1e-3);
}

TEST(LoadCases, SlabsHaveSignedMomentsByCaseByEveryMethod) {
    for (const Method method : {Method::tables, Method::strips, Method::grillage, Method::plate}) {
        SCOPED_TRACE(choice(method).key);
        Floor floor = grid_floor({3, 3}, {24});
        floor.settings.method = method;
        floor.settings.beam_supports = BeamSupports::rigid;
        floor.settings.beam_torsion = 0;
        const PanelForces slab = solve(floor).forces.panels[0];
        // A propped cantilever under 4 and 2 kN/m2. A mesh gives the mean along the edge, which fades at its ends.
        EXPECT_WITHIN(unit::kNm_m.of(slab.spans[0].by_case.dead()), 9 * 4 * 9 / 128.0, 0.04);
        EXPECT_WITHIN(unit::kNm_m.of(slab.spans[0].by_case.live()), 9 * 2 * 9 / 128.0, 0.04);
        EXPECT_WITHIN(unit::kNm_m.of(slab.edges[1].by_case.dead()), -4 * 9 / 8.0, 0.1);
    }
}

} // namespace

} // namespace lajedo::test
