#pragma once

#include "core/codes/punching_rules.hpp"
#include "core/codes/stress_block.hpp"
#include "core/formula/steps.hpp"
#include "core/model/catalogue.hpp"
#include "core/model/problem.hpp"

#include <memory>

namespace lajedo {

/// What a run of bars is for, which sets its least area and its greatest spacing.
enum class SteelRole : std::uint8_t {
    two_way,      ///< bottom steel of a two-way slab
    one_way,      ///< main bottom steel of a one-way slab
    secondary,    ///< across the main steel of a one-way slab or a cantilever
    hogging,      ///< top steel over a support that carries a moment
    simple_edge,  ///< top steel at an edge that is designed as simple
    distribution, ///< holds top bars together
};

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
    SteelArea required{}; ///< in `span`, for its moment alone
};

/// Span over depth, where the code has a limit that spares the calculation.
struct Slenderness {
    Term<double> actual;
    Term<double> limit;
};

struct LongTermDeflection {
    Term<double> cracking; ///< how many times the uncracked deflection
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

enum class DeflectionLimit : std::uint8_t { appearance, vibration, masonry };

struct FrequencyLimit {
    Term<Frequency> least;
    bool binding = true; ///< false where the code has no row for the use, and another's is taken as a guide
    Frequency lowest{};  ///< for any use
};

struct LiveShares {
    Term<double> frequent;
    Term<double> quasi_permanent;
};

/// The values that stay the same over a project.
struct CodeBasis {
    std::string title; ///< the standard and its edition, as cited
    Term<UnitWeight> concrete_weight;
    StressBlock block;
    Term<Stress> modulus;
    Term<double> gamma_g;
    Term<double> gamma_q;
    Term<double> creep; ///< long-term deflection over immediate deflection, less one
    Term<Length> cover;
    Term<Length> top_cover;
    Term<Length> beam_cover;
    Term<Length> crack_limit;
    std::vector<Length> diameters; ///< rising
    Length least_top_diameter;
    bool plain_bars = false;
    bool stiffness_counts_fixed_ends = false; ///< in the deflection of a continuous span
    bool cantilever_needs_bottom_steel = false;
    bool cracks_under_lasting_load = false; ///< rather than the frequent one
    bool limits_live_deflection = true;
    bool corners_need_steel = false;
    bool allows_plastic_analysis = true;
    double least_redistribution = 0.75;
    const char* free_edge_clause = "20.2";
    Length cover_over_diameter; ///< what the cover must exceed a bar's diameter by

    [[nodiscard]] Term<double> for_cracks(const LiveShares& shares) const {
        return cracks_under_lasting_load ? shares.quasi_permanent : shares.frequent;
    }
    [[nodiscard]] Text crack_moment_title() const {
        return cracks_under_lasting_load ? phrase("Quasi-permanent moment") : phrase("Frequent moment");
    }
};

/// A design code, in one edition, bound to a project's materials. Nothing outside core/codes asks which it is.
class DesignCode : public PunchingRules {
public:
    [[nodiscard]] virtual const CodeBasis& basis() const = 0;
    /// Checks the concrete class and the covers against the exposure.
    virtual void check_durability(Problems& problems) const = 0;

    // Analysis
    [[nodiscard]] virtual LiveShares live_shares(const Steps& steps, Use use, const Room* room) const = 0;
    /// How far an effective span reaches past the face of a support.
    [[nodiscard]] virtual Term<Length> span_allowance(Term<Length> support_width, Term<Length> thickness) const = 0;
    /// The extra factor on a cantilever's design forces.
    [[nodiscard]] virtual Term<double> cantilever_factor(const Steps& steps, Term<Length> thickness) const = 0;
    /// How many whole live loads a column takes from `floors` like floors.
    [[nodiscard]] virtual Term<double> floors_of_live_load(const Steps& steps, int floors) const = 0;
    /// The limit of x/d where a section keeps a share of its elastic moment.
    [[nodiscard]] virtual Term<double> redistribution_limit(const Steps& steps, Term<double> kept) const = 0;
    /// The same for the strip method.
    [[nodiscard]] virtual Term<double> plastic_limit(const Steps& steps) const = 0;
    /// Whether the analysis may leave an opening out.
    [[nodiscard]] virtual bool opening_is_small(const SmallOpening& opening) const = 0;
    /// The most that a frame may pass into a column at an edge, through a width of slab.
    [[nodiscard]] virtual std::optional<Moment> edge_column_moment(Length width, Length depth) const = 0;

    // Ultimate limit state
    [[nodiscard]] virtual Term<Length> least_thickness(const Steps& steps, Duty duty, SlabKind kind) const = 0;
    [[nodiscard]] virtual RibRules rib_rules(const Steps& steps, const RibSection& ribs) const = 0;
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
    /// Without links. `curtailed` means that half of the span's steel stops short of the support.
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

    // Detailing
    [[nodiscard]] virtual Term<Length> greatest_diameter(const Steps& steps, Term<Length> thickness) const = 0;
    [[nodiscard]] virtual Term<Length> greatest_spacing(const Steps& steps, SteelRole role, Term<Length> thickness,
                                                        Term<Length> diameter) const = 0;
    /// Of a straight bar at its full design stress.
    [[nodiscard]] virtual Term<Length> anchorage(const Steps& steps, Term<Length> diameter, bool good_bond) const = 0;
    [[nodiscard]] virtual bool top_bars_bond_well(Length thickness) const = 0;
    /// With all bars lapped in one section.
    [[nodiscard]] virtual Term<Length> lap(const Steps& steps, Term<Length> diameter, bool good_bond) const = 0;
    /// Of two sheets of welded fabric, along wires that are `main` or secondary. `pitch` is that of the other wires.
    [[nodiscard]] virtual Term<Length> fabric_lap(const Steps& steps, Term<Length> diameter, Term<Length> pitch,
                                                  bool main, bool good_bond) const = 0;
    /// The least length of a hooked bar inside an end support.
    [[nodiscard]] virtual Length end_anchorage(Length diameter) const = 0;
    [[nodiscard]] virtual Length pin_diameter(Length diameter) const = 0;
    /// The straight end of a hook that turns through 90, 135 or 180 degrees.
    [[nodiscard]] virtual Length hook_tail(Length diameter, int degrees) const = 0;
    /// How far the tension in the bars is shifted along the moment diagram.
    [[nodiscard]] virtual Term<Length> shift(Term<Length> depth) const = 0;
    /// How far the top bars of a simple edge reach past the face of the support.
    [[nodiscard]] virtual Term<Length> edge_bar_reach(Term<Length> short_span) const = 0;
};

/// A code's key, and positions in the lists of its options.
struct CodeChoices {
    std::string_view key;
    std::size_t concrete = 0;
    std::size_t steel = 0;
    std::size_t exposure = 0;
};

/// The names that a code accepts, and what they stand for.
struct CodeOptions {
    std::string key;
    std::string title;
    std::vector<std::string> concretes{};
    std::vector<std::string> steels{};
    std::vector<std::string> exposures{};
    std::vector<Stress> concrete_strengths{};
    std::vector<Stress> steel_strengths{};
    std::vector<int> severities{}; ///< of the exposures, from 0 for a dry room to 3 for splashing sea water
    std::string usual_exposure;
    std::string fabric_steel;
    RoomCode rooms = RoomCode::nbr6120;
    bool spacing_in_metres = false; ///< in the labels of bars
    std::vector<WeldedFabric> fabrics{};
    std::unique_ptr<DesignCode> (*make)(const CodeChoices&, const Settings&, const Steps&) = nullptr;
};

/// On the modulus of elasticity. Both codes have the same.
double aggregate_factor(Aggregate aggregate);
/// Those of the settings, or else the usual ones, in millimetres. Rising.
std::vector<Length> diameters_from(const Settings& settings, const std::vector<double>& usual);
/// The project's catalogue, or else its code's.
const std::vector<WeldedFabric>& fabrics_of(const Project& project);

const std::vector<CodeOptions>& available_codes();

/// Those of the project's code, or of the first code if that one is not available.
const CodeOptions& options_for(const Project& project);

/// Respells the code and the materials as the code does (`c25` as C25). Names that it does not know are left.
void respell_materials(Project& project);

/// Null, with a refusal, when the floor names a code or a material that is not available.
std::unique_ptr<DesignCode> make_code(const Project& project, const Steps& steps, Problems& problems);

} // namespace lajedo
