#pragma once

#include "core/analysis/forces.hpp"
#include "core/design/punching/column_punching.hpp"
#include "core/design/steel.hpp"

namespace lajedo {

struct RunInBand {
    Interval stretch;
    BarRun steel;
};

/// A run of bars, with other bars in its bands.
struct BandedRun : BarRun {
    std::vector<RunInBand> bands;

    /// The run with the greatest moment: this one, or that of one of its bands.
    [[nodiscard]] const BarRun& heaviest() const {
        const BarRun* found = this;
        std::ranges::for_each(bands, [&](const RunInBand& band) {
            found = band.steel.moment.value > found->moment.value ? &band.steel : found;
        });
        return *found;
    }
};

/// Bars over a rectangle of a meshed panel, besides its mats and the bars of its support lines. They run past it to be
/// anchored.
struct BarZone {
    Face face = Face::bottom;
    int axis = 0;
    Interval along;
    Interval across;
    BarRun steel;
    bool extra = false; ///< these bars add to those of another zone, or to the bottom mat
    Length between{};   ///< the spacing of the zone or the mat whose gaps they go into; zero if there is none
    std::optional<BarRun> cross{}; ///< what holds practical top bars together, where no others cross them
};

/// How far the bars of a zone run past its rectangle.
Term<Length> zone_overrun(const DesignCode& code, const Steps& steps, const Section& section, Term<Length> diameter,
                          Face face);

struct ShearCheck {
    Term<SlabShear> resisting;
    bool passes = true;
};

struct DeflectionCheck {
    std::optional<Term<Length>> total; ///< empty where the slab has no bars to compute it with
    Term<Length> limit;
    Term<Length> span;     ///< the span that sets the limits
    Term<double> cracking; ///< the cracked deflection over the uncracked one
    std::optional<Slenderness> slenderness;
    bool passes = true;
};

/// One leg in each rib, at a spacing along it.
struct RibLinks {
    Length diameter;
    Length spacing;
    Term<SteelArea> steel;
};

struct PanelDesign {
    std::array<std::optional<BandedRun>, 2> bottom; ///< by axis; a cantilever may have none
    std::array<bool, 2> staggered{};
    std::array<std::optional<BarRun>, 2> top_mat;
    /// Empty, or two runs: for a corner of two simple sides, then for a corner of a simple and a fixed side.
    std::vector<BarRun> corners;
    std::vector<BarZone> zones;
    SlabMoment rib_hogging; ///< the greatest in a waffle flat slab, outside its solid zones
    std::optional<RibLinks> rib_links;
    std::vector<ShearCheck> shear; ///< by side
    DeflectionCheck deflection;
    bool passes = true;

    /// The bottom bars along an axis where its moment is greatest. Null if it has none.
    [[nodiscard]] const BarRun* heaviest_bottom(int axis) const;
};

/// The mean steel across a strip of a flat slab, at the section where that mean is greatest.
SteelArea steel_in_strip(const PanelDesign& design, const DesignStrip& strip, Face face);

struct SupportLineDesign {
    BandedRun top;
    std::optional<BarRun> distribution;
};

/// The first natural frequency of a floor, and the limit that it comes nearest to.
struct FrequencyCheck {
    Term<Frequency> found;
    FrequencyLimit limit;
};

/// The bars and checks of a floor. Panels and support lines are in the layout's order.
struct Design {
    std::vector<PanelDesign> panels;
    std::vector<SupportLineDesign> support_lines;
    std::vector<ColumnPunching> columns; ///< the columns that a slab bears on
    std::vector<LoadPunching> loads;     ///< the concentrated loads

    std::optional<FrequencyCheck> frequency{}; ///< empty without slabs
    /// The diameters that practical bars keep to, rising. Bars that follow a rule take one of these if it serves.
    std::vector<Length> diameters{};

    /// The thinnest diameter that `serves`: one of `diameters` if it can be, or else any of the basis.
    template <class Serves>
    [[nodiscard]] std::optional<Length> thinnest_that(const CodeBasis& basis, Serves serves) const {
        for (const std::vector<Length>* list : {&diameters, &basis.diameters}) {
            if (const auto found = std::ranges::find_if(*list, serves); found != list->end()) {
                return *found;
            }
        }
        return std::nullopt;
    }

    [[nodiscard]] bool has_punching() const { return !columns.empty() || !loads.empty(); }
    /// The top bars of a panel or of its support lines that have the greatest moment. Null if it has none.
    [[nodiscard]] const BarRun* heaviest_top(const Panel& panel, std::size_t index) const;
};

/// Chooses the bars of a floor. Each run that it keeps has been through check_run(), as given bars are.
Design propose_bars(const Floor& floor, const Layout& layout, const Forces& forces, const DesignCode& code,
                    const Steps& steps, Problems& problems);

/// Checks the bars of `given`, a design of the same layout, under other forces.
Design check_bars(const Design& given, const Floor& floor, const Layout& layout, const Forces& forces,
                  const DesignCode& code, const Steps& steps, Problems& problems);

} // namespace lajedo
