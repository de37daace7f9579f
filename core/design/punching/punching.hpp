#pragma once

#include "core/codes/design_code.hpp"

#include <functional>

namespace lajedo {

/// One end of a long column.
struct ColumnEnd {
    double force = 0;     ///< its share of the column's force
    double perimeter = 1; ///< the share of the whole perimeter that works around it
};

/// A column under a slab, or a load on it, apart from where on a plan it is.
struct PunchingSite {
    ColumnPosition position = ColumnPosition::interior;
    std::array<Length, 2> sides; ///< the first is normal to a free edge
    bool round = false;
    std::array<Length, 2> overhangs; ///< from a face to its free edge; negative if the column stands out past it
    Term<Length> thickness;
    Term<Length> depth;
    Term<Force> force;
    std::optional<std::array<Term<Moment>, 2>> moments; ///< about its centre, as PunchingCase has them
    std::optional<Term<double>> beta;
    std::optional<ColumnHead> head;
    ShearSteel steel = ShearSteel::none;
    /// The top steel, as the mean of both directions, over a width that extends `reach` past the column's faces.
    std::function<SteelArea(Length reach)> top_steel;
    /// The effective share of the perimeter at `distance` around the column enlarged by `margin`. If this function is
    /// empty, the whole perimeter is effective.
    std::function<double(Length margin, Length distance)> working;
    /// For a long column: its end that stresses the perimeter most. Empty for any other.
    std::function<ColumnEnd(Length margin, Length distance)> busiest_end{};
    std::array<Length, 2> of_uneven_spans{}; ///< as PunchingCase has them
    std::optional<Length> thinnest_bar{};    ///< of those that links would go round
    bool braces = false;                     ///< whether the slab braces the building
    bool under_a_load = false;               ///< a load pushes down, so `top_steel` gives the bottom steel

    [[nodiscard]] bool at_an_edge(int side) const {
        return position == ColumnPosition::corner || (position == ColumnPosition::edge && side == 0);
    }
};

struct PerimeterCheck {
    enum class Kind : std::uint8_t { face, inside_head, basic, past_the_steel, ribs, rim };
    Kind kind = Kind::basic;
    /// From the column's face to the edge of the loaded area: the head's reach, for a check outside a head.
    Length margin;
    Length distance; ///< from the loaded area to the perimeter
    PunchingStress acting;
    Term<Stress> resisting;
    bool passes = true;
    bool under_a_load = false;

    [[nodiscard]] double used() const { return ratio(acting.stress.value, std::max(resisting.value, unit::MPa(1e-3))); }
    [[nodiscard]] Text title() const;
};

/// Links or studs, in rings around the loaded area.
struct Rings {
    ShearSteel kind = ShearSteel::links;
    Length diameter;
    int legs = 0; ///< in each ring
    int count = 0;
    Length margin;
    Length first;
    Length spacing;
    Term<Area> steel; ///< the effective area in each ring

    [[nodiscard]] Length last() const { return first + spacing * (count - 1.0); }
};

struct Punching {
    std::vector<PerimeterCheck> checks;
    Term<double> steel_ratio;
    Term<Stress> plain_resistance; ///< on the basic perimeter, without punching steel
    std::optional<Rings> rings;
    std::optional<Text> steel_fault; ///< why the punching steel that was asked for cannot work

    bool lacks_bracing_steel = false; ///< the code asks for punching steel whatever the stress, and there is none

    [[nodiscard]] bool passes() const {
        return !lacks_bracing_steel && std::ranges::all_of(checks, &PerimeterCheck::passes);
    }
    [[nodiscard]] const PerimeterCheck& worst() const {
        return *std::ranges::max_element(checks, {}, &PerimeterCheck::used);
    }
    [[nodiscard]] const PerimeterCheck& of(PerimeterCheck::Kind kind) const {
        return *std::ranges::find(checks, kind, &PerimeterCheck::kind);
    }
};

Punching check_punching(const PunchingSite& site, const DesignCode& code, const Steps& steps);

/// The head with the least concrete that passes, if one does within a reach. With `foresee`, it allows for the load and
/// the moment that a head draws from a floor, and for the top steel that it saves.
std::optional<ColumnHead> size_head(PunchingSite site, HeadKind kind, Length farthest, bool foresee,
                                    const DesignCode& code);

/// One way to make a failing column pass.
struct PunchingRemedy {
    const char* key;
    Text title;
    std::optional<ColumnHead> head;
    ShearSteel steel = ShearSteel::none;
};
std::vector<PunchingRemedy> remedies_for(const PunchingSite& site, Length farthest, bool foresee,
                                         const DesignCode& code);

/// Says what fails. If no remedy was found, it also says what the user can do.
Text punching_fault(const Punching& punching, bool remediable);
/// A warning where the face passes, but would not by a stricter reading of the code.
std::optional<Text> doubt_at_the_face(const Punching& punching);

} // namespace lajedo
