#pragma once

#include "core/codes/code_basis.hpp"
#include "core/model/catalogue.hpp"

namespace lajedo {

/// A live load that may stand anywhere on a slab. It does not act with the uniform one.
struct ConcentratedLoad {
    Force force; ///< characteristic, on each of its squares
    Length side;
    Length track{}; ///< between the two wheels of an axle; zero for a single square
    const char* clause = "";
};

struct MemberSizes {
    Length beam_width;
    Length exceptional_beam_width;
    Length column_side;
    Area column_area;
    const char* beam_clause = "";
    const char* column_clause = "";
};

/// What a slab's deflection may harm, besides masonry.
enum class Fitting : std::uint8_t { sports_flooring, partitions, bonded_ceiling, hung_ceiling };

struct StressLimits {
    Term<Stress> steel;                   ///< under the characteristic load
    std::optional<Term<Stress>> concrete; ///< under the characteristic load, where the exposure asks for it
    Term<Stress> linear_creep;            ///< in the concrete, under the quasi-permanent load
};

/// The area of links over an area of slab.
inline constexpr Unit<double> links_unit{{"cm²/m²", 1e-4}};

/// What a design code asks of a floor because of the building that it is in: its use, its fittings and its members.
/// An empty result means that the code has no such rule.
class BuildingRules : public virtual CodeRules {
public:
    [[nodiscard]] virtual std::optional<ConcentratedLoad> concentrated_load(const Room& room) const = 0;
    /// Whether a slab of this use, in no room of the catalogue, is likely to have a concentrated load.
    [[nodiscard]] virtual bool expects_concentrated_load(Use use) const = 0;
    /// The uniform live load that stands for movable partitions of a given weight.
    [[nodiscard]] virtual Term<Pressure> partition_allowance(const Steps& steps, LineLoad weight) const = 0;
    [[nodiscard]] virtual std::optional<MemberSizes> least_member_sizes() const = 0;

    [[nodiscard]] virtual Term<Length> greatest_camber(const Steps& steps, Term<Length> span) const = 0;
    /// Whether the floor of a room must stay flat, with stricter limits on its deflection.
    [[nodiscard]] virtual bool must_stay_flat(const Room& room) const = 0;
    /// The limit on the deflection that comes after a fitting is in place.
    [[nodiscard]] virtual Term<Length> fitting_limit(const Steps& steps, Fitting fitting, Term<Length> span) const = 0;
    [[nodiscard]] virtual std::optional<StressLimits> stress_limits(const Steps& steps) const = 0;

    /// The upright links that would let a solid slab carry a shear. Empty where no links would.
    [[nodiscard]] virtual std::optional<Term<double>> slab_links(const Steps& steps, const Section& section,
                                                                 Term<SlabShear> shear) const = 0;
    /// The greatest clear distance between the cross ribs of a ribbed slab.
    [[nodiscard]] virtual std::optional<Term<Length>> cross_rib_gap(const Steps& steps,
                                                                    Term<Length> thickness) const = 0;
    /// The least topping with conduits in it. The same in every code so far.
    [[nodiscard]] virtual Term<Length> topping_over_conduits(const Steps& steps, Term<Length> diameter,
                                                             ConduitLayout layout) const;
};

} // namespace lajedo
