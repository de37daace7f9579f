#pragma once

#include "core/codes/code_basis.hpp"
#include "core/formula/steps.hpp"
#include "core/model/choices.hpp"
#include "core/model/slab_forms.hpp"

#include <array>
#include <optional>

namespace lajedo {

enum class ColumnPosition : std::uint8_t { interior, edge, corner };
template <>
const std::vector<Choice>& choices<ColumnPosition>();

/// A slab on a column, or on a column's head.
struct PunchingCase {
    ColumnPosition position = ColumnPosition::interior;
    /// The sides of the loaded area. At an edge the first is normal to the free edge, and at a corner both are. A side
    /// that is normal to a free edge is measured as far as that edge.
    std::array<Term<Length>, 2> sides;
    bool round = false; ///< only in the interior, with the diameter as both sides
    Term<Length> depth;
    Term<double> steel_ratio;
    Term<Force> force;
    /// The column's moments, as eccentricities along the sides, positive away from a free edge. Empty where the
    /// analysis gives none.
    std::optional<std::array<Term<Moment>, 2>> moments;
    std::optional<Term<double>> beta;    ///< a given eccentricity factor, used instead of the moments
    std::optional<Term<double>> working; ///< the share of a perimeter that openings leave
    /// Without moments: the eccentricities to expect along the sides, where adjacent spans differ by over a quarter.
    std::array<Length, 2> of_uneven_spans{};
};

struct PunchingStress {
    Term<Length> perimeter; ///< in full
    Term<Stress> stress;
    std::optional<Term<double>> beta;
    Term<Length> working{}; ///< the length that carries the force, where that is less than `perimeter`
    Stress stricter{};      ///< the stress by a stricter reading of the code, where there is one
};

/// Where punching steel goes, in effective depths.
struct RingRules {
    double opening_reach = 6; ///< from the column's face, within which an opening counts
    double last_ring_gap = 2; ///< to the perimeter that needs no steel
    double inner_leg_gap = 2; ///< along the rings within 2 d
    Length least_thickness;
    std::optional<double> thickness_over_link; ///< the least ratio of the thickness to a link's diameter
    double first_ring_gap = 0.5;               ///< from the loaded area
    double ring_gap = 0.75;
    double outer_leg_gap = 2; ///< along the last ring
    double bracing_share = 0; ///< of the force, which punching steel must carry where the slab braces the building
    bool links_no_thicker_than_bars = false; ///< than the bars that lie in their corners
};

/// What one ring of punching steel must hold.
struct RingDemand {
    Term<Length> perimeter;
    Term<Stress> stress;
    Term<Stress> resistance; ///< without steel
    Term<Length> spacing;    ///< between rings
    Term<Length> thickness;
    ShearSteel kind = ShearSteel::links;
    bool braces = false; ///< whether the slab braces the building
};

/// What a design code says of a slab that a column or a load may punch through.
class PunchingRules : public virtual CodeRules {
public:
    [[nodiscard]] virtual RingRules ring_rules() const = 0;
    /// The acting stress on the perimeter at a distance from the loaded area.
    [[nodiscard]] virtual PunchingStress punching_stress(const Steps& steps, const PunchingCase& loaded,
                                                         Term<Length> distance) const = 0;
    /// The resisting stress without punching steel.
    [[nodiscard]] virtual Term<Stress> punching_resistance(const Steps& steps, const PunchingCase& loaded) const = 0;
    [[nodiscard]] virtual PunchingStress face_stress(const Steps& steps, const PunchingCase& loaded) const = 0;
    [[nodiscard]] virtual Term<Stress> face_resistance(const Steps& steps) const = 0;
    /// The steel that one ring needs. Empty where the code lets no amount of steel carry the stress.
    [[nodiscard]] virtual std::optional<Term<Area>> ring_steel(const Steps& steps, const PunchingCase& loaded,
                                                               const RingDemand& demand) const = 0;
    /// The resisting stress with a given area of steel in each ring.
    [[nodiscard]] virtual Term<Stress> reinforced_resistance(const Steps& steps, const PunchingCase& loaded,
                                                             const RingDemand& demand, Term<Area> steel) const = 0;
    /// The least area of one leg, with these gaps to its neighbours.
    [[nodiscard]] virtual Area least_leg(Length radial, Length tangential) const = 0;
    /// Bottom steel through a column against progressive collapse, added up over the faces that it crosses.
    [[nodiscard]] virtual Term<Area> collapse_steel(const Steps& steps, Term<Force> characteristic) const = 0;
};

// Geometry that both codes share. `a` is the distance from the loaded area.

Term<Length> full_perimeter(const PunchingCase& loaded, Term<Length> a);
/// The part of a side that counts beside a free edge.
Term<Length> reduced_side(const PunchingCase& loaded, int side);
Term<Length> reduced_perimeter(const PunchingCase& loaded, Term<Length> a);
/// What is left of a perimeter, or of its modulus, beside openings.
template <class Q>
Term<Q> beside_openings(const PunchingCase& loaded, const Term<Q>& whole) {
    return loaded.working ? *loaded.working * whole : whole;
}
/// The integral along a perimeter of the distance from the column's centre, for an eccentricity along a side.
Term<Area> perimeter_modulus(const PunchingCase& loaded, int side, Term<Length> a);
/// A perimeter that is open towards a free edge, about its own centroid.
struct OpenPerimeter {
    Length centroid; ///< from the column's centre, away from the edge
    Area modulus;
};
/// `side` must be normal to a free edge.
OpenPerimeter about_its_centroid(const PunchingCase& loaded, int side, Length a);
/// The share of a moment along a side that goes by shear. `shape` is the ratio of sides at which the table is read.
Term<double> shear_share(const Steps& steps, int side, double shape, const char* clause);

} // namespace lajedo
