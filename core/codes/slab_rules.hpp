#pragma once

#include "core/codes/code_basis.hpp"
#include "core/model/catalogue.hpp"

namespace lajedo {

/// A section under its quasi-permanent moment.
struct LoadedSection {
    ReinforcedSection section;
    Term<SlabMoment> moment;
};

/// How a span is held at its ends.
enum class SpanKind : std::uint8_t { simple, end, inner, cantilever, flat };

struct DeflectionCase {
    Term<Length> elastic; ///< uncracked, under the quasi-permanent load
    LoadedSection span;   ///< the root, in a cantilever
    std::vector<LoadedSection> fixed_ends;
    SpanKind kind = SpanKind::simple;
    Term<Length> length{};
    SteelArea required{}; ///< the steel that `span` needs for its moment alone
    Term<double> peak{1}; ///< the characteristic moments over the quasi-permanent ones
};

/// Span over depth, where the code has a limit that spares the calculation.
struct Slenderness {
    Term<double> actual;
    Term<double> limit;
};

struct LongTermDeflection {
    Term<double> cracking; ///< the cracked deflection over the uncracked one, once the whole load has acted
    Term<Length> total;
    std::optional<Slenderness> slenderness{};
};

enum class SlabKind : std::uint8_t { on_beams, cantilever, flat, mushroom };

struct SmallOpening {
    Length size;          ///< its longer side
    Length span;          ///< the panel's shorter one
    double clearance = 0; ///< its least distance from a support, over the span that way
    Length gap_to_the_next;
    bool two_way = true;
};

struct RibRules {
    Term<Length> least_topping;
    Term<Length> least_width;
    Term<Length> greatest_spacing;
    std::optional<Term<Length>> greatest_height;
    std::optional<Term<SteelArea>> links; ///< the least along each rib, where it counts as a beam
};

enum class DeflectionLimit : std::uint8_t { appearance, vibration, masonry, flatness };

struct FrequencyLimit {
    Term<Frequency> least;
    bool binding = true; ///< false where the code has no row for the use, and another's is taken as a guide
    Frequency lowest{};  ///< for any use
};

/// What the column strip of a flat slab takes of its equivalent frame. The middle strips take the rest.
struct StripShares {
    double sagging = 0.55;
    double hogging = 0.75;
    double curvature = 0.65;
    double core = 2.0 / 3;     ///< of the column strip's hogging, in the half of it that is nearer to the columns
    double top_reach = 0;      ///< the least reach of the top bars past a column's face, as a share of the span
    double long_top_reach = 0; ///< the same, for half of the top bars of a column strip
};

/// What a design code says of slabs. A rule that has a body here is the same in every code so far.
class SlabRules : public virtual CodeRules {
public:
    // Analysis

    /// How far an effective span reaches past the face of a support.
    [[nodiscard]] virtual Term<Length> span_allowance(Term<Length> support_width, Term<Length> thickness) const = 0;
    /// The extra factor on a cantilever's design forces.
    [[nodiscard]] virtual Term<double> cantilever_factor(const Steps& steps, Term<Length> thickness) const = 0;
    /// The limit of x/d where a section keeps a share of its elastic moment.
    [[nodiscard]] virtual Term<double> redistribution_limit(const Steps& steps, Term<double> kept) const = 0;
    /// The limit of x/d for the strip method.
    [[nodiscard]] virtual Term<double> plastic_limit(const Steps& steps) const = 0;
    /// Whether the analysis may leave an opening out.
    [[nodiscard]] virtual bool opening_is_small(const SmallOpening& opening) const = 0;
    /// The most that a frame may pass into a column at an edge, through a width of slab.
    [[nodiscard]] virtual std::optional<Moment> edge_column_moment(Length width, Length depth) const = 0;
    [[nodiscard]] virtual StripShares strip_shares() const { return {}; }
    /// The width of topping that works with one rib.
    [[nodiscard]] virtual Term<Length> flange_width(const Steps& steps, const RibSection& ribs,
                                                    Term<Length> span) const;

    // Ultimate limit state

    [[nodiscard]] virtual Term<Length> least_thickness(const Steps& steps, Duty duty, SlabKind kind) const = 0;
    [[nodiscard]] virtual RibRules rib_rules(const Steps& steps, const RibSection& ribs) const = 0;
    /// The greatest distance between the links of a rib.
    [[nodiscard]] virtual Length rib_link_spacing(Length depth) const;
    [[nodiscard]] Flexure flexure(const Steps& steps, const Section& section, Term<SlabMoment> moment,
                                  const std::optional<Term<double>>& limit = {}) const {
        return basis().block.flexure(steps, section, moment, limit);
    }
    [[nodiscard]] Resistance resistance(const Steps& steps, const Section& section, Term<SteelArea> steel) const {
        return basis().block.resistance(steps, section, steel);
    }
    /// `main` is the steel that secondary, distribution and edge bars go with.
    [[nodiscard]] virtual Term<SteelArea> minimum_steel(const Steps& steps, SteelRole role, const Section& section,
                                                        Term<SteelArea> main) const = 0;
    /// The minimum by the code's general rule, where minimum_steel() takes a tabled ratio that may be less.
    [[nodiscard]] virtual SteelArea strict_minimum_steel(SteelRole role, const Section& section) const = 0;
    [[nodiscard]] virtual Term<SteelArea> maximum_steel(const Steps& steps, const Section& section) const = 0;
    /// The shear resistance without links. `curtailed` means that half of the span's steel stops short of the support.
    [[nodiscard]] virtual Term<SlabShear> shear_resistance(const Steps& steps, const Section& section,
                                                           Term<SteelArea> steel, bool curtailed) const = 0;
    /// The design moment that a section carries with no bars.
    [[nodiscard]] virtual Term<SlabMoment> plain_moment(const Steps& steps, Term<Length> thickness) const = 0;

    // Service

    /// The least first natural frequency of a floor with a room on it, which may be null.
    [[nodiscard]] virtual FrequencyLimit least_frequency(const Steps& steps, const Room* room, Use use) const = 0;
    /// Whether the cracks of a service moment need checking.
    [[nodiscard]] virtual bool cracks(const Steps& steps, const Section& section, Term<SlabMoment> moment) const = 0;
    [[nodiscard]] virtual Term<Length> crack_width(const Steps& steps, const ReinforcedSection& section,
                                                   Term<SlabMoment> moment) const = 0;
    [[nodiscard]] virtual LongTermDeflection deflection(const Steps& steps, const DeflectionCase& loaded) const = 0;
    [[nodiscard]] virtual Term<Length> deflection_limit(const Steps& steps, DeflectionLimit kind,
                                                        Term<Length> span) const = 0;
};

} // namespace lajedo
